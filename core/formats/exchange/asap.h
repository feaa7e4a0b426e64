#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

/// The note_alignment.tsv of (n)ASAP: score ids beside played notes, and nothing else of either.
namespace colla::asap {

bool isAlignment(std::string_view text);

struct Row {
    int line = 0;
    std::string scoreId;            ///< empty for an insertion
    std::optional<PlayedNote> note; ///< none for a deletion; it has no length
};

/// Fails if there is no row.
std::vector<Row> readRows(std::string_view text, Diagnostics& diagnostics);

/// The way through the score that the rows' ids and onsets tell.
Route routeOf(const std::vector<Row>& rows, const Score& written);

/// The rows' decisions on the notes of a piece. Warns of rows that name none, and fails if most do.
Alignment alignmentOf(const std::vector<Row>& rows, const AlignedPiece& piece,
                      Diagnostics& diagnostics);

/// Ornaments become insertions.
std::string write(const AlignedPiece& piece);

} // namespace colla::asap
