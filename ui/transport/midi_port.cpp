#include "ui/transport/midi_port.h"

#include "core/support/diagnostics.h"

#include <RtMidi.h>
#include <array>

namespace colla::ui {
namespace {

using playback::Message;

/// One for each MIDI system that is there. RtMidi throws for one that is not.
std::vector<std::unique_ptr<RtMidiOut>> clients()
{
    std::vector<RtMidi::Api> systems;
    RtMidi::getCompiledApi(systems);
    std::vector<std::unique_ptr<RtMidiOut>> found;
    for (const RtMidi::Api system : systems) {
        try {
            found.push_back(std::make_unique<RtMidiOut>(system, "Colla"));
            found.back()->setErrorCallback([](RtMidiError::Type, const std::string&, void*) {});
        } catch (const RtMidiError&) {
            continue;
        }
    }
    return found;
}

QStringList namesOf(RtMidiOut& client)
{
    QStringList names;
    for (unsigned port = 0, ports = client.getPortCount(); port < ports; ++port)
        names << QString::fromStdString(client.getPortName(port));
    return names;
}

} // namespace

QStringList MidiPort::names()
{
    QStringList names;
    for (const auto& client : clients())
        names << namesOf(*client);
    return names;
}

MidiPort::MidiPort(const QString& name)
{
    for (std::unique_ptr<RtMidiOut>& client : clients()) {
        if (const auto index = namesOf(*client).indexOf(name); index >= 0) {
            client->openPort(static_cast<unsigned>(index), "out");
            port_ = std::move(client);
            return;
        }
    }
    throw Error(Phrase::tr("The MIDI port “%1” is not there.").arg(name.toStdString()));
}

MidiPort::~MidiPort()
{
    release();
}

void MidiPort::send(const Message& message)
{
    auto& down = message.kind == Message::Control ? pedals_ : keys_;
    if (message.kind != Message::NoteOff && message.second > 0)
        down.emplace(message.channel, message.first);
    else if (down.erase({message.channel, message.first}) == 0)
        return;
    const std::array bytes{static_cast<unsigned char>(message.kind | message.channel),
                           static_cast<unsigned char>(message.first),
                           static_cast<unsigned char>(message.second)};
    port_->sendMessage(bytes.data(), bytes.size());
}

void MidiPort::release()
{
    while (!keys_.empty())
        send({Message::NoteOff, keys_.begin()->first, keys_.begin()->second, 0});
    while (!pedals_.empty())
        send({Message::Control, pedals_.begin()->first, pedals_.begin()->second, 0});
}

} // namespace colla::ui
