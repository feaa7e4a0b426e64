#pragma once

#include <nlohmann/json.hpp>

namespace colla {

using Json = nlohmann::ordered_json;

/// A discarded value, which has no members, if the text is damaged or far larger or deeper than any
/// that Colla writes.
Json parseJson(std::string_view text);

} // namespace colla
