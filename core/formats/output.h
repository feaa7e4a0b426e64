#pragma once

#include "core/model/aligned_piece.h"
#include "core/support/diagnostics.h"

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
    Csv,
    MidiScore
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

/// Whether onsets in a recording have to become played notes for it.
bool needsPlayedNotes(OutputFormat format);

/// The piece in that format; as MIDI, its performance. MIDI and MIREX files are in the time of its
/// recording. Onsets in a recording become played notes where the format needs them. Of
/// Parangonada's tables it is align.csv.
std::string serialize(const AlignedPiece& piece, OutputFormat format);

/// What becomes of somebody's work in a file that is to be replaced. A file that is set aside gets
/// ".old" after its name, and there is a warning.
enum class Guard : std::uint8_t {
    Refuse,   ///< corrections by hand are an Error; an alignment from elsewhere is set aside
    SetAside, ///< both are set aside
    None,     ///< it is replaced, as when a document is saved over its own file
};

/// Files that are all written in full before the first replaces an existing one. Everything that
/// Colla's programs write for the user goes this way. All members throw Error.
class OutputFiles {
public:
    OutputFiles() = default;
    OutputFiles(Guard guard, Warnings& warnings) : guard_(guard), warnings_(&warnings) {}

    /// Throws now what the guard would throw in add(), before work is spent on the content.
    void check(const Path& path) const;

    void add(const Path& path, std::string_view bytes);

    /// A match file, and the reference of a piece with onsets only, come with their `.colla` file.
    /// One that does not fit its document is set aside, and one of a newer version is an Error.
    /// Parangonada's tables go into a folder of that name, unless it ends in ".csv" and so stands
    /// for align.csv alone.
    void add(const Path& path, const AlignedPiece& piece, OutputFormat format);

    /// The same for some parts only. A reference then has no `.colla` file, which is for all.
    void add(const Path& path, const AlignedPiece& piece, OutputFormat format,
             const std::vector<int>& parts);

    void commit();

private:
    struct Present;

    bool guard(const Present& present, std::string_view bytes, bool isDocument);
    void addDocument(const Path& path, const AlignedPiece& piece, const std::string& bytes);

    Guard guard_ = Guard::None;
    Warnings* warnings_ = nullptr;
    Warnings notices_;            ///< for when they have come true
    std::list<StagedFile> first_; ///< copies of what is set aside, and new `.colla` files
    std::list<StagedFile> files_;
    std::list<StagedFile> sidecars_; ///< of documents that are replaced
    std::list<Path> obsolete_;
};

/// Whether a file is there whose `.colla` file has confirmed decisions or anchors, or is such a
/// `.colla` file itself.
bool holdsCorrections(const Path& path);

/// Whether a file holds an alignment that began as the aligner's, and that only Colla has changed.
bool isAlignedByColla(const Path& path);

/// Writes one file that is no document, refusing to replace corrections.
void exportFile(const Path& path, std::string_view bytes, Warnings& warnings);

/// Writes atomically and without a guard, or throws Error.
void savePiece(const AlignedPiece& piece, const Path& path,
               OutputFormat format = OutputFormat::Match);

} // namespace colla
