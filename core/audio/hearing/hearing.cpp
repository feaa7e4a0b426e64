#include "core/audio/hearing/hearing.h"

#include "core/support/containers.h"
#include "core/support/parallel.h"
#include <atomic>
#include <mutex>

namespace colla::audio {
namespace {

constexpr int kBlockSamples = 16384;
constexpr int kLeastFramesForThread = 300;
constexpr int kMostDetectedParts = 64;

std::vector<IndexRange> partsOf(int frames, int most)
{
    const int parts = std::clamp(frames / kLeastFramesForThread, 1, most);
    std::vector<IndexRange> ranges(parts);
    for (int i = 0; i < parts; ++i)
        ranges[i] = {frames / parts * i, i + 1 == parts ? frames : frames / parts * (i + 1)};
    return ranges;
}

/// Fills in the frames from `first` on, and returns how many of them the file has.
int analysePart(SoundFile& file, int first, std::span<PitchSpectrum> out, const Progress& progress)
{
    int frame = std::max(0, first - SpectrumAnalyser::kSettlingFrames);
    SpectrumAnalyser analyser(file.rate(), frame);
    const SpectrumAnalyser::Listener keep = [&](const PitchSpectrum& spectrum) {
        if (++frame >= first)
            out[frame - first] = spectrum;
    };
    std::vector<float> block(kBlockSamples);
    const Samples end = analyser.endOf(first + count(out) - 1);
    for (Samples next = analyser.endOf(frame); next < end; next += kBlockSamples) {
        const auto samples = std::span(block).first(std::min<Samples>(kBlockSamples, end - next));
        const int found = file.readMono(next, samples);
        analyser.push(samples.first(found), keep);
        if (found < count(samples))
            break;
        progress.report(std::max(0.0, 1.0 * (frame - first) / count(out)));
    }
    return std::max(0, frame + 1 - first);
}

} // namespace

void Hearing::measure()
{
    constexpr int tuningStride = 8;
    LevelFollower follower;
    tuning = {};
    for (int frame = 0; frame < frames(); ++frame) {
        follower.follow(spectra[frame]);
        if (frame % tuningStride == 0)
            tuning.add(spectra[frame]);
    }
}

void Hearing::detect(const TemporalNetwork& network, const Progress& progress,
                     const Follower& follower)
{
    detections.resize(spectra.size());
    const std::vector<IndexRange> parts = partsOf(
        frames(), follower && availableThreads() > 1 ? kMostDetectedParts : availableThreads());
    std::vector<std::atomic<bool>> isDone(parts.size());
    std::mutex following;
    int followed = 0;
    const auto follow = [&] {
        for (const std::unique_lock lock(following, std::try_to_lock);
             lock && follower && followed < count(parts) && isDone[followed]; ++followed)
            follower(parts[followed].end);
    };
    const int bands = tuning.bands();
    inParallel(
        count(parts),
        [&](int index, const Progress& own) {
            const IndexRange part = parts[index];
            NoteDetector detector(network);
            Picture picture;
            for (int frame = part.begin - network.memory(); frame < part.end; ++frame) {
                picture.draw(spectra, frame, bands);
                const Detection detection = detector.next(picture);
                if (!part.contains(frame))
                    continue;
                detections[frame] = detection;
                if (frame % 256 == 0)
                    own.report(1.0 * (frame - part.begin) / part.size());
            }
            isDone[index] = true;
            follow();
        },
        progress);
    follow();
}

bool Hearing::isSilent() const
{
    constexpr int audible = PitchSpectrum::kFullScale - 2 * 90;
    return std::ranges::all_of(spectra, [](const auto& frame) { return frame.loudest < audible; });
}

Hearing analyse(const Path& recording, Seconds from, std::optional<Seconds> to,
                const Progress& progress)
{
    SoundFile file(recording);
    const auto frameOf = [&](Seconds time) {
        return static_cast<int>(std::clamp(time, Seconds(), file.duration()) / kFrame);
    };
    const int first = frameOf(from);
    Hearing hearing;
    hearing.start = kFrame * first;
    hearing.spectra.resize(std::max(first, frameOf(to.value_or(file.duration()))) + 1 - first);
    const std::vector<IndexRange> parts = partsOf(hearing.frames(), availableThreads());
    std::vector<int> found(parts.size());
    inParallel(
        count(parts),
        [&](int index, const Progress& own) {
            const IndexRange part = parts[index];
            std::optional<SoundFile> reopened;
            found[index] =
                analysePart(index == 0 ? file : reopened.emplace(recording), first + part.begin,
                            std::span(hearing.spectra).subspan(part.begin, part.size()), own);
        },
        progress);
    while (count(found) > 1 && found.back() == 0)
        found.pop_back();
    hearing.spectra.resize(parts[found.size() - 1].begin + found.back());
    hearing.measure();
    return hearing;
}

Hearing hear(const Path& recording, Seconds from, std::optional<Seconds> to,
             const Progress& progress)
{
    Hearing hearing = analyse(recording, from, to, progress.part(0, 0.4));
    hearing.detect(NoteDetector::fitted(), progress.part(0.4, 1));
    return hearing;
}

} // namespace colla::audio
