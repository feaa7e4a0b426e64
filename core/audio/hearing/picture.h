#pragma once

#include "core/audio/hearing/pitch_spectrum.h"

namespace colla::audio {

/// The pitches whose notes are detected: those of the piano, from kLowestPitch.
constexpr int kKeys = 88;

/// One frame as the networks see it: levels relative to what is loud, and their changes. The
/// inputs for a key lie at the same offsets from its row() whichever key it is, so one network
/// serves all.
class Picture {
public:
    static constexpr int kInputs = 112;

    /// `tuning` is TuningEstimate::bands().
    void draw(const PitchSpectrum& now, const PitchSpectrum& last, const PitchSpectrum& beforeLast,
              int tuning);

    /// From a frame of a recording. Outside the recording is silence.
    void draw(std::span<const PitchSpectrum> spectra, int frame, int tuning);

    const float* values() const { return values_.data(); }
    static constexpr int row(int key) { return (kBelow + key) * kChannels; }
    static const std::array<int, kInputs>& offsets();

    void copyInputs(int key, float* out) const;

private:
    static constexpr int kChannels = 12;
    static constexpr int kBelow = 25; ///< semitones of margin
    static constexpr int kAbove = 44;

    std::array<float, (kBelow + kKeys + kAbove) * kChannels> values_{};
};

} // namespace colla::audio
