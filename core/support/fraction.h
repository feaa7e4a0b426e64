#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace colla {

struct Fraction {
    std::int64_t numerator = 0;
    std::int64_t denominator = 1;

    /// The first convergent of `value` that lies within `tolerance` of it.
    static Fraction near(double value, double tolerance);

    double value() const
    {
        return static_cast<double>(numerator) / static_cast<double>(denominator);
    }

    /// "3/16", or "2" for a whole number.
    std::string text() const;
};

/// Reads "3/16", "2", "0.25", the tuplet form "1/4/3" and sums such as "1/8+1/32".
std::optional<double> parseFraction(std::string_view text);

} // namespace colla
