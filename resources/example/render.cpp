// colla-render-example MIDI AUDIO: renders the example's recording during the build. It starts a
// little before the MIDI file and runs a little slow, as a real one would.

#include "core/audio/playback/sequencer.h"
#include "core/audio/playback/synthesizer.h"
#include "core/audio/sound_file.h"
#include "core/formats/input.h"
#include "core/model/renditions.h"

#include <iostream>

int main(int argc, char** argv)
{
    using namespace colla;
    if (argc != 3) {
        std::cerr << "usage: colla-render-example MIDI AUDIO\n";
        return 2;
    }
    try {
        constexpr int rate = 32'000;
        const Path soundFont = playback::defaultSoundFont();
        if (soundFont.empty())
            throw std::runtime_error(
                "no SoundFont is installed; the package timgm6mb-soundfont has one");
        Warnings warnings;
        AlignedPiece piece;
        piece.performance = InputFile(argv[1]).performance(warnings);
        piece.recording = {argv[2], Seconds(0.35), 1.0004};
        const Performance played = performanceInRecordingTime(piece);
        const std::vector<float> samples =
            playback::Synthesizer(soundFont, rate)
                .render(playback::messagesOf(played), played.end() + Seconds(1.5));
        audio::writeSoundFile(piece.recording.path, samples, rate);
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "colla-render-example: " << error.what() << '\n';
        return 1;
    }
}
