#include "ui/timeline/painters.h"

#include <QPaintEngine>
#include <QPainter>

namespace colla::ui {

bool Canvas::isRaster() const
{
    return painter->paintEngine()->type() == QPaintEngine::Raster;
}

bool Canvas::isDense() const
{
    constexpr int mostGlyphs = 600;
    return isRaster() && std::max(scene->visibleNotes(Side::Score).size(),
                                  scene->visibleNotes(Side::Played).size()) > mostGlyphs;
}

void Canvas::fill(const QRectF& rect, const QColor& colour) const
{
    const int top = qRound(rect.top());
    painter->fillRect(QRect(qRound(rect.left()), top, std::max(1, qRound(rect.width())),
                            std::max(1, qRound(rect.bottom()) - top)),
                      colour);
}

void Canvas::label(Lane lane, const QString& text) const
{
    const QRectF rect = scene->lane(lane);
    const QRectF gutter(2, rect.top(), rect.left() - 8, rect.height());
    painter->setPen(theme.dimText);
    painter->drawText(
        gutter, Qt::AlignRight | Qt::AlignVCenter,
        QFontMetricsF(painter->font()).elidedText(text, Qt::ElideRight, gutter.width()));
}

} // namespace colla::ui
