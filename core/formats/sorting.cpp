#include "core/formats/sorting.h"

#include "core/formats/catalogue.h"

#include <set>

namespace colla {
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

void assign(std::optional<InputFile>& role, InputFile file)
{
    if (role)
        throw Error(Phrase::tr("Choose one alignment, or a score and a performance."));
    role = std::move(file);
}

/// These two may each have more than one role.
void sortMidiAndMatch(std::vector<InputFile> midi, std::vector<InputFile> matches,
                      SortedFiles& sorted)
{
    if (count(midi) == 2 && varietyOf(midi[0]) > varietyOf(midi[1]))
        std::swap(midi[0], midi[1]);
    if (!midi.empty() && !matches.empty()) {
        assign(sorted.score, std::move(matches.back()));
        matches.pop_back();
    }
    for (InputFile& match : matches) {
        if (sorted.alignment && sorted.alignment->format() == InputFormat::MirexReference)
            assign(sorted.score, std::move(match));
        else
            assign(sorted.alignment ? sorted.other : sorted.alignment, std::move(match));
    }
    const bool needsScore = count(midi) > 1 || sorted.alignment || !sorted.recordings.empty();
    for (InputFile& file : midi)
        assign(needsScore && !sorted.score ? sorted.score : sorted.performance, std::move(file));
}

} // namespace

SortedFiles sortFiles(const std::vector<Path>& paths)
{
    SortedFiles sorted;
    std::vector<InputFile> midi;
    std::vector<InputFile> matches;
    std::set<Path> seen;
    for (const Path& path : paths) {
        InputFile file(extensionOf(path) == ".colla" ? Path(path).replace_extension() : path);
        const Format& format = describe(file.format());
        if (!seen.insert(file.path()).second)
            continue;
        if (format.holds(Format::Sound))
            sorted.recordings.push_back(file.path());
        else if (file.isScore() && sorted.score)
            throw Error(Phrase::tr("Both files are scores. Choose a score and a performance."));
        else if (file.isScore())
            sorted.score = std::move(file);
        else if (format.isForeign)
            assign(sorted.foreign, std::move(file));
        else if (format.holds(Format::Onsets))
            assign(format.isAlignment() ? sorted.alignment : sorted.result, std::move(file));
        else
            (format.isAlignment() ? matches : midi).push_back(std::move(file));
    }
    sortMidiAndMatch(std::move(midi), std::move(matches), sorted);
    if ((sorted.alignment && sorted.performance) || (sorted.other && sorted.score))
        throw Error(Phrase::tr("Choose one alignment, or a score and a performance."));
    return sorted;
}

} // namespace colla
