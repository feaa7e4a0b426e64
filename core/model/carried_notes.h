#pragma once

#include "core/model/performance.h"
#include <vector>

namespace colla {

/// The notes from before a time that a key or a pedal holds for a good while after it, as if struck
/// then: the older, the softer. Their onsets and velocities are of unknown origin.
std::vector<PlayedNote> carriedInto(const Performance& performance, Seconds time);

} // namespace colla
