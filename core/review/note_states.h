#pragma once

#include "core/review/verdict.h"

#include <span>

namespace colla {

/// What a verdict and the doubts ask of every score note. Kept up from edit to edit, it spares them
/// the reading of all notes.
class NoteStates {
public:
    NoteStates() = default;
    explicit NoteStates(const AlignedPiece& piece);

    /// After the decisions on these score notes, or the keys of their partners, have changed.
    void revise(const AlignedPiece& piece, std::span<const int> notes);

    /// 1 if its link joins two different keys, -1 if it does not, and 0 without a link.
    const std::vector<float>& wrongKeys() const { return wrongKeys_; }
    /// As placementsOf() gives them.
    const std::vector<int>& placements() const { return placements_; }

private:
    std::vector<float> wrongKeys_;
    std::vector<int> placements_;
};

PieceVerdict verdictOf(const AlignedPiece& piece, const NoteStates& states);

} // namespace colla
