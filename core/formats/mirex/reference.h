#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

#include <string_view>

/// The MIREX reference: ms in the recording, ms in the score and the pitch, a line for each note.
namespace colla::mirex {

/// Other programs round the score times that name a note.
constexpr Seconds kSameScoreTime{0.0015};

struct ReferenceRow {
    Seconds onset;
    Seconds scoreTime;
    int pitch = 0;
    int line = 0; ///< from 1
};

/// Whether the first line that is not a comment, or the one after a header, has three numbers.
bool isReference(std::string_view text);

/// Warns of lines that are neither rows nor comments, and fails if there is no row.
std::vector<ReferenceRow> readRows(std::string_view text, Diagnostics& diagnostics);

/// The score with the reference's onsets and all its lines. Without a route, it is the longest one
/// less the repeats that have no onsets. Warns of rows that name no note, and fails if most do not.
AlignedPiece readReference(std::string_view text, std::shared_ptr<const Score> written,
                           const Route& route, Diagnostics& diagnostics);

/// In the recording's time. Lines that were read stay as they were but for a changed onset.
std::string writeReference(const AlignedPiece& piece);

} // namespace colla::mirex
