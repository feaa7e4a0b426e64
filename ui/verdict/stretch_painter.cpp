#include "ui/verdict/stretch_painter.h"

#include <QPainter>

namespace colla::ui {

using Reason = PieceVerdict::Reason;

namespace {

QColor shadeOf(const Reason& reason, const Theme& theme)
{
    return reason.kind == Reason::Rivalled ? theme.wrong : theme.unlinked;
}

} // namespace

void paintLostStretches(const Canvas& canvas)
{
    constexpr double leastWidth = 3;
    const Scene& scene = *canvas.scene;
    const std::vector<ScoreNote>& notes = scene.piece().score.notes;
    for (const Reason& reason : scene.document().verdict().reasons) {
        const auto shade = [&](Lane lane, double left, double right) {
            QRectF area = scene.lane(lane);
            area &= QRectF(left, area.top(), std::max(leastWidth, right - left), area.height());
            if (area.isEmpty())
                return;
            canvas.fill(area, faded(shadeOf(reason, canvas.theme), 0.1));
            area.setHeight(3);
            canvas.fill(area, faded(shadeOf(reason, canvas.theme), 0.7));
        };
        if (reason.kind == Reason::Transposed)
            continue;
        if (!reason.scoreNotes.empty())
            shade(Lane::Score, scene.xOf(notes[reason.scoreNotes.begin].onset),
                  scene.xOf(notes[reason.scoreNotes.end - 1].end()));
        for (const Lane lane : {Lane::Played, Lane::Waveform, Lane::Spectrogram}) {
            if (reason.time)
                shade(lane, scene.axis().x(reason.time->from), scene.axis().x(reason.time->to));
        }
    }
}

/// A bar at the top is for the score, and one at the bottom for the performance.
void paintLostStretches(const Document& document, const Overview& overview, QPainter& painter,
                        const Theme& theme)
{
    const QRectF area = overview.notesArea();
    for (const PieceVerdict::Reason& reason : document.verdict().reasons) {
        if (reason.kind == PieceVerdict::Reason::Transposed)
            continue;
        const auto timeOf = [&](int note) { return document.timeOf({Side::Score, note}); };
        const Span<Seconds> time = reason.time ? *reason.time
                                               : Span<Seconds>{timeOf(reason.scoreNotes.begin),
                                                               timeOf(reason.scoreNotes.end - 1)};
        const double left =
            std::max(area.left(), std::min(overview.xOf(time.from), area.right() - 3));
        const QRect shade =
            QRectF(left, area.top(),
                   std::max(3.0, std::min(overview.xOf(time.to), area.right()) - left),
                   area.height())
                .toRect();
        painter.fillRect(shade, faded(shadeOf(reason, theme), 0.2));
        painter.fillRect(shade.left(), reason.time ? shade.bottom() - 2 : shade.top(),
                         shade.width(), 3, shadeOf(reason, theme));
    }
}

} // namespace colla::ui
