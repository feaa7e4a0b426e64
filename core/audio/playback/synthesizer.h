#pragma once

#include "core/audio/playback/message.h"
#include "core/support/files.h"

#include <fluidsynth/types.h>
#include <memory>
#include <span>
#include <vector>

namespace colla::playback {

/// FluidSynth with one SoundFont and no effects. One thread uses it at a time.
class Synthesizer {
public:
    /// Throws Error if the file is not a SoundFont.
    Synthesizer(const Path& soundFont, int rate);

    void send(const Message& message);

    /// Stops all notes at once and lifts the pedals.
    void silence();

    /// The next samples, with both channels mixed.
    void render(std::span<float> out);

    /// Messages in time order, played from silence.
    std::vector<float> render(std::span<const TimedMessage> messages, Seconds length);

private:
    int rate_;
    std::unique_ptr<fluid_settings_t, void (*)(fluid_settings_t*)> settings_;
    std::unique_ptr<fluid_synth_t, void (*)(fluid_synth_t*)> synth_;
};

/// A General MIDI SoundFont of this system, the small one that the set-up installs if it is there.
/// Empty if there is none.
Path defaultSoundFont();

} // namespace colla::playback
