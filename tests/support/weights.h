#pragma once

#include "core/support/files.h"

#include <span>

namespace colla {

/// Writes the weights of a network as the contents of a C++ array.
void writeWeights(const Path& path, std::span<const float> weights);

} // namespace colla
