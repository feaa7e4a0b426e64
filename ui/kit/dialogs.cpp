#include "ui/kit/dialogs.h"

#include <QFileDialog>

#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace colla::ui {
namespace {

constexpr auto kFolderKey = "files/folder";
} // namespace

void Dialogs::showError(QWidget* parent, const QString& title, const QString& message)
{
    QMessageBox box(QMessageBox::Critical, title, message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

QString Dialogs::askFile(QWidget* parent, const QString& title, const QString& filter)
{
    const QString path = QFileDialog::getOpenFileName(
        parent, title, folder(), filter + QStringLiteral(";;") + tr("All files (*)"));
    rememberFolderOf(path);
    return path;
}

QString Dialogs::askFolder(QWidget* parent, const QString& title)
{
    const QString path = QFileDialog::getExistingDirectory(parent, title, folder());
    rememberFolderOf(path);
    return path;
}

QString Dialogs::filter(const QString& title, std::span<const std::string_view> extensions)
{
    QStringList patterns;
    for (const std::string_view extension : extensions)
        patterns << u'*' + QString::fromStdString(std::string(extension));
    return QStringLiteral("%1 (%2)").arg(QString(title).remove(u'(').remove(u')'),
                                         patterns.join(u' '));
}

int Dialogs::choose(QWidget* parent, const QString& title, const QString& question,
                    const QStringList& answers)
{
    QMessageBox box(QMessageBox::Warning, title, question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        QPushButton* button = box.addButton(answer, QMessageBox::AcceptRole);
        if (buttons.isEmpty())
            box.setDefaultButton(button);
        buttons << button;
    }
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

QString Dialogs::askFileToWrite(QWidget* parent, const QString& title, const QString& suggestion,
                                const QString& filter)
{
    QFileDialog dialog(parent, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(filter.endsWith(QLatin1String("(*)")) ? QString()
                                                                  : QFileInfo(suggestion).suffix());
    while (dialog.exec() == QDialog::Accepted) {
        // A name such as "op. 10 no.3" has dots, and yet no extension.
        QString chosen = dialog.selectedFiles().value(0);
        const QString suffix = QFileInfo(chosen).suffix();
        QString completed = chosen + u'.' + dialog.defaultSuffix();
        if (dialog.defaultSuffix().isEmpty() ||
            std::ranges::all_of(suffix, [](QChar c) { return c.isLetter(); }))
            return chosen;
        if (!QFileInfo::exists(completed))
            return completed;
        dialog.selectFile(completed); // to be asked whether to replace it
    }
    return {};
}

QString Dialogs::folder()
{
    return QSettings().value(kFolderKey, QDir::currentPath()).toString();
}

void Dialogs::rememberFolderOf(const QString& path)
{
    if (!path.isEmpty())
        QSettings().setValue(kFolderKey, QFileInfo(path).absolutePath());
}

} // namespace colla::ui
