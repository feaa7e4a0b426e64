#pragma once

#include "core/support/containers.h"
#include <cmath>
#include <limits>
#include <span>
#include <vector>

namespace colla::compare {

/// A value for each beat or bar of the common score.
using Series = std::vector<float>;

constexpr float kUnknown = std::numeric_limits<float>::quiet_NaN();
inline bool isKnown(float value)
{
    return !std::isnan(value);
}

/// At each place the mean of several series and their standard deviation.
struct Band {
    explicit Band(std::span<const Series* const> all);

    Series mean;
    Series deviation;
};

/// Each known value becomes the mean of those among so many around it, as for the tempo.
Series smoothed(const Series& series, int size);

/// Pearson's, over the places that both know. It is unknown if they are too few or flat.
float correlationOf(const Series& one, const Series& other);

/// The leaves of an average-linkage tree over a square of similarities. Where two branches join,
/// their most similar ends meet.
std::vector<int> clusteredOrder(const std::vector<Series>& similarities);

} // namespace colla::compare
