#include "tests/fit/audio/learner.h"

#include "core/support/containers.h"
#include "core/support/parallel.h"

#include <numbers>

namespace colla::fit {
namespace {

using audio::Strip;
using Layer = audio::TemporalNetwork::Layer;

constexpr float kWeightDecay = 0.01F;
constexpr int kWarmingSteps = 200;

} // namespace

Learner::Learner(const audio::TemporalNetwork& network, int frames)
    : network_(&network),
      strip_(network, frames),
      backs_(network.layers().size()),
      gradient_(network.weights().size())
{
    for (int index = 0; index < count(backs_); ++index) {
        const Layer& layer = network.layers()[index];
        Back& back = backs_[index];
        back.errors.resize(static_cast<std::size_t>(frames + 2 * Strip::kMargin) * layer.outputs);
        back.transposed.resize(layer.firstBias() - layer.firstWeight);
        for (int frame = 0; frame < frames; ++frame)
            back.rows.push_back(frame * layer.outputs);
        for (int column = 0; column < count(layer.taps) * layer.outputs; ++column)
            back.columns.push_back(column % layer.outputs -
                                   layer.taps[column / layer.outputs] * layer.outputs);
        zeros_.resize(std::max(count(zeros_), layer.inputs));
    }
}

float* Learner::errorsOf(int layer)
{
    return &backs_[layer].errors[Strip::kMargin * network_->layers()[layer].outputs];
}

float* Learner::errors(int frame)
{
    return errorsOf(count(backs_) - 1) + frame * network_->layers().back().outputs;
}

void Learner::prepare()
{
    std::ranges::fill(gradient_, 0);
    for (int index = 1; index < count(backs_); ++index) {
        const Layer& layer = network_->layers()[index];
        const float* weight = &network_->weights()[layer.firstWeight];
        for (int tap = 0; tap < count(layer.taps); ++tap) {
            for (int input = 0; input < layer.inputs; ++input) {
                for (int output = 0; output < layer.outputs; ++output)
                    backs_[index]
                        .transposed[(tap * layer.outputs + output) * layer.inputs + input] =
                        *weight++;
            }
        }
    }
}

void Learner::propagate()
{
    for (int index = count(backs_) - 1; index >= 0; --index) {
        const Layer& layer = network_->layers()[index];
        const float* errors = errorsOf(index);
        const audio::Product forward = strip_.productOf(index);
        audio::multiply({.values = forward.values,
                         .rows = forward.columns,
                         .columns = forward.rows,
                         .weights = errors,
                         .width = layer.outputs,
                         .out = &gradient_[layer.firstWeight]});
        float* biases = &gradient_[layer.firstBias()];
        for (const int row : backs_[index].rows)
            std::transform(biases, biases + layer.outputs, errors + row, biases, std::plus());
        if (index == 0)
            break;
        float* earlier = errorsOf(index - 1);
        audio::multiply({.values = errors,
                         .rows = backs_[index].rows,
                         .columns = backs_[index].columns,
                         .weights = backs_[index].transposed.data(),
                         .width = layer.inputs,
                         .biases = zeros_.data(),
                         .out = earlier});
        std::transform(earlier, earlier + strip_.frames() * layer.inputs, forward.values, earlier,
                       [](float error, float value) { return value > 0 ? error : 0; });
    }
}

void initialise(audio::TemporalNetwork& network)
{
    Random random(1);
    std::ranges::fill(network.weights(), 0);
    for (const Layer& layer : network.layers()) {
        const double scale = std::sqrt(1.7 / (count(layer.taps) * layer.inputs));
        for (int i = layer.firstWeight; i < layer.firstBias(); ++i)
            network.weights()[i] = static_cast<float>(random.bell() * scale);
    }
}

void descend(audio::TemporalNetwork& network, const Course& course)
{
    std::array learners{Learner(network, course.frames), Learner(network, course.frames)};
    std::array randoms{Random(course.steps), Random(course.steps + 1)};
    const std::span<float> weights = network.weights();
    std::vector<float> mean(weights.size());
    std::vector<float> square(weights.size());
    float warmth = 0; // Adam's correction for the squares starting at 0
    for (int step = 0; step < course.steps; ++step) {
        inParallel(count(learners), [&](int half, const Progress&) {
            learners[half].prepare();
            course.lesson(learners[half], randoms[half]);
        });
        const auto rate =
            static_cast<float>(course.rate * std::min(1.0, (step + 1.0) / kWarmingSteps) *
                               (1 + std::cos(std::numbers::pi * step / course.steps)) / 2);
        warmth += (1 - warmth) * 0.002F;
        for (int i = 0; i < count(weights); ++i) {
            // The tiny terms keep unused weights clear of slow subnormal numbers.
            const float gradient = learners[0].gradient_[i] + learners[1].gradient_[i];
            mean[i] += (gradient + 1e-20F - mean[i]) * 0.1F;
            square[i] += (gradient * gradient + 1e-20F - square[i]) * 0.002F;
            weights[i] -= rate * (mean[i] / (std::sqrt(square[i] / warmth) + 1e-4F) +
                                  kWeightDecay * weights[i]);
        }
    }
}

} // namespace colla::fit
