#pragma once

#include <pugixml.hpp>

namespace colla::engraving {

/// Gives each part of partwise MusicXML the number of the staves that it uses. Without that the
/// engraver would put all on one.
void supplyStaves(pugi::xml_node root);

/// Beams the parts without lyrics by the beat, if the file has no beam at all.
void supplyBeams(pugi::xml_node root);

} // namespace colla::engraving
