#pragma once

#include "core/align/decisions.h"

#include <string_view>

namespace colla::align {

struct Ornament {
    int sound = kNone;
    std::string_view kind;
};

/// For each stroke, the ornament that it is a part of, if any: unlinked strokes near a sound with
/// an ornament sign, and plain trills that the score does not mark.
std::vector<Ornament> findOrnaments(const Decisions& decisions, const ScoreEvents& score,
                                    const PlayedEvents& played);

} // namespace colla::align
