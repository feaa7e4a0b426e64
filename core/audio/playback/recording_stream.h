#pragma once

#include "core/audio/sound_file.h"
#include "core/model/recording.h"

#include <array>
#include <span>

struct soxr;
namespace RubberBand {
class RubberBandStretcher;
}

namespace colla::playback {

/// A recording in stereo at the output's rate, on the performance's clock, and at any speed with
/// its pitch kept. More than two channels are mixed.
class RecordingStream {
public:
    /// Throws Error.
    RecordingStream(Recording recording, int rate);
    ~RecordingStream();
    RecordingStream(const RecordingStream&) = delete;
    RecordingStream& operator=(const RecordingStream&) = delete;

    const Recording& recording() const { return recording_; }

    /// The next sample will be that of this time in the performance.
    void seek(Seconds time, double speed);

    /// Silence before and after the recording.
    void read(std::span<float> left, std::span<float> right);

private:
    using Channels = std::array<std::vector<float>, 2>;

    void readRaw();
    void resampleMore();
    void stretchMore();

    Recording recording_;
    std::vector<Recording::Run> runs_;
    int rate_;
    audio::SoundFile file_;
    audio::Samples next_ = 0;
    std::vector<float> raw_;
    std::unique_ptr<soxr, void (*)(soxr*)> resampler_;
    std::unique_ptr<RubberBand::RubberBandStretcher> stretcher_; ///< null at the original speed
    Channels resampled_;
    Channels stretched_;
    int toSkip_ = 0; ///< samples from before the time that was sought
};

} // namespace colla::playback
