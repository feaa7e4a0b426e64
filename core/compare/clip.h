#pragma once

#include "core/model/aligned_piece.h"
#include <optional>

namespace colla::compare {

/// Some bars of a performance as a piece of their own. It starts a moment before their first note
/// and ends where the next bar begins. Its score keeps the numbers of the bars and the beats.
struct Clip {
    /// None if no note of that stretch of its score is played.
    static std::optional<Clip> of(const AlignedPiece& whole, Span<Quarters> place);

    /// Notes that still sound at its start are struck there again, as extra ones. The pedals start
    /// as they are there, and keys and pedals rise at its end. It names no recording.
    AlignedPiece piece;
    Span<Seconds> time; ///< in the whole performance
};

} // namespace colla::compare
