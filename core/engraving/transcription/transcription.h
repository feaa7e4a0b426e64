#pragma once

#include "core/model/score.h"

namespace colla::engraving {

/// MEI for a score that has no notation of its own, with a measure for each bar. The note with the
/// index k has the id "nk". Throws Error past the limits.
std::string transcribe(const Score& given);

} // namespace colla::engraving
