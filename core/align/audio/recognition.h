#pragma once

#include "core/audio/hearing/hearing.h"
#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

namespace colla::align {

/// Warns if the recording that a piece has just been aligned with seems to be other music, or else
/// if it is transposed.
void warnOfOtherMusic(const AlignedPiece& piece, const audio::Hearing& hearing, Warnings& warnings);

} // namespace colla::align
