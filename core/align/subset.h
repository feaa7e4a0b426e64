#pragma once

#include "core/model/note_set.h"

namespace colla::align {

/// Some notes of a piece as a piece of their own, with their decisions as far as both ends are
/// there.
AlignedPiece subsetOf(const AlignedPiece& piece, const NoteSet& notes);

/// Puts the decisions on a subset back. Former partners outside it become omitted or extra.
void adopt(const Alignment& subset, const NoteSet& notes, Alignment& alignment);

} // namespace colla::align
