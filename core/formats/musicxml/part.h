#pragma once

#include "core/formats/notation/draft.h"
#include "core/formats/xml.h"
#include "core/model/score.h"

#include <vector>

namespace colla::musicxml {

using notation::Part;
using notation::WrittenNote;

/// Adds its signs to the list.
Part readPart(const XmlFile& file, const std::vector<pugi::xml_node>& measures,
              std::vector<notation::Sign>& signs);

} // namespace colla::musicxml
