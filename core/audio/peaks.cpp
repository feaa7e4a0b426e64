#include "core/audio/peaks.h"

#include "core/support/containers.h"

namespace colla::audio {
namespace {

/// Joining it with any peak gives that one.
constexpr Peak kNoPeak{1e9F, -1e9F};

Peak joined(Peak a, Peak b)
{
    return {std::min(a.low, b.low), std::max(a.high, b.high)};
}

} // namespace

Peak peakOf(std::span<const float> samples)
{
    using Lanes = float __attribute__((vector_size(16)));
    Lanes low = Lanes{} + samples[0];
    Lanes high = low;
    std::size_t done = 0;
    for (; done + 4 <= samples.size(); done += 4) {
        const Lanes values{samples[done], samples[done + 1], samples[done + 2], samples[done + 3]};
        low = values < low ? values : low;
        high = values > high ? values : high;
    }
    Peak peak{std::min({low[0], low[1], low[2], low[3]}),
              std::max({high[0], high[1], high[2], high[3]})};
    for (const float sample : samples.subspan(done))
        peak = joined(peak, {sample, sample});
    return peak;
}

PeakPyramid::PeakPyramid(Samples length) : isFilled_((length + kChunkSamples - 1) / kChunkSamples)
{
    levels_.emplace_back(std::max(1, chunks() * (kChunkSamples / kFinestSamples)), kNoPeak);
    while (levels_.back().size() > 1)
        levels_.emplace_back((levels_.back().size() + kFanOut - 1) / kFanOut, kNoPeak);
}

std::vector<Peak> PeakPyramid::measure(SoundFile& file, int chunk)
{
    constexpr int block = 64 * kFinestSamples;
    std::vector<float> samples(block);
    std::vector<Peak> peaks;
    peaks.reserve(kChunkSamples / kFinestSamples);
    for (int done = 0; done < kChunkSamples; done += block) {
        file.readMono(Samples{chunk} * kChunkSamples + done, samples);
        for (int first = 0; first < block; first += kFinestSamples)
            peaks.push_back(peakOf(std::span(samples).subspan(first, kFinestSamples)));
    }
    return peaks;
}

void PeakPyramid::insert(int chunk, std::span<const Peak> peaks)
{
    isFilled_[chunk] = true;
    for (int i = 0; i < count(peaks); ++i) {
        int index = chunk * count(peaks) + i;
        for (std::vector<Peak>& level : levels_) {
            level[index] = joined(level[index], peaks[i]);
            index /= kFanOut;
        }
    }
}

Peak PeakPyramid::between(Samples first, Samples end) const
{
    Samples from = std::max<Samples>(0, first) / kFinestSamples;
    Samples to = std::min<Samples>(count(levels_[0]), (end + kFinestSamples - 1) / kFinestSamples);
    Peak peak = kNoPeak;
    for (const std::vector<Peak>& level : levels_) {
        for (; from < to && from % kFanOut != 0; ++from)
            peak = joined(peak, level[from]);
        for (; from < to && to % kFanOut != 0; --to)
            peak = joined(peak, level[to - 1]);
        if (from >= to)
            break;
        from /= kFanOut;
        to /= kFanOut;
    }
    return peak == kNoPeak ? Peak() : peak;
}

float PeakPyramid::loudest() const
{
    const Peak all = levels_.back().front();
    return std::max({0.0F, -all.low, all.high});
}

} // namespace colla::audio
