#pragma once

#include "core/model/score.h"

namespace colla::engraving::transcription {

enum class Clef : std::uint8_t { Treble, Alto, Bass };

struct Stave {
    int part = 0;
    std::vector<int> notes;  ///< rising
    std::vector<Clef> clefs; ///< for each bar
};

/// The staves that have notes, from the top down. A keyboard on one staff gets one for each hand.
std::vector<Stave> stavesOf(const Score& score);

} // namespace colla::engraving::transcription
