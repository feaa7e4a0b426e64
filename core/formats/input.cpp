#include "core/formats/input.h"

#include "core/audio/sound_file.h"
#include "core/formats/companions.h"
#include "core/formats/exchange/asap.h"
#include "core/formats/exchange/nakamura.h"
#include "core/formats/exchange/parangonada.h"
#include "core/formats/kern/kern.h"
#include "core/formats/match/match.h"
#include "core/formats/mei/mei.h"
#include "core/formats/midi/events.h"
#include "core/formats/midi/midi.h"
#include "core/formats/mirex/result.h"
#include "core/formats/mirex/score_file.h"
#include "core/formats/mirex/tidying.h"
#include "core/formats/musicxml/musicxml.h"
#include "core/formats/sidecar.h"
#include "core/formats/sidecar_files.h"
#include "core/model/attach_score.h"
#include "core/support/folders.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace colla {
namespace {

bool isMatch(std::string_view text)
{
    constexpr std::size_t sample = 1U << 16U;
    const std::string start = lowerCase(text.substr(0, sample));
    return std::ranges::any_of(split(start, '\n'), [](std::string_view line) {
        return line.starts_with("info(") || line.starts_with("snote(") ||
               line.starts_with("insertion-") || line.starts_with("scoreprop(");
    });
}

void refuseLongLines(std::string_view text, Diagnostics& diagnostics)
{
    for (std::size_t at = 0; at + limits::kLineBytes < text.size();) {
        const std::size_t last = text.substr(at, limits::kLineBytes).rfind('\n');
        if (last == std::string_view::npos)
            diagnostics.fail(
                0, Phrase::tr("a line has more than %1 characters").arg(limits::kLineBytes));
        at += last + 1;
    }
}

void addSidecar(AlignedPiece& piece, std::string_view documentText, const Path& document,
                Warnings& warnings)
{
    try {
        const auto stored = sidecar::find(document, documentText);
        if (!stored)
            return;
        Diagnostics diagnostics(stored->file.string(), warnings);
        if (!sidecar::read(stored->text, documentText, stored->owner, piece, diagnostics))
            piece.unusedSidecar = fingerprint(stored->text);
    } catch (const Error& error) {
        warnings.push_back(error.problem());
    }
}

sidecar::Sources sourcesBeside(const Path& document, std::string_view text)
{
    try {
        const auto stored = sidecar::find(document, text);
        return stored ? sidecar::sourcesOf(stored->text, text, stored->owner) : sidecar::Sources();
    } catch (const Error&) {
        return {};
    }
}

} // namespace

std::optional<InputFormat> formatOfText(std::string_view text)
{
    if (text.starts_with('<'))
        return isMei(text) ? InputFormat::Mei : InputFormat::MusicXml;
    using Test = std::pair<bool (*)(std::string_view), InputFormat>;
    for (const auto& [isOne, format] : {Test{isHumdrum, InputFormat::Kern},
                                        {isMatch, InputFormat::Match},
                                        {asap::isAlignment, InputFormat::AsapTsv},
                                        {parangonada::isAlignment, InputFormat::Parangonada},
                                        {nakamura::isAlignment, InputFormat::Nakamura},
                                        {mirex::isScoreFile, InputFormat::MirexScore}}) {
        if (isOne(text))
            return format;
    }
    constexpr std::size_t sample = 1U << 16U;
    const std::string table = mirex::tidied(
        std::string(text.substr(0, text.size() > sample ? text.rfind('\n', sample) : sample)));
    if (mirex::isResult(table))
        return InputFormat::MirexResult;
    return mirex::isReference(table) ? std::optional(InputFormat::MirexReference) : std::nullopt;
}

std::optional<InputFormat> formatAt(const Path& path)
{
    constexpr std::size_t sample = 4096;
    try {
        std::string start = readFileStart(path, sample);
        const bool isCut = start.size() == sample;
        start = decodeText(std::move(start));
        const std::size_t first = std::min(start.size(), start.find_first_not_of(" \t\n"));
        return formatOfText(
            std::string_view(start)
                .substr(0, isCut ? std::max(first, start.rfind('\n')) : start.size())
                .substr(first));
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::string_view nameOf(InputFormat format)
{
    switch (format) {
    case InputFormat::Match: return "match";
    case InputFormat::Midi: return "midi";
    case InputFormat::MusicXml: return "musicxml";
    case InputFormat::Audio: return "audio";
    case InputFormat::MirexReference: return "mirex-reference";
    case InputFormat::MirexResult: return "mirex-result";
    case InputFormat::MirexScore: return "mirex-score";
    case InputFormat::Mei: return "mei";
    case InputFormat::Kern: return "kern";
    case InputFormat::AsapTsv: return "asap-tsv";
    case InputFormat::Parangonada: return "parangonada";
    case InputFormat::Nakamura: return "nakamura";
    }
    return {};
}

InputFile::InputFile(Path path) : path_(std::move(path))
{
    if (isFile(path_ / "align.csv"))
        path_ /= "align.csv";
    if (isFile(path_) && audio::startsLikeSound(readFileStart(path_, 12))) {
        format_ = InputFormat::Audio;
        return;
    }
    content_ = readFile(path_);
    if (midi::isMidi(content_)) {
        format_ = InputFormat::Midi;
        return;
    }
    Warnings none;
    Diagnostics diagnostics(path_.string(), none);
    if (content_.starts_with("PK"))
        content_ = unpackMxl(content_, diagnostics);
    content_ = decodeText(std::move(content_));
    const std::size_t start = content_.find_first_not_of(" \t\n");
    if (start == std::string::npos)
        diagnostics.fail(0, Phrase::tr("the file is empty"));
    if (const auto format =
            about(path_, [&] { return formatOfText(std::string_view(content_).substr(start)); }))
        format_ = *format;
    else if (audio::isSoundFile(path_))
        format_ = InputFormat::Audio;
    else
        diagnostics.fail(
            0,
            Phrase::tr(
                "this is not a score, a performance or an alignment in a format that Colla reads"));
    if (content_[start] != '<' && format_ != InputFormat::Audio)
        refuseLongLines(content_, diagnostics);
    if (format_ == InputFormat::MirexReference || format_ == InputFormat::MirexResult) {
        content_ = about(path_, [&] { return mirex::tidied(std::move(content_)); });
        if (auto objection =
                mirex::objectionTo(content_, format_ == InputFormat::MirexResult ? 2 : 1))
            diagnostics.fail(0, std::move(*objection));
    }
}

bool InputFile::isForeign() const
{
    return format_ == InputFormat::AsapTsv || format_ == InputFormat::Parangonada ||
           format_ == InputFormat::Nakamura;
}

bool InputFile::isScore() const
{
    return format_ == InputFormat::MusicXml || format_ == InputFormat::Mei ||
           format_ == InputFormat::Kern || format_ == InputFormat::MirexScore ||
           (format_ == InputFormat::Match && !hasPlayedNotes(content_));
}

Score InputFile::score(Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        if (format_ == InputFormat::MusicXml)
            return readMusicXml(content_, diagnostics);
        if (format_ == InputFormat::Mei)
            return readMei(content_, diagnostics);
        if (format_ == InputFormat::Kern)
            return readKern(content_, diagnostics);
        if (format_ == InputFormat::Midi)
            return readMidiScore(content_, diagnostics);
        if (format_ == InputFormat::Audio)
            diagnostics.fail(0, Phrase::tr("this is a recording, but a score is needed"));
        if (format_ == InputFormat::MirexScore)
            return mirex::readScoreFile(content_, diagnostics);
        if (format_ == InputFormat::MirexReference)
            diagnostics.fail(0, Phrase::tr("this is a MIREX reference, but a score is needed"));
        if (format_ != InputFormat::Match)
            diagnostics.fail(0, Phrase::tr("this is an alignment, but a score is needed"));
        Score score = piece(warnings).score;
        if (score.notes.empty())
            diagnostics.fail(0, Phrase::tr("the match file has no score notes"));
        return score;
    });
}

Performance InputFile::performance(Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        if (isScore() && format_ != InputFormat::Match)
            diagnostics.fail(0, Phrase::tr("this is a score, but a performance is needed"));
        if (format_ != InputFormat::Midi && format_ != InputFormat::Match)
            diagnostics.fail(0,
                             Phrase::tr("it has no played notes; a MIDI or match file is needed"));
        if (format_ == InputFormat::Midi)
            return readMidiPerformance(content_, diagnostics);
        Performance performance = piece(warnings).performance;
        if (performance.notes.empty())
            diagnostics.fail(0, Phrase::tr("the match file has no played notes"));
        return performance;
    });
}

AlignedPiece InputFile::piece(Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        if (format_ == InputFormat::MirexReference)
            return piece(companions(), warnings);
        if (format_ == InputFormat::AsapTsv)
            return asapPiece(diagnostics, warnings);
        if (format_ == InputFormat::Parangonada)
            return parangonada::read(content_, path_.parent_path(), diagnostics);
        if (format_ == InputFormat::Nakamura)
            return nakamura::read(content_, diagnostics);
        if (format_ != InputFormat::Match)
            diagnostics.fail(
                0, Phrase::tr(
                       "this is not an alignment; a match file or a MIREX reference is needed"));
        AlignedPiece piece = readMatch(content_, diagnostics);
        addSidecar(piece, content_, path_, warnings);
        return piece;
    });
}

AlignedPiece InputFile::asapPiece(Diagnostics& diagnostics, Warnings& warnings) const
{
    const auto [score, performance] = asapFilesAround(path_);
    if (score.empty() || performance.empty())
        diagnostics.fail(
            0,
            Phrase::tr(
                "its score and its MIDI performance are not found; open those two and import it"));
    const auto written = std::make_shared<const Score>(InputFile(score).score(warnings));
    const std::vector<asap::Row> rows =
        asap::countedAs(*written, asap::readRows(content_, diagnostics), diagnostics);
    AlignedPiece piece = AlignedPiece::withoutOnsets(written, asap::routeOf(rows, *written));
    piece.hasOnsetsOnly = false;
    piece.scorePath = score;
    piece.performance = InputFile(performance).performance(warnings);
    piece.metadata.set("scoreFileName", decodeText(score.filename().string()));
    piece.metadata.set("midiFileName", decodeText(performance.filename().string()));
    piece.alignment = asap::alignmentOf(rows, piece, diagnostics);
    piece.transposition = piece.commonestInterval();
    return piece;
}

Alignment InputFile::asapAlignment(const AlignedPiece& piece, Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        return asap::alignmentOf(
            asap::countedAs(piece.score, asap::readRows(content_, diagnostics), diagnostics), piece,
            diagnostics);
    });
}

InputFile::Companions InputFile::companions() const
{
    const sidecar::Sources named = sourcesBeside(path_, content_);
    std::error_code ignored;
    return {std::filesystem::exists(named.score, ignored) ? named.score : scoreBeside(path_),
            std::filesystem::exists(named.recording, ignored) ? named.recording
                                                              : recordingBeside(path_)};
}

AlignedPiece InputFile::piece(const Companions& companions, Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        if (companions.score.empty())
            diagnostics.fail(
                0, Phrase::tr("its score is not found; put one of the same name beside it"));
        AlignedPiece piece = mirex::readReference(
            content_, std::make_shared<const Score>(InputFile(companions.score).score(warnings)),
            sourcesBeside(path_, content_).route, diagnostics);
        piece.scorePath = companions.score;
        piece.recording.path = companions.recording;
        addSidecar(piece, content_, path_, warnings);
        return piece;
    });
}

std::vector<mirex::ReferenceRow> InputFile::rows(Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        switch (format_) {
        case InputFormat::MirexReference: return mirex::readRows(content_, diagnostics);
        case InputFormat::MirexResult: return mirex::readResult(content_, diagnostics);
        case InputFormat::MirexScore: return mirex::readScoreFileRows(content_, diagnostics);
        default: return mirex::rowsOf(piece(warnings));
        }
    });
}

void attachScoreFile(AlignedPiece& piece, const InputFile& score, Warnings& warnings)
{
    const int unresolved =
        attachScore(piece, std::make_shared<const Score>(score.score(warnings)), score.path());
    if (unresolved > 0)
        warnings.push_back({score.path().string(), 0,
                            Phrase::tr("%1 of the alignment's %2 note ids are not in this score")
                                .arg(unresolved)
                                .arg(piece.score.notes.size())});
}

} // namespace colla
