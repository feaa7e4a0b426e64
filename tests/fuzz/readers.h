#pragma once

#include "core/support/files.h"

#include <functional>
#include <vector>

namespace colla::fuzz {

/// One of the project's parsers, with what the programs do next with its result.
struct Reader {
    std::string name;
    std::vector<std::string> seeds; ///< valid input
    /// Throws Error for bad input. Anything else that goes wrong is a fault of Colla's.
    std::function<void(const std::string& bytes)> read;
};

/// Those that read from files keep them in the folder.
std::vector<Reader> readers(const Path& folder);

} // namespace colla::fuzz
