#include "core/align/audio/recognition.h"

#include "core/align/aligner.h"
#include "core/align/audio/evidence.h"

namespace colla::align {
namespace {

/// Shares of the placed notes that are likelier right than wrong. Between the two lie both an
/// orchestra and the best fit of another piece, but only the first explains what is heard.
constexpr double kLeastLikely = 0.3;
constexpr double kSurelyLikely = 0.9;
constexpr double kLeastExplained = 0.5;
constexpr int kLeastExcerpt = 20; ///< notes

/// The share of the clear onsets among the placed notes that have such a note's pitch class.
double explainedShare(const AlignedPiece& piece, const audio::Hearing& hearing)
{
    constexpr int sameFrames = 4;
    constexpr int amongFrames = 90;
    std::vector<std::pair<int, int>> placed; // frame and pitch
    for (int note = 0; note < piece.alignment.scoreCount(); ++note) {
        if (const auto onset = piece.alignment.score(note).onset)
            placed.emplace_back(static_cast<int>(hearing.frameOf(*onset)),
                                piece.score.notes[note].pitch() + piece.transposition);
    }
    std::ranges::sort(placed);
    const auto around = [&](int frame, int reach) {
        const int first = firstFrom(placed, frame - reach, &std::pair<int, int>::first);
        const int end = firstFrom(placed, frame + reach + 1, &std::pair<int, int>::first);
        return std::span(placed).subspan(first, end - first);
    };
    int clear = 0;
    int explained = 0;
    for (int frame = 0; frame < hearing.frames(); ++frame) {
        const int pitch =
            around(frame, amongFrames).empty() ? kNone : evidenceAt(hearing, frame).struckPitch;
        if (pitch == kNone)
            continue;
        ++clear;
        const auto isIt = [&](const auto& note) { return (note.second - pitch) % 12 == 0; };
        explained += std::ranges::any_of(around(frame, sameFrames), isIt) ? 1 : 0;
    }
    return 1.0 * explained / std::max(1, clear);
}

} // namespace

void warnOfOtherMusic(const AlignedPiece& piece, const audio::Hearing& hearing, Warnings& warnings)
{
    const auto warn = [&](Phrase phrase) {
        warnings.push_back({piece.recording.path.string(), 0, std::move(phrase)});
    };
    const int notes = piece.alignment.scoreCount();
    int likely = 0;
    for (int note = 0; note < notes; ++note)
        likely += piece.alignment.score(note).trust.confidence > 0.5F ? 1 : 0;
    const double share =
        1.0 * likely / std::max(piece.alignment.counts().linked, std::min(kLeastExcerpt, notes));
    if (share < kLeastLikely ||
        (share < kSurelyLikely && explainedShare(piece, hearing) < kLeastExplained))
        warn(
            Phrase::tr("only %1 of %2 score notes are heard in it; these may not be the same piece")
                .arg(likely)
                .arg(notes));
    else if (piece.transposition != 0)
        warn(describeTransposition(piece.transposition));
}

} // namespace colla::align
