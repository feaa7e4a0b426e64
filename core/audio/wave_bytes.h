#pragma once

#include "core/model/placing.h"
#include "core/support/files.h"
#include <span>
#include <string>

namespace colla::audio {

/// A WAV file of samples whose channels are in turn.
std::string waveOf(std::span<const float> samples, int channels, int rate);

/// A stretch of a recording as a WAV file with its channels and rate, and a fade at either end.
/// Silence stands for what it lacks. Throws Error.
std::string waveOf(const Path& recording, Span<Seconds> time);

} // namespace colla::audio
