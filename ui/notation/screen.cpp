#include "ui/notation/screen.h"

#include <QPainterPath>

#include <span>

namespace colla::ui {
namespace {

constexpr int kFontPixels = 100; ///< at which letters are shaped, without hinting
constexpr int kSubpixels = 3;
constexpr int kSizeSteps = 16; ///< in a pixel
constexpr std::size_t kMostStamps = 6000;

QPainterPath pathOf(const engraving::Outline& outline)
{
    QPainterPath path;
    path.setFillRule(Qt::WindingFill);
    path.reserve(count(outline.points) + 1);
    const auto at = [&](int index) {
        return QPointF(outline.points[index].x, outline.points[index].y);
    };
    int next = 0;
    for (const char verb : outline.verbs) {
        if (verb == 'M') {
            path.moveTo(at(next++));
        } else if (verb == 'L') {
            path.lineTo(at(next++));
        } else if (verb == 'C') {
            path.cubicTo(at(next), at(next + 1), at(next + 2));
            next += 3;
        } else {
            path.closeSubpath();
        }
    }
    return path;
}

/// With the widths that Verovio has left room for.
QFont fontOf(const engraving::Words& words)
{
    QFont font;
    font.setFamilies({QStringLiteral("Liberation Serif"), QStringLiteral("Times New Roman"),
                      QStringLiteral("Times")});
    font.setStyleHint(QFont::Serif);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setPixelSize(kFontPixels);
    font.setBold(words.isBold);
    font.setItalic(words.isItalic);
    return font;
}

QRgb blended(QRgb under, QRgb over, unsigned cover)
{
    const unsigned share = cover + (cover >> 7U);
    const auto mix = [&](unsigned mask) {
        return ((under & mask) * (256 - share) + (over & mask) * share) >> 8U & mask;
    };
    return 0xFF000000U | mix(0xFF00FFU) | mix(0x00FF00U);
}

/// The whole pixels that stand for a stretch, and how much ink they get.
std::tuple<int, int, double> pixelsOf(double from, double to)
{
    constexpr double thin = 4;
    if (to - from > thin)
        return {qRound(from), qRound(to), 1};
    const int size = std::max(1, qRound(to - from));
    const int first = qFloor((from + to - size) / 2 + 0.5);
    return {first, first + size, std::min(1.0, 0.45 + 0.7 * (to - from))};
}

} // namespace

void PainterSurface::place(QPointF origin, double scale, const QRectF& clip)
{
    painter_->resetTransform();
    painter_->setClipRect(limited(clip));
    painter_->setRenderHint(QPainter::Antialiasing);
    painter_->setTransform({scale, 0, 0, scale, origin.x(), origin.y()});
}

void PainterSurface::draw(const engraving::Box& rule, Colour colour)
{
    painter_->fillRect(QRectF(rule.left, rule.top, rule.width(), rule.height()),
                       QColor(rgbOf(colour)));
}

void PainterSurface::draw(const engraving::Figure& figure, Colour colour)
{
    constexpr float hairline = 0.06F; // around a slur it would cost far more than it shows
    const QColor ink(rgbOf(colour));
    const QPainterPath path = pathOf(figure.outline);
    if (figure.isFilled)
        painter_->fillPath(path, ink);
    if (figure.width <= (figure.isFilled ? hairline : 0))
        return;
    QPen pen(ink, figure.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (figure.dashes.x > 0)
        pen.setDashPattern({figure.dashes.x / figure.width, figure.dashes.y / figure.width});
    painter_->strokePath(path, pen);
}

void PainterSurface::draw(const engraving::Symbol& symbol, Colour colour)
{
    painter_->fillPath(QTransform(symbol.scale, 0, 0, symbol.scale, symbol.at.x, symbol.at.y)
                           .map(pathOf(symbol.glyph->outline)),
                       QColor(rgbOf(colour)));
}

void PainterSurface::draw(const engraving::Words& words, Colour colour)
{
    painter_->save();
    painter_->translate(words.at.x, words.at.y);
    painter_->scale(words.size / kFontPixels, words.size / kFontPixels);
    painter_->setFont(fontOf(words));
    painter_->setPen(QColor(rgbOf(colour)));
    painter_->drawText(QPointF(), QString::fromStdString(words.text));
    painter_->restore();
}

const Stamps::Stamp& Stamps::of(const Key& key, const std::function<QPainterPath()>& shape)
{
    if (const auto found = stamps_.find(key); found != stamps_.end())
        return found->second;
    if (stamps_.size() > kMostStamps)
        stamps_.clear();
    constexpr QRect largest(-200, -400, 4000, 800);
    const QPainterPath path = shape();
    const QRect box = (path.controlPointRect().toAlignedRect() & largest).adjusted(0, 0, 1, 1);
    Stamp stamp{QImage(box.size(), QImage::Format_Alpha8), box.topLeft()};
    stamp.mask.fill(0);
    QPainter painter(&stamp.mask);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(-box.topLeft());
    painter.fillPath(path, Qt::black);
    painter.end();
    return stamps_[key] = std::move(stamp);
}

Screen::Screen(QImage& image, QPainter& painter, QRect limit, Stamps& stamps, bool isDark)
    : PainterSurface(painter, limit, isDark),
      pixels_(reinterpret_cast<QRgb*>(image.bits())),
      stride_(image.bytesPerLine() / 4),
      bounds_(image.rect()),
      ratio_(image.devicePixelRatio()),
      stamps_(&stamps)
{
}

void Screen::place(QPointF origin, double scale, const QRectF& clip)
{
    PainterSurface::place(origin, scale, clip);
    origin_ = origin * ratio_;
    scale_ = scale * ratio_;
    const QRect whole = limited(clip);
    clip_ =
        QRectF(QPointF(whole.topLeft()) * ratio_, QSizeF(whole.size()) * ratio_).toRect() & bounds_;
}

void Screen::draw(const engraving::Box& rule, Colour colour)
{
    const QPointF from = pixelOf({rule.left, rule.top});
    const QPointF to = pixelOf({rule.right, rule.bottom});
    const auto [left, right, across] = pixelsOf(from.x(), to.x());
    const auto [top, bottom, down] = pixelsOf(from.y(), to.y());
    const QRect area = QRect(left, top, right - left, bottom - top) & clip_;
    const auto cover = static_cast<unsigned>(255 * std::min(across, down));
    const QRgb ink = rgbOf(colour);
    for (int y = area.top(); y <= area.bottom(); ++y) {
        for (QRgb& pixel : std::span(row(y) + area.left(), area.width()))
            pixel = blended(pixel, ink, cover);
    }
}

void Screen::stamp(const Stamps::Stamp& stamp, QPoint at, QRgb colour) const
{
    const QPoint corner = at + stamp.corner;
    const QRect area = QRect(corner, stamp.mask.size()) & clip_;
    for (int y = area.top(); y <= area.bottom(); ++y) {
        const uchar* cover = stamp.mask.constScanLine(y - corner.y()) + (area.left() - corner.x());
        for (QRgb& pixel : std::span(row(y) + area.left(), area.width()))
            pixel = blended(pixel, colour, *cover++);
    }
}

void Screen::draw(const engraving::Symbol& symbol, Colour colour)
{
    const QPoint fine = (pixelOf(symbol.at) * kSubpixels).toPoint();
    const QPoint whole(qFloor(1.0 * fine.x() / kSubpixels), qFloor(1.0 * fine.y() / kSubpixels));
    const QPoint rest = fine - whole * kSubpixels;
    const double size = symbol.scale * scale_;
    const auto shape = [&] {
        return QTransform(size, 0, 0, size, 1.0 * rest.x() / kSubpixels,
                          1.0 * rest.y() / kSubpixels)
            .map(pathOf(symbol.glyph->outline));
    };
    stamp(stamps_->of(
              {symbol.glyph->code, {}, qRound(size * kSizeSteps), rest.x() * kSubpixels + rest.y()},
              shape),
          whole, rgbOf(colour));
}

void Screen::draw(const engraving::Words& words, Colour colour)
{
    const double size = words.size * scale_;
    const auto shape = [&] {
        QPainterPath path;
        path.setFillRule(Qt::WindingFill);
        path.addText(QPointF(), fontOf(words), QString::fromStdString(words.text));
        return QTransform::fromScale(size / kFontPixels, size / kFontPixels).map(path);
    };
    stamp(stamps_->of({0, words.text, qRound(size * kSizeSteps),
                       (words.isBold ? 1 : 0) + (words.isItalic ? 2 : 0)},
                      shape),
          pixelOf(words.at).toPoint(), rgbOf(colour));
}

} // namespace colla::ui
