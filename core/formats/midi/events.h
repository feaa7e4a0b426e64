#pragma once

#include "core/model/score.h"
#include "core/support/diagnostics.h"
#include "core/support/limits.h"

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

/// The events of a Standard MIDI File that Colla uses, in ticks.
namespace colla::midi {

/// The controllers, in the order of Performance::pedals().
inline constexpr std::array kPedals{64, 67, 66};
constexpr int kDrumChannel = 9;

struct Note {
    std::int64_t onset = 0;
    std::int64_t offset = 0;
    int pitch = 0;
    int velocity = 64;
    int channel = 0;
    int track = 0;
};

template <class Value>
struct Change {
    std::int64_t tick = 0;
    Value value{};
};

struct PedalChange {
    std::int64_t tick = 0;
    int pedal = 0; ///< among kPedals
    int value = 0;
    int channel = 0;
};

struct Events {
    int ticksPerQuarter = 480;
    std::vector<Note> notes;
    std::vector<Change<int>> tempos; ///< microseconds a quarter; of all tracks, in time order
    std::vector<Change<Metre>> metres;
    std::vector<Change<Key>> keys;
    std::vector<PedalChange> pedals;
    std::map<int, std::string> names; ///< of tracks
    std::string remark;               ///< the text on what is not measured, if there is one

    bool isPastLimits() const
    {
        return notes.size() > limits::kNotes ||
               tempos.size() + metres.size() + keys.size() + pedals.size() > limits::kChanges;
    }
};

/// Whether the bytes start like a MIDI file, bare or in a RIFF wrapper.
bool isMidi(std::string_view bytes);

/// A release ends the earliest open note of its track, channel and pitch, and All Notes Off ends
/// all of its channel. A damaged track is a warning, and what it held before the damage is kept.
/// There is a tempo at tick 0.
Events parse(std::string_view bytes, Diagnostics& diagnostics);

/// Type 0 if all notes are on track 0, else type 1. No tick may be negative.
std::string serialize(const Events& events);

} // namespace colla::midi
