#pragma once

#include "core/support/phrase.h"

#include <optional>

/// References and results have no mark of their own: they are just columns of numbers, which other
/// programs save in their own ways, and which other tables have too.
namespace colla::mirex {

/// Without a first column that counts the rows, as pandas and R write it, and without marks between
/// thousands. Each line keeps its number, and a text that has neither stays as it is.
std::string tidied(std::string text);

/// Why the start of such a text cannot be a MIREX table, if it cannot. Its score times are in that
/// column, counted from 0.
std::optional<Phrase> objectionTo(std::string_view text, int scoreColumn);

} // namespace colla::mirex
