#include "ui/playback/midi_port.h"

#include "core/devices/midi_clients.h"
#include "core/support/diagnostics.h"

#include <algorithm>
#include <array>
#include <thread>

namespace colla::ui {
namespace {

using playback::Message;

} // namespace

QStringList MidiPort::names()
{
    QStringList names;
    for (const auto& client : devices::midiClients<RtMidiOut>()) {
        for (const std::string& name : devices::portNamesOf(*client))
            names << QString::fromStdString(name);
    }
    return names;
}

QString MidiPort::presentName(const QString& name)
{
    for (const auto& client : devices::midiClients<RtMidiOut>()) {
        const std::vector<std::string> all = devices::portNamesOf(*client);
        if (const int index = devices::indexOfPort(all, name.toStdString()); index != kNone)
            return QString::fromStdString(all[index]);
    }
    return name;
}

MidiPort::MidiPort(const QString& name)
    : name_(name), port_(devices::openPort<RtMidiOut>(name.toStdString(), "out"))
{
    if (!port_)
        throw Error(Phrase::tr("The MIDI port “%1” is not there.").arg(name.toStdString()));
}

bool MidiPort::isNew() const
{
    return std::chrono::steady_clock::now() - opened_ < std::chrono::seconds(2);
}

MidiPort::~MidiPort()
{
    release();
    // JACK drops what a port has not passed on when it closes.
    std::this_thread::sleep_until(lastSent_ + std::chrono::milliseconds(150));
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
    lastSent_ = std::chrono::steady_clock::now();
}

void MidiPort::release()
{
    while (!keys_.empty())
        send({Message::NoteOff, keys_.begin()->first, keys_.begin()->second, 0});
    while (!pedals_.empty())
        send({Message::Control, pedals_.begin()->first, pedals_.begin()->second, 0});
}

} // namespace colla::ui
