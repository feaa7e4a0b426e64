#pragma once

#include <algorithm>
#include <functional>
#include <iterator>
#include <numeric>
#include <vector>

namespace colla {

/// The index that stands for no note, bar or chord.
constexpr int kNone = -1;

/// A container's size in the type of Colla's indices; the input limits keep it in range.
constexpr int count(const auto& container)
{
    return static_cast<int>(std::size(container));
}

/// The indices from `begin` up to, but without, `end`.
struct IndexRange {
    int begin = 0;
    int end = 0;

    int size() const { return end - begin; }
    bool empty() const { return end <= begin; }
    bool contains(int index) const { return index >= begin && index < end; }
    bool operator==(const IndexRange&) const = default;

    /// By `reach` on either side, but within 0 and `limit`.
    IndexRange widened(int reach, int limit) const
    {
        return {std::max(0, begin - reach), std::min(limit, end + reach)};
    }
};

/// The first index in a sorted range whose key is not below `value`; the size if there is none.
template <class Key = std::identity>
int firstFrom(const auto& sorted, const auto& value, Key key = {})
{
    return static_cast<int>(std::ranges::lower_bound(sorted, value, {}, key) - std::begin(sorted));
}

/// The last index in a sorted range whose key is not above `value`; 0 if there is none.
template <class Key = std::identity>
int lastUpTo(const auto& sorted, const auto& value, Key key = {})
{
    const auto after = std::ranges::upper_bound(sorted, value, {}, key) - std::begin(sorted);
    return std::max(0, static_cast<int>(after) - 1);
}

/// The indices 0 to size - 1, stably sorted by `key(index)`.
std::vector<int> orderBy(int size, auto key)
{
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    if (!std::ranges::is_sorted(order, {}, key))
        std::ranges::stable_sort(order, {}, key);
    return order;
}

/// Puts `items` into `order` and returns the new index of each old one.
template <class T>
std::vector<int> reorder(std::vector<T>& items, const std::vector<int>& order)
{
    std::vector<int> newIndex(items.size());
    std::vector<T> sorted;
    sorted.reserve(items.size());
    for (const int index : order) {
        newIndex[index] = count(sorted);
        sorted.push_back(std::move(items[index]));
    }
    items = std::move(sorted);
    return newIndex;
}

/// The most items, in their order, whose keys rise strictly. Of equally many, the later ones.
template <class T>
std::vector<T> longestRisingRun(const std::vector<T>& items, auto key)
{
    const auto keyAt = [&](int index) { return std::invoke(key, items[index]); };
    std::vector<int> lastOfLength;
    std::vector<int> before(items.size());
    for (int i = 0; i < count(items); ++i) {
        const bool goesOn = i > 0 && keyAt(lastOfLength.back()) < keyAt(i);
        const int length = goesOn ? count(lastOfLength) : firstFrom(lastOfLength, keyAt(i), keyAt);
        before[i] = length == 0 ? kNone : lastOfLength[length - 1];
        lastOfLength.resize(std::max(count(lastOfLength), length + 1));
        lastOfLength[length] = i;
    }
    std::vector<T> run;
    for (int i = lastOfLength.empty() ? kNone : lastOfLength.back(); i != kNone; i = before[i])
        run.push_back(items[i]);
    std::ranges::reverse(run);
    return run;
}

/// The stretches of the gains that add up to at least `least`, each as far as its sum rises. One
/// ends where the sum has fallen by `least` again.
inline std::vector<IndexRange> richStretches(const std::vector<float>& gains, float least)
{
    std::vector<IndexRange> stretches;
    for (int first = 0; first < count(gains);) {
        first = static_cast<int>(std::find_if(gains.begin() + first, gains.end() - 1,
                                              [](float gain) { return gain > 0; }) -
                                 gains.begin());
        IndexRange best{first, first};
        float most = 0;
        float sum = 0;
        do {
            sum += gains[first++];
            best.end = sum > most ? first : best.end;
            most = std::max(most, sum);
        } while (first < count(gains) && sum > std::max(0.0F, most - least));
        if (most >= least)
            stretches.push_back(best);
    }
    return stretches;
}

/// The lower median of values that are not empty. Changes their order.
template <class T>
T median(std::vector<T>& values)
{
    const auto middle = values.begin() + (count(values) - 1) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

} // namespace colla
