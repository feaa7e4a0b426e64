#pragma once

#include "core/model/aligned_piece.h"
#include "core/review/note_set.h"
#include "core/support/progress.h"

namespace colla {

struct Revision {
    AlignedPiece piece;
    NoteSet
        changed; ///< the score notes that are new or others, and the played notes that lost theirs
    int dropped = 0; ///< old score notes that the edition does not have
};

/// The piece with another edition of its score. Notes that are the same keep their decisions and
/// their trust. The rest are aligned anew, and left doubtful. Throws Error if few are the same.
Revision withRevisedScore(const AlignedPiece& piece, std::shared_ptr<const Score> written,
                          const Path& path, const Progress& progress = {});

} // namespace colla
