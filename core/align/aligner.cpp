#include "core/align/aligner.h"

#include "core/align/stages.h"
#include "core/align/track/route_search.h"

#include <array>
#include <unordered_map>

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
    if (piece.transposition != 0) {
        const Phrase phrase =
            piece.transposition > 0
                ? Phrase::tr("the performance is transposed up by %1 (in semitones)")
                : Phrase::tr("the performance is transposed down by %1 (in semitones)");
        warnings.push_back({{}, 0, phrase.arg(std::abs(piece.transposition))});
    }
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
    const Survey found = bestSurvey(graph, piece.score, PlayedEvents(piece.performance.notes),
                                    options.progress.part(0, 0.3));
    const bool isLongest = found.route == graph.longest;
    if (!isLongest)
        piece.score = unfold(*written, found.route);
    piece.route = found.route;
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
    return alignAlong(piece, nullptr, progress);
}

AlignedPiece withRoute(const AlignedPiece& piece, const Route& route, const Progress& progress)
{
    AlignedPiece moved = piece;
    moved.route = route;
    moved.score = unfold(*piece.written, route);
    moved.properties.clear();
    moved.alignment = Alignment(count(moved.score.notes), count(moved.performance.notes));

    std::unordered_map<std::string_view, int> noteOfId;
    for (int note = 0; note < count(moved.score.notes); ++note)
        noteOfId.emplace(moved.score.notes[note].id, note);
    const auto counterpart = [&](int note) {
        const auto found =
            note == kNone ? noteOfId.end() : noteOfId.find(piece.score.notes[note].id);
        return found == noteOfId.end() ? kNone : found->second;
    };
    for (int note = 0; note < piece.alignment.scoreCount(); ++note) {
        const ScoreDecision& decision = piece.alignment.score(note);
        const int same = counterpart(note);
        if (same == kNone)
            continue;
        moved.score.notes[same].matchAttributes = piece.score.notes[note].matchAttributes;
        if (decision.trust.confirmed && !decision.isLinked())
            moved.alignment.omit(same, decision.trust);
    }
    for (int played = 0; played < piece.alignment.playedCount(); ++played) {
        const PlayedDecision& decision = piece.alignment.played(played);
        const int note = counterpart(decision.score);
        if (!decision.trust.confirmed)
            continue;
        if (decision.role == Role::Extra)
            moved.alignment.makeExtra(played, decision.trust);
        else if (note != kNone && decision.role == Role::Linked)
            moved.alignment.link(note, played, decision.trust);
        else if (note != kNone)
            moved.alignment.makeOrnament(played, note, decision.ornament, decision.trust);
    }
    for (BeatAnchor anchor : piece.alignment.anchors()) {
        // An anchor moves with the first note of its bar.
        const IndexRange notes = piece.score.notesOfBar(piece.score.barAt(anchor.position));
        if (const int same = notes.empty() ? kNone : counterpart(notes.begin); same != kNone) {
            anchor.position += moved.score.notes[same].onset - piece.score.notes[notes.begin].onset;
            moved.alignment.setAnchor(std::move(anchor));
        }
    }
    for (KeptLine& line : moved.keptLines)
        line.afterScoreNote = counterpart(line.afterScoreNote);
    std::ranges::stable_sort(moved.keptLines, {}, &KeptLine::afterScoreNote);
    moved.alignment = alignAgain(moved, progress);
    return moved;
}

Alignment assess(const AlignedPiece& piece, const Progress& progress)
{
    const Alignment own = alignAgain(piece, progress);
    Alignment assessed = piece.alignment;
    const auto judged = [](Trust trust, bool agrees) {
        return Trust{agrees ? trust.confidence : std::min(0.5F, 1 - trust.confidence), false};
    };
    for (int note = 0; note < own.scoreCount(); ++note) {
        if (const ScoreDecision& given = assessed.score(note);
            !given.isLinked() && !given.trust.confirmed)
            assessed.trustScore(note, judged(own.score(note).trust, !own.score(note).isLinked()));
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
