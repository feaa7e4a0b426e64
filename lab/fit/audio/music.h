#pragma once

#include "core/model/aligned_piece.h"
#include "lab/material/random.h"

/// The pieces that the networks for recordings are fitted on: about 20 s each.
namespace colla::fit {

constexpr int kDrumChannel = 9;

/// A score and how it was played. Each line of an ensemble has a MIDI channel.
struct Music {
    Score score;
    Performance performance;
    std::vector<std::optional<Seconds>> onsets; ///< of the score notes
};

/// A stretch of an aligned performance, in another key, tempo and loudness.
Music excerptOf(const AlignedPiece& piece, Random& random);

/// A stretch of a score without a performance, with a channel for each staff as far as they go. It
/// is played with rubato and not quite together.
Music performed(const Score& score, Random& random);

struct Ensemble {
    int lines = 1;
    bool isSung = false; ///< slower, lower, and with more repeated notes
};

/// Tonal lines in one rhythmic frame, played with rubato and not quite together.
Music generatedMusic(Ensemble ensemble, Random& random);

} // namespace colla::fit
