#include "ui/playback/sound_preferences.h"

#include "core/audio/playback/synthesizer.h"
#include "ui/kit/text.h"
#include "ui/playback/midi_port.h"

#include <QAudioDevice>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMediaDevices>
#include <QPushButton>

namespace colla::ui {

void SoundPreferences::addTo(PreferenceForm& form, Transport& transport)
{
    PreferenceForm::Choices devices{{tr("The system's default"), QByteArray()}};
    for (const QAudioDevice& device : QMediaDevices::audioOutputs())
        devices.append({device.description(), device.id()});
    form.addChoice("audioOutput", tr("&Audio output:"), devices, transport.settings().device,
                   [&transport](const QVariant& value) {
                       transport.change(
                           [&](SoundSettings& settings) { settings.device = value.toByteArray(); });
                   });
    PreferenceForm::Choices ports{{tr("Built-in synthesiser"), QString()}};
    for (const QString& name : MidiPort::names())
        ports.append({name, name});
    form.addChoice(
        "midiOutput", tr("&MIDI output:"), ports, MidiPort::presentName(transport.settings().port),
        [&transport](const QVariant& value) {
            transport.change([&](SoundSettings& settings) { settings.port = value.toString(); });
        });
    addSoundFont(form, transport);
}

void SoundPreferences::addSoundFont(PreferenceForm& form, Transport& transport)
{
    auto* field = new QLineEdit(transport.settings().soundFont);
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
    form.addRow(label, row);
    const auto take = [&transport, field] {
        transport.change(
            [&](SoundSettings& settings) { settings.soundFont = field->text().trimmed(); });
    };
    QObject::connect(field, &QLineEdit::editingFinished, field, take);
    QObject::connect(qobject_cast<QDialog*>(field->window()), &QDialog::finished, field, take);
    QObject::connect(browse, &QPushButton::clicked, field, [=] {
        const QString path = QFileDialog::getOpenFileName(
            field, tr("Choose a SoundFont"),
            field->text().isEmpty() ? field->placeholderText() : field->text(),
            tr("SoundFonts (*.sf2 *.sf3);;All files (*)"));
        if (!path.isEmpty())
            field->setText(path);
        take();
    });
}

} // namespace colla::ui
