#pragma once

#include "core/align/aligner.h"
#include "core/model/note_set.h"

namespace colla::align {

/// What the options ask of a score that is unfolded along `route`.
Placing placingFor(const AlignOptions& options, const Score& score, const Route& route);

/// The notes of both sides that a piece's placing asks for. Throws Error if that leaves none.
NoteSet askedNotes(const AlignedPiece& piece);

/// A score without the notes that are not asked for. Throws Error if that leaves none.
Score askedScore(Score score, const Placing& placing);

} // namespace colla::align
