#pragma once

#include "core/model/aligned_piece.h"

namespace colla::align {

/// Where a staff is out of step with the others, and so has omitted notes beside extra ones, this
/// aligns it alone, with a time of its own. It changes only the played notes in the range.
void alignHandsApart(const AlignedPiece& piece, IndexRange playedNotes, Alignment& alignment);

} // namespace colla::align
