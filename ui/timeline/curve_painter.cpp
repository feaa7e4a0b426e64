#include "ui/timeline/painters.h"

#include <QPainter>

namespace colla::ui {
namespace {

constexpr double kTempoStep = 6; ///< pixels between samples of the tempo, at least

/// The outline of a pedal's depth, with a point for each pixel at most.
QPolygonF pedalOutline(const std::vector<PedalEvent>& events, const TimeAxis& axis,
                       const QRectF& lane)
{
    const auto yOf = [&](int value) { return lane.bottom() - (lane.height() - 3) * value / 127; };
    int next = firstFrom(events, axis.start(), &PedalEvent::time);
    int value = next > 0 ? events[next - 1].value : 0;
    QPolygonF outline;
    outline << lane.bottomLeft() << QPointF(lane.left(), yOf(value));
    while (next < count(events) && events[next].time < axis.end()) {
        const double x = axis.x(events[next].time);
        outline << QPointF(x, yOf(value));
        next = std::max(next + 1, firstFrom(events, axis.time(x + 1), &PedalEvent::time));
        value = events[next - 1].value;
        outline << QPointF(x, yOf(value));
    }
    return outline << QPointF(lane.right(), yOf(value)) << lane.bottomRight();
}

/// Time and beats a minute: for each beat, or for as many as make a few pixels.
QPolygonF tempoSamples(const Scene& scene)
{
    const TimeMap& map = scene.document().timeMap();
    const Score& score = scene.piece().score;
    QPolygonF samples;
    if (count(map.points()) < 2)
        return samples;
    const Quarters from =
        std::max(map.points().front().position, map.position(scene.axis().start()));
    const Quarters to = std::min(map.points().back().position, map.position(scene.axis().end()));
    const double least = (to - from).value * kTempoStep / scene.lane(Lane::Tempo).width();
    const Quarters step =
        std::max(score.metreAt(from).beatLength(),
                 Quarters(std::exp2(std::ceil(std::log2(std::max(least, 1e-3))))));
    for (int i = static_cast<int>(from / step) - 1; step * (i - 1) <= to; ++i) {
        const Quarters start = std::max(step * i, map.points().front().position);
        const Quarters end = std::min(step * (i + 1), map.points().back().position);
        if (end > start + kSamePosition)
            samples << QPointF((map.time(start) + map.time(end)).value / 2,
                               60 * (end - start).value / (map.time(end) - map.time(start)).value);
    }
    return samples;
}

} // namespace

void paintPedal(const Canvas& canvas)
{
    QPainter& painter = *canvas.painter;
    const QRectF lane = canvas.scene->lane(Lane::Pedal);
    const Performance& performance = canvas.scene->piece().performance;
    canvas.label(Lane::Pedal, Canvas::tr("Pedal"));
    painter.setClipRect(lane);
    painter.fillRect(lane, canvas.theme.paper);
    painter.setPen(Qt::NoPen);
    painter.setBrush(faded(canvas.theme.dimText, 0.4));
    painter.drawPolygon(pedalOutline(performance.sustain, canvas.scene->axis(), lane));
    painter.setPen(QPen(canvas.theme.text, 1, Qt::DotLine));
    painter.drawPolyline(
        pedalOutline(performance.soft, canvas.scene->axis(), lane.adjusted(-1, 0, 1, 1)));
}

void paintTempo(const Canvas& canvas)
{
    QPainter& painter = *canvas.painter;
    const QRectF lane = canvas.scene->lane(Lane::Tempo);
    canvas.label(Lane::Tempo, Canvas::tr("Tempo"));
    painter.setClipRect(lane);
    painter.fillRect(lane, canvas.theme.paper);
    QPolygonF curve = tempoSamples(*canvas.scene);
    if (curve.isEmpty())
        return;
    std::vector<double> tempos;
    for (const QPointF& sample : curve)
        tempos.push_back(sample.y());
    // The lane spans an octave of tempo on either side of a round value near the median.
    const double usual = median(tempos);
    const double middle = usual < 15 ? usual : 10 * std::round(usual / 10);
    const auto yOf = [&](double tempo) {
        return lane.center().y() -
               std::clamp(std::log2(tempo / middle), -1.0, 1.0) * (lane.height() / 2 - 2);
    };
    painter.fillRect(QRectF(lane.left(), std::floor(lane.center().y()), lane.width(), 1),
                     canvas.theme.faintLine);
    for (QPointF& point : curve)
        point = {canvas.scene->axis().x(Seconds(point.x())), yOf(point.y())};
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(canvas.theme.linked, 1.5));
    painter.drawPolyline(curve);
    painter.setPen(canvas.theme.dimText);
    painter.drawText(lane.adjusted(6, 2, 0, 0),
                     Canvas::tr("♩ = %1 at the line").arg(qRound(middle)));
}

} // namespace colla::ui
