#include "core/follow/audio/bearing.h"

#include "core/search/warping.h"

namespace colla::follow {
namespace {

using search::Cell;
using search::Columns;
using search::Sketch;

constexpr int kCellFrames = 20;
constexpr auto kRowSeconds = static_cast<float>(kCellFrames * audio::kFrame.value);
constexpr double kColumnSeconds = kRowSeconds / search::Warping::kUsualStep;
constexpr int kMostColumns = 2560;
constexpr double kMostSeconds = 1e5; ///< of a score: the rest shares the last column
constexpr float kNoWay = -1e3F;
constexpr float kLevelMemory = 0.97F;

/// 0 for silence, and 1 for a cell that is not faint.
float presenceOf(const Cell& cell)
{
    constexpr float faint = 0.5F;
    return std::min(1.0F, std::inner_product(cell.begin(), cell.end(), cell.begin(), 0.0F) / faint);
}

} // namespace

Bearing::Bearing(const FollowedScore& score, const BearingSettings& settings, int first)
    : score_(&score),
      settings_(settings),
      size_(static_cast<int>(std::min(kMostSeconds, Sketch::lengthOf(score.events())) /
                             kColumnSeconds) +
            1),
      columns_(Sketch(score.events(), kColumnSeconds, size_).contrasts()),
      width_(std::min(kMostColumns, Columns::padded(size_))),
      start_(columnOf(first)),
      worths_(static_cast<std::size_t>(kKeys) * width_, kNoWay),
      before_(width_),
      products_(width_)
{
    for (int chord = 1; chord < count(score.chords()); ++chord) {
        for (const search::Leap& leap : score.leapsBefore(chord)) {
            if (leap.to < count(score.chords()))
                leaps_.emplace_back(columnOf(leap.from) - 1, columnOf(leap.to) - 1);
        }
    }
    attendTo(first);
}

int Bearing::columnOf(int chord) const
{
    return static_cast<int>(
        std::clamp(score_->chords()[chord].start / kColumnSeconds, 0.0, size_ - 1.0));
}

void Bearing::attendTo(int chord)
{
    const int column = columnOf(chord);
    if (column >= first_ + width_ / 8 && column < first_ + width_ / 2)
        return;
    const int first = std::clamp(Columns::padded(column) - Columns::padded(width_ / 4), 0,
                                 Columns::padded(size_) - width_);
    const int by = std::clamp(first - std::exchange(first_, first), -width_, width_);
    for (int key = 0; key < kKeys && by != 0; ++key) {
        const std::span<float> worths = worthsOf(key);
        if (by > 0)
            std::fill(std::shift_left(worths.begin(), worths.end(), by), worths.end(), kNoWay);
        else
            std::fill(worths.begin(), std::shift_right(worths.begin(), worths.end(), -by), kNoWay);
    }
}

Cell Bearing::finishCell()
{
    Cell cell = cell_;
    const auto lengths = Sketch::centre(cell, last_, {});
    last_ = std::exchange(cell_, {});
    for (int layer = 0; layer < Sketch::kLayers; ++layer)
        usual_[layer] = std::lerp(lengths[layer], usual_[layer], kLevelMemory);
    Sketch::scale(cell, lengths, usual_);
    return cell;
}

void Bearing::advance(int key, const Cell& cell, const search::Distribution& usual)
{
    const std::span<float> worths = worthsOf(key);
    std::ranges::copy(worths, before_.begin());
    const auto isInBand = [&](int column) { return column >= first_ && column < first_ + width_; };
    for (int i = firstFrom(leaps_, std::pair(first_, 0));
         i < count(leaps_) && isInBand(leaps_[i].first); ++i) {
        if (const auto [from, to] = leaps_[i]; isInBand(to))
            before_[to - first_] = std::max(before_[to - first_], before_[from - first_]);
    }
    const float otherKey = key == key_ ? 0 : settings_.otherKey;
    std::ranges::fill(worths, outside_ - settings_.jump / 2 - otherKey);
    if (isInBand(start_))
        worths[start_ - first_] = outside_ - otherKey;
    // Silence may be a pause as well as a rest, and is no reason to leave the piece.
    const float presence = presenceOf(cell);
    for (int step = 0; step < count(settings_.steps); ++step) {
        const float cost = std::lerp(settings_.silentStep * static_cast<float>(step),
                                     settings_.steps[step], presence);
        search::raiseTo(worths.subspan(step), before_.data(), cost * kRowSeconds);
    }
    columns_.multiply(Sketch::transposed(cell, -key), first_, products_);
    const float scale = kRowSeconds / (usual.spread + settings_.leastSpread);
    const float offset = usual.mean * scale + settings_.even * kRowSeconds * presence;
    for (int column = 0; column < width_; ++column)
        worths[column] += products_[column] * scale - offset;
}

bool Bearing::hear(const Frame& frame)
{
    Sketch::add(cell_, frame, true);
    std::ranges::transform(frame.partials, cell_, cell_.begin(), std::plus());
    if (++frames_ < kCellFrames)
        return false;
    frames_ = 0;
    const Cell cell = finishCell();
    columns_.multiply(Sketch::transposed(cell, -key_), first_, products_);
    const search::Distribution usual =
        search::distributionOf(std::span(products_).first(std::min(width_, size_ - first_)));
    std::array<float, kKeys> tops{};
    for (int key = 0; key < kKeys; ++key) {
        advance(key, cell, usual);
        tops[key] = search::highestOf(worthsOf(key));
    }
    const auto likeliest = static_cast<int>(std::ranges::max_element(tops) - tops.begin());
    const float top = tops[likeliest];
    // Once the piece has begun, to stay outside it is a jump that is half made.
    hasStarted_ = hasStarted_ || top > outside_ + settings_.jump / 2;
    outside_ = std::max(outside_, top - settings_.jump / 2);
    const float best = std::max(top, outside_);
    fit_ = std::lerp(fit_, best / kRowSeconds + settings_.even,
                     (1 - settings_.fitMemory) * presenceOf(cell));
    column_ = kNone;
    if (top > outside_ + (hasStarted_ ? 0 : settings_.jump / 4)) {
        key_ = likeliest;
        column_ = first_ +
                  static_cast<int>(std::ranges::find(worthsOf(key_), top) - worthsOf(key_).begin());
    }
    for (float& worth : worths_)
        worth -= best;
    outside_ -= best;
    return true;
}

IndexRange Bearing::chords() const
{
    if (column_ == kNone)
        return {};
    const auto chordAt = [&](int column) {
        return lastUpTo(score_->chords(), column * kColumnSeconds, &search::Chord::start);
    };
    return {chordAt(column_ + 1), chordAt(column_ + 3) + 1};
}

float Bearing::deficit(int chord, int shift) const
{
    if (column_ == kNone)
        return 0;
    // The cell that was heard last lies a little back.
    const int last = chord + 1 < count(score_->chords()) ? columnOf(chord + 1) : size_ - 1;
    const IndexRange columns{std::max(0, columnOf(chord) - first_ - settings_.lag),
                             std::min(width_, last + 1 - first_)};
    const auto worths = std::span(worths_).subspan(
        static_cast<std::size_t>((shift % kKeys + kKeys) % kKeys) * width_, width_);
    return columns.empty() ? settings_.jump
                           : -std::ranges::max(worths.subspan(columns.begin, columns.size()));
}

} // namespace colla::follow
