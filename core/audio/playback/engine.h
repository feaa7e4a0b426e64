#pragma once

#include "core/audio/playback/mixer.h"
#include "core/support/diagnostics.h"
#include "core/support/ring.h"

#include <condition_variable>
#include <mutex>
#include <span>
#include <thread>

namespace colla::playback {

/// Runs a mixer on a thread of its own, a little ahead of an audio device. Three more threads may
/// take part: one that commands, the device's callback, and one that follows what is heard.
class Engine {
public:
    /// Is called on the engine's thread with what a command has thrown.
    using Complaint = std::function<void(const Problem&)>;

    Engine(int rate, Complaint complaint);
    ~Engine();
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    /// Runs before the next block is rendered.
    void post(std::function<void(Mixer&)> command);

    /// These also drop what is rendered and not yet pulled, and return the new take.
    int play(const Passage& passage);
    int stop();

    /// The thread sleeps while nothing pulls.
    void setAwake(bool isAwake);

    /// For the audio callback: takes no lock and allocates nothing. Fills in left and right
    /// samples in turn, with silence if the mixer is behind.
    void pull(std::span<float> out);

    /// The samples of each channel that have been pulled.
    std::int64_t pulled() const { return pulled_.load(std::memory_order_relaxed); }

    /// Takes the cue of the next block that was pulled, if it begins at or before that sample.
    std::optional<Cue> takeCue(std::int64_t heard);

private:
    struct PulledCue {
        std::int64_t sample = 0;
        Cue cue;
    };

    void run();

    Mixer mixer_;
    Complaint complaint_;
    Ring<Block> blocks_;
    Ring<PulledCue> cues_;
    std::atomic<int> take_ = 0;
    std::atomic<std::int64_t> pulled_ = 0;
    int usedOfBlock_ = 0;

    std::mutex mutex_;
    std::condition_variable wake_;
    std::vector<std::function<void(Mixer&)>> commands_;
    bool isAwake_ = false;
    bool ends_ = false;
    std::thread thread_;
};

} // namespace colla::playback
