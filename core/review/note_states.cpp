#include "core/review/note_states.h"

#include "core/review/stretches.h"

namespace colla {
namespace {

float wrongKeyOf(const AlignedPiece& piece, int note)
{
    const float sign = piece.isWrongNote(note) ? 1 : -1;
    return piece.alignment.score(note).isLinked() ? sign : 0;
}

} // namespace

NoteStates::NoteStates(const AlignedPiece& piece)
    : wrongKeys_(piece.alignment.scoreCount()), placements_(placementsOf(piece))
{
    for (int note = 0; note < count(wrongKeys_); ++note)
        wrongKeys_[note] = wrongKeyOf(piece, note);
}

void NoteStates::revise(const AlignedPiece& piece, std::span<const int> notes)
{
    for (const int note : notes) {
        wrongKeys_[note] = wrongKeyOf(piece, note);
        placements_[note] = placementOf(piece, note);
        for (const int twin : piece.score.twinsOf(note))
            placements_[twin] = placementOf(piece, twin);
    }
}

} // namespace colla
