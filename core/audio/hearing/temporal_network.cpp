#include "core/audio/hearing/temporal_network.h"

#include "core/support/containers.h"

#include <utility>

namespace colla::audio {

int TemporalNetwork::Layer::firstBias() const
{
    return firstWeight + count(taps) * inputs * outputs;
}

TemporalNetwork::TemporalNetwork(int inputs, std::vector<Layer> layers,
                                 std::span<const float> weights)
    : layers_(std::move(layers))
{
    int size = 0;
    for (Layer& layer : layers_) {
        layer.inputs = std::exchange(inputs, layer.outputs);
        layer.firstWeight = size;
        size = layer.firstBias() + layer.outputs;
    }
    weights_.resize(size);
    if (count(weights) == size)
        std::ranges::copy(weights, weights_.begin());
}

std::vector<int> TemporalNetwork::shape() const
{
    std::vector<int> numbers{layers_.front().inputs};
    for (const Layer& layer : layers_) {
        numbers.insert(numbers.end(), {layer.outputs, count(layer.taps)});
        numbers.insert(numbers.end(), layer.taps.begin(), layer.taps.end());
    }
    return numbers;
}

int TemporalNetwork::memory() const
{
    int frames = 0;
    for (const Layer& layer : layers_)
        frames -= std::ranges::min(layer.taps);
    return frames;
}

Product TemporalNetwork::productOf(int layer) const
{
    return {.weights = &weights_[layers_[layer].firstWeight],
            .width = layers_[layer].outputs,
            .biases = &weights_[layers_[layer].firstBias()],
            .rectifies = layer + 1 < count(layers_)};
}

Strip::Strip(const TemporalNetwork& network, int frames)
    : network_(&network), frames_(frames), stages_(network.layers().size() + 1)
{
    for (int index = 0; index < count(network.layers()); ++index) {
        const TemporalNetwork::Layer& layer = network.layers()[index];
        Stage& stage = stages_[index];
        stage.width = layer.inputs;
        for (int frame = 0; frame < frames; ++frame)
            stage.rows.push_back(frame * layer.inputs);
        for (int column = 0; column < count(layer.taps) * layer.inputs; ++column)
            stage.columns.push_back(layer.taps[column / layer.inputs] * layer.inputs +
                                    column % layer.inputs);
    }
    stages_.back().width = network.layers().back().outputs;
    for (Stage& stage : stages_)
        stage.values.resize(static_cast<std::size_t>(frames + 2 * kMargin) * stage.width);
}

Product Strip::productOf(int layer)
{
    Product product = network_->productOf(layer);
    product.values = valuesOf(layer);
    product.rows = stages_[layer].rows;
    product.columns = stages_[layer].columns;
    product.out = valuesOf(layer + 1);
    return product;
}

void Strip::run()
{
    for (int layer = 0; layer + 1 < count(stages_); ++layer)
        multiply(productOf(layer));
}

const float* Strip::outputs(int frame) const
{
    return &stages_.back().values[(kMargin + frame) * stages_.back().width];
}

} // namespace colla::audio
