#pragma once

#include "core/align/aligner.h"
#include "core/formats/input.h"

#include <string_view>

namespace colla {

/// Reads both files and aligns them. `route` is as parseRoute() takes it. The piece is named
/// after the files, and keeps the metadata of a performance that comes from a match file.
AlignedPiece alignFiles(const InputFile& score, const InputFile& performance,
                        std::string_view route, Warnings& warnings, const Progress& progress = {});

} // namespace colla
