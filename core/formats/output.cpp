#include "core/formats/output.h"

#include "core/formats/exchange/asap.h"
#include "core/formats/exchange/labels.h"
#include "core/formats/exchange/parangonada.h"
#include "core/formats/match/match.h"
#include "core/formats/midi/midi.h"
#include "core/formats/mirex/reference.h"
#include "core/formats/mirex/score_file.h"
#include "core/formats/sidecar.h"
#include "core/formats/tables.h"
#include "core/model/renditions.h"
#include "core/support/folders.h"
#include "core/support/text.h"

#include <array>

namespace colla {
namespace {

/// The first with an extension is the default for it.
constexpr std::array<OutputFormatName, 12> kFormats{{
    {OutputFormat::Match, "match", ".match", ".match"},
    {OutputFormat::Match3, "match3", ".match", ".match"},
    {OutputFormat::MirexReference, "mirex-reference", ".txt", ".txt"},
    {OutputFormat::MirexScore, "mirex-score", ".txt", "_mirex.txt"},
    {OutputFormat::Midi, "midi", ".mid", "_performance.mid"},
    {OutputFormat::AsapTsv, "asap-tsv", ".tsv", ".tsv"},
    {OutputFormat::Csv, "csv", ".csv", ".csv"},
    {OutputFormat::Parangonada, "parangonada", ".csv", "_parangonada"},
    {OutputFormat::Audacity, "audacity", ".txt", "_beats.txt"},
    {OutputFormat::AudacityOnsets, "audacity-onsets", ".txt", "_onsets.txt"},
    {OutputFormat::SonicVisualiser, "sonic-visualiser", ".csv", "_beats.csv"},
    {OutputFormat::SonicVisualiserOnsets, "sonic-visualiser-onsets", ".csv", "_onsets.csv"},
}};

bool needsPlayedNotes(OutputFormat format)
{
    constexpr std::array formats{OutputFormat::Match, OutputFormat::Match3, OutputFormat::Midi,
                                 OutputFormat::AsapTsv, OutputFormat::Parangonada};
    return std::ranges::count(formats, format) > 0;
}

std::optional<OutputFormat> formatWith(std::string_view OutputFormatName::* field,
                                       std::string_view value)
{
    const auto* found = std::ranges::find(kFormats, value, field);
    return found == kFormats.end() ? std::nullopt : std::optional(found->format);
}

} // namespace

std::span<const OutputFormatName> outputFormats()
{
    return kFormats;
}

std::optional<OutputFormat> outputFormatNamed(std::string_view name)
{
    return formatWith(&OutputFormatName::name, lowerCase(name));
}

std::string_view endingOf(OutputFormat format)
{
    return std::ranges::find(kFormats, format, &OutputFormatName::format)->ending;
}

std::optional<OutputFormat> outputFormatFor(const Path& path)
{
    const std::string extension = extensionOf(path);
    return formatWith(&OutputFormatName::extension, extension == ".midi" ? ".mid" : extension);
}

OutputFormat documentFormatOf(const AlignedPiece& piece)
{
    return piece.hasOnsetsOnly ? OutputFormat::MirexReference : OutputFormat::Match;
}

std::string serialize(const AlignedPiece& piece, OutputFormat format)
{
    if (piece.hasOnsetsOnly && needsPlayedNotes(format))
        return serialize(withPlayedNotes(piece), format);
    switch (format) {
    case OutputFormat::Match: return writeMatch(piece);
    case OutputFormat::Match3: return writeMatch(piece, MatchVersion::Old);
    case OutputFormat::MirexReference: return mirex::writeReference(piece);
    case OutputFormat::MirexScore: return mirex::writeScoreFile(piece);
    case OutputFormat::AsapTsv: return asap::write(piece);
    case OutputFormat::Parangonada: return parangonada::write(piece).front().second;
    case OutputFormat::Audacity: return labels::writeAudacity(labels::beatsOf(piece));
    case OutputFormat::AudacityOnsets: return labels::writeAudacity(labels::onsetsOf(piece));
    case OutputFormat::SonicVisualiser: return labels::writeSonicVisualiser(labels::beatsOf(piece));
    case OutputFormat::SonicVisualiserOnsets:
        return labels::writeSonicVisualiser(labels::onsetsOf(piece));
    case OutputFormat::Csv: return writeNoteTable(piece);
    case OutputFormat::Midi: return writeMidi(performanceInRecordingTime(piece));
    }
    return {};
}

void OutputFiles::add(const Path& path, std::string_view bytes)
{
    files_.emplace_back(path, bytes);
}

void OutputFiles::add(const Path& path, const AlignedPiece& piece, OutputFormat format)
{
    const bool isMatch = format == OutputFormat::Match || format == OutputFormat::Match3;
    if (piece.hasOnsetsOnly && needsPlayedNotes(format)) {
        add(path, withPlayedNotes(piece), format);
        return;
    }
    if (format == OutputFormat::Parangonada && extensionOf(path) != ".csv" && !isStream(path)) {
        makeFoldersFor(path / "align.csv");
        for (const auto& [name, text] : parangonada::write(piece))
            add(path / name, text);
        return;
    }
    const std::string bytes = serialize(piece, format);
    const bool isDocument = isMatch || format == documentFormatOf(piece);
    const Path beside = sidecar::pathBeside(path);
    std::error_code ignored;
    const bool exists = isDocument && std::filesystem::is_regular_file(beside, ignored);
    if (exists && sidecar::isFromNewerVersion(decodeText(readFile(beside))))
        throw Error({beside.string(), 0,
                     Phrase::tr("it is from a newer version of Colla and is not overwritten; "
                                "save under another name")});
    add(path, bytes);
    if (!isDocument || isStream(path))
        return;
    if (const std::string extras = sidecar::write(piece, bytes, path); !extras.empty())
        add(beside, extras);
    else if (exists)
        obsolete_.push_back(beside);
}

void OutputFiles::commit()
{
    // Backwards, so that a document which is there has its `.colla` file, wherever a run is killed.
    for (; !files_.empty(); files_.pop_back())
        files_.back().commit();
    for (const Path& path : obsolete_) {
        std::error_code ignored;
        std::filesystem::remove(path, ignored);
    }
}

bool holdsCorrections(const Path& path)
{
    std::error_code ignored;
    const Path beside = sidecar::pathBeside(path);
    return std::filesystem::is_regular_file(path, ignored) &&
           std::filesystem::is_regular_file(beside, ignored) &&
           sidecar::hasCorrections(decodeText(readFile(beside)));
}

void savePiece(const AlignedPiece& piece, const Path& path, OutputFormat format)
{
    OutputFiles files;
    files.add(path, piece, format);
    files.commit();
}

} // namespace colla
