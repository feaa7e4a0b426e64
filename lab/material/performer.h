#pragma once

#include "core/model/aligned_piece.h"

#include <cstdint>

/// Generated music whose true alignment is known.
namespace colla::synthetic {

/// A melody of quarters, eighths and sixteenths over chords, in 4/4 without repeats. No two bars
/// are alike.
Score composition(int bars, std::uint32_t seed);

/// These stretches of a score's bars, written out.
Score joined(const Score& score, std::initializer_list<IndexRange> stretches);

/// The share of the played notes of `truth` that `found` has within the tolerance of their time, or
/// of where the clock puts that. Its notes are those of `truth` from `first` on.
double shareWithin(Seconds tolerance, const AlignedPiece& truth, const AlignedPiece& found,
                   int first = 0, const Recording& clock = {});

/// Plays an unfolded score with a wandering tempo, uneven hands and the sustain pedal, and spells
/// out its ornaments. The result holds the true alignment.
AlignedPiece perform(Score unfolded, std::uint32_t seed);

/// Replaces the played notes by what `edit` makes of them. Notes that keep their id keep their
/// decision; new ones need an empty id and are extra.
AlignedPiece withPlayedNotes(const AlignedPiece& piece,
                             const std::function<void(std::vector<PlayedNote>&)>& edit);

/// The performance of the bundled example: the minuet with its repeat and a few slips.
AlignedPiece exampleOf(const Score& minuet);

} // namespace colla::synthetic
