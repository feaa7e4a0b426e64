#include "tests/support/sounds.h"

#include "core/audio/playback/sequencer.h"
#include "core/audio/playback/synthesizer.h"
#include "core/audio/sound_file.h"
#include "lab/material/random.h"

#include <numbers>

namespace colla::synthetic {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kFirstHertz = 600;
constexpr double kHertzASecond = 300;

} // namespace

std::vector<float> rendered(const Performance& performance, int program, int rate)
{
    playback::Synthesizer synthesizer(playback::defaultSoundFont(), rate);
    synthesizer.send({playback::Message::Program, 0, program});
    return synthesizer.render(playback::messagesOf(performance), performance.end() + Seconds(1));
}

std::vector<float> sampled(double seconds, const std::function<double(double)>& signal, int rate)
{
    std::vector<float> samples(static_cast<std::size_t>(seconds * rate));
    for (int i = 0; i < count(samples); ++i)
        samples[i] = static_cast<float>(signal(1.0 * i / rate));
    return samples;
}

std::vector<float> applause(double seconds)
{
    Random random(5);
    double level = 0;
    return sampled(seconds, [&](double) {
        level = random.chance(0.003) ? random.between(0.02, 0.2) : level * 0.995;
        return level * random.between(-1, 1);
    });
}

Path saved(const Path& path, std::span<const float> samples, int rate)
{
    audio::writeSoundFile(path, samples, rate);
    return path;
}

std::vector<float> sine(double hertz, double seconds, int rate)
{
    return sampled(
        seconds, [=](double time) { return 0.5 * std::sin(kTurn * hertz * time); }, rate);
}

std::vector<float> timeCode(double seconds, int rate)
{
    return sampled(
        seconds,
        [](double time) {
            return 0.5 * std::sin(kTurn * time * (kFirstHertz + kHertzASecond * time / 2));
        },
        rate);
}

Seconds timeCodedIn(std::span<const float> samples, int rate)
{
    return Seconds((frequencyIn(samples, rate) - kFirstHertz) / kHertzASecond);
}

double frequencyIn(std::span<const float> samples, int rate)
{
    std::vector<double> crossings;
    for (int i = 1; i < count(samples); ++i) {
        if (samples[i - 1] < 0 && samples[i] >= 0)
            crossings.push_back(i - double{samples[i] / (samples[i] - samples[i - 1])});
    }
    return count(crossings) < 2
               ? 0
               : (count(crossings) - 1) * rate / (crossings.back() - crossings.front());
}

double levelOf(std::span<const float> samples)
{
    return std::sqrt(std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0) /
                     std::max(1, count(samples)));
}

std::vector<int> burstsIn(std::span<const float> samples, float level, int quiet)
{
    std::vector<int> bursts;
    for (int i = 0, last = -quiet; i < count(samples); ++i) {
        if (std::abs(samples[i]) < level)
            continue;
        if (i - last >= quiet)
            bursts.push_back(i);
        last = i;
    }
    return bursts;
}

} // namespace colla::synthetic
