#include "core/audio/decoding/ffmpeg.h"

#include <dlfcn.h>
#include <fmt/format.h>

#include <optional>

namespace colla::audio {
namespace {

/// In the version whose headers this is built with. A symbol is also found in what the library
/// itself needs, and libavformat needs the other three.
std::optional<Ffmpeg> loadFfmpeg()
{
    void* library = ::dlopen(fmt::format("libavformat.so.{}", LIBAVFORMAT_VERSION_MAJOR).c_str(),
                             RTLD_LAZY | RTLD_LOCAL);
    if (library == nullptr)
        return std::nullopt;
    Ffmpeg own;
    bool isWhole = true;
    const auto find = [&]<class Function>(Function& function, const char* name) {
        function = reinterpret_cast<Function>(::dlsym(library, name));
        isWhole = isWhole && function != nullptr;
    };
#define COLLA_FIND(name) find(own.name, #name);
    COLLA_FFMPEG_FUNCTIONS(COLLA_FIND)
#undef COLLA_FIND
    if (!isWhole)
        return std::nullopt;
    own.av_log_set_level(AV_LOG_QUIET);
    return own;
}

} // namespace

const Ffmpeg* Ffmpeg::get()
{
    static const std::optional<Ffmpeg> loaded = loadFfmpeg();
    return loaded ? &*loaded : nullptr;
}

} // namespace colla::audio
