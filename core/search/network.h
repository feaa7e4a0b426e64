#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace colla::search {

/// Sets each output to its bias plus the weighted inputs, or to 0 if that is negative. `rows` has
/// a row of weights for each input, then one of biases. The outputs are a multiple of 8.
void evaluateLayer(std::span<const float> inputs, const float* rows, std::span<float> outputs);

/// A small neural network with two hidden layers of rectifiers and one output, a log-odds.
/// lab/fit trains the weights.
template <int Inputs, int First, int Second>
struct Network {
    static constexpr int kInputs = Inputs;
    static constexpr int kFirst = First;
    static constexpr int kSecond = Second;
    static constexpr std::array kShape{Inputs, First, Second};

    static_assert(First % 8 == 0 && Second % 8 == 0);

    /// Where the weights of each layer start.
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
        evaluateLayer(input, weights.data(), activations.first);
        evaluateLayer(activations.first, weights.data() + kSecondLayer, activations.second);
        float sum = weights.back();
        for (int i = 0; i < Second; ++i)
            sum += activations.second[i] * weights[kLastLayer + i];
        return sum;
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

} // namespace colla::search
