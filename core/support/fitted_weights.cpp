#include "core/support/fitted_weights.h"

#include <fmt/ranges.h>

#include <algorithm>
#include <stdexcept>

namespace colla {

void FittedWeights::copyTo(std::span<const int> ownShape, std::span<float> weights) const
{
    if (!std::ranges::equal(shape, ownShape) || values.size() != weights.size())
        throw std::logic_error(fmt::format(
            "{} weights were fitted for a network of the shape {}, but it has {} and the shape {}",
            values.size(), fmt::join(shape, " "), weights.size(), fmt::join(ownShape, " ")));
    std::ranges::copy(values, weights.begin());
}

} // namespace colla
