#pragma once

#include "core/compare/sources.h"
#include "core/formats/output.h"
#include <functional>
#include <string>

namespace colla::compare {

struct CutOptions {
    IndexRange bars; ///< of the gathering's score
    int pass = 0;    ///< or 0 for the first in which each plays them
    /// Gives the WAV file of a performance that has no recording. Without it there is none.
    std::function<std::string(const Performance&)> synthesize = {};
};

/// Writes those bars of each member into the folder as NAME.match, NAME.mid and NAME.wav. One that
/// does not play them is a warning. Returns how many do; throws Error if none does.
int cut(const Gathering& gathering, const CutOptions& options, const Path& folder, Guard guard,
        Warnings& warnings, const Progress& progress = {});

} // namespace colla::compare
