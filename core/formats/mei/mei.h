#pragma once

#include "core/model/score.h"
#include "core/support/diagnostics.h"

namespace colla {

/// Whether the root element of decoded XML is that of MEI.
bool isMei(std::string_view text);

/// Reads all movements, one after the other, as a written score at sounding pitch. Of editorial
/// alternatives it takes the preferred or else the first.
Score readMei(std::string text, Diagnostics& diagnostics);

} // namespace colla
