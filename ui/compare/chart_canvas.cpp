#include "ui/compare/chart_canvas.h"

#include "core/support/containers.h"
#include <algorithm>
#include <cmath>
#include <utility>

namespace colla::ui {
namespace {

constexpr int kMostSinglePoints = 3000; ///< beyond which curves are painted as a crowd
constexpr int kMostCrowd = 1000;        ///< so that no sum of a tally runs over

QColor colourWith(compare::Rgb colour, float opacity)
{
    return QColor::fromRgba(colour | static_cast<QRgb>(opacity * 255) << 24U);
}

/// `share` is of 256.
QRgb blended(QRgb under, QRgb over, QRgb share)
{
    const QRgb outer = ((under & 0xFF00FFU) * (256 - share) + (over & 0xFF00FFU) * share) >> 8U;
    const QRgb green = ((under & 0xFF00U) * (256 - share) + (over & 0xFF00U) * share) >> 8U;
    return 0xFF000000U | (outer & 0xFF00FFU) | (green & 0xFF00U);
}

} // namespace

ChartCanvas::ChartCanvas(QPainter& painter, QImage* image, Tally* tally)
    : painter_(&painter),
      metrics_(painter.font()),
      ratio_(static_cast<float>(painter.device()->devicePixelRatio())),
      tally_(tally)
{
    if (image == nullptr)
        return;
    pixels_ = reinterpret_cast<QRgb*>(image->bits());
    stride_ = image->bytesPerLine() / qsizetype{sizeof(QRgb)};
    clip_ = bounds_ = image->rect();
}

void ChartCanvas::clip(std::optional<compare::Box> box)
{
    painter_->setClipping(box.has_value());
    clip_ = bounds_;
    if (!box)
        return;
    painter_->setClipRect(QRectF(box->left, box->top, box->width(), box->height()).toRect());
    clip_ &= QRect(QPoint(pixelOf(box->left), pixelOf(box->top)),
                   QPoint(pixelOf(box->right) - 1, pixelOf(box->bottom) - 1));
}

void ChartCanvas::fill(const compare::Box& box, compare::Rgb colour, float opacity)
{
    static constexpr float farthest = 30'000;
    const auto whole = [](float coordinate) {
        return qRound(std::clamp(coordinate, -farthest, farthest));
    };
    painter_->setRenderHint(QPainter::Antialiasing, false);
    painter_->fillRect(QRect(QPoint(whole(box.left), whole(box.top)),
                             QPoint(whole(box.right) - 1, whole(box.bottom) - 1)),
                       colourWith(colour, opacity));
}

/// A wide line is several hairlines, which Qt paints many times as fast.
void ChartCanvas::stroke(std::span<const compare::Curve> curves)
{
    if (pixels_ != nullptr && count(curves) > 8 &&
        count(curves) * count(curves.front().points) > kMostSinglePoints) {
        for (; !curves.empty(); curves = curves.subspan(std::min(kMostCrowd, count(curves))))
            strokeCrowd(curves.first(std::min(kMostCrowd, count(curves))));
        return;
    }
    painter_->setRenderHint(QPainter::Antialiasing);
    for (const compare::Curve& curve : curves) {
        painter_->setPen(QPen(colourWith(curve.pen.colour, curve.pen.opacity), 0));
        const double reach = std::max(0.0F, curve.pen.width - 1 / ratio_) / 2;
        std::vector<QPointF> shifts{{}};
        if (reach > 0)
            shifts = {{reach, reach}, {-reach, -reach}, {reach, -reach}, {-reach, reach}};
        if (reach * ratio_ > 0.6)
            shifts.emplace_back();
        curve.forEachRun([&](std::span<const compare::Point> run) {
            QPolygonF line(count(run));
            for (const QPointF shift : shifts) {
                std::ranges::transform(run, line.begin(), [&](compare::Point point) {
                    return QPointF(point.x, point.y) + shift;
                });
                painter_->drawPolyline(line);
            }
        });
    }
}

/// In each column of pixels the curve's colour is added where it comes in, and taken away below it.
/// A tally has 16 bits for the count and for each of the three sums.
void ChartCanvas::tally(const compare::Curve& curve)
{
    const compare::Rgb colour = curve.pen.colour;
    const std::uint64_t own = 1 | std::uint64_t{colour >> 2U & 0x3FU} << 16U |
                              std::uint64_t{colour >> 10U & 0x3FU} << 32U |
                              std::uint64_t{colour >> 18U & 0x3FU} << 48U;
    const int width = clip_.width();
    const auto height = static_cast<float>(clip_.height());
    const compare::Point corner{static_cast<float>(clip_.left()), static_cast<float>(clip_.top())};
    std::uint64_t* cells = tally_->data();
    curve.forEachRun([&](std::span<const compare::Point> run) {
        compare::Point last = run.front() * ratio_ - corner;
        int column = std::max(0, static_cast<int>(last.x));
        float low = last.y;
        float high = last.y;
        for (const compare::Point given : run.subspan(1)) {
            const compare::Point next = given * ratio_ - corner;
            const float slope = (next.y - last.y) / std::max(1e-3F, next.x - last.x);
            if (last.x < 0)
                low = high = last.y - slope * last.x;
            for (; column < width && static_cast<float>(column + 1) <= next.x; ++column) {
                const float y = last.y + slope * (static_cast<float>(column + 1) - last.x);
                cells[static_cast<int>(std::clamp(std::min(low, y), 0.0F, height)) * width +
                      column] += own;
                cells[static_cast<int>(std::clamp(std::max(high, y) + 1, 0.0F, height)) * width +
                      column] -= own;
                low = high = y;
            }
            low = std::min(low, next.y);
            high = std::max(high, next.y);
            last = next;
        }
    });
}

void ChartCanvas::strokeCrowd(std::span<const compare::Curve> curves)
{
    if (clip_.isEmpty())
        return;
    const int width = clip_.width();
    tally_->resize(static_cast<std::size_t>(width) * (clip_.height() + 1));
    for (const compare::Curve& curve : curves)
        tally(curve);
    // By the count of curves over a pixel: how opaque they are, and the factor for their mean
    // colour.
    std::vector<std::pair<QRgb, std::uint64_t>> layers(curves.size() * 2 + 1);
    for (int many = 1; many < count(layers); ++many)
        layers[many] = {
            static_cast<QRgb>(256 * (1 - std::pow(1 - curves.front().pen.opacity, many))),
            (std::uint64_t{4} << 16U) / many};
    Tally sums(width);
    for (int y = 0; y < clip_.height(); ++y) {
        std::uint64_t* cells = tally_->data() + static_cast<std::ptrdiff_t>(y) * width;
        QRgb* pixels = row(clip_.top() + y) + clip_.left();
        for (int x = 0; x < width; ++x) {
            const std::uint64_t sum = sums[x] += std::exchange(cells[x], 0);
            if (sum == 0)
                continue;
            const auto [share, factor] =
                layers[std::min<std::size_t>(sum & 0xFFFFU, layers.size() - 1)];
            const std::uint64_t mean = (sum >> 16U & 0xFFFFU) * factor >> 16U |
                                       ((sum >> 32U & 0xFFFFU) * factor >> 16U) << 8U |
                                       ((sum >> 48U) * factor >> 16U) << 16U;
            pixels[x] = blended(pixels[x], static_cast<QRgb>(mean), share);
        }
    }
    std::fill(tally_->end() - width, tally_->end(), 0);
}

void ChartCanvas::shade(const compare::Curve& upper, const compare::Curve& lower)
{
    const auto share = static_cast<QRgb>(upper.pen.opacity * 256);
    for (int next = 1; next < count(upper.points); ++next) {
        const compare::Point from = upper.points[next - 1];
        const compare::Point to = upper.points[next];
        if (std::isnan(from.y + to.y))
            continue;
        for (int x = std::max(clip_.left(), pixelOf(from.x));
             x < std::min(clip_.right() + 1, pixelOf(to.x)); ++x) {
            const float along = std::clamp(
                ((static_cast<float>(x) + 0.5F) / ratio_ - from.x) / (to.x - from.x), 0.0F, 1.0F);
            const int end =
                std::min(clip_.bottom() + 1,
                         pixelOf(std::lerp(lower.points[next - 1].y, lower.points[next].y, along)));
            for (int y = std::max(clip_.top(), pixelOf(std::lerp(from.y, to.y, along))); y < end;
                 ++y)
                row(y)[x] = blended(row(y)[x], upper.pen.colour, share);
        }
    }
}

void ChartCanvas::fillGrid(std::span<const float> xs, std::span<const float> ys,
                           std::span<const compare::Rgb> colours)
{
    const int columns = count(xs) - 1;
    const auto xOf = [&](int edge) { return std::clamp(pixelOf(xs[edge]), 0, bounds_.width()); };
    const auto yOf = [&](int edge) { return std::clamp(pixelOf(ys[edge]), 0, bounds_.height()); };
    for (int line = 0; line + 1 < count(ys); ++line) {
        const int top = yOf(line);
        if (top >= yOf(line + 1))
            continue;
        for (int column = 0; column < columns; ++column)
            std::fill(row(top) + xOf(column), row(top) + std::max(xOf(column), xOf(column + 1)),
                      0xFF000000U | colours[line * columns + column]);
        for (int y = top + 1; y < yOf(line + 1); ++y)
            std::copy(row(top) + xOf(0), row(top) + std::max(xOf(0), xOf(columns)),
                      row(y) + xOf(0));
    }
}

void ChartCanvas::write(compare::Point at, const std::string& text, Anchor anchor,
                        compare::Rgb colour, bool isTurned)
{
    const QString own = QString::fromStdString(text);
    const double before = anchor == Anchor::Start ? 0
                                                  : metrics_.horizontalAdvance(own) /
                                                        (anchor == Anchor::Middle ? 2 : 1);
    painter_->setPen(QColor(colour));
    painter_->translate(qRound(at.x), qRound(at.y));
    painter_->rotate(isTurned ? -90 : 0);
    painter_->drawText(QPointF(-before, (metrics_.ascent() - metrics_.descent()) / 2).toPoint(),
                       own);
    painter_->resetTransform();
}

float ChartCanvas::widthOf(const std::string& text) const
{
    return static_cast<float>(metrics_.horizontalAdvance(QString::fromStdString(text)));
}

} // namespace colla::ui
