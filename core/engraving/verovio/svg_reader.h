#pragma once

#include "core/engraving/font.h"

namespace colla::engraving {

/// From a page of Verovio's SVG that has one system. Only shapes and plain text are taken over, so
/// nothing that a score says can get into a picture as markup. Throws Error.
Drawing readDrawing(std::string svg, const std::shared_ptr<Font>& font);

} // namespace colla::engraving
