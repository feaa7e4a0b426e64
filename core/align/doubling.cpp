#include "core/align/doubling.h"

#include "core/model/correspondence.h"
#include "core/model/parts.h"

#include <map>
#include <set>

namespace colla::align {
namespace {

constexpr Seconds kSameKeyStroke{0.006}; ///< a MIDI cable takes a millisecond for each note
constexpr double kCopiedShare = 0.9;

/// The note of an earlier source that has the same key at the same time, or kNone.
int originalOf(const Performance& performance, const PlayedNote& note)
{
    const IndexRange near =
        performance.notesIn(note.onset - kSameKeyStroke, note.onset + kSameKeyStroke);
    for (int other = near.begin; other < std::min(near.end, near.begin + 4 * kPitches); ++other) {
        if (performance.notes[other].pitch == note.pitch &&
            playerOf(performance.notes[other]) < playerOf(note))
            return other;
    }
    return kNone;
}

double unisonShareOf(const Score& score)
{
    const std::vector<int> first = firstTwins(score);
    int twins = 0;
    for (int note = 0; note < count(first); ++note)
        twins += first[note] != note ? 1 : 0;
    return 1.0 * twins / std::max(1, count(first));
}

} // namespace

void leaveOutDoubles(Performance& performance, const Score& score, Warnings& warnings)
{
    struct Tally {
        int notes = 0;
        std::vector<int> copies;
    };
    std::map<Player, Tally> sources;
    for (const PlayedNote& note : performance.notes)
        ++sources[playerOf(note)].notes;
    for (int note = 0; count(sources) > 1 && note < count(performance.notes); ++note) {
        if (originalOf(performance, performance.notes[note]) != kNone)
            sources[playerOf(performance.notes[note])].copies.push_back(note);
    }
    std::erase_if(sources, [](const auto& source) {
        return count(source.second.copies) < kCopiedShare * source.second.notes;
    });
    std::set<int> copies;
    for (const auto& [source, tally] : sources)
        copies.insert(tally.copies.begin(), tally.copies.end());
    if (copies.empty() || 2 * unisonShareOf(score) * count(performance.notes) > count(copies))
        return;
    for (const auto& [source, tally] : sources)
        warnings.push_back(
            {{},
             0,
             Phrase::tr("%1 notes are doubled on channel %2 of track %3, and each is used once")
                 .arg(tally.copies.size())
                 .arg(source.second + 1)
                 .arg(source.first + 1)});
    std::vector<PlayedNote> kept;
    for (int note = 0; note < count(performance.notes); ++note) {
        if (!copies.contains(note))
            kept.push_back(std::move(performance.notes[note]));
    }
    performance.notes = std::move(kept);
    performance.assignPedals();
}

} // namespace colla::align
