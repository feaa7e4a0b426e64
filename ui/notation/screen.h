#pragma once

#include "core/engraving/surface.h"

#include <QImage>
#include <QPainter>

#include <map>

namespace colla::ui {

/// Engraved music on any painter, as shapes.
class PainterSurface : public engraving::Surface {
public:
    /// Nothing is painted outside `limit`.
    PainterSurface(QPainter& painter, QRect limit, bool isDark)
        : painter_(&painter), limit_(limit), isDark_(isDark)
    {
    }

    /// What follows has its origin there, has so many pixels to a staff space, and is cut to the
    /// clip.
    virtual void place(QPointF origin, double scale, const QRectF& clip);

    void draw(const engraving::Box& rule, Colour colour) override;
    void draw(const engraving::Figure& figure, Colour colour) override;
    void draw(const engraving::Symbol& symbol, Colour colour) override;
    void draw(const engraving::Words& words, Colour colour) override;

protected:
    QRgb rgbOf(Colour colour) const { return 0xFF000000U | colour.on(isDark_); }
    QRect limited(const QRectF& clip) const { return clip.toRect() & limit_; }

private:
    QPainter* painter_;
    QRect limit_;
    bool isDark_;
};

/// The coverage of each pixel by the glyphs and words that have been drawn, at their sizes.
class Stamps {
public:
    struct Stamp {
        QImage mask;
        QPoint corner; ///< from the pixel of its origin
    };

    /// A code or a text; a size; and a style, or where it lies within a pixel.
    using Key = std::tuple<char32_t, std::string, int, int>;

    /// `shape` is asked for the first time, and is in pixels.
    const Stamp& of(const Key& key, const std::function<QPainterPath()>& shape);

private:
    std::map<Key, Stamp> stamps_;
};

/// The same on an image, many times as fast: lines lie on whole pixels, and glyphs are stamped.
class Screen : public PainterSurface {
public:
    /// The painter is that of the image, which is in the format RGB32.
    Screen(QImage& image, QPainter& painter, QRect limit, Stamps& stamps, bool isDark);

    void place(QPointF origin, double scale, const QRectF& clip) override;

    using PainterSurface::draw;
    void draw(const engraving::Box& rule, Colour colour) override;
    void draw(const engraving::Symbol& symbol, Colour colour) override;
    void draw(const engraving::Words& words, Colour colour) override;

private:
    QPointF pixelOf(engraving::Point point) const
    {
        return origin_ + QPointF(point.x, point.y) * scale_;
    }
    QRgb* row(int y) const { return pixels_ + y * stride_; }
    void stamp(const Stamps::Stamp& stamp, QPoint at, QRgb colour) const;

    QRgb* pixels_;
    qsizetype stride_;
    QRect bounds_;
    double ratio_;
    Stamps* stamps_;
    QPointF origin_; ///< these three in the image's pixels
    double scale_ = 1;
    QRect clip_;
};

} // namespace colla::ui
