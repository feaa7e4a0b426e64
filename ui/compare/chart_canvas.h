#pragma once

#include "core/compare/chart/canvas.h"
#include <QFontMetricsF>
#include <QImage>
#include <QPainter>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace colla::ui {

/// A chart on the screen. With the painter's image it sets the pixels of grids, bands and crowds of
/// curves itself; without one it takes only what is quick enough through the painter.
class ChartCanvas : public compare::Canvas {
public:
    /// It is kept from frame to frame, and is all zero between them.
    using Tally = std::vector<std::uint64_t>;

    explicit ChartCanvas(QPainter& painter, QImage* image = nullptr, Tally* tally = nullptr);

    void clip(std::optional<compare::Box> box) override;
    void fill(const compare::Box& box, compare::Rgb colour, float opacity) override;
    void stroke(std::span<const compare::Curve> curves) override;
    void shade(const compare::Curve& upper, const compare::Curve& lower) override;
    void fillGrid(std::span<const float> xs, std::span<const float> ys,
                  std::span<const compare::Rgb> colours) override;
    void write(compare::Point at, const std::string& text, Anchor anchor, compare::Rgb colour,
               bool isTurned) override;
    float widthOf(const std::string& text) const override;
    float lineHeight() const override { return static_cast<float>(metrics_.height()); }

private:
    int pixelOf(float coordinate) const { return qRound(coordinate * ratio_); }
    QRgb* row(int y) const { return pixels_ + y * stride_; }
    void tally(const compare::Curve& curve);
    void strokeCrowd(std::span<const compare::Curve> curves);

    QPainter* painter_;
    QFontMetricsF metrics_;
    float ratio_;
    QRgb* pixels_ = nullptr;
    qsizetype stride_ = 0;
    Tally* tally_;
    QRect bounds_; ///< these two in the image's pixels
    QRect clip_;
};

} // namespace colla::ui
