#pragma once

#include "core/formats/mei/markup.h"
#include "core/model/score.h"

namespace colla::mei {

/// The parts that a scoreDef lays out. A group of staves is one part if it has a brace or a name
/// and they have no names of their own.
std::vector<ScorePart> playersOf(pugi::xml_node definition);

} // namespace colla::mei
