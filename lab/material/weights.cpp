#include "lab/material/weights.h"

#include "core/support/containers.h"

#include <fmt/ranges.h>

namespace colla {

void writeWeights(const Path& path, std::span<const int> shape, std::span<const float> weights)
{
    constexpr int inRow = 12;
    std::string text = "// Fitted weights; docs/development.md has the command.";
    text += fmt::format("\n{{{}}},\n{{", fmt::join(shape, ", "));
    for (int i = 0; i < count(weights); ++i)
        text += fmt::format("{}{:.4f}F,", i % inRow == 0 ? "\n" : " ", weights[i]);
    writeFile(path, text + "\n}\n");
}

} // namespace colla
