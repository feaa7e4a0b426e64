#pragma once

#include "core/model/score.h"

namespace colla::engraving::transcription {

/// Whether its spelling follows a fixed rule, as that of a MIDI file does, and is nobody's choice.
bool isUnspelt(const Score& score);

/// Spells it by the notes around each, and finds its signature if it names none.
void respell(Score& score);

} // namespace colla::engraving::transcription
