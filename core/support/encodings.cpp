#include "core/support/encodings.h"

#include "core/support/text.h"

#include <iconv.h>

#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>

namespace colla {
namespace {

using Converter = std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)>;

/// Programs name the standard and write their system's wider form of it.
std::string widened(const std::string& encoding)
{
    const std::string name = lowerCase(encoding);
    for (const auto& [narrow, wide] : {std::pair("iso-8859-1", "WINDOWS-1252"),
                                       {"latin1", "WINDOWS-1252"},
                                       {"gb2312", "GB18030"},
                                       {"gbk", "GB18030"},
                                       {"shift_jis", "CP932"},
                                       {"euc-kr", "CP949"},
                                       {"x-mac-roman", "MACINTOSH"},
                                       {"macroman", "MACINTOSH"}}) {
        if (name == narrow)
            return wide;
    }
    return encoding;
}

Converter converterFrom(const std::string& encoding)
{
    iconv_t own = encoding.empty() ? nullptr : iconv_open("UTF-8", widened(encoding).c_str());
    return {reinterpret_cast<std::intptr_t>(own) == -1 ? nullptr : own, iconv_close};
}

} // namespace

std::optional<std::string> convertedFrom(const std::string& encoding, std::string_view bytes)
{
    const Converter converter = converterFrom(encoding);
    if (!converter)
        return std::nullopt;
    std::string text;
    std::array<char, 16384> block{};
    char* in = const_cast<char*>(bytes.data());
    for (std::size_t left = bytes.size(); left > 0;) {
        char* out = block.data();
        std::size_t room = block.size();
        const bool stops =
            iconv(converter.get(), &in, &left, &out, &room) == static_cast<std::size_t>(-1) &&
            errno != E2BIG;
        if (stops && errno != EINVAL)
            return std::nullopt;
        text.append(block.data(), out);
        left = stops ? 0 : left; // a sample may end within a character
    }
    return text;
}

std::string declaredEncodingOf(std::string_view bytes)
{
    constexpr std::size_t longest = 200;
    std::string start(trimmed(bytes.substr(0, longest)));
    if (start.starts_with("\x4C\x6F\xA7\x94")) // "<?xm" in EBCDIC
        start = convertedFrom("IBM037", start).value_or("");
    start.resize(std::min(start.size(), start.find("?>")));
    const std::size_t at = start.find("encoding");
    if (!start.starts_with("<?xml") || at == std::string::npos)
        return {};
    const std::vector<std::string_view> parts =
        words(std::string_view(start).substr(at), " \t\r\n='\"/");
    return parts.size() > 1 ? std::string(parts[1]) : std::string();
}

bool isKnownEncoding(const std::string& encoding)
{
    return converterFrom(encoding) != nullptr;
}

bool looksLikeGbk(std::string_view bytes)
{
    const auto at = [&](std::size_t index) {
        return index < bytes.size() ? static_cast<unsigned char>(bytes[index]) : 0U;
    };
    const auto isLetter = [&](std::size_t index) {
        return (at(index) | 0x20U) >= 'a' && (at(index) | 0x20U) <= 'z';
    };
    int chinese = 0;
    int other = 0;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        const std::size_t start = index;
        int common = 0; // characters of GB 2312
        for (; at(index) >= 0x81 && at(index + 1) >= 0x40; index += 2)
            common += at(index) >= 0xA1 && at(index) <= 0xF7 && at(index + 1) >= 0xA1 ? 1 : 0;
        const bool isInWord = (start > 0 && isLetter(start - 1)) || isLetter(index);
        const auto size = static_cast<int>(index - start) / 2;
        if (at(index) >= 0x80 || 2 * common < size || (isInWord && common < 2))
            other += std::max(size, at(index) >= 0x80 ? 1 : 0);
        else
            chinese += size;
    }
    return chinese >= 2 && chinese > 4 * other;
}

} // namespace colla
