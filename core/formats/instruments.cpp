#include "core/formats/instruments.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace colla {

bool hasSeveralStaves(std::string_view instrument)
{
    constexpr std::array stems{"pian", "forte", "klav", "clavi", "clave", "cemba", "harp",
                               "harf", "arpa",  "org",  "celes", "accor", "keyb"};
    const std::string name = lowerCase(instrument);
    return std::ranges::any_of(
        stems, [&](const char* stem) { return name.find(stem) != std::string::npos; });
}

} // namespace colla
