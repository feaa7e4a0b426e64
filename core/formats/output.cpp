#include "core/formats/output.h"

#include "core/formats/match/match.h"
#include "core/formats/midi/midi.h"
#include "core/formats/mirex/reference.h"
#include "core/formats/mirex/score_file.h"
#include "core/formats/sidecar.h"
#include "core/model/renditions.h"
#include "core/support/text.h"

#include <array>

namespace colla {
namespace {

constexpr std::array<OutputFormatName, 5> kFormats{{
    {OutputFormat::Match, "match", ".match"},
    {OutputFormat::Match3, "match3", ".match"},
    {OutputFormat::MirexReference, "mirex-reference", ".txt"},
    {OutputFormat::Midi, "midi", ".mid"},
    {OutputFormat::MirexScore, "mirex-score", ".txt"},
}};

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
    if (piece.hasOnsetsOnly && format != OutputFormat::MirexReference &&
        format != OutputFormat::MirexScore)
        return serialize(withPlayedNotes(piece), format);
    switch (format) {
    case OutputFormat::Match: return writeMatch(piece);
    case OutputFormat::Match3: return writeMatch(piece, MatchVersion::Old);
    case OutputFormat::MirexReference: return mirex::writeReference(piece);
    case OutputFormat::MirexScore: return mirex::writeScoreFile(piece);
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
    if (isMatch && piece.hasOnsetsOnly) {
        add(path, withPlayedNotes(piece), format);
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
    for (StagedFile& file : files_)
        file.commit();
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
