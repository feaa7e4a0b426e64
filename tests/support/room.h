#pragma once

#include "core/audio/hearing/hearing.h"
#include "tests/support/random.h"

namespace colla {

/// Adds a hall's reverberation, noise and a few knocks, and sets the level.
void putInRoom(std::vector<float>& samples, int rate, Random& random);

/// The spectra of the samples. Giving another rate than theirs changes pitch and tempo.
audio::Hearing hearingOf(std::span<const float> samples, int rate);

/// Colours the spectra as another microphone or a lossy encoding would.
void colour(audio::Hearing& hearing, Random& random);

} // namespace colla
