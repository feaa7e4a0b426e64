#include "core/align/aligner.h"

#include "core/align/audio/recording_aligner.h"
#include "core/align/doubling.h"
#include "core/align/stages.h"
#include "core/align/track/route_search.h"
#include "core/align/track/unmarked_repeats.h"

#include <array>

namespace colla {
namespace {

using namespace align;

/// A path that finds this share of the strokes, or of the score, needs no other transposition.
constexpr double kConvincingShare = 0.6;
constexpr double kCertainShare = 0.85; ///< not even the one that the pitches suggest
constexpr int kWidestTransposition = 24;
constexpr int kTranspositionsTried = 4;

/// Below this share of linked notes on both sides, the files may not belong together.
constexpr double kSamePieceShare = 0.5;
constexpr int kSamePieceLinks = 200; ///< an excerpt is recognised by this many links at the latest

constexpr Seconds kSameOnset{0.05};

/// The transpositions under which the pitches of the two occur most alike, best first.
std::vector<int> likelyTranspositions(const Score& score, const PlayedEvents& played)
{
    std::array<double, kPitches> written{};
    for (const ScoreNote& note : score.notes)
        ++written[note.pitch()];
    std::vector<int> shifts = orderBy(2 * kWidestTransposition + 1, [&](int index) {
        double overlap = 0;
        for (int pitch = 0; pitch < kPitches; ++pitch) {
            if (const int moved = pitch + index - kWidestTransposition; isPitch(moved))
                overlap += std::sqrt(written[pitch] * count(played.ofPitch(moved)));
        }
        return -overlap;
    });
    shifts.resize(kTranspositionsTried);
    for (int& shift : shifts)
        shift -= kWidestTransposition;
    return shifts;
}

struct Survey {
    int transposition = 0;
    Route route;
    std::vector<Step> path; ///< through the longest route
    double share = 0;
};

/// Tracks the performance through all routes at once.
Survey survey(const RepeatGraph& graph, const Score& longest, const PlayedEvents& played,
              int transposition, const Progress& progress)
{
    const ScoreEvents events(longest, transposition);
    const Constraints none(count(events.sounds()), count(played.strokes()));
    Survey result;
    result.transposition = transposition;
    result.path = track(events, leapsOf(graph, longest, events), played, none, progress);
    result.route = routeOf(result.path, graph, longest, events);
    result.share = trackedShare(result.path) *
                   std::max(1.0, 1.0 * count(played.strokes()) / count(events.sounds()));
    return result;
}

Survey bestSurvey(const RepeatGraph& graph, const Score& longest, const PlayedEvents& played,
                  const Progress& progress)
{
    Survey best = survey(graph, longest, played, 0, progress);
    const std::vector<int> shifts = likelyTranspositions(longest, played);
    for (const int shift : shifts) {
        if (shift == 0 || best.share >= kCertainShare ||
            (best.share >= kConvincingShare && shift != shifts.front()))
            continue;
        Survey other = survey(graph, longest, played, shift, progress.part(1, 1));
        constexpr int leastNotes = 6;
        if (other.share > std::max(kSamePieceShare, best.share * 1.2) &&
            count(other.path) >= leastNotes)
            best = std::move(other);
    }
    return best;
}

void warnOfDoubts(const AlignedPiece& piece, Warnings& warnings)
{
    if (piece.transposition != 0)
        warnings.push_back({{}, 0, describeTransposition(piece.transposition)});
    const int linked = piece.alignment.counts().linked;
    const int scoreNotes = piece.alignment.scoreCount();
    const int playedNotes = piece.alignment.playedCount();
    const bool coversScore = linked >= kSamePieceShare * scoreNotes;
    const bool isExcerpt = linked >= kSamePieceShare * playedNotes &&
                           linked >= std::min(kSamePieceLinks, scoreNotes) / 10;
    if (!coversScore && !isExcerpt)
        warnings.push_back({{},
                            0,
                            Phrase::tr("only %1 of %2 score notes and %3 played notes could be "
                                       "linked; these may not be the same piece")
                                .arg(linked)
                                .arg(scoreNotes)
                                .arg(playedNotes)});
}

Alignment alignAlong(const AlignedPiece& piece, const std::vector<Step>* knownPath,
                     const Progress& progress)
{
    Alignment alignment = piece.alignment;
    if (piece.score.notes.empty() || piece.performance.notes.empty())
        return alignment;
    const Task task(piece, {0, count(piece.performance.notes)});
    const Decisions decisions =
        decide(task,
               knownPath != nullptr
                   ? *knownPath
                   : track(task.score, {}, task.played, task.constraints, progress.part(0, 0.3)),
               Model::fitted(), progress.part(0.3, 1));
    apply(task, decisions, Model::fitted(), piece, alignment);
    return alignment;
}

} // namespace

AlignedPiece alignPiece(std::shared_ptr<const Score> written, Performance performance,
                        const AlignOptions& options, Warnings& warnings)
{
    const RepeatGraph graph =
        options.route ? RepeatGraph::fixed(*options.route) : RepeatGraph::of(*written);
    AlignedPiece piece;
    piece.score = unfold(*written, graph.longest);
    piece.performance = std::move(performance);
    leaveOutDoubles(piece.performance, *written, warnings);
    const PlayedEvents played(piece.performance.notes);
    Survey found = bestSurvey(graph, piece.score, played, options.progress.part(0, 0.3));
    if (!options.route && written->lacksRepeatSigns)
        found.route = routeWithUnmarkedRepeats(found.path, piece.score, found.transposition, played,
                                               warnings);
    const bool isLongest = found.route == graph.longest;
    if (!isLongest)
        piece.score = unfold(*written, found.route);
    piece.route = found.route;
    piece.isAlignedByColla = true;
    piece.transposition = found.transposition;
    piece.metadata.set("piece", written->title);
    piece.metadata.set("composer", written->composer);
    piece.written = std::move(written);
    piece.alignment = Alignment(count(piece.score.notes), count(piece.performance.notes));
    piece.alignment =
        alignAlong(piece, isLongest ? &found.path : nullptr, options.progress.part(0.3, 1));
    warnOfDoubts(piece, warnings);
    return piece;
}

Alignment alignAgain(const AlignedPiece& piece, const Progress& progress)
{
    return piece.hasOnsetsOnly ? realignOnsets(piece, {0, count(piece.score.notes)}, progress)
                               : alignAlong(piece, nullptr, progress);
}

Route findRoute(const AlignedPiece& piece, const Progress& progress)
{
    Warnings givenBefore;
    if (piece.hasOnsetsOnly)
        return alignRecording(piece.written, piece.recording.path, {{}, progress}, givenBefore)
            .route;
    const RepeatGraph graph = RepeatGraph::of(*piece.written);
    const Score longest = unfold(*piece.written, graph.longest);
    const PlayedEvents played(piece.performance.notes);
    const Survey found = survey(graph, longest, played, piece.transposition, progress);
    return piece.written->lacksRepeatSigns
               ? routeWithUnmarkedRepeats(found.path, longest, piece.transposition, played,
                                          givenBefore)
               : found.route;
}

Phrase describeTransposition(int semitones)
{
    return (semitones > 0 ? Phrase::tr("the performance is transposed up by %1 (in semitones)")
                          : Phrase::tr("the performance is transposed down by %1 (in semitones)"))
        .arg(std::abs(semitones));
}

Alignment assess(const AlignedPiece& piece, const Progress& progress)
{
    const Alignment own = alignAgain(piece, progress);
    Alignment assessed = piece.alignment;
    const auto judged = [](Trust trust, bool agrees) {
        return Trust{agrees ? trust.confidence : std::min(0.5F, 1 - trust.confidence), false};
    };
    for (int note = 0; note < own.scoreCount(); ++note) {
        const ScoreDecision& given = assessed.score(note);
        const ScoreDecision& found = own.score(note);
        const bool agrees = given.onset && found.onset
                                ? abs(*given.onset - *found.onset) < kSameOnset
                                : given.isPlayed() == found.isPlayed();
        if (!given.isLinked() && !given.trust.confirmed)
            assessed.trustScore(note, judged(found.trust, agrees));
    }
    for (int played = 0; played < own.playedCount(); ++played) {
        const PlayedDecision& given = assessed.played(played);
        if (!given.trust.confirmed)
            assessed.trustPlayed(played, judged(own.played(played).trust,
                                                own.played(played).partner() == given.partner()));
    }
    return assessed;
}

} // namespace colla
