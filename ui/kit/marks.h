#pragma once

#include <QColor>
#include <QPointF>

class QPainter;

namespace colla::ui {

/// A wedge that points down at a doubtful note's start.
void drawDoubtMark(QPainter& painter, QPointF tip, const QColor& colour);

/// A tick for what is confirmed.
void drawCheckMark(QPainter& painter, QPointF foot, const QColor& colour);

} // namespace colla::ui
