#include "core/model/beat_grid.h"
#include "core/model/route.h"
#include "core/support/diagnostics.h"
#include "core/support/limits.h"

namespace colla {
namespace {

/// Appends the changes that hold within `bar`, moved so that the bar starts at `start`. Each
/// that it looks at is taken off the budget.
template <class Change>
void copyChanges(const std::vector<Change>& written, const Bar& bar, Quarters start,
                 std::vector<Change>& unfolded, int& budget, auto same)
{
    for (int i = lastUpTo(written, bar.start + kSamePosition, &Change::start);
         i < count(written) && written[i].start < bar.end() - kSamePosition; ++i) {
        Change change = written[i];
        change.start = start + std::max(Quarters(), change.start - bar.start);
        if (unfolded.empty() || !same(unfolded.back(), change))
            unfolded.push_back(change);
        if (--budget < 0)
            throw Error(Phrase::tr("it has more than %1 notes or %2 other events")
                            .arg(limits::kNotes)
                            .arg(limits::kChanges));
    }
}

/// The MIDI form of a score has every repeat. Each step of the route takes its times from the
/// next place there that plays its bar.
std::vector<Tempo> temposAlong(const Score& written, const Route& route)
{
    const Route longest = RepeatGraph::of(written).longest;
    std::vector<std::vector<int>> stepsOfBar(written.bars.size());
    std::vector<Seconds> stepTimes{Seconds()};
    for (int step = 0; step < count(longest); ++step) {
        const Bar& bar = written.bars[longest[step]];
        stepsOfBar[longest[step]].push_back(step);
        stepTimes.push_back(stepTimes.back() + written.midiTime(bar.end()) -
                            written.midiTime(bar.start));
    }

    std::vector<Tempo> tempos;
    Quarters start;
    int step = kNone;
    int budget = limits::kChanges;
    for (const int index : route) {
        const Bar& bar = written.bars[index];
        const int expected = step + 1;
        if (const std::vector<int>& steps = stepsOfBar[index]; !steps.empty())
            step = steps[std::min(firstFrom(steps, expected), count(steps) - 1)];
        const int firstNew = count(tempos);
        copyChanges(written.tempos, bar, start, tempos, budget,
                    [&](const Tempo& a, const Tempo& b) {
                        return step == expected && a.quarter == b.quarter;
                    });
        for (int i = firstNew; i < count(tempos); ++i) {
            tempos[i].time = stepTimes[std::max(step, 0)] - written.midiTime(bar.start) +
                             written.midiTime(bar.start + (tempos[i].start - start));
        }
        start += bar.length;
    }
    return tempos;
}

std::string signsThatLead(const Score& written, int from, int to)
{
    const RepeatSigns& signs = written.bars[from].signs;
    if (to == kNone)
        return signs.fine ? "fine" : "end";
    if (to > from)
        return signs.toCoda && written.bars[to].signs.coda ? "coda" : "volta";
    if (signs.repeatPasses > 0 && (!signs.daCapo || to != 0))
        return "repeat left";
    if (signs.dalSegno)
        return "dal segno";
    return signs.daCapo ? "da capo" : "";
}

std::vector<Section> sectionsAlong(const Score& written, const Route& route, const Score& unfolded)
{
    const BeatGrid writtenGrid(written);
    const BeatGrid grid(unfolded);
    std::vector<Section> sections;
    int first = 0;
    for (int step = 0; step < count(route); ++step) {
        const int next = step + 1 < count(route) ? route[step + 1] : kNone;
        if (next == route[step] + 1)
            continue;
        sections.push_back({grid.beats(unfolded.bars[first].start),
                            grid.beats(unfolded.bars[step].end()),
                            writtenGrid.beats(written.bars[route[first]].start),
                            writtenGrid.beats(written.bars[route[step]].end()),
                            signsThatLead(written, route[step], next)});
        first = step + 1;
    }
    return sections;
}

} // namespace

Score unfold(const Score& written, const Route& route)
{
    if (route.empty())
        throw Error(Phrase::tr("the route is empty"));
    if (!hasRepeats(written) && isStraight(written, route)) {
        Score score = written;
        if (score.sections.empty())
            score.sections = sectionsAlong(written, route, score);
        return score;
    }

    Score score;
    score.title = written.title;
    score.composer = written.composer;
    const bool fromStart = route.front() == 0;
    score.firstBeat = fromStart ? written.firstBeat : Beats();
    int budget = limits::kChanges;
    std::vector<int> passes(written.bars.size());
    for (const int index : route) {
        const Bar& source = written.bars[index];
        Bar bar = source;
        bar.start = score.end();
        bar.number = count(score.bars) + (fromStart ? written.bars.front().number : 1);
        bar.pass = ++passes[index];
        bar.signs = {};
        copyChanges(
            written.metres, source, bar.start, score.metres, budget,
            [](const Metre& a, const Metre& b) { return a.beats == b.beats && a.unit == b.unit; });
        copyChanges(
            written.keys, source, bar.start, score.keys, budget,
            [](const Key& a, const Key& b) { return a.fifths == b.fifths && a.minor == b.minor; });

        const IndexRange notes = written.notesOfBar(index);
        if (count(score.notes) + notes.size() > limits::kNotes)
            throw Error(Phrase::tr("the repeats unfold to more than %1 notes").arg(limits::kNotes));
        const std::string suffix = std::to_string(bar.pass).insert(0, 1, '-');
        for (int i = notes.begin; i < notes.end; ++i) {
            ScoreNote& note = score.notes.emplace_back(written.notes[i]);
            note.id += suffix;
            note.onset = bar.start + (note.onset - source.start);
            note.matchPosition.clear();
        }
        score.bars.push_back(std::move(bar));
    }
    score.tempos = temposAlong(written, route);
    score.complete();
    score.sections = sectionsAlong(written, route, score);
    return score;
}

} // namespace colla
