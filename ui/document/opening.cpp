#include "ui/document/opening.h"

#include "core/align/align_files.h"

#include <set>

namespace colla::ui {
namespace {

/// A score that is rendered to MIDI has few different velocities and gaps between its onsets.
double varietyOf(const InputFile& midi)
{
    Warnings ignored;
    const Performance performance = midi.performance(ignored);
    std::set<std::int64_t> gaps;
    std::set<int> velocities;
    for (int i = 1; i < count(performance.notes); ++i) {
        gaps.insert(
            performance.clock.tick(performance.notes[i].onset - performance.notes[i - 1].onset));
        velocities.insert(performance.notes[i].velocity);
    }
    return 1.0 * count(gaps) * count(velocities);
}

Opened aligned(const InputFile& score, const InputFile& performance, const Progress& progress)
{
    Opened opened;
    opened.piece = alignFiles(score, performance, "auto", opened.warnings, progress);
    return opened;
}

/// With the score that is given, or else the one that its `.colla` file names.
Opened openMatch(const InputFile& match, const InputFile* score)
{
    Opened opened;
    AlignedPiece& piece = opened.piece.emplace(match.piece(opened.warnings));
    opened.path = match.path();
    try {
        if (score != nullptr)
            attachScoreFile(piece, *score, opened.warnings);
        else if (!piece.scorePath.empty())
            attachScoreFile(piece, InputFile(piece.scorePath), opened.warnings);
    } catch (const Error& error) {
        opened.warnings.push_back({error.problem().file, error.problem().line,
                                   Phrase::tr("%1; without this score the route cannot be changed")
                                       .arg(error.problem().cause)});
    }
    return opened;
}

Opened openPair(const InputFile& first, const InputFile& second, const Progress& progress)
{
    if (first.format() == InputFormat::Midi && second.format() == InputFormat::Midi)
        return varietyOf(first) <= varietyOf(second) ? aligned(first, second, progress)
                                                     : aligned(second, first, progress);
    if (first.format() == InputFormat::Midi)
        return aligned(second, first, progress);
    if (second.format() == InputFormat::Midi)
        return aligned(first, second, progress);
    if (first.format() != second.format())
        return first.format() == InputFormat::Match ? openMatch(first, &second)
                                                    : openMatch(second, &first);
    if (first.format() == InputFormat::MusicXml)
        throw Error(Phrase::tr("Both files are scores. Choose a score and a performance."));
    Opened opened = openMatch(first, nullptr);
    try {
        if (opened.piece)
            opened.comparison = compare(*opened.piece, second.piece(opened.warnings));
    } catch (const Error& error) {
        opened.warnings.push_back(
            {second.path().string(), error.problem().line, error.problem().cause});
    }
    return opened;
}

} // namespace

Opened openFiles(const std::vector<Path>& paths, const Progress& progress)
{
    std::vector<InputFile> files;
    for (const Path& path : paths) {
        // A .colla file stands for its document.
        const Path own = extensionOf(path) == ".colla" ? Path(path).replace_extension() : path;
        if (std::ranges::find(files, own, &InputFile::path) == files.end())
            files.emplace_back(own);
    }
    if (files.size() == 2)
        return openPair(files[0], files[1], progress);
    if (files.size() != 1)
        throw Error(Phrase::tr("Choose one match file, or a score and a performance."));
    if (files[0].format() == InputFormat::Match)
        return openMatch(files[0], nullptr);
    Opened half;
    (files[0].format() == InputFormat::Midi ? half.performance : half.score) = files[0].path();
    return half;
}

Opened openAndAlign(const Path& score, const Path& performance, const Progress& progress)
{
    return aligned(InputFile(score), InputFile(performance), progress);
}

} // namespace colla::ui
