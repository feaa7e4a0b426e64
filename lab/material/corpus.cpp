#include "lab/material/corpus.h"

#include "core/support/folders.h"
#include "core/support/text.h"

namespace colla::corpus {

std::vector<Case> casesTagged(const Path& folder, std::string_view tag, const char* list)
{
    if (!isFile(folder / list) && isFile(folder / "cases.tsv"))
        return {};
    const std::string table = decodeText(readFile(folder / list));
    std::vector<Case> cases;
    for (const std::string_view line : split(table, '\n')) {
        const auto cells = split(line, '\t');
        if (cells.size() >= 6 && cells[0] != "set" && cells[2].find(tag) != std::string_view::npos)
            cases.push_back({std::string(cells[0]), std::string(cells[1]), folder / cells[3],
                             folder / cells[4], folder / cells[5]});
    }
    return cases;
}

} // namespace colla::corpus
