#include "core/align/track/tracker.h"

#include "core/align/track/beam_search.h"

namespace colla::align {
namespace {

constexpr int kMostDetoursTried = 6;
constexpr int kSettlingStrokes = 64; ///< searched again on either side of a detour
constexpr int kLeastGain = 12;       ///< notes
constexpr int kLeadStrokes = 12;     ///< a jump that is forbidden might come a little earlier

/// The number of different notes of the score that a path plays.
int coverageOf(const std::vector<Step>& path, const ScoreEvents& score, const PlayedEvents& played)
{
    std::vector<PitchSet> struck(score.chords().size());
    for (int stroke = 0; stroke < count(path); ++stroke) {
        if (path[stroke].isMatch())
            struck[path[stroke].chord].add(played.strokes()[stroke].pitch);
    }
    return std::transform_reduce(struck.begin(), struck.end(), 0, std::plus(),
                                 std::mem_fn(&PitchSet::size));
}

/// The chords that all jumps but the start pass over.
int jumpedIn(const std::vector<Step>& path)
{
    int chords = 0;
    for (int stroke = 1; stroke < count(path); ++stroke) {
        if (path[stroke].move == Move::Jumped && path[stroke - 1].chord != kNone)
            chords += std::abs(path[stroke].chord - path[stroke - 1].chord);
    }
    return chords;
}

/// The stretches in which the path goes over old ground and that end, at once or later, with a
/// part of the score left out. Longest first.
std::vector<Stretch> detoursOf(const std::vector<Step>& path, int chords)
{
    constexpr int leastSkip = 4; // chords
    std::vector<Stretch> detours;
    IndexRange open;
    int farthest = kNone;
    for (int stroke = 1; stroke <= count(path); ++stroke) {
        const int chord = stroke < count(path) ? path[stroke].chord : chords;
        const bool jumps = stroke == count(path) || path[stroke].move == Move::Jumped;
        farthest = std::max(farthest, path[stroke - 1].chord);
        if (jumps && chord <= path[stroke - 1].chord) {
            open = {std::max(0, stroke - kLeadStrokes), stroke};
        } else if (jumps && chord > farthest + leastSkip) {
            const IndexRange around{std::max(0, open.begin - kSettlingStrokes),
                                    std::min(count(path), stroke + kSettlingStrokes)};
            if (open.size() > kLeadStrokes + kLeastGain)
                detours.push_back(
                    {around, around.begin == 0 ? kNone : path[around.begin - 1].chord, open});
            open = {};
        }
        if (!open.empty() && chord <= farthest && path[stroke - 1].move != Move::Lost)
            open.end = stroke;
    }
    std::ranges::stable_sort(detours, std::greater(),
                             [](const Stretch& detour) { return detour.forwards.size(); });
    detours.resize(std::min(count(detours), kMostDetoursTried));
    return detours;
}

} // namespace

std::vector<Step> track(const ScoreEvents& score, std::span<const Leap> leaps,
                        const PlayedEvents& played, const Constraints& constraints,
                        const Progress& progress)
{
    const JumpIndex index(score);
    std::vector<Step> path = search(score, index, leaps, played, constraints,
                                    {{0, count(played.strokes())}, kNone, {}}, progress);
    // Where music is written twice and the first copy fits better, going back to it is cheaper
    // than playing on, but leaves the second unplayed. A path that plays more of the score with
    // shorter jumps is preferred.
    for (const Stretch& detour : detoursOf(path, count(score.chords()))) {
        std::vector<Step> other = path;
        std::ranges::copy(
            search(score, index, leaps, played, constraints, detour, progress.part(1, 1)),
            other.begin() + detour.strokes.begin);
        const int last = detour.strokes.end - 1;
        const bool rejoins =
            last + 1 == count(path) || std::abs(other[last].chord - path[last].chord) <= 1;
        if (rejoins && jumpedIn(other) < jumpedIn(path) &&
            coverageOf(other, score, played) > coverageOf(path, score, played) + kLeastGain)
            path = std::move(other);
    }
    return path;
}

} // namespace colla::align
