#pragma once

#include "core/review/comparison.h"
#include "core/support/diagnostics.h"
#include "core/support/progress.h"

namespace colla::ui {

/// What some files come to when they are opened together.
struct Opened {
    std::optional<AlignedPiece> piece; ///< none if a score or a performance is still missing
    Path path;                         ///< of its match file; empty if it is newly aligned
    std::optional<Comparison> comparison;
    Path score; ///< what there is, if there is no piece
    Path performance;
    Warnings warnings;
};

/// Takes one or two files in any order: a match file, alone, with its score or with another one
/// to compare; or a score and a performance, which it aligns. Throws Error.
Opened openFiles(const std::vector<Path>& paths, const Progress& progress);

Opened openAndAlign(const Path& score, const Path& performance, const Progress& progress);

} // namespace colla::ui
