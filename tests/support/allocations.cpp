#include "tests/support/testing.h"

#include <cstdlib>

namespace {

thread_local int made = 0;

} // namespace

int colla::testing::allocations()
{
    return made;
}

[[gnu::noinline]] void* operator new(std::size_t size)
{
    ++made;
    if (void* memory = std::malloc(size))
        return memory;
    throw std::bad_alloc();
}

[[gnu::noinline]] void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept
{
    ++made;
    return std::malloc(size);
}

[[gnu::noinline]] void operator delete(void* memory) noexcept
{
    std::free(memory);
}

[[gnu::noinline]] void operator delete(void* memory, std::size_t /*size*/) noexcept
{
    std::free(memory);
}
