#pragma once

#include "core/support/json.h"

#include <fmt/format.h>

namespace colla::cli {

inline void printJson(const Json& json)
{
    fmt::print("{}\n", json.dump(2, ' ', false, Json::error_handler_t::replace));
}

} // namespace colla::cli
