#pragma once

#include "core/engraving/edition/edition.h"

namespace colla::engraving {

/// Prints an accidental wherever a note would else be read at another pitch than it has. Programs
/// often write only how a note sounds. The markup is the edition's.
void supplyAccidentals(const Edition& edition, Markup& markup);

} // namespace colla::engraving
