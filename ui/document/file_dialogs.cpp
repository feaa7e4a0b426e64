#include "ui/document/file_dialogs.h"

#include "core/formats/catalogue.h"
#include "core/support/folders.h"
#include "ui/kit/dialogs.h"
#include "ui/kit/form_dialog.h"
#include "ui/kit/text.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>

namespace colla::ui {

std::optional<Sources> FileDialogs::askSources(QWidget* parent, const Sources& given)
{
    const bool isNew = given.reference.empty();
    FormDialog dialog(parent, isNew ? tr("New Alignment") : tr("Open Reference"),
                      isNew ? tr("Align") : tr("Open"), 90);
    const QLineEdit* score = dialog.addFileField(tr("&Score:"), given.score, scores());
    QLineEdit* performance =
        isNew ? dialog.addFileField(tr("MIDI &performance:"), given.performance, performances())
              : nullptr;
    QLineEdit* recording = dialog.addFileField(tr("&Recording:"), given.recording, recordings());
    if (!given.score.empty())
        (isNew ? performance : recording)->setFocus();
    const auto chosen = [&] {
        return Sources{toPath(score->text()), isNew ? toPath(performance->text()) : Path(),
                       toPath(recording->text()), given.reference};
    };
    const QString reference = toQString(given.reference.filename());
    const auto check = [&] {
        const Sources files = chosen();
        if (!isFile(files.score))
            return isNew
                       ? tr("Choose a score: MusicXML, MEI, kern, MIDI or a match file.")
                       : tr("The score of %1 was not found by its name. Choose it.").arg(reference);
        for (const Path& path : {files.performance, files.recording}) {
            if (!path.empty() && !isFile(path))
                return tr("There is no file %1.").arg(toQString(path));
        }
        return isNew && files.performance.empty() && files.recording.empty()
                   ? tr("Choose a MIDI performance, a recording, or both.")
                   : QString();
    };
    const QString advice =
        isNew ? tr("Repeats, restarts, tuning and a transposition are found automatically.")
              : tr("Choose the recording of %1. It also opens without one.").arg(reference);
    return dialog.ask(advice, check) ? std::optional(chosen()) : std::nullopt;
}

FileDialogs::Unsaved FileDialogs::askUnsaved(QWidget* parent, const QString& name)
{
    QMessageBox box(QMessageBox::Warning, tr("Unsaved Changes"),
                    tr("Save the changes to “%1”?").arg(name),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return Unsaved::Save;
    return answer == QMessageBox::Discard ? Unsaved::Discard : Unsaved::Cancel;
}

QStringList FileDialogs::askFilesToOpen(QWidget* parent)
{
    const QStringList filters{Dialogs::filter(tr("All that Colla reads"), extensionsFor(~0)),
                              alignments(),
                              scores(),
                              performances(),
                              recordings(),
                              tr("All files (*)")};
    return QFileDialog::getOpenFileNames(
        parent, tr("Open an Alignment, or a Score with a Performance or a Recording"),
        Dialogs::folder(), filters.join(QStringLiteral(";;")));
}

QString FileDialogs::askScore(QWidget* parent, const QString& title)
{
    return Dialogs::askFile(parent, title, scores());
}

QString FileDialogs::scores()
{
    return Dialogs::filter(tr("Scores"), extensionsOf([](const Format& format) {
                               return format.holds(Format::WrittenNotes) && !format.isForeign;
                           }));
}

QString FileDialogs::performances()
{
    return Dialogs::filter(tr("Performances"), extensionsOf([](const Format& format) {
                               return format.holds(Format::PlayedNotes) && !format.isForeign;
                           }));
}

QString FileDialogs::recordings()
{
    return Dialogs::filter(tr("Recordings"), extensionsFor(Format::Sound));
}

QString FileDialogs::alignments()
{
    return Dialogs::filter(tr("Alignments"), extensionsOf(&Format::isAlignment));
}

} // namespace colla::ui
