#pragma once

#include "core/model/score.h"
#include "core/support/diagnostics.h"

namespace colla {

/// Whether the first record that is no comment starts Humdrum spines.
bool isHumdrum(std::string_view text);

/// Reads the **kern spines as a written score. A note's id is that of an **xmlid spine, or else
/// "note-L12F3" for line 12 and field 3, with "S2" for the second note of a chord.
Score readKern(std::string_view text, Diagnostics& diagnostics);

} // namespace colla
