#include "core/support/phrase.h"

#include <fmt/core.h>

namespace colla {

Phrase Phrase::tr(const char* pattern)
{
    Phrase phrase;
    phrase.pattern_ = pattern;
    return phrase;
}

Phrase Phrase::arg(Phrase inner) const
{
    Phrase phrase = *this;
    phrase.arguments_.push_back(std::move(inner));
    return phrase;
}

Phrase Phrase::arg(std::string_view text) const
{
    Phrase literal;
    literal.literal_ = text;
    return arg(std::move(literal));
}

Phrase Phrase::arg(double number, int decimals) const
{
    return arg(fmt::format("{:.{}f}", number, decimals));
}

std::string Phrase::text(const Translator& translate) const
{
    if (pattern_ == nullptr)
        return literal_;
    const std::string translation = translate ? translate(pattern_) : pattern_;
    std::string result;
    for (std::size_t i = 0; i < translation.size(); ++i) {
        const char next = i + 1 < translation.size() ? translation[i + 1] : '\0';
        const auto argument = static_cast<std::size_t>(next - '1');
        if (translation[i] == '%' && next >= '1' && next <= '9' && argument < arguments_.size()) {
            result += arguments_[argument].text(translate);
            ++i;
        } else {
            result += translation[i];
        }
    }
    return result;
}

} // namespace colla
