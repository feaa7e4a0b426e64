#include "tests/support/weights.h"

#include "core/support/containers.h"

#include <fmt/format.h>

namespace colla {

void writeWeights(const Path& path, std::span<const float> weights)
{
    constexpr int inRow = 12;
    std::string text = "// Fitted weights; docs/development.md has the command.";
    for (int i = 0; i < count(weights); ++i)
        text += fmt::format("{}{:.4f}F,", i % inRow == 0 ? "\n" : " ", weights[i]);
    writeFile(path, text + "\n");
}

} // namespace colla
