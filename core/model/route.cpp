#include "core/model/route.h"

#include "core/support/diagnostics.h"
#include "core/support/limits.h"

#include <bit>
#include <map>
#include <span>
#include <tuple>
#include <utility>

namespace colla {
namespace {

/// A repeated stretch with its endings, or a single bar outside any repeat.
struct Loop {
    int first = 0;
    int last = 0;
    int passes = 1;
};

Loop loopEndingAround(const std::vector<Bar>& bars, int first, int sign)
{
    Loop loop{first, sign, std::max(2, bars[sign].signs.repeatPasses)};
    std::uint64_t seen = bars[sign].signs.endings;
    while (seen != 0 && loop.last + 1 < count(bars)) {
        const RepeatSigns& current = bars[loop.last].signs;
        const RepeatSigns& next = bars[loop.last + 1].signs;
        const bool continues = next.endings == current.endings && current.repeatPasses == 0;
        if (next.endings == 0 || next.repeatStart || (!continues && (next.endings & seen) != 0))
            break;
        seen |= next.endings;
        ++loop.last;
    }
    if (seen != 0) {
        // A last ending that itself leads back needs one more pass, which takes no ending.
        const int highest = static_cast<int>(std::bit_width(seen)) - 1;
        const RepeatSigns& last = bars[loop.last].signs;
        const bool leadsBack = last.repeatPasses > 0 && loop.last == sign;
        loop.passes = std::max(loop.passes, highest + (leadsBack ? 1 : 0));
    }
    loop.passes = std::min(loop.passes, limits::kRepeatPasses);
    return loop;
}

/// A backward repeat without a forward one goes back to the end of the repeat before it.
std::vector<Loop> loopOfEachBar(const std::vector<Bar>& bars)
{
    std::vector<Loop> loops;
    int first = 0;
    for (int bar = 0; bar < count(bars); bar = count(loops)) {
        if (bars[bar].signs.repeatStart)
            first = bar;
        loops.push_back({bar, bar, 1});
        if (bars[bar].signs.repeatPasses > 0) {
            const Loop loop = loopEndingAround(bars, first, bar);
            loops.resize(first);
            loops.resize(loop.last + 1, loop);
            first = loop.last + 1;
        }
    }
    return loops;
}

/// The first bar from `from` on with the sign of that name, or else with that sign at all.
int findSign(const std::vector<Bar>& bars, std::optional<std::string> RepeatSigns::* sign,
             const std::string& name, int from)
{
    int found = kNone;
    for (int bar = from; bar < count(bars); ++bar) {
        if (bars[bar].signs.*sign == name)
            return bar;
        if (found == kNone && (bars[bar].signs.*sign).has_value())
            found = bar;
    }
    return found;
}

/// Walks through the score as its signs direct.
class Walker {
public:
    Walker(const Score& score, bool takeRepeats)
        : bars_(&score.bars),
          loops_(loopOfEachBar(score.bars)),
          jumpTaken_(score.bars.size()),
          takeRepeats_(takeRepeats)
    {
        int bar = 0;
        while (bar < count(*bars_))
            bar = playLoopFrom(bar);
        for (const int jump : jumps_)
            addShortcutPast(jump);
        std::ranges::sort(graph_.shortcuts, {}, [](const RepeatGraph::Shortcut& shortcut) {
            return std::tuple(shortcut.from, shortcut.to);
        });
    }

    const RepeatGraph& graph() const { return graph_; }

private:
    /// Returns the bar to go on with.
    int playLoopFrom(int entry)
    {
        const Loop loop = loops_[entry];
        const int firstStep = count(graph_.longest);
        int next = kNone;
        for (int pass = takeRepeats_ ? 1 : loop.passes; pass <= loop.passes; ++pass) {
            for (int bar = entry; bar <= loop.last && next == kNone; ++bar) {
                const std::uint64_t endings = (*bars_)[bar].signs.endings;
                if (loop.passes > 1 && endings != 0 && (endings >> pass & 1U) == 0)
                    continue;
                if (count(graph_.longest) >= limits::kBars)
                    throw Error(
                        Phrase::tr("the repeats unfold to more than %1 bars").arg(limits::kBars));
                graph_.longest.push_back(bar);
                if (pass == loop.passes)
                    next = jumpFrom(bar);
            }
            entry = loop.first;
        }
        if (loop.passes > 1)
            addShortcutsWithin(firstStep);
        return next == kNone ? loop.last + 1 : next;
    }

    int jumpFrom(int bar)
    {
        const RepeatSigns& signs = (*bars_)[bar].signs;
        if (returning_ && signs.fine)
            return count(*bars_);
        if (returning_ && signs.toCoda) {
            const int coda = findSign(*bars_, &RepeatSigns::coda, *signs.toCoda, bar + 1);
            returning_ = coda == kNone;
            if (coda != kNone)
                return coda;
        }
        if (jumpTaken_[bar] || (!signs.daCapo && !signs.dalSegno))
            return kNone;
        jumpTaken_[bar] = true;
        const int target =
            signs.dalSegno ? findSign(*bars_, &RepeatSigns::segno, *signs.dalSegno, 0) : 0;
        if (target == kNone || target > bar)
            return kNone;
        returning_ = true;
        jumps_.push_back(count(graph_.longest));
        return target;
    }

    /// Where two passes of a loop go on differently after one bar, the later way may be taken
    /// early.
    void addShortcutsWithin(int firstStep)
    {
        const Route& route = graph_.longest;
        const auto after = [&](int step) {
            return step + 1 < count(route) ? route[step + 1] : kNone;
        };
        std::map<int, std::vector<int>> stepsOfBar;
        for (int step = firstStep; step < count(route); ++step) {
            std::vector<int>& earlier = stepsOfBar[route[step]];
            for (const int before : earlier) {
                if (after(before) != after(step))
                    graph_.shortcuts.push_back({before + 1, step + 1});
            }
            earlier.push_back(step);
        }
    }

    void addShortcutPast(int jump)
    {
        const Route& route = graph_.longest;
        int to = jump;
        while (to < count(route) && route[to] <= route[jump - 1])
            ++to;
        graph_.shortcuts.push_back({jump, to});
    }

    const std::vector<Bar>* bars_;
    std::vector<Loop> loops_;
    std::vector<bool> jumpTaken_;
    bool takeRepeats_;
    bool returning_ = false; ///< after a da capo or dal segno, when fine and coda apply
    std::vector<int> jumps_; ///< the steps that follow a da capo or dal segno
    RepeatGraph graph_;
};

/// Where the way goes on differently after one bar, the later way may be taken early.
RepeatGraph graphAlong(Route route)
{
    RepeatGraph graph{std::move(route), {}};
    const Route& bars = graph.longest;
    const auto after = [&](int step) { return step + 1 < count(bars) ? bars[step + 1] : kNone; };
    std::map<int, int> lastStepOfBar;
    for (int step = 0; step < count(bars); ++step) {
        const auto [last, isFirst] = lastStepOfBar.try_emplace(bars[step], step);
        if (const int before = std::exchange(last->second, step);
            !isFirst && after(before) != after(step))
            graph.shortcuts.push_back({before + 1, step + 1});
    }
    std::ranges::sort(graph.shortcuts, {}, &RepeatGraph::Shortcut::from);
    return graph;
}

} // namespace

RepeatGraph RepeatGraph::of(const Score& score)
{
    return score.expansion.empty() ? Walker(score, true).graph() : graphAlong(score.expansion);
}

RepeatGraph RepeatGraph::fixed(Route route)
{
    return {std::move(route), {}};
}

Route routeWithoutRepeats(const Score& score)
{
    if (score.expansion.empty()) {
        Route route = Walker(score, false).graph().longest;
        // It is empty if all bars lie under a first ending.
        return route.empty() ? orderBy(count(score.bars), std::identity()) : route;
    }
    // A shortcut that would leave out bars which come at no other time is not past a repeat.
    const RepeatGraph graph = graphAlong(score.expansion);
    Route route;
    for (int step = 0; step < count(graph.longest);) {
        const int index = firstFrom(graph.shortcuts, step, &RepeatGraph::Shortcut::from);
        const int to = index < count(graph.shortcuts) && graph.shortcuts[index].from == step
                           ? graph.shortcuts[index].to
                           : step;
        const int next = to < count(graph.longest) ? graph.longest[to] : graph.longest[to - 1] + 1;
        const bool repeats =
            to > step && std::ranges::max(std::span(graph.longest).subspan(step, to - step)) < next;
        if (!repeats)
            route.push_back(graph.longest[step]);
        step = repeats ? to : step + 1;
    }
    return route;
}

bool hasRepeats(const Score& score)
{
    return !score.expansion.empty() || std::ranges::any_of(score.bars, [](const Bar& bar) {
        return bar.signs.repeatPasses > 0 || bar.signs.daCapo || bar.signs.dalSegno;
    });
}

bool isStraight(const Score& written, const Route& route)
{
    return count(route) == count(written.bars) &&
           std::ranges::adjacent_find(route, std::greater_equal()) == route.end();
}

std::vector<IndexRange> segmentsOf(const Score& score)
{
    std::vector<bool> starts(score.bars.size() + 1);
    int expected = 0;
    for (const int bar : RepeatGraph::of(score).longest) {
        if (bar != expected)
            starts[bar] = starts[expected] = true;
        expected = bar + 1;
    }
    starts[expected] = true;

    std::vector<IndexRange> segments;
    for (int bar = 0; bar < count(score.bars); ++bar) {
        if (bar == 0 || starts[bar])
            segments.push_back({bar, bar});
        ++segments.back().end;
    }
    return segments;
}

std::vector<Pass> passesOf(const Score& written, const Route& route)
{
    const std::vector<IndexRange> segments = segmentsOf(written);
    std::vector<Pass> passes;
    Quarters position;
    for (int step = 0; step < count(route); ++step) {
        const int segment = lastUpTo(segments, route[step], &IndexRange::begin);
        if (step == 0 || route[step] != route[step - 1] + 1 || segment != passes.back().segment)
            passes.push_back({segment, {step, step}, position, position});
        position += written.bars[route[step]].length;
        passes.back().end = position;
        ++passes.back().steps.end;
    }
    return passes;
}

} // namespace colla
