#pragma once

#include "core/model/aligned_piece.h"

#include <list>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace colla {

enum class OutputFormat : std::uint8_t {
    Match,
    Match3,
    MirexReference,
    Midi,
    MirexScore,
    AsapTsv,
    Parangonada,
    Audacity,
    AudacityOnsets,
    SonicVisualiser,
    SonicVisualiserOnsets,
    Csv
};

struct OutputFormatName {
    OutputFormat format;
    std::string_view name;      ///< on the command line
    std::string_view extension; ///< with its dot
    std::string_view
        ending; ///< of a file that is named after a performance; that of a folder for Parangonada
};

std::span<const OutputFormatName> outputFormats();
std::optional<OutputFormat> outputFormatNamed(std::string_view name);
std::string_view endingOf(OutputFormat format);

/// The default for the path's extension.
std::optional<OutputFormat> outputFormatFor(const Path& path);

/// The format that holds the piece whole, with its `.colla` file.
OutputFormat documentFormatOf(const AlignedPiece& piece);

/// The piece in that format; as MIDI, its performance. MIDI and MIREX files are in the time of its
/// recording. Onsets in a recording become played notes where the format needs them. Of
/// Parangonada's tables it is align.csv.
std::string serialize(const AlignedPiece& piece, OutputFormat format);

/// Files that are all written in full before the first replaces an existing one.
class OutputFiles {
public:
    void add(const Path& path, std::string_view bytes);

    /// A match file, and the reference of a piece with onsets only, come with their `.colla` file.
    /// Throws Error if one of a newer version is there. Parangonada's tables go into a folder of
    /// that name, unless it ends in ".csv" and so stands for align.csv alone.
    void add(const Path& path, const AlignedPiece& piece, OutputFormat format);

    void commit();

private:
    std::list<StagedFile> files_;
    std::list<Path> obsolete_;
};

/// Whether a file is there whose `.colla` file has confirmed decisions or anchors.
bool holdsCorrections(const Path& path);

/// Writes atomically, or throws Error.
void savePiece(const AlignedPiece& piece, const Path& path,
               OutputFormat format = OutputFormat::Match);

} // namespace colla
