#pragma once

#include "core/formats/mirex/reference.h"

/// A follower's result: estimated onset, detection time, ms in the score and pitch.
namespace colla::mirex {

/// Whether the lines have four such columns, and cannot be those of a reference with one more.
bool isResult(std::string_view text);

/// There may be no rows. Warns of lines that are neither rows nor comments.
std::vector<ReferenceRow> readResult(std::string_view text, Diagnostics& diagnostics);

/// With its line end.
std::string resultLineOf(const ReferenceRow& row);
std::string writeResult(const std::vector<ReferenceRow>& rows);

} // namespace colla::mirex
