#include "ui/timeline/painters.h"

#include <QPainter>

namespace colla::ui {
namespace {

void light(const Canvas& canvas, const QRectF& rect)
{
    canvas.fill(rect, faded(canvas.theme.cursor, 0.4));
    canvas.outline(rect.adjusted(-1, -1, 1, 1), canvas.theme.cursor);
}

/// The notes that sound at `x`, in each lane that shows them, and their partners.
void lightNotes(const Canvas& canvas, double x)
{
    const Scene& scene = *canvas.scene;
    for (const NoteRef note : scene.heardNotesBetween(x, x)) {
        if (const QRectF heard = scene.heardRectOf(note); heard.left() > x || heard.right() < x)
            continue;
        light(canvas, scene.rectOf(note));
        if (const NoteRef partner = partnerOf(scene.piece().alignment, note); partner.isValid())
            light(canvas, scene.rectOf(partner));
        if (!scene.lane(Lane::Spectrogram).isEmpty())
            light(canvas, scene.heardRectOf(note));
    }
}

} // namespace

void paintPlayhead(const Canvas& canvas, const Playhead& playhead)
{
    QPainter& painter = *canvas.painter;
    const Scene& scene = *canvas.scene;
    const QRectF all = scene.lane(Lane::Bars) | scene.lane(Lane::Time);
    painter.setClipRect(all);
    painter.setRenderHint(QPainter::Antialiasing);
    if (playhead.loop) {
        const double left = scene.axis().x(playhead.loop->first);
        const double right = scene.axis().x(playhead.loop->second);
        const QRectF ruler = scene.lane(Lane::Time);
        painter.fillRect(QRectF(left, ruler.top(), right - left, ruler.height()),
                         faded(canvas.theme.cursor, 0.22));
        for (const double edge : {left, right})
            painter.fillRect(QRectF(std::floor(edge), all.top(), 1, all.height()),
                             faded(canvas.theme.cursor, 0.35));
    }
    const double x = scene.axis().x(playhead.time);
    if (playhead.isPlaying)
        lightNotes(canvas, x);
    // In its own time the score has the cursor at another place.
    const double scoreX =
        scene.options().warped ? x : scene.xOf(scene.document().timeMap().position(playhead.time));
    const QRectF band = scene.lane(Lane::Links);
    painter.setPen(QPen(faded(canvas.theme.cursor, playhead.isPlaying ? 1 : 0.7),
                        playhead.isPlaying ? 1.5 : 1));
    painter.drawPolyline(QPolygonF(
        {{scoreX, all.top()}, {scoreX, band.top()}, {x, band.bottom()}, {x, all.bottom()}}));
    painter.setPen(Qt::NoPen);
    painter.setBrush(canvas.theme.cursor);
    painter.drawPolygon(
        QPolygonF({{scoreX - 5, all.top()}, {scoreX + 5, all.top()}, {scoreX, all.top() + 7}}));
}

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
