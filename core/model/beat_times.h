#pragma once

#include "core/model/aligned_piece.h"

#include <vector>

namespace colla {

/// A position as exactly as match files give it, the same before and after saving.
std::int64_t tenThousandths(Beats position);

/// The time of each anchor, and of each beat from the first link to the last, rounded to the
/// performance's clock and in score order. Bars whose notes are all omitted have no beat times.
std::vector<BeatAnchor> beatTimesOf(const AlignedPiece& piece);

/// Makes anchors of those of `times` that the links do not imply, so that beatTimesOf() has them
/// all.
void adoptBeatTimes(AlignedPiece& piece, const std::vector<BeatAnchor>& times);

} // namespace colla
