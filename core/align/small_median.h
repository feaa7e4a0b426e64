#pragma once

#include <array>

namespace colla::align {

/// The median of a few values, without allocation. Values past the capacity are ignored.
template <int Capacity>
class SmallMedian {
public:
    void add(double value)
    {
        if (size_ == Capacity)
            return;
        int place = size_++;
        for (; place > 0 && sorted_[place - 1] > value; --place)
            sorted_[place] = sorted_[place - 1];
        sorted_[place] = value;
    }

    int size() const { return size_; }

    /// Of at least one value.
    double value() const { return (sorted_[(size_ - 1) / 2] + sorted_[size_ / 2]) / 2; }

private:
    std::array<double, Capacity> sorted_{};
    int size_ = 0;
};

} // namespace colla::align
