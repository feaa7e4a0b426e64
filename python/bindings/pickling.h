#pragma once

#include "core/model/aligned_piece.h"
#include <string>
#include <string_view>

namespace colla::python {

/// All of a piece, with its written score, so that it needs no file but its recording.
std::string pickled(const AlignedPiece& piece);
/// Throws Error if the bytes are damaged, or from a later version.
AlignedPiece unpickled(std::string_view bytes);

} // namespace colla::python
