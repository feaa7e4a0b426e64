#pragma once

#include "core/engraving/transcription/rhythm.h"

namespace colla::engraving::transcription {

/// Notes on one stem.
struct Chord {
    TickSpan span;
    std::vector<int> notes;
    std::vector<std::vector<int>> graces = {}; ///< the chords before it
};

/// In time order, without overlaps.
using Voice = std::vector<Chord>;

/// Sequencers play a staccato as a short note and a short rest. This makes one note with a dot of
/// them, among the notes of a staff.
void findStaccato(Score& score, std::span<const int> notes);

/// As few as hold the notes of a staff. A note that would need more than a reader can follow is
/// cut short.
std::vector<Voice> voicesOf(const Score& score, const Grid& grid, std::span<const int> notes);

} // namespace colla::engraving::transcription
