#pragma once

#include "core/model/aligned_piece.h"

#include <string>

namespace colla {

/// A tab-separated row for each decision, with its confidence: played notes, then the other
/// score notes. Times are those of the recording, if there is one.
std::string writeReviewTable(const AlignedPiece& piece);

} // namespace colla
