#include "core/support/loaded_library.h"

#include <dlfcn.h>

namespace colla {

LoadedLibrary::LoadedLibrary(const std::string& file)
    : handle_(::dlopen(file.c_str(), RTLD_LAZY | RTLD_LOCAL)), isWhole_(handle_ != nullptr)
{
}

void* LoadedLibrary::addressOf(const char* name)
{
    void* address = handle_ == nullptr ? nullptr : ::dlsym(handle_, name);
    isWhole_ = isWhole_ && address != nullptr;
    return address;
}

} // namespace colla
