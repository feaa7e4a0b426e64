#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace colla::align {

/// A small neural network with two hidden layers of rectifiers and one output, a log-odds.
/// tests/fit trains the weights.
template <int Inputs, int First, int Second>
struct Network {
    static constexpr int kInputs = Inputs;
    static constexpr int kFirst = First;
    static constexpr int kSecond = Second;

    /// Each layer has a row of weights for each of its inputs, then a row of biases.
    static constexpr int kSecondLayer = (Inputs + 1) * First;
    static constexpr int kLastLayer = kSecondLayer + (First + 1) * Second;
    static constexpr int kWeights = kLastLayer + Second + 1;

    using Input = std::array<float, Inputs>;

    struct Activations {
        std::array<float, First> first;
        std::array<float, Second> second;
    };

    std::array<float, kWeights> weights;

    float operator()(const Input& input) const
    {
        Activations activations{};
        return evaluate(input, activations);
    }

    float evaluate(const Input& input, Activations& activations) const
    {
        activations.first = layer<Inputs, First>(input, weights.data());
        activations.second = layer<First, Second>(activations.first, weights.data() + kSecondLayer);
        float sum = weights.back();
        for (int i = 0; i < Second; ++i)
            sum += activations.second[i] * weights[kLastLayer + i];
        return sum;
    }

private:
    /// Adds whole rows, which vectorises without changing the order of any sum.
    template <int In, int Out>
    static std::array<float, Out> layer(const std::array<float, In>& input, const float* rows)
    {
        std::array<float, Out> output{};
        std::copy_n(rows + std::ptrdiff_t{In} * Out, Out, output.begin());
        for (int i = 0; i < In; ++i, rows += Out) {
#pragma GCC unroll 64
            for (int k = 0; k < Out; ++k)
                output[k] += input[i] * rows[k];
        }
        for (float& value : output)
            value = std::max(value, 0.0F);
        return output;
    }
};

inline float sigmoid(float logOdds)
{
    return 1 / (1 + std::exp(-logOdds));
}

/// Limited to about ±14.
inline float logOdds(float probability)
{
    return std::log((std::max(probability, 0.0F) + 1e-6F) /
                    (std::max(1 - probability, 0.0F) + 1e-6F));
}

} // namespace colla::align
