#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

/// The outputs of Eita Nakamura's alignment tool: *_corresp.txt and *_match.txt.
namespace colla::nakamura {

bool isAlignment(std::string_view text);

/// Neither has bars or the lengths of score notes, and each chord lasts until the next. A match
/// file lacks the pitches of omitted notes, which are left out, and gives a wrong note the played
/// pitch. A corresp file lacks the lengths of played notes.
AlignedPiece read(std::string_view text, Diagnostics& diagnostics);

} // namespace colla::nakamura
