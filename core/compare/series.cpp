#include "core/compare/series.h"

#include "core/measures/mean.h"
#include <algorithm>
#include <utility>

namespace colla::compare {
namespace {

constexpr int kLeastPairs = 4;

float orNothing(float similarity)
{
    return isKnown(similarity) ? similarity : 0;
}

void join(std::vector<int>& into, std::vector<int> other, const std::vector<Series>& similarities)
{
    const auto nearestTo = [&](int leaf) {
        return std::max(orNothing(similarities[leaf][other.front()]),
                        orNothing(similarities[leaf][other.back()]));
    };
    if (nearestTo(into.front()) > nearestTo(into.back()))
        std::ranges::reverse(into);
    if (similarities[into.back()][other.back()] > similarities[into.back()][other.front()])
        std::ranges::reverse(other);
    into.insert(into.end(), other.begin(), other.end());
}

} // namespace

Band::Band(std::span<const Series* const> all)
{
    std::vector<Mean> means(all.empty() ? 0 : all.front()->size());
    for (const Series* series : all) {
        for (int place = 0; place < count(means); ++place) {
            if (isKnown((*series)[place]))
                means[place].add((*series)[place]);
        }
    }
    for (const Mean& own : means) {
        mean.push_back(static_cast<float>(own.value().value_or(kUnknown)));
        deviation.push_back(static_cast<float>(own.deviation()));
    }
}

Series smoothed(const Series& series, int size)
{
    Series result = series;
    for (int own = 0; own < count(series); ++own) {
        if (!isKnown(series[own]))
            continue;
        float sum = 0;
        float weights = 0;
        const IndexRange window = IndexRange{own, own + 1}.widened(size / 2, count(series));
        for (int other = window.begin; other < window.end; ++other) {
            if (!isKnown(series[other]))
                continue;
            const float weight = 2 * std::abs(other - own) == size ? 0.5F : 1;
            sum += weight * series[other];
            weights += weight;
        }
        result[own] = sum / weights;
    }
    return result;
}

float correlationOf(const Series& one, const Series& other)
{
    int size = 0;
    double x = 0;
    double y = 0;
    double xx = 0;
    double yy = 0;
    double xy = 0;
    for (int place = 0; place < count(one); ++place) {
        if (!isKnown(one[place] + other[place]))
            continue;
        const double own = one[place];
        const double its = other[place];
        ++size;
        x += own;
        y += its;
        xx += own * own;
        yy += its * its;
        xy += own * its;
    }
    constexpr double flat = 1e-10; // of the variance, against the mean square
    const double ownSpread = size * xx - x * x;
    const double itsSpread = size * yy - y * y;
    if (size < kLeastPairs || ownSpread <= flat * size * xx || itsSpread <= flat * size * yy)
        return kUnknown;
    return static_cast<float>((size * xy - x * y) / std::sqrt(ownSpread * itsSpread));
}

std::vector<int> clusteredOrder(const std::vector<Series>& similarities)
{
    std::vector<Series> links = similarities;
    std::vector<std::vector<int>> branches;
    std::vector<int> alive;
    for (Series& row : links) {
        std::ranges::transform(row, row.begin(), orNothing);
        alive.push_back(count(branches));
        branches.push_back({alive.back()});
    }
    while (count(alive) > 1) {
        std::pair best(alive[0], alive[1]);
        for (auto one = alive.begin(); one != alive.end(); ++one) {
            for (auto other = one + 1; other != alive.end(); ++other) {
                if (links[*one][*other] > links[best.first][best.second])
                    best = {*one, *other};
            }
        }
        const auto [kept, gone] = best;
        const float share = static_cast<float>(branches[gone].size()) /
                            static_cast<float>(branches[gone].size() + branches[kept].size());
        for (const int other : alive)
            links[other][kept] = links[kept][other] =
                std::lerp(links[kept][other], links[gone][other], share);
        join(branches[kept], std::move(branches[gone]), similarities);
        std::erase(alive, gone);
    }
    return branches.empty() ? std::vector<int>() : branches.front();
}

} // namespace colla::compare
