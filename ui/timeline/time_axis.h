#pragma once

#include "core/model/time.h"

#include <QObject>
#include <algorithm>

namespace colla::ui {

/// The one mapping from performed time to pixels, which all lanes share.
class TimeAxis : public QObject {
    Q_OBJECT

public:
    /// The zoom at which single notes of fast passages can be told apart.
    static constexpr double kReadableScale = 170;

    static constexpr double kFarthest = 16'000; ///< pixels

    using QObject::QObject;

    /// Times far out of view all get the same place, which a painter can cope with.
    double x(Seconds time) const
    {
        return left_ + std::clamp((time - start_).value * scale_, -kFarthest, kFarthest);
    }
    Seconds time(double x) const { return start_ + Seconds((x - left_) / scale_); }
    Seconds start() const { return start_; }
    Seconds end() const { return time(left_ + width_); }
    Seconds centre() const { return time(left_ + width_ / 2); }
    double scale() const { return scale_; } ///< pixels a second

    /// The times that can be scrolled to.
    Seconds first() const { return first_; }
    Seconds last() const { return last_; }
    void setExtent(Seconds first, Seconds last);
    /// With a recording at this sample rate, the zoom goes down to single samples. 0 for none.
    void setSampleRate(int rate);
    void setViewport(double left, double width);

    void show(Seconds start, double scale);
    void scrollBy(double pixels);
    void centreOn(Seconds time);

    /// Keeps the time at `x` in its place.
    void zoom(double factor, double x);
    void fit(Seconds from, Seconds to);

    /// Scrolls, if need be, so that the stretch is seen, or at least its start.
    void reveal(Seconds from, Seconds to);

signals:
    void changed();

private:
    double largestScale() const;

    Seconds first_;
    Seconds last_{10};
    Seconds start_;
    double scale_ = kReadableScale;
    int sampleRate_ = 0;
    double left_ = 0;
    double width_ = 1000;
};

} // namespace colla::ui
