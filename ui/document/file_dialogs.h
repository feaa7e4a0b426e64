#pragma once

#include "ui/document/opening.h"

#include <QCoreApplication>

class QWidget;

namespace colla::ui {

/// The questions about a piece's files. Each returns nothing if it is cancelled.
class FileDialogs {
    Q_DECLARE_TR_FUNCTIONS(FileDialogs)

public:
    enum class Unsaved : std::uint8_t { Save, Discard, Cancel };

    /// Those of a new alignment, or what is missing for a reference.
    static std::optional<Sources> askSources(QWidget* parent, const Sources& given);
    static Unsaved askUnsaved(QWidget* parent, const QString& name);
    static QStringList askFilesToOpen(QWidget* parent);
    static QString askScore(QWidget* parent, const QString& title);

    // Filters for file dialogs.
    static QString scores();
    static QString performances();
    static QString recordings();
    static QString alignments();
};

} // namespace colla::ui
