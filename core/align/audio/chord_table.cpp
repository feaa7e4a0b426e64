#include "core/align/audio/chord_table.h"

#include "core/align/audio/settings.h"

namespace colla::align {
namespace {

int keyOf(int first, int second, int third)
{
    return (first * kPitches + second) * kPitches + third;
}

PitchSet struckIn(const Chord& chord)
{
    if (chord.pitches.empty())
        return chord.graces;
    return chord.printed.empty() ? chord.pitches : chord.printed;
}

} // namespace

ChordTable::ChordTable(const ScoreEvents& score, std::vector<Leap> leaps) : leaps_(std::move(leaps))
{
    const auto append = [&](PitchSet set) {
        for (; !set.empty(); set.remove(set.lowest()))
            pitches_.push_back(static_cast<std::uint8_t>(set.lowest()));
    };
    entries_.reserve(score.chords().size());
    for (const Chord& chord : score.chords()) {
        const PitchSet struck = struckIn(chord);
        Entry entry{chord.start, count(pitches_), struck.size(), (struck | chord.held).size()};
        entry.onsetWeight = std::pow(static_cast<float>(entry.struck), -kSearch.onsetPower);
        entry.soundingWeight = std::pow(static_cast<float>(entry.sounding), -kSearch.soundingPower);
        entry.leaps = {firstFrom(leaps_, size() + 1, &Leap::from),
                       firstFrom(leaps_, size() + 2, &Leap::from)};
        append(struck);
        append(chord.held - struck);
        entries_.push_back(entry);
    }
    index(score);
}

/// The clearest onset of a chord is mostly one of its outer notes.
void ChordTable::index(const ScoreEvents& score)
{
    const auto outer = [&](int chord) {
        const PitchSet struck = struckIn(score.chords()[chord]);
        return std::array{struck.highest(), struck.lowest()};
    };
    std::vector<std::pair<int, int>> pairs;
    pairs.reserve(8 * entries_.size());
    for (int chord = 2; chord < size(); ++chord) {
        for (const int first : outer(chord - 2)) {
            for (const int second : outer(chord - 1)) {
                for (const int third : outer(chord))
                    pairs.emplace_back(keyOf(first, second, third), chord);
            }
        }
    }
    std::ranges::sort(pairs);
    pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
    for (const auto& [key, chord] : pairs) {
        keys_.push_back(key);
        chordsOfKeys_.push_back(chord);
    }
}

std::span<const int> ChordTable::chordsEnding(const std::array<int, 3>& pitches) const
{
    if (!std::ranges::all_of(pitches, isPitch))
        return {};
    const auto [first, last] =
        std::ranges::equal_range(keys_, keyOf(pitches[0], pitches[1], pitches[2]));
    return std::span(chordsOfKeys_).subspan(first - keys_.begin(), last - first);
}

} // namespace colla::align
