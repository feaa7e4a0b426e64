#include "core/align/track/route_search.h"

namespace colla::align {
namespace {

using Shortcut = RepeatGraph::Shortcut;

/// For each step of the longest route, where the performance went on just before it.
class Branches {
public:
    explicit Branches(const RepeatGraph& graph)
        : graph_(&graph), target_(graph.longest.size(), kNone)
    {
    }

    /// The path has walked on into these steps.
    void walk(int from, int to)
    {
        std::fill(target_.begin() + from + 1, target_.begin() + to + 1, kNone);
    }

    /// The path has gone from the step `from` to `to` by one shortcut or several in a row.
    void leap(int from, int to)
    {
        for (const Shortcut& shortcut : graph_->shortcuts) {
            if (shortcut.from <= from || shortcut.to > to)
                continue;
            const int farthest = farthestFrom(shortcut.from, to);
            walk(from, shortcut.from - 1);
            target_[shortcut.from] = farthest;
            from = farthest - 1;
        }
    }

    Route route(int lastPlayed)
    {
        const int end = count(graph_->longest);
        Route bars;
        for (int step = 0; step < end;) {
            const int target = step > lastPlayed ? farthestFrom(step, end) : target_[step];
            if (target == kNone)
                bars.push_back(graph_->longest[step]);
            step = target == kNone ? step + 1 : target;
        }
        return bars;
    }

private:
    int farthestFrom(int step, int limit) const
    {
        int farthest = kNone;
        const std::vector<Shortcut>& all = graph_->shortcuts;
        for (int i = firstFrom(all, step, &Shortcut::from); i < count(all) && all[i].from == step;
             ++i)
            farthest = all[i].to <= limit && all[i].to > step ? all[i].to : farthest;
        return farthest;
    }

    const RepeatGraph* graph_;
    std::vector<int> target_;
};

} // namespace

Route routeOf(const std::vector<Step>& path, const RepeatGraph& graph, const Score& longest,
              const ScoreEvents& events)
{
    Branches branches(graph);
    const bool leapsOnce = std::ranges::count(path, true, &Step::leapt) == 1;
    int start = kNone;
    int before = 0;
    int farthest = 0;
    for (const Step& step : path) {
        if (step.move == Move::Lost)
            continue;
        const Sound& sound = events.sounds()[events.chords()[step.chord].sounds.end - 1];
        const int now = longest.barAt(longest.notes[sound.note].onset);
        start = start == kNone ? now : start;
        // Who starts in the middle of a repeated section and takes all other repeats has most
        // likely started in its second pass.
        const auto skipped =
            std::span(graph.longest).subspan(before, step.leapt ? now - before : 0);
        const bool startedInRepeat =
            leapsOnce && start > 1 && now - start <= 2 * count(skipped) &&
            std::ranges::find(skipped, graph.longest[start]) != skipped.end();
        if (step.leapt && !startedInRepeat)
            branches.leap(before, now);
        else if (step.move != Move::Jumped && now > before)
            branches.walk(before, now);
        before = now;
        farthest = std::max(farthest, now);
    }
    return branches.route(farthest);
}

} // namespace colla::align
