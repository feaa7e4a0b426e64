#pragma once

#include "core/dataset/dataset.h"

namespace colla::dataset {

/// What a batch has made an output from, and what it warned of. Each lies in the hidden folder
/// `.colla-batch` beside its output, so that shards and killed runs do not get in each other's way.
struct Receipt {
    std::string inputs; ///< fingerprintOfInputs()
    std::vector<std::string> warnings;
    std::string verdict = {}; ///< its grade's name; empty if it is not known
    std::string reasons = {};

    /// Nothing if there is none that can be read.
    static std::optional<Receipt> of(const Path& output);
    /// Throws Error.
    void save(const Path& output) const;
};

/// Changes with the content of the entry's score, performance or recording, whatever their dates.
std::string fingerprintOfInputs(const Entry& entry);

} // namespace colla::dataset
