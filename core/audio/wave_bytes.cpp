#include "core/audio/wave_bytes.h"

#include "core/audio/sound_file.h"
#include "core/support/diagnostics.h"
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>
#include <vector>

namespace colla::audio {
namespace {

constexpr Seconds kEdgeFade{0.01};
constexpr double kMostWaveSamples = 1e9;

void appendLittleEndian(std::string& out, std::int64_t value, int bytes)
{
    for (int byte = 0; byte < bytes; ++byte)
        out += static_cast<char>(static_cast<std::uint64_t>(value) >> (8 * byte));
}

} // namespace

std::string waveOf(std::span<const float> samples, int channels, int rate)
{
    constexpr float full = 32768;
    // Samples of 16 bits are kept as they are, and finer ones get 24.
    const bool isFine = std::ranges::any_of(
        samples.subspan(samples.size() / 2, std::min<std::size_t>(samples.size() / 4, 4096)),
        [](float sample) { return sample * full != std::round(sample * full); });
    const int width = isFine ? 3 : 2;
    const float scale = isFine ? full * 256 : full;
    const std::int64_t size = std::ssize(samples) * width;
    std::string out = "RIFF";
    out.reserve(size + 45);
    appendLittleEndian(out, 36 + size + size % 2, 4);
    out += "WAVEfmt ";
    for (const auto& [value, bytes] : {std::pair(16, 4),
                                       {1, 2},
                                       {channels, 2},
                                       {rate, 4},
                                       {rate * channels * width, 4},
                                       {channels * width, 2},
                                       {8 * width, 2}})
        appendLittleEndian(out, value, bytes);
    out += "data";
    appendLittleEndian(out, size, 4);
    for (const float sample : samples)
        appendLittleEndian(out, std::lrint(std::clamp(sample * scale, -scale, scale - 1)), width);
    if (size % 2 != 0)
        out += '\0';
    return out;
}

std::string waveOf(const Path& recording, Span<Seconds> time)
{
    SoundFile file(recording);
    const int channels = file.channels();
    if (time.length().value * file.rate() * channels > kMostWaveSamples)
        throw Error({recording.string(), 0, Phrase::tr("the stretch is too long for a WAV file")});
    const Samples first = std::llround(time.from.value * file.rate());
    const Samples length = std::llround(time.length().value * file.rate());
    const Samples before = std::clamp<Samples>(-first, 0, length);
    std::vector<float> samples(length * channels);
    if (file.read(first + before, std::span(samples).subspan(before * channels)) == 0)
        throw Error({recording.string(), 0, Phrase::tr("the recording ends before these bars")});
    const Samples fade = std::min<Samples>(length / 2, std::llround(kEdgeFade.value * file.rate()));
    for (Samples sample = 0; sample < fade * channels; ++sample) {
        const Samples frame = sample / channels;
        const float gain = static_cast<float>(frame) / static_cast<float>(fade);
        samples[sample] *= gain;
        samples[samples.size() - 1 - sample] *= gain;
    }
    return waveOf(samples, channels, file.rate());
}

} // namespace colla::audio
