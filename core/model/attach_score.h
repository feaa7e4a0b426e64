#pragma once

#include "core/model/aligned_piece.h"

namespace colla {

/// Resolves the anchors of a piece from a match file against the score as written, with or
/// without their "-k". Notes gain the score's marks and bars its labels. If most anchors resolve,
/// the piece gets the score, its tempos and the route that they trace. Returns the number that do
/// not.
int attachScore(AlignedPiece& piece, std::shared_ptr<const Score> written, const Path& path);

/// For each note of an unfolded score, the one of the written score, or of what that ties over,
/// that has its pitch and its id, with or without "-k"; or null.
std::vector<const ScoreNote*> resolveAnchors(const Score& unfolded, const Score& written);

} // namespace colla
