#pragma once

#include <span>

namespace colla::audio {

/// A matrix product, which is nearly all the work of fitting a network.
struct Product {
    static constexpr int kWidthStep = 16;

    /// The left matrix has `values[rows[r] + columns[k]]` in row r and column k.
    const float* values = nullptr;
    std::span<const int> rows;
    std::span<const int> columns;

    const float* weights = nullptr; ///< the right matrix, row by row
    int width = 0;                  ///< of it and of the result: a multiple of kWidthStep

    /// One row that is added to each of the result. If null, the product is added to `out`.
    const float* biases = nullptr;
    bool rectifies = false; ///< negative results become 0
    float* out = nullptr;
    bool isSparse = false; ///< a hint that the values are rectified ones; it changes no result
};

/// Uses the widest vectors that the processor has, so the last bits differ between processors.
void multiply(const Product& product);

} // namespace colla::audio
