#include "core/formats/musicxml/musicxml.h"
#include "core/formats/musicxml/part.h"
#include "core/formats/musicxml/signs.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <fmt/format.h>
#include <map>
#include <tuple>
#include <unordered_set>

namespace colla {
namespace {

using musicxml::InBar;
using musicxml::Part;
using musicxml::WrittenNote;
using Measures = std::vector<pugi::xml_node>;

/// Editors round the durations of tuplets, which leaves bars and ties off by about this much.
constexpr Quarters kRounding{0.03};

/// For each part, the nodes that hold its music bar by bar.
std::vector<Measures> measuresOfParts(const XmlFile& file)
{
    std::vector<Measures> parts;
    const std::string_view form = file.root().name();
    if (form == "score-partwise") {
        for (const pugi::xml_node part : file.root().children("part")) {
            const auto measures = part.children("measure");
            parts.emplace_back(measures.begin(), measures.end());
        }
    } else if (form == "score-timewise") {
        std::map<std::string_view, int> partOfId;
        int bar = 0;
        for (const pugi::xml_node measure : file.root().children("measure")) {
            for (const pugi::xml_node part : measure.children("part")) {
                const int index =
                    partOfId.try_emplace(attributeText(part, "id"), count(parts)).first->second;
                parts.resize(partOfId.size());
                if (static_cast<std::size_t>(bar) * parts.size() > limits::kXmlTags)
                    file.fail(part, Phrase::tr("the score has too many parts and bars"));
                parts[index].resize(bar);
                parts[index].push_back(part);
            }
            ++bar;
        }
    } else {
        file.fail(
            file.root(),
            Phrase::tr("this XML is not a MusicXML score: its root is “%1”").arg(excerpt(form)));
    }
    return parts;
}

std::string labelOf(pugi::xml_node music)
{
    const pugi::xml_node measure =
        std::string_view(music.name()) == "part" ? music.parent() : music;
    return std::string(attributeText(measure, "number"));
}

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

/// Appends the notes of a part with their ties merged, and their nodes.
void addNotes(Score& score, Part& part, int staffOffset, std::vector<pugi::xml_node>& nodes)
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
            nodes.push_back(written.node);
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
void makeIdsUnique(Score& score, const XmlFile& file, const std::vector<pugi::xml_node>& nodes)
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
            file.warn(nodes[i], Phrase::tr("another note has the id %1 too; this one becomes %2")
                                    .arg(excerpt(id))
                                    .arg(excerpt(name)));
        id = std::move(name);
    }
}

void readTitles(Score& score, pugi::xml_node root)
{
    const std::string_view work = childText(root.child("work"), "work-title");
    const std::string_view movement = childText(root, "movement-title");
    score.title = work;
    if (!movement.empty() && movement != work)
        score.title.append(work.empty() ? "" : ": ").append(movement);
    score.composer = trimmed(root.child("identification")
                                 .find_child_by_attribute("creator", "type", "composer")
                                 .text()
                                 .get());
}

} // namespace

Score readMusicXml(std::string text, Diagnostics& diagnostics)
{
    const XmlFile file(std::move(text), diagnostics);
    const std::vector<Measures> measures = measuresOfParts(file);
    Score score;
    readTitles(score, file.root());
    std::vector<Part> parts;
    for (const Measures& part : measures) {
        if (count(part) > limits::kBars)
            diagnostics.fail(0, Phrase::tr("the score has more than %1 bars").arg(limits::kBars));
        parts.push_back(musicxml::readPart(file, part));
        while (score.bars.size() < part.size())
            score.bars.push_back({.label = labelOf(part[score.bars.size()])});
    }
    musicxml::SignReader signs(score.bars);
    for (const Measures& part : measures)
        signs.readPart(part);
    signs.finish();
    layOutBars(score, parts);

    std::vector<pugi::xml_node> nodes;
    int staves = 0;
    for (Part& part : parts) {
        placeNotes(score, part);
        addNotes(score, part, staves, nodes);
        staves += part.staves;
        if (score.keys.empty())
            score.keys = placed(score, part.keys);
        std::ranges::copy(placed(score, part.tempos), std::back_inserter(score.tempos));
    }
    if (score.notes.empty())
        diagnostics.fail(0, Phrase::tr("the score has no notes"));
    makeIdsUnique(score, file, nodes);
    accumulateTempos(score.tempos);
    score.complete();
    return score;
}

} // namespace colla
