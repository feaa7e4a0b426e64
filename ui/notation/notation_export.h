#pragma once

#include "core/engraving/export/export.h"
#include "ui/document/file_controller.h"
#include "ui/notation/notation.h"

namespace colla::ui {

/// The notation as a file, as `colla engrave` writes it.
class NotationExport {
    Q_DECLARE_TR_FUNCTIONS(NotationExport)

public:
    NotationExport(Notation& notation, FileController& files) : notation_(&notation), files_(&files)
    {
    }

    /// Asks for the bars and the file, and engraves in the background.
    void askForPages(const PartList& parts);
    void askForMei(const PartList& parts);

private:
    QString selectedBars() const;
    void write(const QString& path, engraving::ExportOptions options);

    Notation* notation_;
    FileController* files_;
};

} // namespace colla::ui
