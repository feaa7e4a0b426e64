#pragma once

#include "core/align/played_events.h"
#include "core/align/search_terms.h"

#include <cstdint>
#include <utility>
#include <vector>

namespace colla::align {

/// Finds the places where the score goes on as the performance does, by the top notes and by the
/// bottom notes of a few chords in a row.
class JumpIndex {
public:
    explicit JumpIndex(const ScoreEvents& score);

    /// The chords that may start at `cluster`; of many, only the nearest to the chord `near`.
    void find(const PlayedEvents& played, int cluster, int near, std::vector<int>& chords) const;

private:
    std::vector<std::pair<std::uint32_t, int>> entries_; ///< key and chord, sorted
};

} // namespace colla::align
