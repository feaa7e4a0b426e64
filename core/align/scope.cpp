#include "core/align/scope.h"

#include "core/model/parts.h"

namespace colla::align {
namespace {

void requireNotes(bool hasNotes)
{
    if (!hasNotes)
        throw Error(Phrase::tr("the bars that were named have no notes"));
}

} // namespace

Placing placingFor(const AlignOptions& options, const Score& score, const Route& route)
{
    Placing placing;
    placing.askedTime = options.time;
    placing.askedParts = options.parts;
    const auto isAsked = [&](const ScoreNote& note) { return placing.isAsked(note); };
    if (!options.parts.empty() && std::ranges::none_of(score.notes, isAsked))
        throw Error(
            Phrase::tr("these parts have no notes: %1").arg(namesOfParts(score, options.parts)));
    placing.isTranspositionGiven = options.transposition.has_value();
    for (int step = 0; options.bars && step < count(route); ++step) {
        if (!options.bars->contains(route[step]))
            continue;
        if (step == 0 || !options.bars->contains(route[step - 1]))
            placing.askedPlaces.push_back({score.bars[step].start, {}});
        placing.askedPlaces.back().to = score.bars[step].end();
    }
    requireNotes(!options.bars || !placing.askedPlaces.empty());
    return placing;
}

NoteSet askedNotes(const AlignedPiece& piece)
{
    NoteSet notes;
    for (int note = 0; note < count(piece.score.notes); ++note) {
        if (piece.placing.isAsked(piece.score.notes[note]))
            notes.score.push_back(note);
    }
    for (int note = 0; note < count(piece.performance.notes); ++note) {
        if (piece.placing.isAsked(piece.performance.notes[note].onset))
            notes.played.push_back(note);
    }
    requireNotes(piece.placing.askedPlaces.empty() || !notes.score.empty());
    return notes;
}

Score askedScore(Score score, const Placing& placing)
{
    std::erase_if(score.notes, [&](const ScoreNote& note) { return !placing.isAsked(note); });
    requireNotes(placing.askedPlaces.empty() || !score.notes.empty());
    return score;
}

} // namespace colla::align
