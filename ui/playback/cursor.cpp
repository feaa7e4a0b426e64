#include "ui/playback/cursor.h"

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

} // namespace

Cursor::Cursor(TimelineView& view) : view_(&view)
{
    view.addOverlay(TimelineView::Layer::OverSelection,
                    [this](const Canvas& canvas) { paintPlayhead(canvas, playhead_); });
}

void Cursor::set(const Playhead& playhead)
{
    if (std::exchange(playhead_, playhead) == playhead)
        return;
    view_->update();
    emit moved();
}

} // namespace colla::ui
