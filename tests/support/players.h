#pragma once

#include "core/model/aligned_piece.h"
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace colla::synthetic {

/// How a generated player plays, exactly. The melody is staff 1.
struct Manner {
    /// In quarters a minute, for each quarter from the first.
    std::function<double(int)> tempo = [](int) { return 120; };
    int melodyVelocity = 80;
    int bassVelocity = 50;
    Seconds melodyLead = {};
    double articulation = 0.75;
    Seconds start{1};

    Seconds timeAt(Quarters position) const;
};

/// With its true alignment.
AlignedPiece playedIn(const Manner& manner, Score unfolded);

/// The three players of a tempo that swings between slow and fast bars: the second is a fifth
/// faster than the first, and the third is fast where they are slow.
Manner swinging(int player);

/// The rows of a comma-separated table, each by its headings.
using Record = std::map<std::string, std::string>;
std::vector<Record> recordsOf(const std::string& table);

} // namespace colla::synthetic
