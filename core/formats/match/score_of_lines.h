#pragma once

#include "core/formats/match/lines.h"

namespace colla::match {

/// Makes the score of a match file, not yet complete, with its notes in the order of the lines.
/// Onsets in beats are trusted, and bars are where the notes say, whatever the time signature.
/// Adds the header's properties to the others, and moves the notes out of `lines`.
Score scoreOf(Lines& lines, Diagnostics& diagnostics);

} // namespace colla::match
