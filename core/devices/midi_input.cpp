#include "core/devices/midi_input.h"

#include "core/devices/midi_clients.h"
#include "core/support/containers.h"
#include "core/support/diagnostics.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace colla::devices {
namespace {

constexpr std::size_t kQueue = 8192;
constexpr long kWaitNanoseconds = 50'000'000;
constexpr Seconds kSilence{1.5}; ///< after which the port is looked for

std::string choose(const std::vector<std::string>& names, const std::string& wanted)
{
    if (std::ranges::find(names, wanted) != names.end())
        return wanted;
    std::vector<std::string> alike = names;
    std::erase_if(alike, [&](const std::string& name) {
        return lowerCase(name).find(lowerCase(wanted)) == std::string::npos;
    });
    const int number = parseInteger(wanted).value_or(0);
    if (number >= 1 && number <= count(names))
        return names[number - 1];
    if (count(alike) == 1)
        return alike.front();
    if (names.empty())
        throw Error(Phrase::tr("There is no MIDI input port. Connect a keyboard."));
    throw Error((alike.empty() ? Phrase::tr("There is no MIDI input port “%1”. There are: %2")
                               : Phrase::tr("“%1” names several MIDI ports: %2"))
                    .arg(wanted)
                    .arg(fmt::format("{}", fmt::join(alike.empty() ? names : alike, ", "))));
}

} // namespace

std::vector<std::string> MidiInput::names()
{
    const auto clients = midiClients<RtMidiIn>();
    if (clients.empty())
        throw Error(Phrase::tr("No MIDI system is running: neither the ALSA sequencer nor JACK."));
    std::vector<std::string> names;
    for (const auto& client : clients)
        std::ranges::copy(portNamesOf(*client), std::back_inserter(names));
    return names;
}

MidiInput::MidiInput(const std::string& wanted)
    : name_(choose(names(), wanted)), start_(std::chrono::steady_clock::now()), events_(kQueue)
{
    ::sem_init(&arrived_, 0, 0);
    for (std::unique_ptr<RtMidiIn>& client : midiClients<RtMidiIn>()) {
        const std::vector<std::string> own = portNamesOf(*client);
        if (const auto found = std::ranges::find(own, name_); found != own.end()) {
            client->setCallback(
                [](double, std::vector<unsigned char>* message, void* input) {
                    static_cast<MidiInput*>(input)->receive(*message);
                },
                this);
            client->openPort(static_cast<unsigned>(found - own.begin()), "in");
            port_ = std::move(client);
            return;
        }
    }
    throw Error(Phrase::tr("The MIDI port “%1” is not there.").arg(name_));
}

MidiInput::~MidiInput()
{
    const Hush hush;
    port_.reset();
    ::sem_destroy(&arrived_);
}

Seconds MidiInput::now() const
{
    return Seconds(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count());
}

/// On the MIDI system's thread: it takes no lock and allocates nothing.
void MidiInput::receive(const std::vector<unsigned char>& message)
{
    Event* event = events_.vacancy();
    if (event == nullptr || message.size() != 3 || message[0] < 0x80 || message[0] >= 0xF0 ||
        (message[1] | message[2]) >= 0x80)
        return;
    *event = {now(), {message[0], message[1], message[2]}};
    events_.push();
    ::sem_post(&arrived_);
}

std::optional<MidiInput::Event> MidiInput::next()
{
    timespec until{};
    ::clock_gettime(CLOCK_MONOTONIC, &until);
    until.tv_nsec += kWaitNanoseconds;
    until.tv_sec += until.tv_nsec / 1'000'000'000;
    until.tv_nsec %= 1'000'000'000;
    if (::sem_clockwait(&arrived_, CLOCK_MONOTONIC, &until) == 0) {
        const Event event = *events_.front();
        events_.pop();
        lastSign_ = event.time;
        return event;
    }
    if (now() - lastSign_ < kSilence)
        return std::nullopt;
    // A client whose server has died still lists its ports, so a new one is asked.
    const bool isThere = std::ranges::any_of(midiClients<RtMidiIn>(), [&](const auto& client) {
        return std::ranges::count(portNamesOf(*client), name_) > 0;
    });
    if (!isThere)
        throw Error(Phrase::tr("The MIDI port “%1” has gone.").arg(name_));
    lastSign_ = now();
    return std::nullopt;
}

} // namespace colla::devices
