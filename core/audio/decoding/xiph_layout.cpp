#include "core/audio/decoding/crc.h"
#include "core/audio/decoding/layout.h"

#include <algorithm>

namespace colla::audio {
namespace {

std::uint64_t littleEndian(std::string_view bytes)
{
    std::uint64_t value = 0;
    for (std::size_t at = bytes.size(); at > 0; --at)
        value = value << 8U | static_cast<unsigned char>(bytes[at - 1]);
    return value;
}

struct OggPage {
    ByteRange bytes;
    bool isFirst = false;
    bool isLast = false;
    std::int64_t granule = 0;
    std::uint64_t stream = 0;
    std::uint64_t number = 0;
};

std::optional<OggPage> oggPageAt(FileBytes& file, std::int64_t offset)
{
    constexpr int header = 27;
    static constexpr Crc crc(0x04C11DB7);
    std::string_view page = file.at(offset, header + 255);
    if (page.size() < header || !page.starts_with(std::string_view("OggS\0", 5)))
        return std::nullopt;
    int size = header;
    for (const char segment : page.substr(header, static_cast<unsigned char>(page[26])))
        size += 1 + static_cast<unsigned char>(segment);
    page = file.at(offset, size);
    const std::uint32_t sum =
        crc(crc(crc(0, page.substr(0, 22)), {"\0\0\0\0", 4}), page.substr(26));
    if (sum != littleEndian(page.substr(22, 4)))
        return std::nullopt;
    return OggPage{{offset, offset + size},
                   (page[5] & 2) != 0,
                   (page[5] & 4) != 0,
                   static_cast<std::int64_t>(littleEndian(page.substr(6, 8))),
                   littleEndian(page.substr(14, 4)),
                   littleEndian(page.substr(18, 4))};
}

std::optional<OggPage> nextOggPage(FileBytes& file, std::int64_t offset)
{
    for (; offset < file.size(); ++offset) {
        if (auto page = file.at(offset, 1) == "O" ? oggPageAt(file, offset) : std::nullopt)
            return page;
    }
    return std::nullopt;
}

} // namespace

/// After damage a run starts with the link's header pages again. Its pages say where it belongs.
SoundLayout layoutOfOgg(FileBytes& file)
{
    SoundLayout layout{"ogg"};
    OggPage last;
    ByteRange headers;
    bool hasSound = false;
    bool isMultiplexed = false;
    for (auto page = nextOggPage(file, afterId3Tags(file, 0)); page;
         page = nextOggPage(file, last.bytes.end)) {
        if (layout.links.empty() || (page->isFirst && !last.isFirst)) {
            layout.links.push_back({{{{page->bytes}, {}}}});
            headers = page->bytes;
            hasSound = isMultiplexed = false;
        } else if (isMultiplexed = isMultiplexed || page->stream != last.stream;
                   isMultiplexed || page->number == last.number + 1) {
            std::vector<ByteRange>& bytes = layout.links.back().runs.back().bytes;
            if (bytes.back().end != page->bytes.begin)
                bytes.push_back(page->bytes);
            bytes.back().end = page->bytes.end;
        } else {
            layout.links.back().startsAtZero = layout.links.back().startsAtZero || !hasSound;
            layout.links.back().runs.push_back({{headers, page->bytes}, {}});
        }
        hasSound = hasSound || page->granule > 0;
        if (!hasSound && page->granule == 0)
            headers.end = page->bytes.end;
        last = *page;
    }
    layout.isCutShort = !last.isLast;
    layout.isPlain = layout.links.size() == 1 && layout.links[0].runs.size() == 1 && !isMultiplexed;
    return layout;
}

/// Each frame ends with its checksum, so that of all frames together is 0.
SoundLayout layoutOfFlac(FileBytes& file)
{
    static constexpr Crc crc(0x80050000);
    const auto bigEndian = [&](std::int64_t offset, int size) {
        std::string bytes(file.at(offset, size));
        std::ranges::reverse(bytes);
        return littleEndian(bytes);
    };
    SoundLayout layout{"flac", {{{{{{0, file.size()}}, {}}}, true}}};
    std::int64_t offset = afterId3Tags(file, 0) + 4;
    const std::uint64_t facts = bigEndian(offset + 14, 8);
    if (const std::uint64_t samples = facts & 0xFFFFFFFFFU; samples > 0 && facts >> 44U > 0)
        layout.length = Seconds(static_cast<double>(samples) / static_cast<double>(facts >> 44U));
    for (bool isLast = false; !isLast && offset < file.size();) {
        const std::uint64_t header = bigEndian(offset, 4);
        isLast = header >> 31U != 0;
        offset += 4 + static_cast<std::int64_t>(header & 0xFFFFFFU);
    }
    constexpr int id3v1 = 128;
    const std::int64_t end = file.size() - (file.at(file.size() - id3v1, 3) == "TAG" ? id3v1 : 0);
    std::uint32_t sum = 0;
    for (constexpr int block = 1 << 18; offset < end; offset += block)
        sum = crc(sum,
                  file.at(offset, static_cast<int>(std::min<std::int64_t>(block, end - offset))));
    layout.isPlain = sum == 0;
    return layout;
}

} // namespace colla::audio
