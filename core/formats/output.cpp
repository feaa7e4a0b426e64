#include "core/formats/output.h"

#include "core/formats/exchange/asap.h"
#include "core/formats/exchange/labels.h"
#include "core/formats/exchange/parangonada.h"
#include "core/formats/match/match.h"
#include "core/formats/midi/midi.h"
#include "core/formats/mirex/clocks.h"
#include "core/formats/mirex/reference.h"
#include "core/formats/mirex/score_file.h"
#include "core/formats/tables.h"
#include "core/model/renditions.h"
#include "core/support/text.h"

#include <array>

namespace colla {
namespace {

/// The first with an extension is the default for it.
constexpr std::array<OutputFormatName, 13> kFormats{{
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
    {OutputFormat::MidiScore, "midi-score", ".mid", "_score.mid"},
}};

/// The score whose times a MIREX file of the piece has: with all repeats, if those are its times.
Score midiFormOf(const AlignedPiece& piece)
{
    if (piece.written) {
        Score whole = unfold(*piece.written, RepeatGraph::of(*piece.written).longest);
        if (mirex::clockAgreement(mirex::rowsOf(piece.score), mirex::rowsOf(whole)) > 0.99)
            return whole;
    }
    return piece.score;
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

bool needsPlayedNotes(OutputFormat format)
{
    constexpr std::array formats{OutputFormat::Match, OutputFormat::Match3, OutputFormat::Midi,
                                 OutputFormat::AsapTsv, OutputFormat::Parangonada};
    return std::ranges::count(formats, format) > 0;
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
    case OutputFormat::MidiScore: return writeMidi(midiFormOf(piece));
    case OutputFormat::Midi: return writeMidi(performanceInRecordingTime(piece));
    }
    return {};
}

} // namespace colla
