#pragma once

#include "core/model/time.h"

#include <cstdint>

namespace colla::playback {

/// A MIDI channel message.
struct Message {
    enum Kind : std::uint8_t {
        NoteOff = 0x80,
        NoteOn = 0x90,
        Control = 0xb0,
        Program = 0xc0,
        Bend = 0xe0,
    };
    enum Controller : std::uint8_t {
        Expression = 11,
        Sustain = 64,
        Sostenuto = 66,
        Soft = 67,
        AllSoundOff = 120,
    };

    static constexpr int kChannels = 16;

    Kind kind = NoteOff;
    int channel = 0;
    int first = 0;
    int second = 0;

    bool operator==(const Message&) const = default;
};

struct TimedMessage {
    Seconds time;
    Message message;
};

} // namespace colla::playback
