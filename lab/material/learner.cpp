#include "lab/material/learner.h"

#include "core/support/containers.h"

#include <barrier>
#include <numbers>
#include <thread>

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

/// What the network computes stays the same.
void Learner::level(audio::TemporalNetwork& network, const Course& course)
{
    constexpr int lessons = 150;
    constexpr double above = 3e-4; // the share of a unit's values that are cut off, 0 aside
    Learner learner(network, course.frames);
    std::vector<std::vector<float>> seen;
    learner.seen_ = &seen;
    Random random(1);
    for (int lesson = 0; lesson < lessons; ++lesson)
        course.lesson(learner, random);
    const std::span<float> weights = network.weights();
    auto values = seen.begin();
    for (int index = 0; index + 1 < count(network.layers()); ++index) {
        const Layer& layer = network.layers()[index];
        const Layer& next = network.layers()[index + 1];
        for (int unit = 0; unit < layer.outputs; ++unit, ++values) {
            std::ranges::sort(*values, std::greater());
            const float scale =
                values->empty() ? 1
                                : audio::TemporalNetwork::kCeiling /
                                      (*values)[static_cast<std::size_t>(above * count(*values))];
            for (int i = layer.firstWeight + unit; i < layer.firstBias() + layer.outputs;
                 i += layer.outputs)
                weights[i] *= scale;
            for (int tap = 0; tap < count(next.taps); ++tap) {
                for (float& weight :
                     weights.subspan(next.firstWeight + (tap * next.inputs + unit) * next.outputs,
                                     next.outputs))
                    weight = values->empty() ? 0 : weight / scale;
            }
        }
    }
}

void Learner::note()
{
    int unit = 0;
    for (int index = 1; index < count(backs_); ++index) {
        const int width = network_->layers()[index].inputs;
        seen_->resize(std::max(count(*seen_), unit + width));
        for (int i = 0; i < strip_.frames() * width; ++i) {
            if (const float value = strip_.valuesOf(index)[i]; value > 0)
                (*seen_)[unit + i % width].push_back(value);
        }
        unit += width;
    }
}

void Learner::propagate()
{
    if (seen_ != nullptr)
        note();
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
    std::barrier meeting(2);
    const auto teach = [&](int half) {
        meeting.arrive_and_wait();
        learners[half].prepare();
        course.lesson(learners[half], randoms[half]);
        meeting.arrive_and_wait();
    };
    const std::jthread helper([&] {
        for (int step = 0; step < course.steps; ++step)
            teach(1);
    });
    for (int step = 0; step < course.steps; ++step) {
        teach(0);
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
    Learner::level(network, course);
}

} // namespace colla::fit
