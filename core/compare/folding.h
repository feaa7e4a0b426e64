#pragma once

#include "core/model/score.h"
#include <span>

namespace colla::compare {

/// The score as written, as far as unfolded ones tell it by their ids: each bar once. The first
/// gives the piece; the others add the bars that it lacks, if they have its ids.
Score foldedScore(std::span<const Score* const> unfolded);

} // namespace colla::compare
