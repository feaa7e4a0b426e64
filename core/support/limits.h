#pragma once

#include <cstddef>

/// Sizes past which input is refused, all far above real use. docs/formats.md lists them.
namespace colla::limits {

constexpr std::size_t kFileBytes = std::size_t{256} << 20; ///< any file but audio; unpacked .mxl
constexpr std::size_t kXmlTags = 12'000'000;
constexpr int kXmlDepth = 100;
constexpr int kNotes = 1'000'000; ///< of a performance or a score, unfolded too
constexpr int kBars = 200'000;    ///< of a score, unfolded too
constexpr int kRepeatPasses = 32;
constexpr double kSeconds = 48 * 3600.0;
constexpr double kRecordingSeconds = 6 * 3600.0;
constexpr int kLowestSampleRate = 1000;
constexpr int kHighestSampleRate = 1'536'000;
constexpr double kQuarters = 1'000'000;
constexpr int kWarningsPerFile = 200;
constexpr int kFolderFiles = 1'000'000; ///< of a dataset

} // namespace colla::limits
