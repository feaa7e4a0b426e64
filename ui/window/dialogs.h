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
    /// The index of the answer, of which the first is the default; -1 if it is cancelled.
    static int choose(QWidget* parent, const QString& title, const QString& question,
                      const QStringList& answers);
    static void showError(QWidget* parent, const QString& title, const QString& message);
    static void showAbout(QWidget* parent);

    static QStringList askFilesToOpen(QWidget* parent);
    static QString askMatchFile(QWidget* parent);
    static QString askFile(QWidget* parent, const QString& title, const QString& filter);
    static QString askFolder(QWidget* parent, const QString& title);
    static QString askScoreFile(QWidget* parent, const QString& title);
    static QString askRecording(QWidget* parent);
    static QString askSoundFont(QWidget* parent, const QString& present);

    /// Adds the suggestion's extension to a name that has none.
    static QString askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion,
                                  const QString& filter);

    /// Patterns for the filters of file dialogs.
    static QString scoreNames();
    static QString recordingNames();

    /// Where the last file was chosen.
    static QString folder();
    static void rememberFolderOf(const QString& path);
};

} // namespace colla::ui
