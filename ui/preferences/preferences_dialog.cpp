#include "ui/preferences/preferences_dialog.h"

#include "core/audio/playback/synthesizer.h"
#include "ui/document/wording.h"
#include "ui/follow/live_session.h"
#include "ui/preferences/appearance.h"
#include "ui/preferences/keys_page.h"
#include "ui/transport/midi_port.h"
#include "ui/transport/transport.h"
#include "ui/window/dialogs.h"

#include <QAudioDevice>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMediaDevices>
#include <QPushButton>
#include <QTabWidget>

namespace colla::ui {
namespace {

void addNote(QFormLayout* form, const QString& text)
{
    auto* note = new QLabel(text);
    note->setForegroundRole(QPalette::PlaceholderText);
    note->setWordWrap(true);
    form->addRow(QString(), note);
}

void changeAppearance(const std::function<void(Appearance&)>& edit)
{
    Appearance appearance = Appearance::load();
    edit(appearance);
    appearance.save();
    applyTheme(appearance.theme);
}

} // namespace

PreferencesDialog::PreferencesDialog(Transport& transport, Shortcuts& shortcuts, QWidget* parent)
    : QDialog(parent), transport_(&transport)
{
    setWindowTitle(tr("Preferences"));
    auto* pages = new QTabWidget;
    pages->setAccessibleName(windowTitle());
    pages->addTab(generalPage(), tr("&General"));
    pages->addTab(soundPage(), tr("&Sound"));
    pages->addTab(new KeysPage(shortcuts), tr("&Keys"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(pages);
    layout->addWidget(buttons);
    buttons->button(QDialogButtonBox::Close)
        ->setAutoDefault(false); // Return belongs to the list of keys
    resize(fontMetrics().averageCharWidth() * 100, fontMetrics().height() * 30);
}

void PreferencesDialog::addChoice(QFormLayout* form, const char* name, const QString& label,
                                  const Choices& choices, const QVariant& present,
                                  const std::function<void(const QVariant&)>& choose)
{
    auto* box = new QComboBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(QString(label).remove(u'&'));
    for (const auto& [text, value] : choices)
        box->addItem(text, value);
    if (box->findData(present) < 0 && !present.toString().isEmpty())
        box->addItem(tr("%1 (not connected)").arg(present.toString()), present);
    box->setCurrentIndex(std::max(0, box->findData(present)));
    connect(box, &QComboBox::currentIndexChanged, this, [=] { choose(box->currentData()); });
    form->addRow(label, box);
}

QWidget* PreferencesDialog::generalPage()
{
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    const Appearance present = Appearance::load();
    addChoice(form, "theme", tr("&Theme:"),
              {{tr("As the system"), 0}, {tr("Light"), 1}, {tr("Dark"), 2}},
              static_cast<int>(present.theme), [](const QVariant& value) {
                  changeAppearance([&](Appearance& own) {
                      own.theme = static_cast<ThemeChoice>(value.toInt());
                  });
              });
    addChoice(form, "language", tr("&Language:"),
              {{tr("As the system"), QString()},
               {QStringLiteral("English"), "en"},
               {QStringLiteral("Deutsch"), "de"},
               {QStringLiteral("Français"), "fr"}},
              present.language, [](const QVariant& value) {
                  changeAppearance([&](Appearance& own) { own.language = value.toString(); });
              });
    addNote(form, tr("The language changes at the next start. German and French are "
                     "model-translated. Files are written alike in every language."));
    return page;
}

QWidget* PreferencesDialog::soundPage()
{
    auto* page = new QWidget;
    auto* form = new QFormLayout(page);
    Choices devices{{tr("The system's default"), QByteArray()}};
    for (const QAudioDevice& device : QMediaDevices::audioOutputs())
        devices.append({device.description(), device.id()});
    addChoice(form, "audioOutput", tr("&Audio output:"), devices, transport_->settings().device,
              [this](const QVariant& value) {
                  transport_->change(
                      [&](SoundSettings& settings) { settings.device = value.toByteArray(); });
              });
    Choices ports{{tr("Built-in synthesiser"), QString()}};
    for (const QString& name : MidiPort::names())
        ports.append({name, name});
    addChoice(form, "midiOutput", tr("&MIDI output:"), ports,
              MidiPort::presentName(transport_->settings().port), [this](const QVariant& value) {
                  transport_->change(
                      [&](SoundSettings& settings) { settings.port = value.toString(); });
              });
    addSoundFont(form);
    QString trouble;
    Choices inputs{{tr("The first that is found"), QString()}};
    const QList<LiveInput> all = LiveInput::all(trouble);
    for (const LiveInput& input : all)
        inputs.append({input.title(), input.key()});
    addChoice(form, "liveSource", tr("&Input to follow:"), inputs, LiveInput::preferred(all),
              [](const QVariant& value) { LiveInput::prefer(value.toString()); });
    if (!trouble.isEmpty())
        addNote(form, trouble);
    return page;
}

void PreferencesDialog::addSoundFont(QFormLayout* form)
{
    auto* field = new QLineEdit(transport_->settings().soundFont);
    field->setObjectName(QStringLiteral("soundFont"));
    field->setPlaceholderText(toQString(playback::defaultSoundFont()));
    auto* browse = new QPushButton(tr("C&hoose…"));
    browse->setAutoDefault(false);
    auto* label = new QLabel(tr("Sound&Font:"));
    label->setBuddy(field);
    field->setAccessibleName(label->text().remove(u'&'));
    auto* row = new QHBoxLayout;
    row->addWidget(field);
    row->addWidget(browse);
    form->addRow(label, row);
    const auto take = [this, field] {
        transport_->change(
            [&](SoundSettings& settings) { settings.soundFont = field->text().trimmed(); });
    };
    connect(field, &QLineEdit::editingFinished, this, take);
    connect(this, &QDialog::finished, this, take);
    connect(browse, &QPushButton::clicked, this, [=, this] {
        const QString path = Dialogs::askSoundFont(
            this, field->text().isEmpty() ? field->placeholderText() : field->text());
        if (!path.isEmpty())
            field->setText(path);
        take();
    });
}

} // namespace colla::ui
