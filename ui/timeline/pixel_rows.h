#pragma once

#include <QRectF>
#include <QRgb>

#include <functional>
#include <span>

class QPainter;

namespace colla::ui {

/// An area of a raster picture that is painted pixel by pixel, which for thousands of small shapes
/// is many times as fast as asking QPainter for each.
class PixelRows {
public:
    PixelRows(QPainter& painter, const QRectF& area);

    /// In the device's pixels.
    int width() const { return pixels_.width(); }
    int height() const { return pixels_.height(); }

    /// Asks for the opaque colours of each row, from the top.
    void paint(const std::function<void(int y, std::span<QRgb> row)>& fill) const;

private:
    QPainter* painter_;
    QRect pixels_;
};

} // namespace colla::ui
