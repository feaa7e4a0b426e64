#pragma once

#include "core/engraving/transcription/voices.h"

namespace colla::engraving::transcription {

/// A chord or a rest as it is written.
struct Event {
    Tick start = 0;
    Value value;
    const Chord* chord = nullptr; ///< null for a rest
    bool isFirst = true;          ///< of the tied ones that its chord becomes
    int tuplet = 1;               ///< 3, 5 or 7 in one, which fills the cell
    int beam = kNone;             ///< the same for those that share one
};

/// The events that fill a bar with these chords, which may reach out of it.
std::vector<Event> eventsOf(std::span<const Chord> chords, const Frame& frame, const Grid& grid);

} // namespace colla::engraving::transcription
