#pragma once

#include "core/engraving/marked_sheet.h"

namespace colla::engraving {

/// A4, in staff spaces: the more staves, the smaller they are.
struct Paper {
    explicit Paper(int staves);

    float millimetres; ///< of a staff space
    Point size;
    float margin;
    int width; ///< of a system
};

/// The systems under a title, as pages of SVG. A single page ends where its music does.
std::vector<std::string> pagesOf(std::span<const Sheet> systems, const Paper& paper,
                                 const Marking& marking, const std::string& title,
                                 const Phrase::Translator& translate);

} // namespace colla::engraving
