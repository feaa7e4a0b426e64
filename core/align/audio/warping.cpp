#include "core/align/audio/warping.h"

#include "core/align/audio/settings.h"
#include "core/support/containers.h"
#include "core/support/fast_math.h"

#include <cmath>
#include <numeric>

namespace colla::align {
namespace {

constexpr float kLikenessStep = 1.0F / 24;
constexpr float kNoWay = -1e9F;

COLLA_FOR_EACH_SIMD
void addScaled(std::span<float> sums, const float* values, float factor)
{
    for (std::size_t i = 0; i < sums.size(); ++i)
        sums[i] += factor * values[i];
}

/// Raises each of `best` to the value at its index, less the cost.
COLLA_FOR_EACH_SIMD
void raiseTo(std::span<float> best, const float* values, float cost)
{
    for (std::size_t i = 0; i < best.size(); ++i)
        best[i] = std::max(best[i], values[i] - cost);
}

/// The longer the cells, the more two copies of a passage differ by where the cells cut them. That
/// must not pay for a jump.
float jumpCostOf(float seconds, Warping::Likeness likeness)
{
    return kOutline.jump *
           (likeness == Warping::Likeness::Relative ? std::max(1.0F, seconds / kOutline.cell) : 1);
}

struct Distribution {
    float mean = 0;
    float spread = 0;
};

Distribution distributionOf(std::span<const float> values)
{
    const auto size = static_cast<float>(values.size());
    const float mean = std::reduce(values.begin(), values.end()) / size;
    const float squares = std::transform_reduce(values.begin(), values.end(), values.begin(), 0.0F);
    return {mean, std::sqrt(std::max(0.0F, squares / size - mean * mean))};
}

} // namespace

Warping::Warping(const Sketch& heard, const Sketch& written, std::vector<Leap> leaps,
                 double seconds, Likeness likeness)
    : rows_(heard.size()),
      columns_(written.size()),
      seconds_(static_cast<float>(seconds)),
      leaps_(std::move(leaps)),
      entryCosts_(columns_, jumpCostOf(seconds_, likeness) / 2),
      exitCosts_(entryCosts_)
{
    std::erase_if(leaps_, [&](const Leap& leap) {
        return leap.from < 1 || leap.to <= leap.from || leap.to > columns_;
    });
    for (int step = 0; step <= kWidestStep; ++step)
        stepCosts_[step] = kOutline.steps[step] * seconds_;
    entryCosts_.front() = 0;
    exitCosts_.back() = 0;
    compare(heard, written, likeness);
    goForward();
}

void Warping::compare(const Sketch& heard, const Sketch& written, Likeness likeness)
{
    const std::vector<Sketch::Cell> cells = written.contrasts();
    std::vector<std::vector<float>> features(Sketch::Cell().size(), std::vector<float>(columns_));
    for (int column = 0; column < columns_; ++column) {
        for (int i = 0; i < count(features); ++i)
            features[i][column] = cells[column][i];
    }
    likeness_.resize(static_cast<std::size_t>(rows_) * columns_);
    auto out = likeness_.begin();
    std::vector<float> products(columns_);
    for (const Sketch::Cell& cell : heard.contrasts()) {
        std::ranges::fill(products, 0);
        for (int i = 0; i < count(features); ++i)
            addScaled(products, features[i].data(), cell[i]);
        const Distribution usual = likeness == Likeness::Relative
                                       ? distributionOf(products)
                                       : Distribution{0, kOutline.usualSpread};
        const float scale = 1 / (kLikenessStep * (usual.spread + kOutline.leastSpread));
        out = std::transform(products.begin(), products.end(), out, [&](float product) {
            return static_cast<std::int8_t>(
                std::clamp((product - usual.mean) * scale, -127.0F, 127.0F));
        });
    }
}

float Warping::rewardAt(std::size_t index) const
{
    return (kLikenessStep * static_cast<float>(likeness_[index]) - kOutline.even) * seconds_;
}

std::span<const float> Warping::rowAt(int row) const
{
    return std::span(worths_).subspan(static_cast<std::size_t>(row) * columns_, columns_);
}

/// A way just before a leap is as well just before its target.
void Warping::takeLeaps(std::span<float> worths) const
{
    for (const Leap& leap : leaps_)
        worths[leap.to - 1] = std::max(worths[leap.to - 1], worths[leap.from - 1]);
}

void Warping::goForward()
{
    worths_.resize(likeness_.size());
    std::vector<float> before(columns_, kNoWay);
    float outside = 0;
    for (int row = 0; row < rows_; ++row) {
        const std::size_t first = static_cast<std::size_t>(row) * columns_;
        const std::span<float> now = std::span(worths_).subspan(first, columns_);
        outside_.push_back(outside);
        for (int column = 0; column < columns_; ++column)
            now[column] = outside - entryCosts_[column];
        for (int step = 0; step <= kWidestStep && step < columns_; ++step)
            raiseTo(now.subspan(step), before.data(), stepCosts_[step]);
        for (int column = 0; column < columns_; ++column)
            before[column] = now[column] += rewardAt(first + column);
        takeLeaps(before);
        for (int column = 0; column < columns_; ++column)
            outside = std::max(outside, before[column] - exitCosts_[column]);
    }
    outside_.push_back(outside);
    worth_ = outside;
}

std::vector<int> Warping::path() const
{
    std::vector<int> columns(rows_, kNone);
    std::vector<float> worths;
    int next = kNone;
    for (int row = rows_ - 1; row >= 0; --row) {
        if (next == kNone && outside_[row + 1] <= outside_[row])
            continue;
        const std::span<const float> own = rowAt(row);
        worths.assign(own.begin(), own.end());
        takeLeaps(worths);
        int column = kNone;
        float best = next == kNone ? kNoWay : outside_[row + 1] - entryCosts_[next];
        for (int step = 0; step <= std::min(kWidestStep, next); ++step) {
            if (worths[next - step] - stepCosts_[step] >= best) {
                column = next - step;
                best = worths[column] - stepCosts_[step];
            }
        }
        if (column == kNone && outside_[row + 1] > outside_[row]) {
            column = 0;
            for (int at = 1; at < columns_; ++at)
                column =
                    worths[at] - exitCosts_[at] > worths[column] - exitCosts_[column] ? at : column;
        }
        for (int i = count(leaps_) - 1; i >= 0 && column != kNone; --i) {
            if (const Leap& leap = leaps_[i]; leap.to - 1 == column &&
                                              own[column] < worths[column] &&
                                              worths[leap.from - 1] == worths[column])
                column = leap.from - 1;
        }
        next = columns[row] = column;
    }
    return columns;
}

std::vector<std::uint8_t> Warping::deficits() const
{
    std::vector<std::uint8_t> result(worths_.size());
    std::vector<float> after(columns_, kNoWay); // with the rewards of the next row
    std::vector<float> rest(columns_);
    float outside = 0;
    for (int row = rows_ - 1; row >= 0; --row) {
        const std::size_t first = static_cast<std::size_t>(row) * columns_;
        for (int column = 0; column < columns_; ++column)
            outside = std::max(outside, after[column] - entryCosts_[column]);
        for (int column = 0; column < columns_; ++column)
            rest[column] = outside - exitCosts_[column];
        for (int step = 0; step <= kWidestStep && step < columns_; ++step)
            raiseTo(std::span(rest).first(columns_ - step), &after[step], stepCosts_[step]);
        std::for_each(leaps_.rbegin(), leaps_.rend(), [&](const Leap& leap) {
            rest[leap.from - 1] = std::max(rest[leap.from - 1], rest[leap.to - 1]);
        });
        for (int column = 0; column < columns_; ++column) {
            const float deficit = worth_ - worths_[first + column] - rest[column];
            result[first + column] =
                static_cast<std::uint8_t>(std::clamp(deficit / kDeficitStep, 0.0F, 255.0F));
            after[column] = rest[column] + rewardAt(first + column);
        }
    }
    return result;
}

} // namespace colla::align
