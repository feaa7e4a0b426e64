#pragma once

#include "core/support/fast_math.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <span>
#include <vector>

namespace colla::audio {

inline double frequencyOf(double pitch)
{
    return 440 * std::exp2((pitch - 69) / 12);
}

/// A power as a level in half decibels, with `fullScale` for a power of 1.
inline std::uint8_t halfDecibels(float power, int fullScale)
{
    const float level = static_cast<float>(fullScale) + 0.5F +
                        20 / std::numbers::ln10_v<float> * roughLog(power + 1e-20F);
    return static_cast<std::uint8_t>(std::min(255, std::max(0, static_cast<int>(level))));
}

/// Triangular filters that turn a power spectrum into bands on a pitch axis.
class PitchFilters {
public:
    struct Parameters {
        double lowestPitch = 0; ///< at the centre of the first band
        double bandsPerSemitone = 1;
        int bands = 0;
        double rate = 0; ///< of the samples
        int transformSize = 0;
        double narrowest = 0; ///< the least half-width of a filter, in Hz
        double gain = 1;
    };

    explicit PitchFilters(const Parameters& parameters);

    /// How many bins of the spectrum the filters read.
    int bins() const { return bins_; }

    /// `power` has at least bins() + kPadding finite values.
    void apply(std::span<const float> power, std::span<float> bands) const;

    static constexpr int kPadding = 4;

private:
    struct Filter {
        int firstBin = 0;
        int size = 0; ///< a multiple of kPadding
    };

    std::vector<Filter> filters_;
    std::vector<float> weights_;
    int bins_ = 0;
};

} // namespace colla::audio
