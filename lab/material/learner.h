#pragma once

#include "core/audio/hearing/temporal_network.h"
#include "lab/material/random.h"

#include <functional>

namespace colla::fit {

/// Gathers the gradient of a loss over strips of frames.
class Learner {
public:
    Learner(const audio::TemporalNetwork& network, int frames);

    audio::Strip& strip() { return strip_; }

    /// The loss's derivatives by the outputs, to be set after the strip has run. Zero at first.
    float* errors(int frame);

    /// Adds the strip's share to the gradient.
    void propagate();

private:
    friend void descend(audio::TemporalNetwork&, const struct Course&);

    /// What is needed to go back through one layer.
    struct Back {
        std::vector<float> errors; ///< at its outputs, with margins
        std::vector<float> transposed;
        std::vector<int> rows;
        std::vector<int> columns;
    };

    void prepare();
    void note();
    static void level(audio::TemporalNetwork& network, const struct Course& course);
    float* errorsOf(int layer);

    const audio::TemporalNetwork* network_;
    audio::Strip strip_;
    std::vector<Back> backs_;
    std::vector<float> gradient_;
    std::vector<float> zeros_;
    std::vector<std::vector<float>>* seen_ = nullptr; ///< if given, gets each hidden unit's values
};

struct Course {
    int frames = 0; ///< of a strip
    int steps = 0;
    float rate = 0; ///< at the start; it falls to 0
    /// Runs and propagates half a batch. It is called on two threads at once.
    std::function<void(Learner&, Random&)> lesson;
};

void initialise(audio::TemporalNetwork& network);

/// Minimises the loss with Adam, and then scales the hidden units to their ceiling.
void descend(audio::TemporalNetwork& network, const Course& course);

} // namespace colla::fit
