#include "core/align/link/chain.h"

#include "core/align/search_terms.h"
#include "core/support/containers.h"

#include <vector>

namespace colla::align {
namespace {

double logSum(double a, double b)
{
    const double gap = std::abs(a - b);
    return std::max(a, b) + (gap > 20 ? 0 : std::log1p(std::exp(-gap)));
}

/// For each candidate, the log weight of all sets of links that lie wholly on one side of it.
/// Returns that of all sets. `at` and `placeOf` run in the direction of the sweep.
double sweep(int size, auto at, auto placeOf, std::vector<double>& sides)
{
    // below[k]: of the sets among the sounds so far whose places are all under k. The last entry
    // holds for all higher k.
    std::vector<double> below{0};
    for (int first = 0, last = 0; first < size; first = last) {
        while (last < size && at(last).sound == at(first).sound)
            ++last;
        below.resize(std::max(count(below), placeOf(at(last - 1)) + 2), below.back());
        for (int i = first; i < last; ++i)
            sides[i] = below[placeOf(at(i))];
        double added = -1e300;
        int next = first;
        for (int k = placeOf(at(first)) + 1; k < count(below); ++k) {
            for (; next < last && placeOf(at(next)) < k; ++next)
                added = logSum(added, sides[next] + at(next).score);
            below[k] = logSum(below[k], added);
        }
    }
    return below.back();
}

void weighPart(std::span<Candidate> part)
{
    const int size = count(part);
    if (size == 1) {
        part[0].probability = sigmoid(part[0].score);
        return;
    }
    const int lowest = std::ranges::min(part, {}, &Candidate::place).place;
    const int highest = std::ranges::max(part, {}, &Candidate::place).place;
    std::vector<double> before(size);
    std::vector<double> after(size);
    const double total = sweep(
        size, [&](int i) -> const Candidate& { return part[i]; },
        [&](const Candidate& candidate) { return candidate.place - lowest; }, before);
    sweep(
        size, [&](int i) -> const Candidate& { return part[size - 1 - i]; },
        [&](const Candidate& candidate) { return highest - candidate.place; }, after);
    for (int i = 0; i < size; ++i)
        part[i].probability =
            static_cast<float>(std::exp(before[i] + part[i].score + after[size - 1 - i] - total));
}

} // namespace

std::vector<IndexRange> independentParts(std::span<const Candidate> chain)
{
    std::vector<int> lowestFrom(chain.size() + 1, std::numeric_limits<int>::max());
    for (int i = count(chain) - 1; i >= 0; --i)
        lowestFrom[i] = std::min(lowestFrom[i + 1], chain[i].place);
    std::vector<IndexRange> parts;
    int highest = kNone;
    for (int i = 0; i < count(chain); ++i) {
        if (i == 0 || (chain[i].sound != chain[i - 1].sound && lowestFrom[i] > highest))
            parts.push_back({i, i});
        ++parts.back().end;
        highest = std::max(highest, chain[i].place);
    }
    return parts;
}

void weighChain(std::span<Candidate> chain)
{
    for (const IndexRange part : independentParts(chain))
        weighPart(chain.subspan(part.begin, part.size()));
}

} // namespace colla::align
