#pragma once

#include "core/model/note_set.h"
#include "core/support/phrase.h"

namespace colla {

/// What to ask about the doubtful decision on a note.
Phrase questionOn(const AlignedPiece& piece, const TimeMap& map, NoteRef note, float confidence,
                  bool isAbsurd);

} // namespace colla
