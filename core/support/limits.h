#pragma once

#include <cstddef>

/// Sizes past which input is refused, all far above real use. docs/formats.md lists them.
namespace colla::limits {

constexpr std::size_t kFileBytes = std::size_t{256} << 20; ///< any file but audio; unpacked .mxl
constexpr int kLines =
    10'000'000; ///< of a text; also the fields of a line, and the cells of a table
constexpr std::size_t kXmlTags = 10'000'000; ///< with their attributes
constexpr int kXmlDepth = 100;
constexpr std::size_t kLineBytes = 1'000'000; ///< except in XML
constexpr int kChanges = 4'000'000; ///< all other events: of the pedals, the tempo, the metre
constexpr int kNotes = 1'000'000;   ///< of a performance or a score, unfolded too
constexpr int kBars = 200'000;      ///< of a score, unfolded too
constexpr int kRepeatPasses = 32;
constexpr int kChordNotes = 2000;
constexpr int kBeats = 2'000'000;
constexpr double kSeconds = 48 * 3600.0;
constexpr double kRecordingSeconds = 6 * 3600.0;
constexpr int kLowestSampleRate = 1000;
constexpr int kHighestSampleRate = 1'536'000;
constexpr double kQuarters = 1'000'000;
constexpr int kWarningsPerFile = 200;
constexpr int kFolderFiles = 1'000'000; ///< of a dataset
constexpr int kEngravedNotes = 200'000; ///< also the bars times the staves, and the quarters

} // namespace colla::limits
