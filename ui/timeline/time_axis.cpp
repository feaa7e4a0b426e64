#include "ui/timeline/time_axis.h"

namespace colla::ui {
namespace {

constexpr double kLargestScale = 8000;
constexpr double kMostPixelsASample = 16;
constexpr double kMargin = 24; ///< pixels beyond either end

} // namespace

void TimeAxis::setExtent(Seconds first, Seconds last)
{
    first_ = first;
    last_ = std::max(last, first + Seconds(1));
    show(start_, scale_);
}

double TimeAxis::largestScale() const
{
    return std::max(kLargestScale, kMostPixelsASample * sampleRate_);
}

void TimeAxis::setSampleRate(int rate)
{
    sampleRate_ = rate;
    show(start_, scale_);
}

void TimeAxis::setViewport(double left, double width)
{
    left_ = left;
    width_ = std::max(width, 4 * kMargin);
    show(start_, scale_);
}

void TimeAxis::show(Seconds start, double scale)
{
    const double whole = std::min(largestScale(), (width_ - 2 * kMargin) / (last_ - first_).value);
    scale_ = std::clamp(scale, whole, largestScale());
    const Seconds earliest = first_ - Seconds(kMargin / scale_);
    start_ = std::clamp(start, earliest,
                        std::max(earliest, last_ - Seconds((width_ - kMargin) / scale_)));
    emit changed();
}

void TimeAxis::scrollBy(double pixels)
{
    show(start_ + Seconds(pixels / scale_), scale_);
}

void TimeAxis::centreOn(Seconds time)
{
    show(time - Seconds(width_ / 2 / scale_), scale_);
}

void TimeAxis::zoom(double factor, double x)
{
    const double scale = std::min(scale_ * factor, largestScale());
    show(time(x) - Seconds((x - left_) / scale), scale);
}

void TimeAxis::fit(Seconds from, Seconds to)
{
    const double scale = (width_ - 2 * kMargin) / std::max(0.5, (to - from).value);
    show((from + to) / 2 - Seconds(width_ / 2 / scale), scale);
}

void TimeAxis::reveal(Seconds from, Seconds to)
{
    const Seconds span = end() - start_;
    if (from >= start_ + span * 0.05 && to <= end() - span * 0.1)
        return;
    centreOn(std::min((from + to) / 2, from + span * 0.25));
}

} // namespace colla::ui
