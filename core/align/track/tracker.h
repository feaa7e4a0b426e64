#pragma once

#include "core/align/constraints.h"
#include "core/align/played_events.h"
#include "core/align/search_terms.h"
#include "core/support/progress.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace colla::align {

/// The intervals by which a note may be displaced, likeliest first.
constexpr std::array<int, 4> kOctaves{12, -12, 24, -24};

/// How the tracker explains one stroke.
enum class Move : std::uint8_t {
    Struck,    ///< a note of the chord
    Jumped,    ///< the same, but the chord was reached out of order
    Late,      ///< a note of a chord just before
    Displaced, ///< a note of the chord in another octave
    Added,     ///< a grace note, an ornament or a slip, at the chord
    Lost,      ///< nothing in the score; the chord is the last one known
};

struct Step {
    int chord = kNone;
    Move move = Move::Lost;
    bool leapt = false; ///< the chord was reached by a Leap

    bool isMatch() const
    {
        return move == Move::Struck || move == Move::Jumped || move == Move::Late;
    }
};

/// Follows the performance through the score with a beam search, in time linear in the strokes,
/// and returns a step for each stroke. The leaps are ordered by `from`.
std::vector<Step> track(const ScoreEvents& score, std::span<const Leap> leaps,
                        const PlayedEvents& played, const Constraints& constraints,
                        const Progress& progress = {});

} // namespace colla::align
