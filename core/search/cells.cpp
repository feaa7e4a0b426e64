#include "core/search/cells.h"

#include "core/support/containers.h"
#include "core/support/fast_math.h"

#include <cmath>
#include <limits>

namespace colla::search {
namespace {

constexpr int kLanes = Columns::kLanes;
using Lanes = std::array<float, kLanes>;

COLLA_FOR_EACH_SIMD
void multiplyBundles(const Cell& cell, std::span<const Columns::Bundle> bundles, float* products)
{
    for (const Columns::Bundle& bundle : bundles) {
        Lanes sums{};
        for (std::size_t i = 0; i < cell.size(); ++i) {
#pragma GCC unroll 1 // or GCC vectorises the outer loop, at a third of the speed
            for (int lane = 0; lane < kLanes; ++lane)
                sums[lane] += cell[i] * bundle[i][lane];
        }
        products = std::ranges::copy(sums, products).out;
    }
}

COLLA_FOR_EACH_SIMD
void raiseAll(std::span<float> best, const float* values, float cost)
{
    for (std::size_t i = 0; i < best.size(); ++i)
        best[i] = std::max(best[i], values[i] - cost);
}

COLLA_FOR_EACH_SIMD
float highestIn(std::span<const float> values)
{
    Lanes highest;
    highest.fill(std::numeric_limits<float>::lowest());
    std::size_t first = 0;
    for (; first + kLanes <= values.size(); first += kLanes) {
#pragma GCC unroll 1
        for (int lane = 0; lane < kLanes; ++lane)
            highest[lane] = std::max(highest[lane], values[first + lane]);
    }
    for (; first < values.size(); ++first)
        highest[0] = std::max(highest[0], values[first]);
    return std::ranges::max(highest);
}

} // namespace

Columns::Columns(std::span<const Cell> cells) : bundles_(padded(count(cells)) / kLanes)
{
    for (int column = 0; column < count(cells); ++column) {
        for (int i = 0; i < count(cells[column]); ++i)
            bundles_[column / kLanes][i][column % kLanes] = cells[column][i];
    }
}

void Columns::multiply(const Cell& cell, int first, std::span<float> products) const
{
    multiplyBundles(cell, std::span(bundles_).subspan(first / kLanes, products.size() / kLanes),
                    products.data());
}

void raiseTo(std::span<float> best, const float* values, float cost)
{
    raiseAll(best, values, cost);
}

float highestOf(std::span<const float> values)
{
    return highestIn(values);
}

Distribution distributionOf(std::span<const float> values)
{
    const auto size = static_cast<float>(values.size());
    const float mean = std::reduce(values.begin(), values.end()) / size;
    const float squares = std::transform_reduce(values.begin(), values.end(), values.begin(), 0.0F);
    return {mean, std::sqrt(std::max(0.0F, squares / size - mean * mean))};
}

} // namespace colla::search
