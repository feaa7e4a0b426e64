#pragma once

#include "core/align/stages.h"
#include "lab/material/corpus.h"

#include <memory>

namespace colla::fit {

/// A corpus case, or a variant of it, ready for the aligner's learnt stages.
struct Example {
    std::string set;
    std::string name;
    std::string variant; ///< empty for the case as it is
    int piece = 0;       ///< the same for all performances of one piece
    AlignedPiece input;  ///< without links
    std::unique_ptr<align::Task> task;
    std::vector<align::Step> path;
    std::vector<int> truth; ///< the sound of each stroke, or kNone; in each take of a rehearsal
    std::vector<int> orderedTruth; ///< the same, with grace notes before their main notes
    float weight = 1;              ///< short pieces count for more, note by note
};

/// Each case as it is; with a bare score, as from a MIDI file; and played in a careless rehearsal.
std::vector<Example> examplesOf(const std::vector<corpus::Case>& cases);

} // namespace colla::fit
