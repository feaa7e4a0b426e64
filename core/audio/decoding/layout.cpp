#include "core/audio/decoding/layout.h"

#include "core/support/diagnostics.h"

#include <fcntl.h>
#include <unistd.h>

namespace colla::audio {

FileBytes::FileBytes(const Path& path) : descriptor_(::open(path.c_str(), O_RDONLY | O_CLOEXEC))
{
    if (descriptor_ < 0)
        throw Error({path.string(), 0,
                     Phrase::tr("cannot be read: %1").arg(std::generic_category().message(errno))});
    size_ = std::max<std::int64_t>(0, ::lseek(descriptor_, 0, SEEK_END));
}

FileBytes::~FileBytes()
{
    ::close(descriptor_);
}

std::string_view FileBytes::at(std::int64_t offset, int size)
{
    constexpr int blockSize = 1 << 18;
    if (offset < 0 || offset >= size_)
        return {};
    if (offset < start_ || std::min(size_, offset + size) > start_ + std::ssize(block_)) {
        start_ = offset;
        block_.resize(std::max(blockSize, size));
        block_.resize(
            std::max<ssize_t>(0, ::pread(descriptor_, block_.data(), block_.size(), offset)));
    }
    return std::string_view(block_).substr(offset - start_, size);
}

std::int64_t afterId3Tags(FileBytes& file, std::int64_t offset)
{
    for (std::string_view header = file.at(offset, 10);
         header.size() == 10 && header.starts_with("ID3") && header[3] >= 2 && header[3] <= 4;
         header = file.at(offset, 10)) {
        std::int64_t size = 0;
        for (const char byte : header.substr(6))
            size = size << 7 | (byte & 0x7F);
        offset += size + ((header[5] & 0x10) != 0 ? 20 : 10);
    }
    return offset;
}

SoundLayout layoutOf(const Path& path)
{
    FileBytes file(path);
    const std::int64_t first = afterId3Tags(file, 0);
    const std::string start(file.at(first, 4));
    if (start == "OggS")
        return layoutOfOgg(file);
    if (start == "fLaC")
        return layoutOfFlac(file);
    const bool mayBeMp3 = first > 0 || start.starts_with('\xFF') || extensionOf(path) == ".mp3";
    const bool isOther =
        start == "RIFF" || file.at(4, 4) == "ftyp" ||
        (start.size() > 1 && start[0] == '\xFF' && (start[1] & 0xF6) == 0xF0); // AAC
    if (auto mp3 = mayBeMp3 && !isOther ? layoutOfMp3(file) : std::nullopt)
        return std::move(*mp3);
    return {nullptr, {{{{{{0, file.size()}}, {}}}}}};
}

} // namespace colla::audio
