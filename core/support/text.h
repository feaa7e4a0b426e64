#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace colla {

/// Turns UTF-8, UTF-16 or UTF-32 (with or without a byte-order mark) or Windows-1252 into UTF-8
/// with "\n" line ends.
std::string decodeText(std::string bytes);

/// Without the blanks at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);

std::string lowerCase(std::string_view text);
bool equalsIgnoringCase(std::string_view a, std::string_view b);

/// Throws Error past limits::kLines, as split() and words() do.
void refuseTooManyFields(std::size_t fields);

/// The trimmed pieces between the separators, empty ones too.
std::vector<std::string_view> split(std::string_view text, char separator);

/// The pieces between runs of any of the separators.
std::vector<std::string_view> words(std::string_view text, std::string_view separators = " \t");

/// The whole text as a finite number, in any locale.
std::optional<double> parseNumber(std::string_view text);

/// The whole text as an integer; "3.0" counts as one.
std::optional<int> parseInteger(std::string_view text);

/// The start of a text, short and printable enough to quote in a message.
std::string excerpt(std::string_view text);

} // namespace colla
