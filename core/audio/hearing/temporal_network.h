#pragma once

#include "core/audio/hearing/product.h"

#include <span>
#include <vector>

namespace colla::audio {

/// A neural network over a sequence of frames. Each layer sees the one before it at a few frames
/// around the present, and all but the last are rectified. lab/fit trains the weights in
/// Strips, and a ByteNetwork runs them.
class TemporalNetwork {
public:
    /// Fitting scales the hidden units so that they hardly ever exceed this.
    static constexpr float kCeiling = 8;

    struct Layer {
        int outputs = 0;       ///< a multiple of Product::kWidthStep
        std::vector<int> taps; ///< the frames that it sees, relative to the present
        int inputs = 0;
        int firstWeight = 0; ///< a row for each input of each tap, then the row of biases

        int firstBias() const;
    };

    /// Needs only the outputs and the taps of the layers. If the number of weights does not fit
    /// them, all are 0.
    TemporalNetwork(int inputs, std::vector<Layer> layers, std::span<const float> weights);

    const std::vector<Layer>& layers() const { return layers_; }
    /// The inputs, and for each layer its outputs, the number of its taps, and those.
    std::vector<int> shape() const;
    std::span<const float> weights() const { return weights_; }
    std::span<float> weights() { return weights_; }

    /// How many frames before the present can affect an output.
    int memory() const;

    /// The product for a layer, lacking only where its values are and where its result goes.
    Product productOf(int layer) const;

private:
    std::vector<Layer> layers_;
    std::vector<float> weights_;
};

/// Runs a network on a sequence of a fixed length, with zeros before and after it.
class Strip {
public:
    /// The frames of zeros at either end of each layer's values: no tap reaches further.
    static constexpr int kMargin = 16;

    Strip(const TemporalNetwork& network, int frames);

    int frames() const { return frames_; }
    float* inputs(int frame) { return valuesOf(0) + frame * stages_.front().width; }
    void run();
    const float* outputs(int frame) const;

    /// What goes into a layer, from frame 0 on; for the layer after the last, the outputs.
    float* valuesOf(int layer) { return &stages_[layer].values[kMargin * stages_[layer].width]; }

    /// The product that run() computes for a layer.
    Product productOf(int layer);

private:
    struct Stage {
        int width = 0;
        std::vector<float> values;
        std::vector<int> rows;
        std::vector<int> columns;
    };

    const TemporalNetwork* network_;
    int frames_;
    std::vector<Stage> stages_;
};

} // namespace colla::audio
