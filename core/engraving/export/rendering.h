#pragma once

#include <span>
#include <string>

namespace colla::engraving {

// Both take Colla's own SVG, and load librsvg for it. They throw Error if that is not installed.

std::string pdfOf(std::span<const std::string> pages, const std::string& title);
std::string pngOf(const std::string& page);

} // namespace colla::engraving
