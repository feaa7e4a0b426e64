#include "ui/follow/follower_painter.h"

#include <QPainter>

namespace colla::ui {

void paintStruckKeys(const Canvas& canvas, std::span<const StruckKey> keys)
{
    constexpr Quarters near(0.5);
    constexpr double radius = 3.5;
    QPainter& painter = *canvas.painter;
    const Scene& scene = *canvas.scene;
    const Score& score = scene.piece().score;
    painter.setClipRect(scene.lane(Lane::Score));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(canvas.theme.text);
    for (const StruckKey& key : keys) {
        const QPointF at(scene.xOf(key.position) + radius,
                         scene.rowTop(Lane::Score, key.pitch) + scene.rowHeight(Lane::Score) / 2);
        const IndexRange notes = score.notesIn(key.position - near, key.position + near);
        if (std::ranges::any_of(std::span(score.notes).subspan(notes.begin, notes.size()),
                                [&](const ScoreNote& note) { return note.pitch() == key.pitch; })) {
            painter.setPen(canvas.theme.paper);
            painter.drawEllipse(at, radius, radius);
            continue;
        }
        painter.setPen(QPen(canvas.theme.wrong, 2));
        for (const QPointF arm : {QPointF(radius, radius), QPointF(radius, -radius)})
            painter.drawLine(at - arm, at + arm);
    }
}

void paintFollower(const Canvas& canvas, Quarters position)
{
    QPainter& painter = *canvas.painter;
    const Scene& scene = *canvas.scene;
    const QRectF area = scene.lane(Lane::Bars) | scene.lane(Lane::Score);
    const double x = scene.xOf(position);
    painter.setClipRect(area);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(canvas.theme.ornament, 2));
    painter.setBrush(Qt::NoBrush);
    const IndexRange notes = scene.notesBetween(Side::Score, x, x);
    for (int index = notes.begin; index < notes.end; ++index) {
        if (const ScoreNote& note = scene.piece().score.notes[index];
            note.onset < position + kSamePosition && note.end() > position + kSamePosition)
            painter.drawRoundedRect(
                scene.rectOf({Side::Score, index}).adjusted(-1.5, -1.5, 1.5, 1.5), 3, 3);
    }
    painter.setPen(QPen(canvas.theme.ornament, 2, Qt::DashLine));
    painter.drawLine(QLineF(x, area.top() + 8, x, area.bottom()));
    painter.setPen(Qt::NoPen);
    painter.setBrush(canvas.theme.ornament);
    painter.drawEllipse(QPointF(x, area.top() + 7), 5.5, 5.5);
}

} // namespace colla::ui
