#pragma once

#include "core/model/performance.h"
#include "core/model/score.h"
#include "core/support/diagnostics.h"

namespace colla::align {

/// Leaves out, with a warning, the notes of a channel or track that only copies another, as a
/// keyboard with two layered sounds records them. Players in a unison that the score has stay.
void leaveOutDoubles(Performance& performance, const Score& score, Warnings& warnings);

} // namespace colla::align
