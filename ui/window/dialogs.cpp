#include "ui/window/dialogs.h"

#include "core/model/route_text.h"
#include "core/support/text.h"
#include "ui/document/wording.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace colla::ui {
namespace {

constexpr auto kFolderKey = "files/folder";
constexpr auto kScoreNames = "*.musicxml *.xml *.mxl *.mid *.midi";
constexpr auto kRecordingNames = "*.wav *.aif *.aiff *.flac *.ogg *.opus *.mp3";

/// Labelled fields over a line of advice and two buttons.
class FormDialog : public QDialog {
public:
    /// Returns what is wrong with the input, or nothing.
    using Check = std::function<QString()>;

    FormDialog(QWidget* parent, const QString& title, const QString& verb, int widthInCharacters)
        : QDialog(parent), form_(new QFormLayout), advice_(new QLabel)
    {
        setWindowTitle(title);
        setMinimumWidth(fontMetrics().averageCharWidth() * widthInCharacters);
        advice_->setTextFormat(Qt::PlainText);
        advice_->setWordWrap(true);
        advice_->setForegroundRole(QPalette::PlaceholderText);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        accept_ = buttons->addButton(verb, QDialogButtonBox::AcceptRole);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(form_);
        layout->addWidget(advice_, 1, Qt::AlignTop);
        layout->addWidget(buttons);
        accept_->setDefault(true);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    QLineEdit* addField(const QString& label, const QString& text, QPushButton* button = nullptr)
    {
        auto* field = new QLineEdit(text);
        auto* name = new QLabel(label);
        name->setBuddy(field);
        auto* row = new QHBoxLayout;
        row->addWidget(field);
        if (button != nullptr) {
            button->setAutoDefault(false);
            row->addWidget(button);
        }
        form_->addRow(name, row);
        if (form_->rowCount() == 1)
            field->setFocus();
        return field;
    }

    bool ask(const QString& advice = {}, const Check& check = {})
    {
        const auto update = [=, this] {
            const QString fault = check ? check() : QString();
            advice_->setText(fault.isEmpty() ? advice : fault);
            accept_->setEnabled(fault.isEmpty());
        };
        for (const QLineEdit* field : findChildren<QLineEdit*>())
            connect(field, &QLineEdit::textChanged, this, update);
        advice_->setMinimumHeight(advice.isEmpty() ? 0 : 2 * fontMetrics().lineSpacing());
        update();
        return exec() == QDialog::Accepted;
    }

private:
    QFormLayout* form_;
    QLabel* advice_;
    QPushButton* accept_;
};

QLineEdit* addFileField(FormDialog& dialog, const QString& label, const Path& path,
                        const QString& filter)
{
    auto* browse = new QPushButton(Dialogs::tr("Choose…"));
    QLineEdit* field = dialog.addField(label, toQString(path), browse);
    QObject::connect(browse, &QPushButton::clicked, &dialog, [&dialog, field, filter] {
        const QString chosen = QFileDialog::getOpenFileName(&dialog, {}, Dialogs::folder(),
                                                            filter + QStringLiteral(";;") +
                                                                Dialogs::tr("All files (*)"));
        Dialogs::rememberFolderOf(chosen);
        field->setText(chosen.isEmpty() ? field->text() : chosen);
    });
    return field;
}

} // namespace

std::optional<Sources> Dialogs::askSources(QWidget* parent, const Sources& given)
{
    const bool isNew = given.reference.empty();
    FormDialog dialog(parent, isNew ? tr("New Alignment") : tr("Open Reference"),
                      isNew ? tr("Align") : tr("Open"), 90);
    const QLineEdit* score = addFileField(dialog, tr("&Score:"), given.score,
                                          tr("Scores (%1 *.match)").arg(kScoreNames));
    QLineEdit* performance = isNew
                                 ? addFileField(dialog, tr("MIDI &performance:"), given.performance,
                                                tr("Performances (*.mid *.midi *.match)"))
                                 : nullptr;
    QLineEdit* recording = addFileField(dialog, tr("&Recording:"), given.recording,
                                        tr("Recordings (%1)").arg(kRecordingNames));
    if (!given.score.empty())
        (isNew ? performance : recording)->setFocus();
    const auto chosen = [&] {
        return Sources{toPath(score->text()), isNew ? toPath(performance->text()) : Path(),
                       toPath(recording->text()), given.reference};
    };
    const QString reference = toQString(given.reference.filename());
    const auto check = [&] {
        const Sources files = chosen();
        if (!QFileInfo(score->text()).isFile())
            return isNew
                       ? tr("Choose a score: MusicXML, MIDI or a match file.")
                       : tr("The score of %1 was not found by its name. Choose it.").arg(reference);
        for (const Path& path : {files.performance, files.recording}) {
            if (!path.empty() && !QFileInfo(toQString(path)).isFile())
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
           "<p>Free software under the GNU General Public License, version 3 or later.</p>")
            .arg(QCoreApplication::applicationVersion()));
}

QStringList Dialogs::askFilesToOpen(QWidget* parent)
{
    return QFileDialog::getOpenFileNames(
        parent, tr("Open an Alignment, or a Score with a Performance or a Recording"), folder(),
        tr("All that Colla reads (*.match *.txt %1 %2);;Match files (*.match);;MIREX references "
           "(*.txt);;Recordings (%2);;All files (*)")
            .arg(kScoreNames, kRecordingNames));
}

QString Dialogs::askMatchFile(QWidget* parent)
{
    return QFileDialog::getOpenFileName(parent, tr("Compare With"), folder(),
                                        tr("Match files (*.match);;All files (*)"));
}

QString Dialogs::askScoreFile(QWidget* parent)
{
    return QFileDialog::getOpenFileName(parent, tr("Attach Score"), folder(),
                                        tr("Scores (%1);;All files (*)").arg(kScoreNames));
}

QString Dialogs::askRecording(QWidget* parent)
{
    return QFileDialog::getOpenFileName(parent, tr("Attach Recording"), folder(),
                                        tr("Recordings (%1);;All files (*)").arg(kRecordingNames));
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
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    while (dialog.exec() == QDialog::Accepted) {
        // A name such as "op. 10 no.3" has dots, and yet no extension.
        QString chosen = dialog.selectedFiles().value(0);
        const QString suffix = QFileInfo(chosen).suffix();
        QString completed = chosen + u'.' + dialog.defaultSuffix();
        if (std::ranges::all_of(suffix, [](QChar c) { return c.isLetter(); }))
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
