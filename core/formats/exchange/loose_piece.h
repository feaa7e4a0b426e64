#pragma once

#include "core/model/aligned_piece.h"

namespace colla {

/// Notes in any order with the links between them, as tables of other programs have them.
struct LoosePiece {
    std::vector<ScoreNote> score;
    std::vector<PlayedNote> played;
    std::vector<std::pair<int, int>> links; ///< indices into both
    std::vector<Metre> metres;
    Beats firstBeat;

    /// The score is moved to start at quarter 0 if it starts before. Throws Error past the limits.
    AlignedPiece assemble() &&;
};

} // namespace colla
