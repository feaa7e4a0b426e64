#pragma once

#include <initializer_list>
#include <span>

namespace colla {

/// What a generated .inc file initialises: the shape of the network that was fitted, and its
/// weights.
struct FittedWeights {
    std::initializer_list<int> shape;
    std::initializer_list<float> values;

    /// Throws std::logic_error if the network has another shape or size, and so needs a new fit.
    void copyTo(std::span<const int> ownShape, std::span<float> weights) const;

    /// For a network with the members kShape and weights.
    template <class Net>
    Net as() const
    {
        Net network{};
        copyTo(Net::kShape, network.weights);
        return network;
    }
};

} // namespace colla
