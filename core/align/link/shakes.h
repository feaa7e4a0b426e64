#pragma once

#include "core/align/link/linker.h"

namespace colla::align {

/// Links the written-out trills and tremolos that were played with another number of strokes, and
/// so fit nowhere note by note. Each written note gets the stroke nearest to its share of the time.
void linkShakes(TakeVerdicts& verdicts);

} // namespace colla::align
