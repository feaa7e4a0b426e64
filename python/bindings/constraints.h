#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/progress.h"
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace colla::python {

/// What the caller knows, by the ids of the notes.
struct Known {
    /// A score note and a played one; either may be missing. With true the played one ornaments it.
    using Link = std::tuple<std::optional<std::string>, std::optional<std::string>, bool>;
    /// A score note, or else a position in quarters; and its time in seconds.
    using Anchor = std::tuple<std::optional<std::string>, double, double>;

    std::vector<Link> links;
    std::vector<Anchor> anchors;
};

/// Confirms these, and aligns the rest again around them. Throws Error for an id that the piece
/// lacks, and for what contradicts itself.
void keepTo(const Known& known, AlignedPiece& piece, const Progress& progress);

} // namespace colla::python
