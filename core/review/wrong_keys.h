#pragma once

#include "core/review/verdict.h"

#include <span>

namespace colla {

/// Which links join two different keys. Kept up from edit to edit, it spares a verdict the reading
/// of all notes.
class WrongKeys {
public:
    WrongKeys() = default;
    explicit WrongKeys(const AlignedPiece& piece);

    /// After the links of these score notes, or the keys of their partners, have changed.
    void revise(const AlignedPiece& piece, std::span<const int> notes);

    /// For each score note: 1 if its link is one, -1 if it is not, and 0 without a link.
    const std::vector<float>& signs() const { return signs_; }

private:
    void judge(const AlignedPiece& piece, int note);

    std::vector<float> signs_;
};

PieceVerdict verdictOf(const AlignedPiece& piece, const WrongKeys& keys);

} // namespace colla
