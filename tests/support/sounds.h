#pragma once

#include "core/model/aligned_piece.h"

#include <functional>
#include <span>

/// Generated sound, and what can be measured of it.
namespace colla::synthetic {

/// The default rate of all of it.
constexpr int kRate = 22'050;

/// On the default SoundFont with a General MIDI instrument. Saved at another rate than it was
/// rendered at, it is out of tune.
std::vector<float> rendered(const Performance& performance, int program = 0, int rate = kRate);

std::vector<float> applause(double seconds);

/// Writes the samples to the file, and returns its path.
Path saved(const Path& path, std::span<const float> samples, int rate = kRate);

/// Samples of a function of the time in seconds.
std::vector<float> sampled(double seconds, const std::function<double(double)>& signal,
                           int rate = kRate);

std::vector<float> sine(double hertz, double seconds, int rate = kRate);

/// A tone that rises steadily, so that its frequency tells its time.
std::vector<float> timeCode(double seconds, int rate = kRate);

/// The time in the middle of a stretch of timeCode(), at whatever speed it is played.
Seconds timeCodedIn(std::span<const float> samples, int rate);

/// From the zero crossings of one tone; 0 if there are too few.
double frequencyIn(std::span<const float> samples, int rate);

/// The root of the mean square.
double levelOf(std::span<const float> samples);

/// The samples at which sound rises above a level after at least that many quiet ones.
std::vector<int> burstsIn(std::span<const float> samples, float level, int quiet);

} // namespace colla::synthetic
