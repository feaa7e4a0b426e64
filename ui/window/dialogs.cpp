#include "ui/window/dialogs.h"

#include "core/model/route_text.h"
#include "core/support/folders.h"
#include "core/support/text.h"
#include "ui/document/wording.h"
#include "ui/window/form_dialog.h"

#include <QFileDialog>

#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace colla::ui {
namespace {

constexpr auto kFolderKey = "files/folder";
} // namespace

std::optional<Sources> Dialogs::askSources(QWidget* parent, const Sources& given)
{
    const bool isNew = given.reference.empty();
    FormDialog dialog(parent, isNew ? tr("New Alignment") : tr("Open Reference"),
                      isNew ? tr("Align") : tr("Open"), 90);
    const QLineEdit* score = dialog.addFileField(tr("&Score:"), given.score,
                                                 tr("Scores (%1 *.match)").arg(scoreNames()));
    QLineEdit* performance = isNew
                                 ? dialog.addFileField(tr("MIDI &performance:"), given.performance,
                                                       tr("Performances (*.mid *.midi *.match)"))
                                 : nullptr;
    QLineEdit* recording = dialog.addFileField(tr("&Recording:"), given.recording,
                                               tr("Recordings (%1)").arg(recordingNames()));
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

std::optional<Metadata> Dialogs::editMetadata(QWidget* parent, Metadata metadata)
{
    FormDialog dialog(parent, tr("Piece Details"), tr("OK"), 70);
    std::vector<std::pair<const char*, QLineEdit*>> fields;
    for (const auto& [key, label] :
         {std::pair("piece", tr("&Piece:")), std::pair("composer", tr("&Composer:")),
          std::pair("performer", tr("P&erformer:"))})
        fields.emplace_back(key, dialog.addField(label, QString::fromStdString(metadata.get(key))));
    if (!dialog.ask())
        return std::nullopt;
    for (const auto& [key, field] : fields) {
        if (const std::string value = field->text().trimmed().toStdString();
            value != metadata.get(key))
            metadata.set(key, value);
    }
    return metadata;
}

std::optional<Route> Dialogs::editRoute(QWidget* parent, const Score& written, const Route& route)
{
    FormDialog dialog(parent, tr("Route"), tr("Align"), 80);
    const QLineEdit* field =
        dialog.addField(tr("&Route:"), QString::fromStdString(routeText(written, route)));
    QStringList sections;
    for (const IndexRange bars : segmentsOf(written)) {
        sections << tr("%1: bars %2–%3")
                        .arg(QString::fromStdString(segmentName(count(sections))),
                             QString::fromStdString(written.bars[bars.begin].label),
                             QString::fromStdString(written.bars[bars.end - 1].label));
    }
    std::optional<Route> edited;
    const auto check = [&] {
        try {
            edited = parseRoute(written, field->text().toStdString());
            return edited ? QString() : tr("Give sections, or bar ranges such as 1-8.");
        } catch (const Error& error) {
            return Wording::of(error.problem());
        }
    };
    const QString advice = tr("Give sections or bar ranges in the order played.\n%1")
                               .arg(sections.join(QStringLiteral(";  ")));
    return dialog.ask(advice, check) ? edited : std::nullopt;
}

std::optional<int> Dialogs::askBar(QWidget* parent, const Score& score, int from)
{
    FormDialog dialog(parent, tr("Go to Bar"), tr("Go"), 50);
    const QLineEdit* field = dialog.addField(tr("&Bar:"), {});
    std::optional<int> found;
    const auto check = [&] {
        const std::string label = field->text().trimmed().toStdString();
        const auto distance = [&](int bar) {
            return bar == from && from > 0 ? count(score.bars) : std::abs(bar - from);
        };
        found.reset();
        for (int bar = 0; bar < count(score.bars); ++bar) {
            if (equalsIgnoringCase(score.bars[bar].label, label) &&
                (!found || distance(bar) < distance(*found)))
                found = bar;
        }
        if (found)
            return QString();
        return tr("The bars run from %1 to %2.")
            .arg(QString::fromStdString(score.bars.front().label),
                 QString::fromStdString(score.bars.back().label));
    };
    return dialog.ask(tr("Of a repeated bar, the nearest pass is taken; from there, the other."),
                      check)
               ? found
               : std::nullopt;
}

Dialogs::Unsaved Dialogs::askUnsaved(QWidget* parent, const QString& name)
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

void Dialogs::showError(QWidget* parent, const QString& title, const QString& message)
{
    QMessageBox box(QMessageBox::Critical, title, message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

void Dialogs::showAbout(QWidget* parent)
{
    QMessageBox::about(
        parent, tr("About Colla"),
        tr("<h3>Colla %1</h3><p>An editor and aligner for score-to-performance alignments.</p>"
           "<p>Free software under the GNU General Public License, version 3 or later.</p><p>The "
           "German and French texts are model-translated.</p>")
            .arg(QCoreApplication::applicationVersion()));
}

QStringList Dialogs::askFilesToOpen(QWidget* parent)
{
    return QFileDialog::getOpenFileNames(
        parent, tr("Open an Alignment, or a Score with a Performance or a Recording"), folder(),
        tr("All that Colla reads (*.match *.txt *.tsv *.csv %1 %2);;Match files (*.match);;MIREX "
           "references "
           "(*.txt);;Recordings (%2);;All files (*)")
            .arg(scoreNames(), recordingNames()));
}

QString Dialogs::askMatchFile(QWidget* parent)
{
    return QFileDialog::getOpenFileName(parent, tr("Compare With"), folder(),
                                        tr("Match files (*.match);;All files (*)"));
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

QString Dialogs::askScoreFile(QWidget* parent, const QString& title)
{
    return askFile(parent, title, tr("Scores (%1 *.txt)").arg(scoreNames()));
}

QString Dialogs::scoreNames()
{
    return QStringLiteral("*.musicxml *.xml *.mxl *.mei *.krn *.mid *.midi");
}

QString Dialogs::recordingNames()
{
    return QStringLiteral("*.wav *.aif *.aiff *.flac *.ogg *.oga *.opus *.mp3 *.m4a *.aac *.mp4 "
                          "*.m4v *.mov *.webm *.mkv *.avi *.wma");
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

QString Dialogs::askRecording(QWidget* parent)
{
    return QFileDialog::getOpenFileName(parent, tr("Attach Recording"), folder(),
                                        tr("Recordings (%1);;All files (*)").arg(recordingNames()));
}

QString Dialogs::askSoundFont(QWidget* parent, const QString& present)
{
    return QFileDialog::getOpenFileName(parent, tr("Choose a SoundFont"), present,
                                        tr("SoundFonts (*.sf2 *.sf3);;All files (*)"));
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
