#include "core/align/audio/guided_search.h"

#include "core/align/audio/chord_times.h"

namespace colla::align {
namespace {

struct Straying {
    Seconds longest;
    Seconds total;
};

Straying strayingOf(const std::vector<Arrival>& path, const Outline& outline, int frames)
{
    Straying straying;
    Seconds run;
    for (int frame = 0, next = 0; frame < frames; ++frame) {
        while (next < count(path) && path[next].frame <= frame)
            ++next;
        const bool isAstray =
            outline.deficit(frame, next == 0 ? 0 : path[next - 1].chord) > kOutline.astray;
        run = isAstray ? run + audio::kFrame : Seconds();
        straying.total += isAstray ? audio::kFrame : Seconds();
        straying.longest = std::max(straying.longest, run);
    }
    return straying;
}

/// To begin at the top is free, so the way into an excerpt may take a few chords there first.
std::vector<Arrival> withoutFalseStart(std::vector<Arrival> path)
{
    constexpr int fewChords = 16;
    if (path.empty())
        return path;
    const auto jump =
        std::ranges::find(path.begin() + 1, path.end(), Arrival::Jumped, &Arrival::how);
    if (jump != path.end() && jump - path.begin() < fewChords &&
        jump->chord > (jump - 1)->chord + fewChords)
        path.erase(path.begin(), jump);
    return path;
}

} // namespace

std::vector<Arrival> pathWithin(const Outline& outline, const ChordSearch& free,
                                const ChordTable& table, const audio::Hearing& hearing,
                                const Progress& progress)
{
    std::vector<Arrival> path = free.path();
    const Straying straying = strayingOf(path, outline, hearing.frames());
    const bool jumps = std::ranges::count(path, Arrival::Jumped, &Arrival::how) > 0;
    if (straying.longest.value < (jumps ? audio::kFrame.value : kOutline.astraySeconds))
        return withoutFalseStart(std::move(path));
    ChordSearch guided(table, {0, table.size()});
    guided.guideBy(outline);
    advanceThrough(guided, hearing, progress);
    if (free.gain() - std::max(0.0, guided.gain()) > kOutline.clearGain * straying.total.value)
        return withoutFalseStart(std::move(path));
    return withoutFalseStart(guided.path());
}

} // namespace colla::align
