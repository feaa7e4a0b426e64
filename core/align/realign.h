#pragma once

#include "core/model/aligned_piece.h"
#include "core/model/note_set.h"

namespace colla {

/// Aligns the played notes of a range anew. All others, and all confirmed decisions, stay.
Alignment realignRange(const AlignedPiece& piece, IndexRange playedNotes);

/// Aligns these notes and their partners anew; `playedNotes` covers their stretch of time. Another
/// note changes only if it is omitted or extra, and one of these is linked to it.
Alignment realignSelection(const AlignedPiece& piece, const NoteSet& notes, IndexRange playedNotes);

/// The decisions of `trial` on these notes, and those of `before` on all others. A link needs only
/// one of its ends among them.
Alignment takenOnly(const NoteSet& notes, const Alignment& trial, const Alignment& before);

/// Aligns anew around a correction at these played notes, as far as the changes run on from it.
/// Its time grows with that reach, and hardly with the piece.
Alignment realignAround(const AlignedPiece& piece, IndexRange playedNotes);

} // namespace colla
