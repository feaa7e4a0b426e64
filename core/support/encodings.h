#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Text that is not Unicode.
namespace colla {

/// As UTF-8. Nothing if iconv does not know the encoding, or the bytes are not of it.
std::optional<std::string> convertedFrom(const std::string& encoding, std::string_view bytes);

/// What an XML declaration at the start names; empty if there is none.
std::string declaredEncodingOf(std::string_view bytes);

bool isKnownEncoding(const std::string& encoding);

/// Whether the bytes above 127 come as Chinese words do in GBK, and not as accents in Latin ones.
bool looksLikeGbk(std::string_view bytes);

} // namespace colla
