#pragma once

#include <optional>
#include <string_view>
#include <vector>

/// The syntax of a match file: Prolog terms, as loosely as people write them.
namespace colla::match {

/// `name(argument,…)` or a bare name. All views are trimmed and point into the file's text.
struct Term {
    std::string_view name;
    std::string_view inside; ///< all that stands between the parentheses
    std::vector<std::string_view> arguments;

    bool is(std::string_view other) const;

    /// The text from the argument `first` to the argument `last`, both included.
    std::string_view span(int first, int last) const;
};

/// `head.` or `head-tail.`; without a tail, its name is empty.
struct Statement {
    Term head;
    Term tail;
};

/// The statements of a line: nearly always the line itself.
std::vector<std::string_view> statementsOf(std::string_view line);

/// Nothing if the text is not one or two terms with balanced brackets.
std::optional<Statement> parseStatement(std::string_view text);

/// The text without one pair of square brackets around it.
std::string_view unbracketed(std::string_view text);

/// Whether the text starts like one of the statements that may share a line.
bool startsStatement(std::string_view text);

} // namespace colla::match
