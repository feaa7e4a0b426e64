#pragma once

#include "core/formats/mirex/reference.h"

/// MIREX tables name a note by its time in a MIDI score. Two that go by different MIDI forms of one
/// score, with other tempos or another start, name its notes differently.
namespace colla::mirex {

/// A row for each note, at no onset.
std::vector<ReferenceRow> rowsOf(const Score& score);

/// The share of the chords that two tables name alike, of those that lie near one of the other's.
/// Either may leave chords out. Without `byPitch`, the time alone counts.
double clockAgreement(const std::vector<ReferenceRow>& rows,
                      const std::vector<ReferenceRow>& others, bool byPitch = true);

/// The rows with the score times that the others have for the same notes, found by the order of
/// their pitches. Nothing unless nearly all are found.
std::optional<std::vector<ReferenceRow>> onClockOf(const std::vector<ReferenceRow>& others,
                                                   std::vector<ReferenceRow> rows);

/// The same, but only where it names many more notes of the score, and with a warning.
std::vector<ReferenceRow> onClockOf(const Score& score, std::vector<ReferenceRow> rows,
                                    Diagnostics& diagnostics);

} // namespace colla::mirex
