#include "core/review/wrong_keys.h"

namespace colla {

WrongKeys::WrongKeys(const AlignedPiece& piece) : signs_(piece.alignment.scoreCount())
{
    for (int note = 0; note < count(signs_); ++note)
        judge(piece, note);
}

void WrongKeys::revise(const AlignedPiece& piece, std::span<const int> notes)
{
    for (const int note : notes)
        judge(piece, note);
}

void WrongKeys::judge(const AlignedPiece& piece, int note)
{
    const float sign = piece.isWrongNote(note) ? 1 : -1;
    signs_[note] = piece.alignment.score(note).isLinked() ? sign : 0;
}

} // namespace colla
