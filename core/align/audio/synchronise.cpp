#include "core/align/audio/recording_aligner.h"

namespace colla {
namespace {

constexpr Seconds kAgreeing{0.03};
constexpr double kLeastAgreeingShare = 0.4;
constexpr int kLeastNotes = 4;
constexpr int kLinesTried = 200;

/// A drift that comes to less over the whole performance is taken for noise.
constexpr Seconds kLeastDrift{0.004};

struct Pair {
    Seconds performed;
    Seconds recorded;
};

/// A score whose MIDI form is the performance, with the notes in the same order.
Score scoreOf(const Performance& performance)
{
    Score score;
    const Seconds quarter = Tempo().quarter;
    for (int i = 0; i < count(performance.notes); ++i) {
        const PlayedNote& played = performance.notes[i];
        ScoreNote& note = score.notes.emplace_back();
        note.spelling = Spelling::of(played.pitch);
        note.onset = Quarters(std::max(0.0, played.onset / quarter));
        note.duration = Quarters(played.duration() / quarter);
    }
    score.complete();
    return score;
}

std::vector<Pair> agreeingWith(const Recording& clock, const std::vector<Pair>& pairs)
{
    std::vector<Pair> agreeing;
    std::ranges::copy_if(pairs, std::back_inserter(agreeing), [&](const Pair& pair) {
        return abs(clock.timeOf(pair.performed) - pair.recorded) < kAgreeing;
    });
    return agreeing;
}

/// By least squares, from pairs that are not empty.
Recording lineThrough(const std::vector<Pair>& pairs)
{
    Pair mean;
    for (const Pair& pair : pairs) {
        mean.performed += pair.performed / count(pairs);
        mean.recorded += pair.recorded / count(pairs);
    }
    double covariance = 0;
    double variance = 1e-9;
    for (const Pair& pair : pairs) {
        covariance +=
            (pair.performed - mean.performed).value * (pair.recorded - mean.recorded).value;
        variance += std::pow((pair.performed - mean.performed).value, 2);
    }
    double rate =
        std::clamp(covariance / variance, Recording::kLowestRate, Recording::kHighestRate);
    if ((pairs.back().performed - pairs.front().performed) * std::abs(rate - 1) < kLeastDrift)
        rate = 1;
    return {{}, mean.recorded - mean.performed * rate, rate};
}

} // namespace

/// Aligns the recording with the performance as its score, and fits a line through the onsets.
Recording synchronise(const Performance& performance, const Path& recording, Warnings& warnings,
                      const Progress& progress)
{
    Warnings ofScore;
    const AlignedPiece aligned = alignRecording(std::make_shared<const Score>(scoreOf(performance)),
                                                recording, {{}, progress}, ofScore);
    std::vector<Pair> pairs;
    for (int note = 0; note < count(performance.notes); ++note) {
        if (const auto onset = aligned.onsetOf(note))
            pairs.push_back({performance.notes[note].onset, *onset});
    }
    std::vector<Pair> best;
    const int apart = count(pairs) / 3;
    for (int i = 0; i + apart < count(pairs); i += 1 + count(pairs) / kLinesTried) {
        std::vector<Pair> agreeing = agreeingWith(lineThrough({pairs[i], pairs[i + apart]}), pairs);
        if (agreeing.size() > best.size())
            best = std::move(agreeing);
    }
    Recording clock;
    for (int round = 0; round < 3 && !best.empty(); ++round) {
        clock = lineThrough(best);
        best = agreeingWith(clock, pairs);
    }
    if (count(best) < std::max<double>(kLeastNotes, kLeastAgreeingShare * count(pairs))) {
        warnings.push_back(
            {recording.string(), 0,
             Phrase::tr("it does not seem to be a recording of this performance, so its "
                        "offset is not known")});
        clock = {};
    }
    clock.path = recording;
    return clock;
}

} // namespace colla
