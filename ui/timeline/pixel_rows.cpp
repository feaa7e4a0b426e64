#include "ui/timeline/pixel_rows.h"

#include <QImage>
#include <QPainter>

namespace colla::ui {

PixelRows::PixelRows(QPainter& painter, const QRectF& area) : painter_(&painter)
{
    const QRectF mapped = painter.deviceTransform().mapRect(area);
    pixels_ = QRect(mapped.topLeft().toPoint(), mapped.bottomRight().toPoint() - QPoint(1, 1));
}

void PixelRows::paint(const std::function<void(int, std::span<QRgb>)>& fill) const
{
    constexpr int stripRows = 16; // so few stay in the processor's cache until they are copied
    if (pixels_.isEmpty())
        return;
    QImage strip(width(), stripRows, QImage::Format_RGB32);
    painter_->save();
    painter_->setTransform(painter_->deviceTransform().inverted(), true);
    painter_->setRenderHint(QPainter::Antialiasing, false);
    for (int top = 0; top < height(); top += stripRows) {
        const int rows = std::min(stripRows, height() - top);
        for (int y = 0; y < rows; ++y)
            fill(top + y, std::span(reinterpret_cast<QRgb*>(strip.scanLine(y)), width()));
        painter_->drawImage(pixels_.left(), pixels_.top() + top, strip, 0, 0, width(), rows);
    }
    painter_->restore();
}

} // namespace colla::ui
