#pragma once

#include "core/support/files.h"
#include "lab/material/random.h"

/// What happens to recordings.
namespace colla::fit {

/// Claps over the first or the last seconds.
void addApplause(std::vector<float>& samples, int rate, Random& random);

/// Through MP3, Vorbis or Opus at a low to middling quality. `scratch` is a file to write.
void passThroughCodec(std::vector<float>& samples, const Path& scratch, Random& random);

} // namespace colla::fit
