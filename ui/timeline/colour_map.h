#pragma once

#include "ui/kit/theme.h"

#include <array>

namespace colla::ui {

enum class ColourMap : std::uint8_t {
    Ink, ///< the theme's text on its paper
    Heat,
    Sea,
};

/// A colour for each level, running through the map from `quiet` to `loud`.
std::array<QRgb, 256> coloursOf(ColourMap map, const Theme& theme, int quiet, int loud);

} // namespace colla::ui
