#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace colla::audio {

/// Decoded sound in a temporary file that has no name, so that any place of it can be read exactly.
/// Each block has 16 bits a sample and a scale of its own. Once finished, any thread may read it.
class Spool {
public:
    /// These throw Error if the temporary folder cannot take it.
    Spool(int rate, int channels);
    ~Spool();
    Spool(const Spool&) = delete;
    Spool& operator=(const Spool&) = delete;

    /// Interleaved. Throws Error past limits::kRecordingSeconds.
    void append(std::span<const float> samples);
    void appendSilence(std::int64_t frames);
    void finish();

    int rate() const { return rate_; }
    int channels() const { return channels_; }
    std::int64_t length() const { return length_; }

    /// Returns how many samples of each channel there were.
    int read(std::int64_t first, std::span<float> out) const;

private:
    void refuseToGrowBy(std::int64_t frames) const;

    int rate_;
    int channels_;
    int descriptor_ = -1;
    std::int64_t length_ = 0;
    std::vector<float> scales_;
    std::vector<float> block_; ///< that is being filled
};

} // namespace colla::audio
