#pragma once

#include "core/align/track/tracker.h"

#include <span>

namespace colla::align {

/// Looks among the strokes that a path explains badly for passages in another key or octave. It
/// moves them into the key of the score, and returns the path after that.
std::vector<Step> mendKeys(std::vector<Step> path, const ScoreEvents& score,
                           std::span<const Leap> leaps, PlayedEvents& played,
                           const Constraints& constraints, const Progress& progress = {});

} // namespace colla::align
