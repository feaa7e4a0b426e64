#pragma once

#include <string_view>

namespace colla {

/// Whether a name, or a Humdrum code, is that of an instrument with several staves.
bool hasSeveralStaves(std::string_view instrument);

} // namespace colla
