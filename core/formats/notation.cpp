#include "core/formats/notation.h"

#include "core/model/route.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <fmt/format.h>

#include <map>
#include <set>
#include <unordered_set>

namespace colla::notation {
namespace {

/// Editors round the durations of tuplets, which leaves bars and ties off by about this much.
constexpr Quarters kRounding{0.03};

/// Gives the bars their lengths and places, and the score its metres.
void layOutBars(Score& score, const std::vector<Part>& parts)
{
    std::map<int, Metre> changes;
    for (const Part& part : parts) {
        for (const auto& [bar, metre] : part.metres)
            changes.try_emplace(bar, metre);
        for (int bar = 0; bar < count(part.barLengths); ++bar)
            score.bars[bar].length = std::max(score.bars[bar].length, part.barLengths[bar]);
    }
    changes.try_emplace(0, Metre{});

    Quarters start;
    for (int index = 0; index < count(score.bars); ++index) {
        if (const auto change = changes.find(index); change != changes.end()) {
            const Metre& metre = change->second;
            if (index == 0 || metre.beats != score.metres.back().beats ||
                metre.unit != score.metres.back().unit)
                score.metres.push_back({start, metre.beats, metre.unit});
        }
        Bar& bar = score.bars[index];
        const Quarters full = score.metres.back().barLength();
        if (bar.length < kSamePosition || abs(bar.length - full) < kRounding)
            bar.length = full;
        if (index == 0 && bar.length < full && count(score.bars) > 1)
            score.firstBeat = Beats(-(bar.length / score.metres.back().beatLength()));
        bar.start = start;
        bar.number = index + (score.firstBeat < Beats() ? 0 : 1);
        if (bar.label.empty())
            bar.label = std::to_string(bar.number);
        start += bar.length;
    }
}

template <class Change>
std::vector<Change> placed(const Score& score, const std::vector<InBar<Change>>& changes)
{
    std::vector<Change> result;
    result.reserve(changes.size());
    for (const auto& [bar, change] : changes)
        result.emplace_back(change).start += score.bars[bar].start;
    return result;
}

/// Moves each note from its bar to its place in the score.
void placeNotes(const Score& score, Part& part)
{
    for (auto& [index, written] : part.notes) {
        const Bar& bar = score.bars[index];
        ScoreNote& note = written.note;
        if (note.onset > bar.length - kSamePosition * 4) {
            note.onset =
                note.isGrace() ? bar.length : bar.length - std::min(kRounding, bar.length) / 2;
            if (note.isGrace())
                note.marks.add(Mark::EndsBar);
        }
        note.onset += bar.start;
    }
}

/// Finds the note that a tie comes from: the one that ends nearest to it, in the same voice if
/// there is a choice. Ties of a broken chord span a gap, so any within a bar's reach will do.
int tiedFrom(const std::vector<ScoreNote>& notes, const std::vector<int>& open, const ScoreNote& to,
             Quarters reach)
{
    const auto distance = [&](int from) {
        return std::tuple(std::max(kRounding, abs(notes[from].end() - to.onset)),
                          notes[from].voice != to.voice, notes[from].staff != to.staff);
    };
    int best = kNone;
    for (const int from : open) {
        const bool precedes = notes[from].onset < to.onset || notes[from].isGrace();
        if (precedes && to.onset - notes[from].end() <= reach &&
            (best == kNone || distance(from) < distance(best)))
            best = from;
    }
    return best;
}

/// Appends the notes of a part with their ties merged, and their lines in the file.
void addNotes(Score& score, Part& part, int staffOffset, std::vector<int>& lines)
{
    constexpr int mostOpenTies = 8;
    std::vector<std::vector<int>> open(kPitches);
    for (const int index : orderBy(count(part.notes), [&](int i) {
             return std::llround(part.notes[i].item.note.onset / kSamePosition);
         })) {
        WrittenNote& written = part.notes[index].item;
        ScoreNote& note = written.note;
        note.staff += staffOffset;
        std::vector<int>& ties = open[note.pitch()];
        const Quarters reach = score.bars[part.notes[index].bar].length - kRounding;
        int merged = written.tieStop ? tiedFrom(score.notes, ties, note, reach) : kNone;
        if (merged == kNone) {
            merged = count(score.notes);
            score.notes.push_back(std::move(note));
            lines.push_back(written.line);
        } else {
            ScoreNote& first = score.notes[merged];
            first.duration = std::max(first.duration, note.end() - first.onset);
            for (const Mark mark : {Mark::Trill, Mark::Turn, Mark::Mordent, Mark::InvertedMordent,
                                    Mark::Tremolo, Mark::Fermata}) {
                if (note.marks.has(mark))
                    first.marks.add(mark);
            }
            std::erase(ties, merged);
        }
        if (count(ties) == mostOpenTies)
            ties.erase(ties.begin());
        if (written.tieStart)
            ties.push_back(merged);
    }
}

/// Names the notes without an id by their order, and tells apart those that share one.
void makeIdsUnique(Score& score, Diagnostics& diagnostics, const std::vector<int>& lines)
{
    std::unordered_set<std::string> used(score.notes.size() * 2);
    std::vector<int> unnamed;
    for (int i = 0; i < count(score.notes); ++i) {
        if (score.notes[i].id.empty() || !used.insert(score.notes[i].id).second)
            unnamed.push_back(i);
    }
    for (const int i : unnamed) {
        std::string& id = score.notes[i].id;
        std::string name = fmt::format("{}{}", id.empty() ? "n" : id + "_", i + 1);
        while (!used.insert(name).second)
            name += 'x';
        if (!id.empty())
            diagnostics.warn(lines[i],
                             Phrase::tr("another note has the id %1 too; this one becomes %2")
                                 .arg(excerpt(id))
                                 .arg(excerpt(name)));
        id = std::move(name);
    }
}

/// Whether the route is one of the ways through the graph.
bool allows(const RepeatGraph& graph, const Route& route)
{
    constexpr int mostWays = 64;
    std::set<int> steps{0};
    const auto takeShortcuts = [&] {
        for (auto step = steps.begin(); step != steps.end() && count(steps) < mostWays; ++step) {
            for (const RepeatGraph::Shortcut& shortcut :
                 std::ranges::equal_range(graph.shortcuts, *step, {}, &RepeatGraph::Shortcut::from))
                steps.insert(shortcut.to);
        }
    };
    for (const int bar : route) {
        takeShortcuts();
        std::set<int> next;
        for (const int step : steps) {
            if (step < count(graph.longest) && graph.longest[step] == bar)
                next.insert(step + 1);
        }
        steps = std::move(next);
    }
    takeShortcuts();
    return steps.contains(count(graph.longest));
}

} // namespace

void assemble(Score& score, std::vector<Part>& parts, Diagnostics& diagnostics)
{
    layOutBars(score, parts);
    std::vector<int> lines;
    int staves = 0;
    for (Part& part : parts) {
        placeNotes(score, part);
        addNotes(score, part, staves, lines);
        staves += part.staves;
        if (score.keys.empty())
            score.keys = placed(score, part.keys);
        std::ranges::copy(placed(score, part.tempos), std::back_inserter(score.tempos));
    }
    if (score.notes.empty())
        diagnostics.fail(0, Phrase::tr("the score has no notes"));
    makeIdsUnique(score, diagnostics, lines);
    accumulateTempos(score.tempos);
    score.complete();
}

void adoptExpansion(Score& score, std::vector<int> route)
{
    const bool isStraight = count(route) == count(score.bars) && std::ranges::is_sorted(route);
    if (!isStraight && !route.empty() && !allows(RepeatGraph::of(score), route))
        score.expansion = std::move(route);
}

std::uint64_t endingBits(std::string_view numbers)
{
    std::uint64_t bits = 0;
    for (const std::string_view word : words(numbers, " ,.+&")) {
        const auto range = split(word, '-');
        const int last = std::min(parseInteger(range.back()).value_or(0), limits::kRepeatPasses);
        for (int pass = std::max(1, parseInteger(range.front()).value_or(1)); pass <= last; ++pass)
            bits |= std::uint64_t{1} << pass;
    }
    return bits;
}

void readWords(std::string_view text, RepeatSigns& signs)
{
    std::string phrase = " ";
    const std::string lower = lowerCase(text);
    for (const std::string_view word : words(lower, " \t\n.,()"))
        phrase.append(word).append(" ");
    const auto has = [&](std::string_view part) { return phrase.find(part) != std::string::npos; };
    if (has(" da capo ") || has(" d c ") || phrase.starts_with(" dc "))
        signs.daCapo = true;
    else if (has(" dal segno ") || has(" d s ") || phrase.starts_with(" ds "))
        signs.dalSegno = signs.dalSegno.value_or("");
    else if (phrase == " fine ")
        signs.fine = true;
    else if (phrase == " to coda " || phrase == " al coda ")
        signs.toCoda = signs.toCoda.value_or("");
    else if (phrase == " coda ")
        signs.coda = signs.coda.value_or("");
}

void placeCodaSymbols(std::vector<Bar>& bars, const std::vector<int>& symbols)
{
    // A printed coda sign before the jump back is where to leave; one after it is where to go.
    const auto jump = std::ranges::find_if(
        bars, [](const Bar& bar) { return bar.signs.daCapo || bar.signs.dalSegno; });
    for (const int bar : symbols) {
        RepeatSigns& signs = bars[bar].signs;
        if (!signs.toCoda && !signs.coda && bar != jump - bars.begin())
            (bar < jump - bars.begin() ? signs.toCoda : signs.coda) = "";
    }
}

} // namespace colla::notation
