#pragma once

#include "core/support/files.h"

#include <string>
#include <vector>

namespace colla::corpus {

/// A score, a MIDI performance and their true alignment.
struct Case {
    std::string set;
    std::string name;
    Path score;
    Path performance;
    Path truth;
};

/// The cases of the folder's cases.tsv that are tagged "midi". Throws Error.
std::vector<Case> midiCases(const Path& folder);

} // namespace colla::corpus
