#pragma once

#include "core/formats/notation.h"
#include "core/formats/xml.h"
#include "core/model/score.h"

#include <vector>

namespace colla::musicxml {

using notation::Part;
using notation::WrittenNote;

Part readPart(const XmlFile& file, const std::vector<pugi::xml_node>& measures);

} // namespace colla::musicxml
