#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

#include <string>
#include <string_view>

/// The `.colla` file beside a match file, which holds what the match format cannot.
/// docs/colla-file.md describes it.
namespace colla::sidecar {

constexpr int kVersion = 1;

/// "x.match.colla" for "x.match".
Path pathBeside(const Path& document);

/// The file's text for a piece that is saved as `matchText` at `document`. Empty if the match
/// file says it all.
std::string write(const AlignedPiece& piece, std::string_view matchText, const Path& document);

/// Adds what the text holds to a piece that was read from `matchText`. A file that is damaged,
/// stale or from a newer version is a warning, and changes nothing.
void read(std::string_view text, std::string_view matchText, const Path& document,
          AlignedPiece& piece, Diagnostics& diagnostics);

bool isFromNewerVersion(std::string_view text);
bool hasCorrections(std::string_view text);

} // namespace colla::sidecar
