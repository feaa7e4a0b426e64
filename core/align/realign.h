#pragma once

#include "core/model/aligned_piece.h"

namespace colla {

/// Aligns the played notes of a range anew. All others, and all confirmed decisions, stay.
Alignment realignRange(const AlignedPiece& piece, IndexRange playedNotes);

/// Aligns anew around a correction at these played notes, as far as the changes run on from it.
/// Its time grows with that reach, and hardly with the piece.
Alignment realignAround(const AlignedPiece& piece, IndexRange playedNotes);

} // namespace colla
