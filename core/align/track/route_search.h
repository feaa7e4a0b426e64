#pragma once

#include "core/align/track/tracker.h"
#include "core/model/route.h"

namespace colla::align {

/// The route that a path through the longest one has taken. Where the path passes a branch more
/// than once, the last time decides. What follows the end of the path has no repeats.
Route routeOf(const std::vector<Step>& path, const RepeatGraph& graph, const Score& longest,
              const ScoreEvents& events);

} // namespace colla::align
