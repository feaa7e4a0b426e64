#pragma once

#include "core/formats/mirex/reference.h"

/// The MIREX score file of 2007, with ten columns. It is a score if its times are the score's, and
/// a reference or a follower's output if they are those of a performance.
namespace colla::mirex {

bool isScoreFile(std::string_view text);

/// Each note's Score::midiTime() is its time in the file. Fails if there is no note.
Score readScoreFile(std::string_view text, Diagnostics& diagnostics);

/// The notes with their times as onsets. Their score times follow from their positions and the
/// file's tempos and signatures.
std::vector<ReferenceRow> readScoreFileRows(std::string_view text, Diagnostics& diagnostics);

/// Rows from a score file get the score times of their positions in this score, if more of them
/// then name a note.
std::vector<ReferenceRow> inTimeOf(const Score& score, std::vector<ReferenceRow> rows);

/// An unfolded score at its own times.
std::string writeScoreFile(const Score& score);
/// Those of its notes that the rows name, at the rows' onsets.
std::string writeScoreFile(const Score& score, const std::vector<ReferenceRow>& rows);
/// The notes that are played. Bars are counted as in the score's MIDI form.
std::string writeScoreFile(const AlignedPiece& piece);

} // namespace colla::mirex
