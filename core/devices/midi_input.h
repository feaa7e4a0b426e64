#pragma once

#include "core/model/time.h"
#include "core/support/ring.h"

#include <semaphore.h>

#include <array>
#include <chrono>
#include <memory>
#include <optional>
#include <string>

class RtMidiIn;

namespace colla::devices {

/// A MIDI input port of any system that RtMidi knows. One thread uses it.
class MidiInput {
public:
    /// A channel message of three bytes.
    struct Event {
        Seconds time; ///< since the port was opened
        std::array<std::uint8_t, 3> bytes{};
    };

    /// Throws Error if no MIDI system is running.
    static std::vector<std::string> names();

    /// Takes the port of that name, or else the only one whose name has it in any letter case, or
    /// else the one of that number in names(), from 1. Throws Error.
    explicit MidiInput(const std::string& wanted);
    ~MidiInput();
    MidiInput(const MidiInput&) = delete;
    MidiInput& operator=(const MidiInput&) = delete;

    const std::string& name() const { return name_; }
    Seconds now() const;
    /// Waits a twentieth of a second at most. Throws Error if the port has gone.
    std::optional<Event> next();

private:
    void receive(const std::vector<unsigned char>& message);

    std::string name_;
    std::chrono::steady_clock::time_point start_;
    Seconds lastSign_; ///< of the port's being there
    Ring<Event> events_;
    sem_t arrived_{};
    std::unique_ptr<RtMidiIn> port_;
};

} // namespace colla::devices
