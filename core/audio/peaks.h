#pragma once

#include "core/audio/sound_file.h"

#include <span>

namespace colla::audio {

/// The lowest and the highest sample of a stretch.
struct Peak {
    float low = 0;
    float high = 0;

    bool operator==(const Peak&) const = default;
};

/// The peaks of a recording's mean channel at every zoom: 7 MB for an hour at 44.1 kHz. It is
/// filled chunk by chunk, in any order.
class PeakPyramid {
public:
    static constexpr int kFinestSamples = 256;
    static constexpr int kChunkSamples = 1024 * kFinestSamples;

    explicit PeakPyramid(Samples length = 0);

    /// The finest peaks of a chunk. This is the slow part, and needs no pyramid.
    static std::vector<Peak> measure(SoundFile& file, int chunk);

    void insert(int chunk, std::span<const Peak> peaks);
    int chunks() const { return static_cast<int>(isFilled_.size()); }
    bool has(int chunk) const { return isFilled_[chunk]; }

    /// Of the finest peaks that touch the samples from `first` up to `end`, as far as they are
    /// filled. Takes time logarithmic in their number.
    Peak between(Samples first, Samples end) const;

    /// The largest magnitude so far.
    float loudest() const;

private:
    static constexpr int kFanOut = 4;

    std::vector<std::vector<Peak>> levels_; ///< the finest first, the last has one peak
    std::vector<bool> isFilled_;
};

/// Of samples that are not empty.
Peak peakOf(std::span<const float> samples);

} // namespace colla::audio
