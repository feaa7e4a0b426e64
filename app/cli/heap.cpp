#include "app/cli/heap.h"

#include <cstdint>
#include <memory>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace colla::cli {

void preferLargePages()
{
#ifdef __GLIBC__
    constexpr int reserve = 32 << 20;
    constexpr std::size_t page = 2U << 20U;
    // NOLINTBEGIN(concurrency-mt-unsafe): there is no other thread yet
    ::mallopt(M_MMAP_THRESHOLD, reserve);
    ::mallopt(M_TRIM_THRESHOLD, 2 * reserve);
    // NOLINTEND(concurrency-mt-unsafe)
    // The block is never touched, and stays in the heap when it is freed.
    std::size_t size = reserve - page;
    const auto block = std::make_unique_for_overwrite<char[]>(size);
    if (void* start = block.get(); std::align(page, page, start, size) != nullptr)
        ::madvise(start, size - size % page, MADV_HUGEPAGE);
#endif
}

} // namespace colla::cli
