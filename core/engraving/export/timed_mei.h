#pragma once

#include "core/engraving/reading.h"
#include "core/model/parts.h"

namespace colla::engraving {

/// These steps as MEI, unfolded, whose notes have their ids of the piece as far as XML allows. Its
/// performance element has a `when` for each that is played, in the time of the recording if there
/// is one.
std::string timedMei(const AlignedPiece& piece, const Reading& reading, std::span<const int> steps,
                     const PartList& parts, const std::string& title);

} // namespace colla::engraving
