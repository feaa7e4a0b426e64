#include "ui/timeline/colour_map.h"

#include <algorithm>
#include <cmath>

namespace colla::ui {

/// Each map rises evenly in lightness, so that it reads without colour vision too.
std::array<QRgb, 256> coloursOf(ColourMap map, const Theme& theme, int quiet, int loud)
{
    QList<QColor> stops{theme.paper, mixed(theme.paper, theme.text, 0.7F)};
    if (map == ColourMap::Heat)
        stops = {0x08060F, 0x2E1259, 0x80247A, 0xD8485C, 0xFA9A4E, 0xFFF4C2};
    else if (map == ColourMap::Sea)
        stops = {0x060B1C, 0x16336B, 0x1C6E8E, 0x2FA688, 0x96D25A, 0xFBF58A};
    std::array<QRgb, 256> colours{};
    const auto last = static_cast<int>(stops.size()) - 1;
    for (int level = 0; level < static_cast<int>(colours.size()); ++level) {
        const double share = std::clamp(1.0 * (level - quiet) / (loud - quiet), 0.0, 1.0);
        const double place = std::pow(share, map == ColourMap::Ink ? 1.8 : 1.2) * last;
        const int stop = std::min(last - 1, static_cast<int>(place));
        colours[level] =
            mixed(stops[stop], stops[stop + 1], static_cast<float>(place - stop)).rgb();
    }
    return colours;
}

} // namespace colla::ui
