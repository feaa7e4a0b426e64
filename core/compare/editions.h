#pragma once

#include "core/model/score.h"
#include <optional>
#include <vector>

namespace colla::compare {

/// The notes of one edition among those of another.
struct EditionMap {
    std::vector<const ScoreNote*> sources; ///< for each, the written note; or null
    double scale = 1;                      ///< written quarters for each of its own
    int transposition = 0;                 ///< above the written score
};

/// By the order of their chords, so the two may differ in ids, key, bars and note values. Nothing
/// if they are not the same music.
std::optional<EditionMap> mapEdition(const Score& unfolded, const Score& written);

} // namespace colla::compare
