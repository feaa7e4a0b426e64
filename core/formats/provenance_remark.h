#pragma once

#include "core/model/aligned_piece.h"

namespace colla {

// Match and MIDI files need a number for everything. A remark in their header says which are not
// measured: "Not measured: 1 of 20 onsets are set by hand; 20 of 20 ends are unknown and filled
// in".

/// Empty if all is measured.
std::string provenanceRemarkOf(const Performance& performance);

bool isProvenanceRemark(std::string_view text);

/// The remark does not name the notes, so what holds for most of them is taken to hold for all.
void applyProvenanceRemark(std::string_view remark, Performance& performance);

/// Takes out of a piece's details the remark that its notes now give. One that says more stays.
void dropProvenanceRemark(AlignedPiece& piece);

/// A piece's details with its remark, as a match file has them.
Metadata detailsWithRemark(const AlignedPiece& piece);

} // namespace colla
