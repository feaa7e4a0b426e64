#include "core/align/audio/sketch.h"

#include "core/align/audio/settings.h"
#include "core/support/containers.h"

#include <cmath>
#include <numeric>

namespace colla::align {
namespace {

constexpr int kClasses = Sketch::kClasses;
constexpr int kLowestPartial = 36; ///< below it the spectrum does not tell semitones apart
constexpr int kHighestPartial = 100;
constexpr int kHighestBass = 57;
constexpr int kSpectrumDelay = 4; ///< frames

float& weightOf(Cell& cell, Sketch::Layer layer, int pitch)
{
    return cell[layer * kClasses + (pitch % kClasses + kClasses) % kClasses];
}

/// Adds how far each semitone stands out from the bands around it.
void addPartials(Cell& cell, const audio::PitchSpectrum& spectrum, int tuning,
                 const std::array<float, 256>& loudness)
{
    for (int pitch = kLowestPartial; pitch <= kHighestPartial; ++pitch) {
        const int band = (pitch - audio::kLowestPitch) * audio::kBandsPerSemitone + 1 + tuning;
        const std::uint8_t valley =
            std::max(std::min(spectrum.fine[band - 2], spectrum.fine[band - 3]),
                     std::min(spectrum.fine[band + 2], spectrum.fine[band + 3]));
        const float height =
            std::max(0.0F, loudness[spectrum.fine[band]] - kOutline.valley * loudness[valley]);
        weightOf(cell, Sketch::Partials, pitch) += height;
        weightOf(cell, Sketch::Bass, pitch) += pitch <= kHighestBass ? height : 0;
    }
}

} // namespace

Sketch::Sketch(const ScoreEvents& score, double seconds)
{
    constexpr double shortestRing = 0.15;
    constexpr double longestRing = 30;
    cells_.resize(static_cast<std::size_t>(lengthOf(score) / seconds) + 1);
    for (const Sound& sound : score.sounds()) {
        const double from = std::max(0.0, sound.start) / seconds;
        const double to = from + std::clamp(sound.length, shortestRing, longestRing) / seconds;
        const int first = std::min(static_cast<int>(from), size() - 1);
        weightOf(cells_[first], Onsets, sound.pitch) += 1;
        for (int index = first; index < size() && index < to; ++index) {
            Cell& cell = cells_[index];
            const auto share =
                static_cast<float>(std::min(to, index + 1.0) - std::max<double>(from, index));
            weightOf(cell, Sounding, sound.pitch) += share;
            weightOf(cell, Partials, sound.pitch) += share;
            weightOf(cell, Partials, sound.pitch + 19) += kOutline.twelfth * share;
            weightOf(cell, Bass, sound.pitch) += sound.pitch <= kHighestBass ? share : 0;
        }
    }
}

Sketch::Sketch(const audio::Hearing& hearing, int frames)
    : cells_((hearing.frames() + frames - 1) / frames)
{
    constexpr int stride = 2;
    std::array<float, 256> loudness{};
    for (int level = 0; level < count(loudness); ++level)
        loudness[level] =
            std::pow(10.0F, kOutline.loudnessPower *
                                static_cast<float>(level - audio::PitchSpectrum::kFullScale) / 40);
    std::array<float, 256> chance{};
    for (int steps = -128; steps < 128; ++steps)
        chance[steps + 128] = audio::Detection::probabilityOf(static_cast<std::int8_t>(steps));
    const int tuning = hearing.tuning.bands();
    for (int frame = 0; frame < hearing.frames(); ++frame) {
        Cell& cell = cells_[frame / frames];
        const bool isSampled = frame % stride == 0;
        if (isSampled && frame + kSpectrumDelay < hearing.frames())
            addPartials(cell, hearing.spectra[frame + kSpectrumDelay], tuning, loudness);
        for (int pitch = audio::kLowestPitch; pitch < audio::kLowestPitch + audio::kKeys; ++pitch) {
            weightOf(cell, Onsets, pitch) +=
                chance[hearing.logOdds(audio::Detection::Onset, frame, pitch) + 128];
            if (isSampled)
                weightOf(cell, Sounding, pitch) +=
                    chance[hearing.logOdds(audio::Detection::Sounding, frame, pitch) + 128];
        }
    }
}

double Sketch::lengthOf(const ScoreEvents& score)
{
    return std::max(0.0, score.chords().back().start) + 1;
}

Sketch Sketch::merged(int factor, int shift) const
{
    Sketch result;
    result.cells_.resize((size() + factor - 1) / factor);
    for (int index = 0; index < size(); ++index) {
        for (int i = 0; i < kLayers * kClasses; ++i)
            weightOf(result.cells_[index / factor], static_cast<Layer>(i / kClasses),
                     i % kClasses + shift) += cells_[index][i];
    }
    return result;
}

std::vector<Cell> Sketch::contrasts() const
{
    std::vector<Cell> result = cells_;
    for (int index = 0; index < size(); ++index) {
        for (int i = 0; i < kLayers * kClasses; ++i) {
            const float around =
                cells_[std::max(0, index - 1)][i] + cells_[std::min(size() - 1, index + 1)][i];
            result[index][i] = std::pow(cells_[index][i] + kOutline.blur * around, kOutline.power);
        }
    }
    std::vector<float> lengths(result.size());
    for (int layer = 0; layer < kLayers; ++layer) {
        const auto layerOf = [&](int index) {
            return std::span(result[index]).subspan(std::size_t{kClasses} * layer, kClasses);
        };
        for (int index = 0; index < size(); ++index) {
            const std::span<float> values = layerOf(index);
            const float mean = std::reduce(values.begin(), values.end()) / kClasses;
            for (float& value : values)
                value -= mean;
            lengths[index] =
                std::sqrt(std::inner_product(values.begin(), values.end(), values.begin(), 0.0F));
        }
        std::vector<float> sorted = lengths;
        const float faint = kOutline.faint * median(sorted) + 1e-9F;
        for (int index = 0; index < size(); ++index) {
            for (float& value : layerOf(index))
                value *= kOutline.layers[layer] / (lengths[index] + faint);
        }
    }
    return result;
}

} // namespace colla::align
