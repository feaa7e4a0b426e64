#pragma once

#include "core/audio/fourier.h"
#include "core/audio/pitch_filters.h"
#include "core/audio/sound_file.h"

namespace colla::audio {

/// Computes a spectrogram on a pitch axis for display, a tile at a time.
class Spectrogram {
public:
    static constexpr int kColumns = 128; ///< of a tile
    static constexpr int kLowestPitch = 16;
    static constexpr int kRowsPerSemitone = 4;
    static constexpr int kRows = 112 * kRowsPerSemitone;

    /// A tile's values are in half decibels, and this is that of a sine at full scale.
    static constexpr int kFullScale = 250;

    /// With a Hann window of that length.
    Spectrogram(int rate, Seconds window);

    /// Row by row from the lowest pitch. The window of column c is centred on `start + step * c`.
    std::vector<std::uint8_t> tile(SoundFile& file, Seconds start, Seconds step);

private:
    std::vector<float> window_;
    Fourier fourier_;
    PitchFilters filters_;
};

} // namespace colla::audio
