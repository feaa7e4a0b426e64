#include "ui/timeline/painters.h"

#include <QPainter>

namespace colla::ui {

using Reason = PieceVerdict::Reason;

QColor shadeOf(const Reason& reason, const Theme& theme)
{
    return reason.kind == Reason::Rivalled ? theme.wrong : theme.unlinked;
}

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

} // namespace colla::ui
