#pragma once

#include "core/engraving/marked_sheet.h"

namespace colla::lab {

/// What has become of a piece's notes in notation.
struct Census {
    int notes = 0;
    int engraved = 0; ///< Verovio's picture has a notehead with the note's id, printed or hidden
    int shown = 0; ///< those, and the ones that Colla puts in; each counts only if it is there once
    bool isTranscribed = false;
    Warnings warnings;
};

enum class Layout : std::uint8_t { Line, Systems };

/// A match file as it is, and any other score straight through. Throws Error.
Census engravedNotesOf(const Path& file, Layout layout, engraving::Worker& worker);

} // namespace colla::lab
