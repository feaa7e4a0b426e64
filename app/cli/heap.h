#pragma once

namespace colla::cli {

/// Asks for a heap in large pages, where the system has them. A short run spends a tenth of its
/// time on touching small ones for the first time.
void preferLargePages();

} // namespace colla::cli
