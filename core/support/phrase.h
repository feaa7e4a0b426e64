#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

namespace colla {

/// A message for the user that keeps its pattern and arguments apart, so that a front end can
/// translate it. Qt Linguist collects the patterns from the calls of tr().
class Phrase {
public:
    Phrase() = default;

    /// `pattern` is a string literal with the placeholders %1 to %9.
    static Phrase tr(const char* pattern);

    [[nodiscard]] Phrase arg(std::string_view text) const;
    [[nodiscard]] Phrase arg(double number, int decimals) const;
    [[nodiscard]] Phrase arg(std::integral auto number) const
    {
        return arg(std::to_string(number));
    }

    const char* pattern() const { return pattern_; }

    /// The English text.
    std::string text() const { return fill(pattern_); }

    /// Puts the arguments into a translation of the pattern.
    std::string fill(std::string_view translation) const;

private:
    const char* pattern_ = "";
    std::vector<std::string> arguments_;
};

} // namespace colla
