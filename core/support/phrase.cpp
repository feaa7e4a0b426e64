#include "core/support/phrase.h"

#include <fmt/core.h>

namespace colla {

Phrase Phrase::tr(const char* pattern)
{
    Phrase phrase;
    phrase.pattern_ = pattern;
    return phrase;
}

Phrase Phrase::arg(std::string_view text) const
{
    Phrase phrase = *this;
    phrase.arguments_.emplace_back(text);
    return phrase;
}

Phrase Phrase::arg(double number, int decimals) const
{
    return arg(fmt::format("{:.{}f}", number, decimals));
}

std::string Phrase::fill(std::string_view translation) const
{
    std::string result;
    for (std::size_t i = 0; i < translation.size(); ++i) {
        const char next = i + 1 < translation.size() ? translation[i + 1] : '\0';
        const auto argument = static_cast<std::size_t>(next - '1');
        if (translation[i] == '%' && next >= '1' && next <= '9' && argument < arguments_.size()) {
            result += arguments_[argument];
            ++i;
        } else {
            result += translation[i];
        }
    }
    return result;
}

} // namespace colla
