#pragma once

#include "core/model/aligned_piece.h"

#include <string>

namespace colla {

/// The 3-column MIREX reference: ms in the performance, ms in the score and the score's pitch, for
/// each linked score note in the order played.
std::string writeMirexReference(const AlignedPiece& piece);

/// A tab-separated row for each decision, with its confidence: played notes, then omitted ones.
std::string writeReviewTable(const AlignedPiece& piece);

} // namespace colla
