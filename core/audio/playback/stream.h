#pragma once

#include "core/audio/playback/mixer.h"
#include "core/support/ring.h"
#include <atomic>
#include <cstdint>
#include <optional>
#include <span>

namespace colla::playback {

/// Sound for an audio device, with the cues of what has been pulled. The device's callback pulls,
/// and one thread follows what is heard.
class Stream {
public:
    explicit Stream(int rate) : cues_(blocksIn(kLongestDeviceSeconds, rate)) {}
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;
    virtual ~Stream() = default;

    /// Its threads sleep while nothing pulls.
    virtual void setAwake(bool isAwake) = 0;

    /// Takes no lock and allocates nothing. Fills in left and right samples in turn, with silence
    /// if the mixer is behind.
    virtual void pull(std::span<float> out) = 0;

    /// The samples of each channel that have been pulled.
    std::int64_t pulled() const { return pulled_.load(std::memory_order_relaxed); }

    /// Takes the cue of the next block that was pulled, if it begins at or before that sample.
    std::optional<Cue> takeCue(std::int64_t heard)
    {
        const PulledCue* next = cues_.front();
        if (next == nullptr || next->sample > heard)
            return std::nullopt;
        const Cue cue = next->cue;
        cues_.pop();
        return cue;
    }

protected:
    static std::size_t blocksIn(double seconds, int rate)
    {
        return static_cast<std::size_t>(seconds * rate / Block::kSamples) + 1;
    }

    /// Counts them as pulled, and returns the first.
    std::int64_t advance(std::span<const float> out)
    {
        return pulled_.fetch_add(count(out) / 2, std::memory_order_relaxed);
    }

    void addCue(std::int64_t sample, const Cue& cue)
    {
        if (PulledCue* vacant = cues_.vacancy()) {
            *vacant = {sample, cue};
            cues_.push();
        }
    }

private:
    static constexpr double kLongestDeviceSeconds = 4;

    struct PulledCue {
        std::int64_t sample = 0;
        Cue cue;
    };

    Ring<PulledCue> cues_;
    std::atomic<std::int64_t> pulled_ = 0;
};

} // namespace colla::playback
