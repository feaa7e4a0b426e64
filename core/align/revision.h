#pragma once

#include "core/model/aligned_piece.h"
#include "core/model/note_set.h"
#include "core/support/progress.h"

namespace colla {

/// The piece along another route through its written score, aligned anew. Confirmed decisions
/// stay with the notes of the same ids.
AlignedPiece withRoute(const AlignedPiece& piece, const Route& route,
                       const Progress& progress = {});

/// The piece with only these parts aligned, or all if none is given. Confirmed decisions stay.
AlignedPiece withAskedParts(AlignedPiece piece, std::vector<int> parts,
                            const Progress& progress = {});

struct Revision {
    AlignedPiece piece;
    /// The score notes that are new or others, and the played notes that have lost theirs.
    NoteSet changed;
    int dropped = 0; ///< old score notes that the edition does not have
};

/// The piece with another edition of its score. Notes that are the same keep their decisions and
/// their trust. The rest are aligned anew, and left doubtful. Throws Error if few are the same.
Revision withRevisedScore(const AlignedPiece& piece, std::shared_ptr<const Score> written,
                          const Path& path, const Progress& progress = {});

} // namespace colla
