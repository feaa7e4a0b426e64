#include "core/formats/mirex/result.h"

#include "core/formats/mirex/columns.h"
#include "core/support/csv.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <fmt/format.h>

namespace colla::mirex {
namespace {

constexpr int kLinesForTelling = 200;

std::optional<ReferenceRow> rowOf(const std::vector<std::string_view>& cells)
{
    if (count(cells) < 4)
        return std::nullopt;
    const auto onset = timeIn(cells[0]);
    const auto detected = timeIn(cells[1]);
    const auto scoreTime = timeIn(cells[2]);
    if (!onset || !detected || !scoreTime || !numberInCell(cells[3]))
        return std::nullopt;
    // The pitch is only for the reader's convenience, and some followers give none.
    return ReferenceRow{*onset, *scoreTime, pitchIn(cells[3]).value_or(0), 0, detected};
}

} // namespace

bool isResult(std::string_view text)
{
    int rows = 0;
    int pitches = 0;
    const std::vector<std::string_view> lines = firstLinesOf(text, kLinesForTelling);
    for (const std::string_view line : lines) {
        if (const std::vector<std::string_view> cells = cellsOf(line); rowOf(cells)) {
            ++rows;
            pitches += pitchIn(cells[2]).value_or(0) > 0 ? 1 : 0;
        }
    }
    return 2 * rows >= count(lines) && 2 * pitches < rows;
}

std::vector<ReferenceRow> readResult(std::string_view text, Diagnostics& diagnostics)
{
    return rowsIn(
        text, [](std::string_view line) { return rowOf(cellsOf(line)); },
        Phrase::tr("three times and a MIDI pitch are expected, not “%1”"), diagnostics);
}

std::string resultLineOf(const ReferenceRow& row)
{
    return fmt::format("{}\t{}\t{}\t{}\n", millisecondsOf(row.onset),
                       millisecondsOf(row.detected.value_or(row.onset)),
                       millisecondsOf(row.scoreTime), row.pitch);
}

std::string writeResult(const std::vector<ReferenceRow>& rows)
{
    std::string out;
    for (const ReferenceRow& row : rows)
        out += resultLineOf(row);
    return out;
}

} // namespace colla::mirex
