#pragma once

#include "core/align/link/linker.h"

namespace colla::align {

/// The verdicts on all sounds and strokes, with the takes merged.
struct Decisions {
    std::vector<Verdict> sounds;
    std::vector<Verdict> strokes;
    std::vector<double> times;    ///< of each sound; NaN where no take comes by
    std::vector<bool> superseded; ///< of each stroke: it was linked in a take that is not used
};

/// Of the takes that play a sound, the last is linked, unless it only revisits a part of an
/// earlier one, plays far less of it, or has fewer pinned links there.
Decisions mergeTakes(const std::vector<TakeVerdicts>& takes, const ScoreEvents& score,
                     const PlayedEvents& played, const Constraints& constraints);

} // namespace colla::align
