#include "core/audio/pitch_filters.h"

#include <algorithm>
#include <cstring>

namespace colla::audio {

PitchFilters::PitchFilters(const Parameters& parameters) : filters_(parameters.bands)
{
    const double binWidth = parameters.rate / parameters.transformSize;
    const double step = std::exp2(1 / (12 * parameters.bandsPerSemitone)) - 1;
    for (int band = 0; band < parameters.bands; ++band) {
        const double centre =
            frequencyOf(parameters.lowestPitch + band / parameters.bandsPerSemitone);
        const double reach = std::max({centre * step, parameters.narrowest, binWidth});
        const int first = std::max(0, static_cast<int>(std::ceil((centre - reach) / binWidth)));
        const int last =
            std::min(parameters.transformSize / 2, static_cast<int>((centre + reach) / binWidth));
        if (last < first)
            continue;
        filters_[band] = {first, (last - first + kPadding) / kPadding * kPadding};
        bins_ = std::max(bins_, last + 1);
        for (int bin = first; bin < first + filters_[band].size; ++bin) {
            const double weight = bin > last ? 0 : 1 - std::abs(bin * binWidth - centre) / reach;
            weights_.push_back(static_cast<float>(std::max(0.0, weight) * parameters.gain));
        }
    }
}

void PitchFilters::apply(std::span<const float> power, std::span<float> bands) const
{
    using Lanes = float __attribute__((vector_size(kPadding * sizeof(float))));
    const float* weight = weights_.data();
    for (std::size_t band = 0; band < filters_.size(); ++band) {
        const auto [firstBin, size] = filters_[band];
        Lanes sum{};
        for (int i = 0; i < size; i += kPadding, weight += kPadding) {
            Lanes values;
            Lanes weights;
            std::memcpy(&values, &power[firstBin + i], sizeof values);
            std::memcpy(&weights, weight, sizeof weights);
            sum += values * weights;
        }
        bands[band] = (sum[0] + sum[2]) + (sum[1] + sum[3]);
    }
}

} // namespace colla::audio
