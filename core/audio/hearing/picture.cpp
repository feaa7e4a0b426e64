#include "core/audio/hearing/picture.h"

#include "core/support/containers.h"
#include "core/support/fast_math.h"

namespace colla::audio {
namespace {

/// What each semitone holds. The first two have a value for each of its bands.
enum Channel : std::uint8_t {
    Fine = 0,
    FineChange = 3,
    Quick = 6,
    QuickChange,
    Height,
    Loudness,
    LowRise,
    HighRise,
};

constexpr int kRange = 2 * 64; ///< below the reference; anything quieter is silence
constexpr float kLevelScale = 2.0F / kRange;
constexpr float kChangeScale = 1.0F / 24;

COLLA_FOR_EACH_SIMD
void relate(const std::uint8_t* now, const std::uint8_t* earlier, int size, int floor,
            float* __restrict levels, float* __restrict changes)
{
    for (int i = 0; i < size; ++i) {
        const int level = std::max(0, now[i] - floor);
        levels[i] = static_cast<float>(level) * kLevelScale;
        changes[i] = static_cast<float>(level - std::max(0, earlier[i] - floor)) * kChangeScale;
    }
}

float meanRise(std::span<const float> changes)
{
    float sum = 0;
    for (const float change : changes)
        sum += change + std::abs(change);
    return sum / static_cast<float>(changes.size());
}

} // namespace

void Picture::draw(const PitchSpectrum& now, const PitchSpectrum& last,
                   const PitchSpectrum& beforeLast, int tuning)
{
    constexpr int bands = kSemitones * kBandsPerSemitone;
    const int floor = std::max(0, now.reference - kRange);
    std::array<float, bands + 2> fine{};
    std::array<float, bands + 2> fineChange{};
    std::array<float, kSemitones> quick;
    std::array<float, kSemitones> quickChange;
    relate(now.fine.data(), beforeLast.fine.data(), bands, floor, &fine[1], &fineChange[1]);
    relate(now.quick.data(), last.quick.data(), kSemitones, floor, quick.data(),
           quickChange.data());
    const float loudness = static_cast<float>(std::max(0, now.loudest - floor)) * kLevelScale - 1;
    const float lowRise = meanRise(std::span(quickChange).subspan(16, 44));
    const float highRise = meanRise(std::span(quickChange).subspan(60));
    for (int semitone = 0; semitone < kSemitones; ++semitone) {
        float* values = &values_[row(semitone)];
        const int band = 1 + tuning + semitone * kBandsPerSemitone;
        std::copy_n(&fine[band], kBandsPerSemitone, values + Fine);
        std::copy_n(&fineChange[band], kBandsPerSemitone, values + FineChange);
        values[Quick] = quick[semitone];
        values[QuickChange] = quickChange[semitone];
        values[Height] = static_cast<float>(semitone - 42) / 24;
        values[Loudness] = loudness;
        values[LowRise] = lowRise;
        values[HighRise] = highRise;
    }
}

void Picture::draw(std::span<const PitchSpectrum> spectra, int frame, int tuning)
{
    static constexpr PitchSpectrum silence;
    const auto at = [&](int index) -> const PitchSpectrum& {
        return index >= 0 && index < count(spectra) ? spectra[index] : silence;
    };
    draw(at(frame), at(frame - 1), at(frame - 2), tuning);
}

const std::array<int, Picture::kInputs>& Picture::offsets()
{
    static const std::array<int, kInputs> table = [] {
        std::array<int, kInputs> offsets{};
        int size = 0;
        const auto addBands = [&](Channel channel, std::initializer_list<double> partials,
                                  std::initializer_list<int> around) {
            for (const double partial : partials) {
                for (const int beside : around) {
                    const int band = static_cast<int>(std::lround(36 * std::log2(partial))) +
                                     beside + 1 + kBelow * kBandsPerSemitone;
                    offsets.at(size++) = (band / kBandsPerSemitone - kBelow) * kChannels + channel +
                                         band % kBandsPerSemitone;
                }
            }
        };
        const auto addSemitones = [&](Channel channel, std::initializer_list<int> intervals) {
            for (const int interval : intervals)
                offsets.at(size++) = interval * kChannels + channel;
        };
        // The note's partials with their surroundings, and those of the notes below it that it
        // could be a partial of.
        addBands(Fine, {1}, {-6, -4, -3, -2, -1, 0, 1, 2, 3, 4, 6});
        addBands(Fine, {2, 3}, {-3, -2, -1, 0, 1, 2, 3});
        addBands(Fine, {4, 5}, {-3, -1, 0, 1, 3});
        addBands(Fine, {6, 7, 8}, {-2, 0, 1});
        addBands(Fine, {9, 10, 0.25, 1 / 3.0, 2 / 3.0, 0.75, 4 / 3.0, 2.5, 3.5}, {0});
        addBands(Fine, {0.5, 1.5}, {-1, 0, 1});
        addBands(FineChange, {1, 2}, {-3, -1, 0, 1, 3});
        addBands(FineChange, {3}, {-2, 0, 2});
        addBands(FineChange, {4, 5, 6, 7, 8, 0.5, 1 / 3.0, 2 / 3.0, 1.5}, {0});
        addSemitones(Quick, {-12, -3, 0, 3, 7, 12, 16, 19, 22, 24, 28, 31, 36, 43});
        addSemitones(QuickChange, {-12, -2, 0, 2, 7, 12, 16, 19, 24, 28, 31, 34, 36});
        for (const Channel channel : {Height, Loudness, LowRise, HighRise})
            addSemitones(channel, {0});
        return offsets;
    }();
    return table;
}

void Picture::copyInputs(int key, float* out) const
{
    const float* values = &values_[row(key)];
    for (const int offset : offsets())
        *out++ = values[offset];
}

} // namespace colla::audio
