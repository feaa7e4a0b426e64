#include "core/align/audio/guided_search.h"

namespace colla::align {
namespace {

struct Straying {
    Seconds longest;
    Seconds total;
};

Straying strayingOf(const std::vector<Arrival>& path, const Outline& outline, const Leg& leg)
{
    Straying straying;
    Seconds run;
    const bool changesKey = outline.changesKey();
    for (int frame = leg.frames.begin, next = 0; frame < leg.frames.end; ++frame) {
        while (next < count(path) && path[next].frame <= frame)
            ++next;
        const bool isAstray =
            outline.deficit(frame, next == 0 ? leg.chords.begin : path[next - 1].chord) >
                kOutline.astray ||
            (changesKey && next > 0 && !outline.hasKey(frame, path[next - 1].shift));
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

ChordSearch Leg::search(const ChordTable& table) const
{
    ChordSearch search(table, chords);
    Pace pace;
    if (from && to)
        pace.ratio = static_cast<float>(std::max(1, to->frame - from->frame) * audio::kFrame.value /
                                        (table[to->chord].start - table[from->chord].start + 1e-3));
    if (from)
        search.startWith(*from, pace);
    if (shift)
        search.keepTo(*shift);
    return search;
}

ChordSearch Leg::searched(const ChordTable& table, const audio::Hearing& hearing,
                          const Outline* guide, const Progress& progress) const
{
    ChordSearch own = search(table);
    if (guide != nullptr)
        own.guideBy(*guide);
    for (int frame = frames.begin; frame < frames.end; ++frame) {
        own.advance(frame, evidenceAt(hearing, frame));
        if (frame % 1024 == 0)
            progress.report(1.0 * frame / hearing.frames());
    }
    return own;
}

std::vector<Arrival> pathWithin(const Outline& outline, const Leg& leg, const ChordSearch& free,
                                const ChordTable& table, const audio::Hearing& hearing,
                                const Progress& progress)
{
    const Arrival* next = leg.to ? &*leg.to : nullptr;
    std::vector<Arrival> path = free.path(next);
    const Straying straying = strayingOf(path, outline, leg);
    const bool jumps = std::ranges::count(path, Arrival::Jumped, &Arrival::how) > 0;
    if (straying.longest.value >= (jumps ? audio::kFrame.value : kOutline.astraySeconds)) {
        const ChordSearch guided = leg.searched(table, hearing, &outline, progress);
        if (free.gain() - std::max(0.0, guided.gain()) <= kOutline.clearGain * straying.total.value)
            path = guided.path(next);
    }
    return leg.from ? path : withoutFalseStart(std::move(path));
}

} // namespace colla::align
