#pragma once

#include "core/model/time_map.h"

namespace colla {

enum class Aspect : std::uint8_t {
    Timing,      ///< seconds after where a steady tempo from beat to beat puts the note
    Loudness,    ///< its velocity
    Articulation ///< its played length over its written one, at the tempo there
};

/// For each score note. It has none if it is not played, or if what that takes is not known. Of a
/// grace note there is only the loudness.
std::vector<std::optional<double>> expressionOf(const AlignedPiece& piece, const TimeMap& map,
                                                Aspect aspect);

} // namespace colla
