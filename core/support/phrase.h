#pragma once

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace colla {

/// A message for the user that keeps its pattern and arguments apart, so that a front end can
/// translate it. Qt Linguist collects the patterns from the calls of tr().
class Phrase {
public:
    using Translator = std::function<std::string(const char* pattern)>;

    Phrase() = default;

    /// `pattern` is a string literal with the placeholders %1 to %9.
    static Phrase tr(const char* pattern);

    [[nodiscard]] Phrase arg(Phrase inner) const;
    [[nodiscard]] Phrase arg(std::string_view text) const;
    [[nodiscard]] Phrase arg(double number, int decimals) const;
    [[nodiscard]] Phrase arg(std::integral auto number) const
    {
        return arg(std::to_string(number));
    }

    /// In English, unless a translator is given.
    std::string text(const Translator& translate = {}) const;

private:
    const char* pattern_ = nullptr;
    std::string literal_; ///< where there is no pattern
    std::vector<Phrase> arguments_;
};

} // namespace colla
