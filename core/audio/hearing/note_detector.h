#pragma once

#include "core/audio/hearing/picture.h"
#include "core/audio/hearing/temporal_network.h"

namespace colla::audio {

/// What the detector makes of one frame: for each key, whether a note began and whether one
/// sounded. It says so twice: promptly, and later with more to go on.
struct Detection {
    enum Kind : std::uint8_t { PromptOnset, PromptSounding, Onset, Sounding };
    static constexpr int kKinds = 4;

    /// How many frames back each kind speaks of.
    static constexpr std::array<int, kKinds> kDelays{2, 2, 7, 7};

    static constexpr float kLogOddsStep = 0.125F;
    static constexpr std::int8_t kNothing = -100;

    /// By kind and key, in steps.
    std::array<std::array<std::int8_t, kKeys>, kKinds> logOdds;

    static float probabilityOf(std::int8_t steps);
};

/// Detects notes of any instrument, frame by frame and from the past alone. Allocates only on
/// construction.
class NoteDetector {
public:
    /// The network with the weights in core/audio/hearing/detector.inc.
    static const TemporalNetwork& fitted();

    explicit NoteDetector(const TemporalNetwork& network = fitted());

    Detection next(const Picture& picture);

private:
    /// A layer's outputs for all keys, over as many frames as the next layer looks back.
    struct History {
        int frames = 1;
        std::vector<float> values;
        std::vector<int> rows;
    };

    const TemporalNetwork* network_;
    std::array<int, kKeys> pictureRows_{};
    std::vector<History> histories_;
    std::vector<int> columns_;
    int frame_ = 0;
};

} // namespace colla::audio
