#include "core/support/fraction.h"

#include "core/support/text.h"

#include <cmath>

namespace colla {

Fraction Fraction::near(double value, double tolerance)
{
    constexpr double largestDenominator = 1e7;
    const double target = std::abs(value);
    Fraction before{1, 0};
    Fraction best{static_cast<std::int64_t>(target), 1};
    double rest = target - std::floor(target);
    while (std::abs(best.value() - target) > tolerance &&
           rest * largestDenominator > static_cast<double>(best.denominator)) {
        rest = 1 / rest;
        const auto term = static_cast<std::int64_t>(rest);
        rest -= static_cast<double>(term);
        const Fraction next{term * best.numerator + before.numerator,
                            term * best.denominator + before.denominator};
        before = best;
        best = next;
    }
    return {value < 0 ? -best.numerator : best.numerator, best.denominator};
}

std::string Fraction::text() const
{
    const std::string top = std::to_string(numerator);
    return denominator == 1 ? top : top + "/" + std::to_string(denominator);
}

std::optional<double> parseFraction(std::string_view text)
{
    double sum = 0;
    for (const std::string_view term : split(text, '+')) {
        std::optional<double> value;
        for (const std::string_view part : split(term, '/')) {
            const auto number = parseNumber(part);
            if (!number || (value && *number == 0))
                return std::nullopt;
            value = value ? *value / *number : *number;
        }
        sum += value.value_or(0);
    }
    return std::isfinite(sum) ? std::optional(sum) : std::nullopt;
}

} // namespace colla
