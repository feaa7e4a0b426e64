#pragma once

#include <cmath>
#include <cstdint>
#include <random>
#include <vector>

namespace colla {

/// Seeded numbers that are the same with every standard library.
class Random {
public:
    explicit Random(std::uint32_t seed) : engine_(seed) {}

    double between(double low, double high)
    {
        return low + (high - low) * (static_cast<double>(engine_()) / 4294967296.0);
    }
    int below(int limit) { return static_cast<int>(between(0, limit)); }
    bool chance(double probability) { return between(0, 1) < probability; }

    /// Even on a logarithmic scale.
    double scaled(double low, double high) { return low * std::pow(high / low, between(0, 1)); }

    const auto& oneOf(const auto& items)
    {
        return items[below(static_cast<int>(std::size(items)))];
    }

    /// About normal, with a standard deviation of 1.
    double bell()
    {
        double sum = 0;
        for (int i = 0; i < 3; ++i)
            sum += between(-1, 1);
        return sum;
    }

    void shuffle(std::vector<int>& items)
    {
        for (int i = static_cast<int>(items.size()); i > 1; --i)
            std::swap(items[i - 1], items[below(i)]);
    }

private:
    std::mt19937 engine_;
};

} // namespace colla
