#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <span>
#include <string_view>

class QWidget;

namespace colla::ui {

/// Modal questions of any feature. Each returns nothing if it is cancelled.
class Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)

public:
    /// The index of the answer, of which the first is the default; -1 if it is cancelled.
    static int choose(QWidget* parent, const QString& title, const QString& question,
                      const QStringList& answers);
    static void showError(QWidget* parent, const QString& title, const QString& message);

    static QString askFile(QWidget* parent, const QString& title, const QString& filter);
    static QString askFolder(QWidget* parent, const QString& title);

    /// Adds the suggestion's extension to a name that has none.
    static QString askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion,
                                  const QString& filter);

    /// "Title (*.a *.b)"
    static QString filter(const QString& title, std::span<const std::string_view> extensions);

    /// Where the last file was chosen.
    static QString folder();
    static void rememberFolderOf(const QString& path);
};

} // namespace colla::ui
