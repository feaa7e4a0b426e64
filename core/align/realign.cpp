#include "core/align/realign.h"

#include "core/align/hands.h"
#include "core/align/stages.h"
#include "core/align/subset.h"
#include "core/align/unisons.h"
#include "core/model/parts.h"

namespace colla {
namespace {

using namespace align;

constexpr int kContext = 16;    ///< played notes at a window's ends that hold it in place
constexpr int kFirstReach = 96; ///< played notes on either side of a correction
constexpr int kQuietNotes = 24; ///< unchanged in a row: the correction's effect ends there

bool differs(const PlayedDecision& a, const PlayedDecision& b)
{
    return a.role != b.role || a.score != b.score;
}

Alignment realignStrokes(const AlignedPiece& piece, IndexRange playedNotes)
{
    Alignment alignment = piece.alignment;
    if (playedNotes.empty() || piece.score.notes.empty())
        return alignment;
    Task task(piece, playedNotes.widened(kContext, alignment.playedCount()));
    task.settleOutside(playedNotes, piece.alignment);
    const std::vector<Step> path = task.findPath();
    apply(task, decide(task, path, Model::fitted()), Model::fitted(), piece, alignment);
    alignHandsApart(piece, playedNotes, alignment);
    return alignment;
}

/// The same on some of the notes, which have the range among them.
Alignment realignAmong(const AlignedPiece& piece, const NoteSet& notes, IndexRange playedNotes)
{
    const AlignedPiece part = subsetOf(piece, notes);
    const IndexRange own{firstFrom(notes.played, playedNotes.begin),
                         firstFrom(notes.played, playedNotes.end)};
    const Alignment trial = realignStrokes(part, own);
    Alignment all = piece.alignment;
    adopt(trial, notes, all);
    NoteSet open = NoteSet::ofRanges({}, playedNotes);
    std::erase_if(open.played,
                  [&](int note) { return piece.alignment.played(note).trust.confirmed; });
    for (int note = 0; note < trial.scoreCount(); ++note) {
        if (trial.score(note) != part.alignment.score(note) &&
            (!piece.alignment.score(notes.score[note]).isLinked() ||
             playedNotes.contains(piece.alignment.score(notes.score[note]).played)))
            open.score.push_back(notes.score[note]);
    }
    return takenOnly(open, all, piece.alignment);
}

} // namespace

Alignment realignRange(const AlignedPiece& piece, IndexRange playedNotes)
{
    NoteSet notes = withoutUnisons(piece, NoteSet::ofRanges({0, piece.alignment.scoreCount()},
                                                            {0, piece.alignment.playedCount()}));
    std::erase_if(notes.score, [&](int note) {
        return !includesPart(piece.placing.askedParts, piece.score.notes[note].part);
    });
    Alignment alignment =
        notes.size() == piece.alignment.scoreCount() + piece.alignment.playedCount()
            ? realignStrokes(piece, playedNotes)
            : realignAmong(piece, notes, playedNotes);
    shareUnisons(piece, playedNotes, alignment);
    return alignment;
}

Alignment takenOnly(const NoteSet& notes, const Alignment& trial, const Alignment& before)
{
    Alignment alignment = before;
    for (const int note : notes.score) {
        if (const ScoreDecision& own = trial.score(note); own.isLinked())
            alignment.link(note, own.played, own.trust);
        else
            alignment.copy(note, own);
    }
    for (const int note : notes.played)
        alignment.copy(note, trial.played(note), trial.played(note).score);
    return alignment;
}

Alignment realignSelection(const AlignedPiece& piece, const NoteSet& notes, IndexRange playedNotes)
{
    const NoteSet open = withPartners(piece.alignment, notes);
    AlignedPiece held = piece;
    for (int note = playedNotes.begin; note < playedNotes.end; ++note) {
        if (piece.alignment.played(note).role != Role::Extra &&
            !open.contains({Side::Played, note}))
            held.alignment.trustPlayed(note, kByHand);
    }
    return takenOnly(open, realignRange(held, playedNotes), piece.alignment);
}

Alignment realignAround(const AlignedPiece& piece, IndexRange playedNotes)
{
    const int size = piece.alignment.playedCount();
    for (int reach = kFirstReach;; reach *= 3) {
        const IndexRange window = playedNotes.widened(reach, size);
        const Alignment trial = realignRange(piece, window);
        IndexRange changed = playedNotes;
        for (int i = changed.begin - 1; i >= std::max(window.begin, changed.begin - kQuietNotes);
             --i)
            changed.begin = differs(trial.played(i), piece.alignment.played(i)) ? i : changed.begin;
        for (int i = changed.end; i < std::min(window.end, changed.end + kQuietNotes); ++i)
            changed.end = differs(trial.played(i), piece.alignment.played(i)) ? i + 1 : changed.end;

        // A context that is itself astray would hold the wrong links in place.
        const auto isTroubled = [&](int from) {
            int linked = 0;
            for (int i = from; i < from + kQuietNotes; ++i)
                linked += trial.played(i).role == Role::Linked ? 1 : 0;
            return linked * 2 < kQuietNotes;
        };
        const bool openAtStart = window.begin > 0 && (changed.begin < window.begin + kQuietNotes ||
                                                      isTroubled(window.begin));
        const bool openAtEnd = window.end < size && (changed.end > window.end - kQuietNotes ||
                                                     isTroubled(window.end - kQuietNotes));
        if (!openAtStart && !openAtEnd)
            return realignRange(piece, changed.widened(kContext / 2, size));
    }
}

} // namespace colla
