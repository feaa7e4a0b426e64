#include "core/formats/input.h"

#include "core/formats/match/match.h"
#include "core/formats/midi/events.h"
#include "core/formats/midi/midi.h"
#include "core/formats/musicxml/musicxml.h"
#include "core/formats/sidecar.h"
#include "core/model/attach_score.h"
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

/// Runs a reader, and puts the file's name into an Error that has none.
auto located(const Path& path, Warnings& warnings, auto read)
{
    Diagnostics diagnostics(path.string(), warnings);
    try {
        return read(diagnostics);
    } catch (const Error& error) {
        if (!error.problem().file.empty())
            throw;
        diagnostics.fail(error.problem().line, error.problem().cause);
    }
}

void addSidecar(AlignedPiece& piece, std::string_view matchText, const Path& document,
                Warnings& warnings)
{
    const Path path = sidecar::pathBeside(document);
    if (std::error_code ignored; !std::filesystem::exists(path, ignored))
        return;
    Diagnostics diagnostics(path.string(), warnings);
    try {
        sidecar::read(decodeText(readFile(path)), matchText, document, piece, diagnostics);
    } catch (const Error& error) {
        warnings.push_back(error.problem());
    }
}

} // namespace

std::string_view nameOf(InputFormat format)
{
    switch (format) {
    case InputFormat::Match: return "match";
    case InputFormat::Midi: return "midi";
    case InputFormat::MusicXml: return "musicxml";
    }
    return {};
}

InputFile::InputFile(Path path) : path_(std::move(path)), content_(readFile(path_))
{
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
    if (content_[start] == '<')
        format_ = InputFormat::MusicXml;
    else if (!isMatch(content_))
        diagnostics.fail(0, Phrase::tr("this is not a MusicXML, MIDI or match file"));
}

Score InputFile::score(Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        if (format_ == InputFormat::MusicXml)
            return readMusicXml(content_, diagnostics);
        if (format_ == InputFormat::Midi)
            return readMidiScore(content_, diagnostics);
        Score score = piece(warnings).score;
        if (score.notes.empty())
            diagnostics.fail(0, Phrase::tr("the match file has no score notes"));
        return score;
    });
}

Performance InputFile::performance(Warnings& warnings) const
{
    return located(path_, warnings, [&](Diagnostics& diagnostics) {
        if (format_ == InputFormat::MusicXml)
            diagnostics.fail(
                0, Phrase::tr("this is a score, but a performance (MIDI or match) is needed"));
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
        if (format_ != InputFormat::Match)
            diagnostics.fail(0, Phrase::tr("this is not an alignment; a match file is needed"));
        AlignedPiece piece = readMatch(content_, diagnostics);
        addSidecar(piece, content_, path_, warnings);
        return piece;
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
