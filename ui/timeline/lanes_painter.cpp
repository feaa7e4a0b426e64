#include "ui/timeline/painters.h"

#include <QPainter>

namespace colla::ui {
namespace {

void paintLane(const Canvas& canvas, Lane lane)
{
    switch (lane) {
    case Lane::Bars: paintBarRuler(canvas); break;
    case Lane::Score: paintRoll(canvas, Side::Score); break;
    case Lane::Links: paintLinks(canvas); break;
    case Lane::Played: paintRoll(canvas, Side::Played); break;
    case Lane::Pedal: paintPedal(canvas); break;
    case Lane::Waveform: paintWaveform(canvas); break;
    case Lane::Spectrogram: paintSpectrogram(canvas); break;
    case Lane::Tempo: paintTempo(canvas); break;
    case Lane::Time: paintTimeRuler(canvas); break;
    }
}

} // namespace

void paintLanes(const Canvas& canvas)
{
    QPainter& painter = *canvas.painter;
    for (int index = 0; index < kLanes; ++index) {
        const auto lane = static_cast<Lane>(index);
        const QRectF area = canvas.scene->lane(lane);
        if (area.isEmpty())
            continue;
        const bool isOnPanel = lane == Lane::Bars || lane == Lane::Links || lane == Lane::Time;
        painter.fillRect(
            QRectF(0, area.top(), isOnPanel ? area.right() : area.left(), area.height()),
            canvas.theme.panel);
        painter.save();
        paintLane(canvas, lane);
        painter.restore();
        painter.fillRect(QRectF(0, area.top(), area.right(), 1), canvas.theme.line);
        painter.fillRect(QRectF(area.left() - 1, area.top(), 1, area.height()), canvas.theme.line);
    }
}

} // namespace colla::ui
