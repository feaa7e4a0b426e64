#include "core/align/aligner.h"

#include <unordered_map>

namespace colla {
namespace {

/// From a score note of one piece to the one with its id in another; kNone if there is none.
using Counterpart = std::function<int(int)>;

void carryDecisions(const AlignedPiece& piece, const Counterpart& counterpart, AlignedPiece& moved)
{
    for (int note = 0; note < piece.alignment.scoreCount(); ++note) {
        const ScoreDecision& decision = piece.alignment.score(note);
        const int same = counterpart(note);
        if (same == kNone)
            continue;
        moved.score.notes[same].matchAttributes = piece.score.notes[note].matchAttributes;
        if (decision.trust.confirmed && decision.onset)
            moved.alignment.place(same, *decision.onset, decision.trust);
        else if (decision.trust.confirmed && !decision.isLinked())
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
}

void carryLines(const AlignedPiece& piece, const Counterpart& counterpart, AlignedPiece& moved)
{
    for (KeptLine& line : moved.keptLines)
        line.afterScoreNote = counterpart(line.afterScoreNote);
    std::ranges::stable_sort(moved.keptLines, {}, &KeptLine::afterScoreNote);
    // A line names its note by a time that another route may change.
    const auto isStale = [&](const ReferenceLine& line) {
        const int same = counterpart(line.note);
        return line.note != kNone &&
               (same == kNone ||
                abs(moved.score.midiTime(moved.score.notes[same]) -
                    piece.score.midiTime(piece.score.notes[line.note])) > Seconds(1e-4));
    };
    std::erase_if(moved.referenceLines, isStale);
    for (ReferenceLine& line : moved.referenceLines)
        line.note = counterpart(line.note);
}

} // namespace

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
    carryDecisions(piece, counterpart, moved);
    carryLines(piece, counterpart, moved);
    moved.alignment = alignAgain(moved, progress);
    return moved;
}

} // namespace colla
