#pragma once

#include "core/model/time.h"
#include "core/support/containers.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace colla {

/// How an old match file called a played note that has no score note.
enum class ExtraKind : std::uint8_t { Insertion, HammerBounce, Trailing, NoScoreNote };

struct PlayedNote {
    std::string id;
    int pitch = 60;
    Seconds onset;
    Seconds offset; ///< when the key is released
    int velocity = 64;
    int channel = 0;
    int track = 0;
    ExtraKind extraKind = ExtraKind::Insertion;
    std::optional<Seconds> soundEnd; ///< with the pedal, where an old match file gave it

    Seconds duration() const { return offset - onset; }
};

struct PedalEvent {
    Seconds time;
    int value = 0; ///< 0 to 127

    bool operator==(const PedalEvent&) const = default;
};

/// What was played. All lists are in time order, and all times are whole ticks of the clock.
struct Performance {
    MidiClock clock;
    std::vector<PlayedNote> notes;
    std::vector<PedalEvent> sustain;
    std::vector<PedalEvent> soft;

    /// Sorts the lists, names the notes that have no id, and returns the new index of each note.
    /// Throws Error if the performance is past the limits.
    std::vector<int> complete();

    /// The latest release of a key.
    Seconds end() const;

    /// The notes that start from `from` up to, but without, `to`.
    IndexRange notesIn(Seconds from, Seconds to) const;

    /// When each note stops sounding: at its release, or later if the sustain pedal holds it.
    std::vector<Seconds> soundEnds() const;
};

} // namespace colla
