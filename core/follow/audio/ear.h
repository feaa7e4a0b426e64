#pragma once

#include "core/audio/hearing/note_detector.h"
#include "core/audio/hearing/pitch_spectrum.h"

#include <span>

namespace colla::follow {

/// What is heard of one frame.
struct Frame : audio::Detection {
    std::array<float, 24> partials; ///< the first two layers of a Sketch, which need no detector
};

/// Turns samples into the note detector's verdicts, frame by frame, with the level and the tuning
/// that the past alone gives. Allocates only on construction.
class Ear {
public:
    /// Gets each frame with the time of the end of its last sample.
    using Listener = std::function<void(const Frame&, Seconds)>;

    Ear(int rate, Listener listener);
    Ear(const Ear&) = delete;
    Ear& operator=(const Ear&) = delete;
    ~Ear() = default;

    /// One channel, in blocks of any size.
    void hear(std::span<const float> samples) { analyser_.push(samples, onFrame_); }

private:
    void detect(const audio::PitchSpectrum& spectrum);
    void tune();

    int rate_;
    Listener listener_;
    audio::SpectrumAnalyser::Listener onFrame_;
    audio::SpectrumAnalyser analyser_;
    audio::LevelFollower level_;
    audio::TuningEstimate tuning_;
    int bands_ = 0;
    int frame_ = 0;
    std::array<audio::PitchSpectrum, 3> spectra_{}; ///< the latest first
    audio::Picture picture_;
    audio::NoteDetector detector_;
};

} // namespace colla::follow
