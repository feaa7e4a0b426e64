#pragma once

#include "core/formats/input.h"

namespace colla {

/// Files that were given together, by their roles.
struct SortedFiles {
    std::optional<InputFile> score;
    std::optional<InputFile> performance;
    std::vector<Path> recordings;       ///< one, or one for each part
    std::optional<InputFile> alignment; ///< a match file or a MIREX reference
    std::optional<InputFile> other;     ///< a second match file
    std::optional<InputFile> foreign;   ///< another program's alignment
    std::optional<InputFile> result;    ///< a follower's
};

/// Takes them in any order. A `.colla` file stands for its document. Of two MIDI files the more
/// regular one is the score, and so is a match file beside a MIDI file. Throws Error if a file
/// cannot be read, or if there are too many for a role.
SortedFiles sortFiles(const std::vector<Path>& paths);

} // namespace colla
