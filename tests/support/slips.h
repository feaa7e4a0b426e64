#pragma once

#include "core/model/aligned_piece.h"

namespace colla::synthetic {

/// A generated piano performance with three notes left out, three added, and the pedal down for a
/// while.
struct Slips {
    Slips();

    AlignedPiece truth; ///< without the slips
    Performance played;
    std::vector<int> omitted; ///< score notes
    std::vector<PlayedNote> added;
    Span<Seconds> pedal;
};

/// The note on that key within 50 ms, or kNone.
int noteLike(const Performance& performance, const PlayedNote& note);

} // namespace colla::synthetic
