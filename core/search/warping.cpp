#include "core/search/warping.h"

#include "core/support/containers.h"
#include "core/support/fast_math.h"

#include <cmath>

namespace colla::search {
namespace {

constexpr float kLevels = 126;        ///< of likeness, from 0 to the most
constexpr std::int8_t kStation = 127; ///< in place of a likeness
constexpr float kStationJumps = 7;    ///< its reward: more than going there and back can cost
constexpr float kDrawingJumps = 3;    ///< the cost of a jump beside a station that draws,
constexpr int kDrawingRows = 100;     ///< which falls to the usual one over this many rows
constexpr float kNoWay = -1e9F;

COLLA_FOR_EACH_SIMD
void quantise(std::span<const float> products, float zero, float scale, std::int8_t* levels)
{
    for (std::size_t i = 0; i < products.size(); ++i) {
        const auto level = static_cast<int>((products[i] - zero) * scale);
        levels[i] =
            static_cast<std::int8_t>(std::min(std::max(level, -kStation + 1), kStation - 1));
    }
}

COLLA_FOR_EACH_SIMD
void addLevels(std::span<float> sums, const std::int8_t* levels, int station, float scale,
               float offset)
{
    for (std::size_t i = 0; i < sums.size(); ++i)
        sums[i] += scale * static_cast<float>(levels[i] == kStation ? station : levels[i]) + offset;
}

COLLA_FOR_EACH_SIMD
void subtract(float whole, const float* before, std::span<const float> after, float step,
              std::uint8_t* rests)
{
    for (std::size_t i = 0; i < after.size(); ++i) {
        const auto rest = static_cast<int>((whole - before[i] - after[i]) / step);
        rests[i] = static_cast<std::uint8_t>(std::min(std::max(rest, 0), 255));
    }
}

} // namespace

Warping::Terms Warping::Terms::insisting() const
{
    constexpr float jumps = 3;
    Terms terms = *this;
    terms.even = -most;
    terms.jump *= jumps;
    return terms;
}

GuidedWarping warpThrough(std::span<const Cell> played, std::span<const Cell> written,
                          const std::vector<Leap>& leaps, const Warping::Terms& terms,
                          std::vector<Warping::Station> stations, int reach)
{
    GuidedWarping result{Warping(played, written, leaps, terms), {}, {}};
    result.path = result.freePath = result.warping.path();
    for (Warping::Station& station : stations) {
        const int column = result.freePath[station.row];
        station.draws = column == kNone || std::abs(column - station.column) > reach;
    }
    if (std::ranges::any_of(stations, &Warping::Station::draws)) {
        result.warping = Warping(played, written, leaps, terms, stations);
        result.path = result.warping.path();
    }
    return result;
}

Warping::Warping(std::span<const Cell> played, std::span<const Cell> written,
                 std::vector<Leap> leaps, const Terms& terms, std::span<const Station> stations)
    : rows_(count(played)),
      columns_(count(written)),
      terms_(terms),
      leaps_(std::move(leaps)),
      halfJumps_(rows_, terms.jump / 2)
{
    std::erase_if(leaps_, [&](const Leap& leap) {
        return leap.from < 1 || leap.to <= leap.from || leap.to > columns_;
    });
    for (float& cost : terms_.steps)
        cost *= terms.length;
    compare(played, written);
    lay(stations);
    goForward();
}

void Warping::compare(std::span<const Cell> played, std::span<const Cell> written)
{
    const Columns columns(written);
    likeness_.resize(startOf(rows_));
    std::vector<float> padded(Columns::padded(columns_));
    const std::span<const float> products = std::span(padded).first(columns_);
    for (int row = 0; row < rows_; ++row) {
        columns.multiply(played[row], 0, padded);
        const Distribution usual = terms_.isRelative ? distributionOf(products) : Distribution();
        quantise(products, usual.mean, kLevels / terms_.most / (usual.spread + terms_.unit),
                 &likeness_[startOf(row)]);
    }
}

void Warping::lay(std::span<const Station> stations)
{
    for (const Station& station : stations) {
        for (int column = std::max(0, station.column - 1);
             column < std::min(columns_, station.column + 2); ++column)
            likeness_[startOf(station.row) + column] = kStation;
        for (int row = std::max(0, station.row - kDrawingRows);
             station.draws && row < std::min(rows_, station.row + kDrawingRows); ++row) {
            const float away = static_cast<float>(std::abs(row - station.row)) / kDrawingRows;
            halfJumps_[row] =
                std::max(halfJumps_[row], std::lerp(kDrawingJumps, 1.0F, away) * terms_.jump / 2);
        }
    }
}

float Warping::likeness(int row, int column) const
{
    return static_cast<float>(likeness_[startOf(row) + column]) * terms_.most / kLevels;
}

void Warping::addRewards(int row, std::span<float> worths) const
{
    const float level = terms_.length * terms_.most / kLevels;
    addLevels(worths, &likeness_[startOf(row)],
              kStation + static_cast<int>(kStationJumps * terms_.jump / level), level,
              -terms_.even * terms_.length);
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
        const std::span<float> now = std::span(worths_).subspan(startOf(row), columns_);
        outside_.push_back(outside);
        std::ranges::fill(now, outside - halfJumps_[row]);
        now.front() = outside;
        for (int step = 0; step <= kWidestStep && step < columns_; ++step)
            raiseTo(now.subspan(step), before.data(), terms_.steps[step]);
        addRewards(row, now);
        std::ranges::copy(now, before.begin());
        takeLeaps(before);
        outside = std::max({outside, highestOf(before) - halfJumps_[row], before.back()});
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
        const std::span<const float> own = std::span(worths_).subspan(startOf(row), columns_);
        worths.assign(own.begin(), own.end());
        takeLeaps(worths);
        int column = kNone;
        float best = next == kNone ? kNoWay : outside_[row + 1] - entryCost(row + 1, next);
        for (int step = 0; step <= std::min(kWidestStep, next); ++step) {
            if (worths[next - step] - terms_.steps[step] >= best) {
                column = next - step;
                best = worths[column] - terms_.steps[step];
            }
        }
        if (column == kNone && outside_[row + 1] > outside_[row]) {
            const auto afterExit = [&](int at) { return worths[at] - exitCost(row, at); };
            column = 0;
            for (int at = 1; at < columns_; ++at)
                column = afterExit(at) > afterExit(column) ? at : column;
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

std::vector<std::uint8_t> Warping::deficits(float step) const
{
    std::vector<std::uint8_t> result(worths_.size());
    std::vector<float> after(columns_, kNoWay); // with the rewards of the next row
    std::vector<float> rest(columns_);
    float outside = 0;
    for (int row = rows_ - 1; row >= 0; --row) {
        if (row + 1 < rows_)
            outside = std::max({outside, highestOf(after) - halfJumps_[row + 1], after.front()});
        std::ranges::fill(rest, outside - halfJumps_[row]);
        rest.back() = outside;
        for (int ahead = 0; ahead <= kWidestStep && ahead < columns_; ++ahead)
            raiseTo(std::span(rest).first(columns_ - ahead), &after[ahead], terms_.steps[ahead]);
        std::for_each(leaps_.rbegin(), leaps_.rend(), [&](const Leap& leap) {
            rest[leap.from - 1] = std::max(rest[leap.from - 1], rest[leap.to - 1]);
        });
        subtract(worth_, &worths_[startOf(row)], rest, step, &result[startOf(row)]);
        addRewards(row, rest);
        std::swap(after, rest);
    }
    return result;
}

} // namespace colla::search
