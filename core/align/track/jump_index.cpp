#include "core/align/track/jump_index.h"

namespace colla::align {
namespace {

constexpr int kLength = 4;       ///< chords in a key
constexpr int kMostEachWay = 12; ///< places before and after the present one

std::uint32_t keyOf(const auto& groups, int first, bool top)
{
    std::uint32_t key = top ? 1 : 0;
    for (int i = first; i < first + kLength; ++i) {
        const PitchSet pitches = groups[i].pitches;
        const int pitch = top ? pitches.highest() : pitches.lowest();
        key = key << 7U | static_cast<std::uint32_t>(pitches.empty() ? 0 : pitch);
    }
    return key;
}

} // namespace

JumpIndex::JumpIndex(const ScoreEvents& score)
{
    for (int chord = 0; chord + kLength <= count(score.chords()); ++chord) {
        for (const bool top : {false, true})
            entries_.emplace_back(keyOf(score.chords(), chord, top), chord);
    }
    std::ranges::sort(entries_);
}

void JumpIndex::find(const PlayedEvents& played, int cluster, int near,
                     std::vector<int>& chords) const
{
    chords.clear();
    if (cluster + kLength > count(played.clusters()))
        return;
    for (const bool top : {false, true}) {
        const std::uint32_t key = keyOf(played.clusters(), cluster, top);
        const int middle = firstFrom(entries_, std::pair(key, near));
        for (int i = std::max(0, middle - kMostEachWay);
             i < std::min(count(entries_), middle + kMostEachWay); ++i) {
            if (entries_[i].first == key)
                chords.push_back(entries_[i].second);
        }
    }
}

} // namespace colla::align
