#include "ui/kit/marks.h"

#include <QPainter>

namespace colla::ui {

void drawDoubtMark(QPainter& painter, QPointF tip, const QColor& colour)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF({tip, tip + QPointF(-4, -6), tip + QPointF(4, -6)}));
}

void drawCheckMark(QPainter& painter, QPointF foot, const QColor& colour)
{
    painter.setPen(QPen(colour, 1.4, Qt::SolidLine, Qt::RoundCap));
    painter.drawPolyline(QPolygonF({foot + QPointF(-2.5, -2.5), foot, foot + QPointF(4.5, -5.5)}));
}

} // namespace colla::ui
