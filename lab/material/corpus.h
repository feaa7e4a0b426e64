#pragma once

#include "core/support/files.h"

#include <string>
#include <vector>

namespace colla::corpus {

/// A score, a performance and their true alignment.
struct Case {
    std::string set;
    std::string name;
    Path score;
    Path performance;
    Path truth;
};

/// The cases of the folder's list that have the tag. Throws Error.
std::vector<Case> casesTagged(const Path& folder, std::string_view tag,
                              const char* list = "cases.tsv");

inline std::vector<Case> midiCases(const Path& folder)
{
    return casesTagged(folder, "midi");
}

} // namespace colla::corpus
