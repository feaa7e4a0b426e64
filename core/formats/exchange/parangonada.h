#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

/// The five tables that Parangonada shows: part, ppart, align, zalign and feature.
namespace colla::parangonada {

/// Whether the text is that of align.csv or zalign.csv.
bool isAlignment(std::string_view text);

/// From such a text, and part.csv and ppart.csv in the folder.
AlignedPiece read(std::string_view text, const Path& folder, Diagnostics& diagnostics);

/// The name and the text of each table, align.csv first. Ornaments become insertions.
std::vector<std::pair<std::string, std::string>> write(const AlignedPiece& piece);

} // namespace colla::parangonada
