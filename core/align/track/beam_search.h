#pragma once

#include "core/align/track/tracker.h"

namespace colla::align {

/// The cheapest path that a beam of hypotheses finds, one for each chord at most. No jump goes
/// back at the strokes in `forwards`.
std::vector<Step> search(const ScoreEvents& score, std::span<const Leap> leaps,
                         const PlayedEvents& played, const Constraints& constraints,
                         std::span<const IndexRange> forwards, const Progress& progress);

} // namespace colla::align
