#pragma once

#include "core/align/track/jump_index.h"
#include "core/align/track/tracker.h"

namespace colla::align {

/// The part of a performance to search.
struct Stretch {
    IndexRange strokes;
    int after = kNone;   ///< the chord that was reached before it
    IndexRange forwards; ///< the strokes at which no jump may go back
};

/// The cheapest path that a beam of hypotheses finds, one for each chord at most.
std::vector<Step> search(const ScoreEvents& score, const JumpIndex& index,
                         std::span<const Leap> leaps, const PlayedEvents& played,
                         const Constraints& constraints, const Stretch& stretch,
                         const Progress& progress);

} // namespace colla::align
