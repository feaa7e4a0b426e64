#pragma once

#include "core/model/score.h"

namespace colla {

/// Without "-1" for the first pass, and without the "voice_overlap" that some corpora put into it.
std::string plainId(std::string id);

/// For each note of one score, the note of another that has its pitch in the same chord; or kNone.
/// The chords are paired in their order, as a diff pairs lines, so the scores may differ in ids,
/// bars and units of time. Ids and places in the bar decide between equal choices.
std::vector<int> sameNotesByOrder(const Score& from, const Score& to);

} // namespace colla
