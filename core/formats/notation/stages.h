#pragma once

#include "core/formats/notation/draft.h"

/// The stages of assemble(), in their order.
namespace colla::notation {

/// Editors round the durations of tuplets, which leaves bars and ties off by about this much.
constexpr Quarters kRounding{0.03};

/// Leaves the notes that sound, as they sound: repeat symbols are written out, harmonics and
/// doublings worked out, and staves that are not played dropped. The bars are laid out.
void keepWhatSounds(Draft& draft, Diagnostics& diagnostics);

/// Appends the notes of a part, which have their places in the score, with their ties merged. Adds
/// their lines in the file, and what the ties lead to with the index of the merged note.
void mergeTies(Score& score, Part& part, std::vector<int>& lines,
               std::vector<std::pair<int, ScoreNote>>& continuations);

/// Puts the signs and the expansion into the bars, dividing a bar where a sign stands within it.
/// The score has its notes.
void placeSigns(Draft& draft, Diagnostics& diagnostics);

/// Makes the route that the file spells out the score's expansion, unless its signs say as much.
void adoptExpansion(Score& score, Route route, Diagnostics& diagnostics);

/// Of jumps that lead nowhere, and bars that nothing leads to.
void warnOfLostWays(const Score& score, Diagnostics& diagnostics);

Phrase inBar(const Bar& bar, Phrase what);

} // namespace colla::notation
