#include "core/audio/spectrogram.h"

#include "core/support/containers.h"

#include <array>
#include <numbers>

namespace colla::audio {
namespace {

std::vector<float> hannWindow(int size)
{
    std::vector<float> window(size);
    for (int i = 0; i < size; ++i)
        window[i] = static_cast<float>(std::pow(std::sin(std::numbers::pi * (i + 0.5) / size), 2));
    return window;
}

} // namespace

/// The transform is padded to about twice the window, which draws the low pitches smoothly.
Spectrogram::Spectrogram(int rate, Seconds window)
    : window_(hannWindow(std::max(16, static_cast<int>(window.value * rate)))),
      fourier_(static_cast<int>(std::bit_ceil(window_.size() * 3 / 2))),
      filters_({.lowestPitch = kLowestPitch,
                .bandsPerSemitone = kRowsPerSemitone,
                .bands = kRows,
                .rate = 1.0 * rate,
                .transformSize = fourier_.size(),
                .gain = 16.0 / count(window_) / count(window_)})
{
}

std::vector<std::uint8_t> Spectrogram::tile(SoundFile& file, Seconds start, Seconds step)
{
    const auto firstOf = [&](int column) {
        return std::llround((start + step * column).value * file.rate()) - count(window_) / 2;
    };
    // Windows that lie close together are read in one go, since seeking may be slow.
    const bool isDense = firstOf(1) - firstOf(0) < 2 * count(window_);
    std::vector<float> samples((isDense ? firstOf(kColumns - 1) - firstOf(0) : 0) + window_.size());
    std::vector<float> power(filters_.bins() + PitchFilters::kPadding);
    std::array<float, kRows> bands{};
    std::vector<std::uint8_t> levels(std::size_t{kRows} * kColumns);
    for (int column = 0; column < kColumns; ++column) {
        if (column == 0 || !isDense)
            file.readMono(firstOf(column), samples);
        const auto from = samples.begin() + (isDense ? firstOf(column) - firstOf(0) : 0);
        std::transform(window_.begin(), window_.end(), from, fourier_.samples().begin(),
                       std::multiplies());
        fourier_.power(std::span(power).first(filters_.bins()));
        filters_.apply(power, bands);
        for (int row = 0; row < kRows; ++row)
            levels[row * kColumns + column] = halfDecibels(bands[row], kFullScale);
    }
    return levels;
}

} // namespace colla::audio
