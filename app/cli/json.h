#pragma once

#include <fmt/format.h>
#include <nlohmann/json.hpp>

namespace colla::cli {

using Json = nlohmann::ordered_json;

inline void printJson(const Json& json)
{
    fmt::print("{}\n", json.dump(2, ' ', false, Json::error_handler_t::replace));
}

} // namespace colla::cli
