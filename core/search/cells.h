#pragma once

#include <array>
#include <span>
#include <vector>

/// The arithmetic of the coarse searches, in vectorised loops.
namespace colla::search {

/// What sounds in a short stretch of music. The product of two says how alike they are.
using Cell = std::array<float, 48>;

/// The cells of a score, laid out for their products with one of a performance.
class Columns {
public:
    static constexpr int kLanes = 16;
    using Bundle = std::array<std::array<float, kLanes>, std::tuple_size_v<Cell>>;

    explicit Columns(std::span<const Cell> cells);

    /// With the cells from `first` on. Both that and the number of products are multiples of
    /// kLanes.
    void multiply(const Cell& cell, int first, std::span<float> products) const;

    static int padded(int size) { return (size + kLanes - 1) / kLanes * kLanes; }

private:
    std::vector<Bundle> bundles_;
};

/// Raises each of `best` to the value at its index, less the cost.
void raiseTo(std::span<float> best, const float* values, float cost);

/// Of values that are not empty.
float highestOf(std::span<const float> values);

struct Distribution {
    float mean = 0;
    float spread = 0;
};

Distribution distributionOf(std::span<const float> values);

} // namespace colla::search
