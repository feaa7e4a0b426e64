#pragma once

#include <cmath>
#include <optional>

namespace colla {

/// The mean and the standard deviation of the values that are known.
class Mean {
public:
    void add(std::optional<double> value)
    {
        if (!value)
            return;
        const double before = *value - mean_;
        mean_ += before / ++size_;
        squares_ += before * (*value - mean_);
    }

    int size() const { return size_; }
    std::optional<double> value() const { return size_ > 0 ? std::optional(mean_) : std::nullopt; }
    /// Of a sample; 0 of fewer than two.
    double deviation() const { return size_ > 1 ? std::sqrt(squares_ / (size_ - 1)) : 0; }

private:
    int size_ = 0;
    double mean_ = 0;
    double squares_ = 0;
};

} // namespace colla
