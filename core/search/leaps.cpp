#include "core/search/leaps.h"

namespace colla::search {
namespace {

Quarters startOf(const Score& longest, int step)
{
    return step < count(longest.bars) ? longest.bars[step].start : longest.end();
}

} // namespace

std::vector<Leap> leapsOf(const RepeatGraph& graph, const Score& longest, const ScoreEvents& events)
{
    std::vector<Leap> leaps;
    for (const RepeatGraph::Shortcut& shortcut : graph.shortcuts) {
        const Quarters from = startOf(longest, shortcut.from);
        const Quarters to = startOf(longest, shortcut.to);
        if (events.chordFrom(to) > events.chordFrom(from))
            leaps.push_back({events.chordFrom(from), events.chordFrom(to),
                             events.nominal(to) - events.nominal(from)});
    }
    return leaps;
}

} // namespace colla::search
