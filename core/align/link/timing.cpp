#include "core/align/link/timing.h"

#include "core/align/small_median.h"
#include "core/model/time_map.h"

namespace colla::align {
namespace {

constexpr int kTempoReach = 4;       ///< linked chords on one side that give a tempo
constexpr int kWindowChords = 2;     ///< linked chords on either side that the window spans
constexpr double kWindowSlack = 0.2; ///< seconds beyond those
constexpr double kLeastWindow = 0.45;
constexpr double kOpenEnd = 3; ///< seconds, before the first link and after the last

struct Point {
    double start = 0; ///< nominal
    double time = 0;
    int chord = 0;
};

/// The median onset of each linked chord, and the anchors, as far as they rise together.
std::vector<Point> pointsOf(const Passage& passage, const Links& links)
{
    const std::vector<Chord>& chords = passage.score->chords();
    const Constraints& constraints = *passage.constraints;
    std::vector<TimeMap::Point> medians;
    std::vector<double> onsets;
    for (int chord = passage.chords.begin; chord < passage.chords.end; ++chord) {
        onsets.clear();
        for (int sound = chords[chord].sounds.begin; sound < chords[chord].sounds.end; ++sound) {
            if (links.strokeOf(sound) != kNone && !passage.score->sounds()[sound].isGrace())
                onsets.push_back(passage.played->strokes()[links.strokeOf(sound)].onset);
        }
        if (const double time = onsets.empty() ? 0 : median(onsets);
            !onsets.empty() && constraints.allows(chords[chord].start, time))
            medians.push_back({Quarters(chord), Seconds(time)});
    }
    const TimeMap rising(medians);
    std::vector<Point> points;
    for (const TimeMap::Point& point : rising.points()) {
        const auto chord = static_cast<int>(point.position.value);
        points.push_back({chords[chord].start, point.time.value, chord});
    }
    for (const Constraints::Anchor& anchor : constraints.anchors) {
        const int chord = lastUpTo(chords, anchor.start + 1e-6, &Chord::start);
        const int next = firstFrom(points, anchor.start - 1e-6, &Point::start);
        const bool fits = (next == 0 || points[next - 1].time < anchor.time) &&
                          (next == count(points) || (points[next].time > anchor.time &&
                                                     points[next].start > anchor.start + 1e-6));
        if (fits && passage.chords.contains(chord))
            points.insert(points.begin() + next, {anchor.start, anchor.time, chord});
    }
    return points;
}

class Forecaster {
public:
    explicit Forecaster(std::vector<Point> points) : points_(std::move(points))
    {
        for (int i = 0; i + 1 < count(points_); ++i)
            slopes_.push_back(slope(points_[i], points_[i + 1]));
    }

    /// `left` and `right` are the points beside the chord; either may be out of range.
    Forecast at(int chord, double start, int left, int right) const
    {
        Forecast forecast;
        forecast.hasEarlier = left >= 0;
        forecast.hasLater = right < count(points_);
        const Point& earlier = point(forecast.hasEarlier ? left : right);
        const Point& later = point(forecast.hasLater ? right : left);
        forecast.tempo = medianSlope(left - kTempoReach, right + kTempoReach, 1);
        const double leftTempo = medianSlope(left - kTempoReach, left, forecast.tempo);
        const double rightTempo = medianSlope(right, right + kTempoReach, forecast.tempo);
        forecast.fromLeft = earlier.time + (start - earlier.start) * leftTempo;
        forecast.fromRight = later.time + (start - later.start) * rightTempo;
        const bool inside = forecast.hasEarlier && forecast.hasLater;
        forecast.gapTempo = inside ? slope(earlier, later) : forecast.tempo;
        forecast.between = earlier.time + (start - earlier.start) * forecast.gapTempo;
        const Point& farLeft = point(left - kTempoReach + 1);
        const Point& farRight = point(right + kTempoReach - 1);
        forecast.smooth = inside ? farLeft.time + (start - farLeft.start) * slope(farLeft, farRight)
                                 : forecast.between;
        forecast.earlier = forecast.hasEarlier ? earlier.time : forecast.between - kOpenEnd;
        forecast.later = forecast.hasLater ? later.time : forecast.between + kOpenEnd;
        forecast.unlinkedBefore = forecast.hasEarlier ? std::max(0, chord - earlier.chord - 1) : 0;
        forecast.unlinkedAfter = forecast.hasLater ? std::max(0, later.chord - chord - 1) : 0;
        forecast.from = std::min({point(left - kWindowChords + 1).time - kWindowSlack,
                                  forecast.between - kLeastWindow, forecast.earlier});
        forecast.to = std::max({point(right + kWindowChords - 1).time + kWindowSlack,
                                forecast.between + kLeastWindow, forecast.later});
        return forecast;
    }

    const std::vector<Point>& points() const { return points_; }

private:
    static double slope(const Point& a, const Point& b)
    {
        return std::clamp((b.time - a.time) / std::max(1e-6, b.start - a.start), 1e-3, 1e3);
    }

    const Point& point(int index) const
    {
        return points_[std::clamp(index, 0, count(points_) - 1)];
    }

    double medianSlope(int first, int last, double otherwise) const
    {
        first = std::max(first, 0);
        const int size = std::min(last, count(slopes_)) - first;
        if (size <= 0)
            return otherwise;
        SmallMedian<2 * kTempoReach + 2> slopes;
        for (int i = first; i < first + size; ++i)
            slopes.add(slopes_[i]);
        return slopes.value();
    }

    std::vector<Point> points_;
    std::vector<double> slopes_;
};

} // namespace

std::vector<Forecast> forecastsOf(const Passage& passage, const Links& links)
{
    const std::vector<Chord>& chords = passage.score->chords();
    std::vector<Point> points = pointsOf(passage, links);
    if (points.empty())
        points.push_back({chords[passage.chords.begin].start,
                          passage.played->strokes()[passage.strokes.begin].onset,
                          passage.chords.begin});
    const Forecaster forecaster(std::move(points));
    const std::vector<Point>& known = forecaster.points();

    std::vector<Forecast> forecasts;
    forecasts.reserve(passage.chords.size());
    int next = 0;
    for (int chord = passage.chords.begin; chord < passage.chords.end; ++chord) {
        const double start = chords[chord].start;
        while (next < count(known) && known[next].start < start - 1e-6)
            ++next;
        const bool isOwn = next < count(known) && known[next].start < start + 1e-6;
        forecasts.push_back(forecaster.at(chord, start, next - 1, next + (isOwn ? 1 : 0)));
    }
    return forecasts;
}

} // namespace colla::align
