#pragma once

#include "core/model/score.h"
#include "core/support/diagnostics.h"

#include <string>
#include <string_view>

namespace colla {

/// Reads the decoded text of a partwise or timewise file as a written score at sounding pitch.
Score readMusicXml(std::string text, Diagnostics& diagnostics);

/// The bytes of the score in a compressed MusicXML file (.mxl).
std::string unpackMxl(std::string_view archive, Diagnostics& diagnostics);

} // namespace colla
