#pragma once

#include "core/support/files.h"

#include <span>

namespace colla {

/// As the C++ that initialises a FittedWeights.
void writeWeights(const Path& path, std::span<const int> shape, std::span<const float> weights);

template <class Net>
void writeWeights(const Path& path, const Net& network)
{
    writeWeights(path, Net::kShape, network.weights);
}

} // namespace colla
