#include "core/search/network.h"

#include "core/support/fast_math.h"

#include <cstring>

namespace colla::search {
namespace {

constexpr std::size_t kUnitsAtOnce = 8;
using Units = float __attribute__((vector_size(kUnitsAtOnce * sizeof(float))));

/// Each lane adds its terms in the same order and rounds each product, so every instruction set
/// gives the same bits.
template <std::size_t Vectors>
[[gnu::always_inline]] inline void sumColumns(std::span<const float> inputs, const float* rows,
                                              std::size_t width, float* outputs)
{
    std::array<Units, Vectors> sums{};
    std::memcpy(sums.data(), rows + inputs.size() * width, sizeof sums);
    for (const float input : inputs) {
#pragma GCC unroll 8
        for (std::size_t k = 0; k < Vectors; ++k) {
            Units weights;
            std::memcpy(&weights, rows + k * kUnitsAtOnce, sizeof weights);
            sums[k] += weights * input;
        }
        rows += width;
    }
    for (Units& sum : sums)
        sum = sum > 0 ? sum : 0;
    std::memcpy(outputs, sums.data(), sizeof sums);
}

COLLA_FOR_EACH_SIMD
void sumAllColumns(std::span<const float> inputs, const float* rows, std::span<float> outputs)
{
    const std::size_t width = outputs.size();
    std::size_t done = 0;
    for (; done + 6 * kUnitsAtOnce <= width; done += 6 * kUnitsAtOnce)
        sumColumns<6>(inputs, rows + done, width, &outputs[done]);
    for (; done + 3 * kUnitsAtOnce <= width; done += 3 * kUnitsAtOnce)
        sumColumns<3>(inputs, rows + done, width, &outputs[done]);
    for (; done < width; done += kUnitsAtOnce)
        sumColumns<1>(inputs, rows + done, width, &outputs[done]);
}

} // namespace

void evaluateLayer(std::span<const float> inputs, const float* rows, std::span<float> outputs)
{
    sumAllColumns(inputs, rows, outputs);
}

} // namespace colla::search
