#pragma once

#include "ui/document/file_controller.h"
#include "ui/document/realigner.h"
#include "ui/document/recovery.h"
#include "ui/kit/workbench.h"

namespace colla::ui {

/// The File menu, the empty window, the title, and files that are dropped.
class FilesFeature : public QObject {
    Q_OBJECT

public:
    FilesFeature(Workbench& bench, Document& document, FileController& files, Realigner& realigner);

    Recovery& recovery() { return recovery_; }

signals:
    /// From the empty window, by somebody who is new.
    void exampleTried();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void addActions();
    void listRecentFiles(QMenu& menu);
    static std::optional<Metadata> editMetadata(QWidget* parent, Metadata metadata);
    void updateTitle();

    Workbench* bench_;
    Document* document_;
    FileController* files_;
    Recovery recovery_;
};

} // namespace colla::ui
