#pragma once

#include "ui/document/opening.h"

#include <QCoreApplication>

class QWidget;

namespace colla::ui {

/// The editor's modal questions. Each returns nothing if it is cancelled.
class Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)

public:
    enum class Unsaved : std::uint8_t { Save, Discard, Cancel };

    /// Those of a new alignment, or what is missing for a reference.
    static std::optional<Sources> askSources(QWidget* parent, const Sources& given);
    static std::optional<Metadata> editMetadata(QWidget* parent, Metadata metadata);
    static std::optional<Route> editRoute(QWidget* parent, const Score& written,
                                          const Route& route);

    /// The index of the bar; of several passes, the nearest other than the bar `from`.
    static std::optional<int> askBar(QWidget* parent, const Score& score, int from);

    static Unsaved askUnsaved(QWidget* parent, const QString& name);
    static void showError(QWidget* parent, const QString& title, const QString& message);
    static void showAbout(QWidget* parent);

    static QStringList askFilesToOpen(QWidget* parent);
    static QString askMatchFile(QWidget* parent);
    static QString askScoreFile(QWidget* parent);
    static QString askRecording(QWidget* parent);
    static QString askSoundFont(QWidget* parent, const QString& present);

    /// Adds the suggestion's extension to a name that has none.
    static QString askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion,
                                  const QString& filter);

    /// Where the last file was chosen.
    static QString folder();
    static void rememberFolderOf(const QString& path);
};

} // namespace colla::ui
