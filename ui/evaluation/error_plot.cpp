#include "ui/evaluation/error_plot.h"

#include "ui/document/wording.h"
#include "ui/kit/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace colla::ui {
namespace {

constexpr double kLinear = 0.03; ///< seconds, within which the scale is about even
constexpr double kWidest = 3;

} // namespace

ErrorPlot::ErrorPlot(QWidget* parent) : QWidget(parent)
{
    setObjectName(QStringLiteral("errorPlot"));
    setAccessibleName(tr("Offset over time"));
    setToolTip(
        tr("Estimated minus true onset, in ms. Crosses are missed notes. Click to go there."));
    setFont(smallFont(font()));
}

void ErrorPlot::setOutcomes(std::vector<Outcome> outcomes)
{
    outcomes_ = std::move(outcomes);
    end_ = Seconds(1);
    for (const Outcome& outcome : outcomes_)
        end_ = std::max(end_, outcome.reference.onset);
    update();
}

QRectF ErrorPlot::area() const
{
    return QRectF(rect()).adjusted(fontMetrics().horizontalAdvance(QStringLiteral("−1000 ")), 1, -1,
                                   -fontMetrics().height() - 1);
}

double ErrorPlot::yOf(Seconds offset) const
{
    const double share = std::asinh(std::clamp(offset.value, -kWidest, kWidest) / kLinear) /
                         std::asinh(kWidest / kLinear);
    return area().center().y() - share * (area().height() / 2 - 4);
}

/// A note that was not reported is at the top.
QPointF ErrorPlot::pointOf(const Outcome& outcome) const
{
    return {
        area().left() + 3 + (area().width() - 6) * (outcome.reference.onset / end_),
        yOf(outcome.report ? outcome.report->onset - outcome.reference.onset : Seconds(kWidest))};
}

void ErrorPlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const Theme theme(palette());
    const QRectF plot = area();
    painter.fillRect(plot, theme.paper);
    painter.setPen(theme.dimText);
    for (const int milliseconds : {-1000, -100, 0, 100, 1000}) {
        const double y = std::floor(yOf(Seconds(milliseconds / 1000.0)));
        painter.fillRect(QRectF(plot.left(), y, plot.width(), 1),
                         milliseconds == 0 ? theme.line : theme.faintLine);
        painter.drawText(QRectF(0, y - 20, plot.left() - 3, 40), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(milliseconds).replace(u'-', u'−'));
    }
    const QRectF under(plot.left(), plot.bottom(), plot.width(), height() - plot.bottom());
    painter.drawText(under, Qt::AlignLeft, Wording::time({}, 0));
    painter.drawText(plot.adjusted(4, 0, 0, 0), Qt::AlignLeft | Qt::AlignBottom, tr("offset, ms"));
    painter.drawText(under, Qt::AlignRight, Wording::time(end_, 0));

    QPolygonF dots;
    QList<QLineF> crosses;
    for (const Outcome& outcome : outcomes_) {
        if (const QPointF point = pointOf(outcome); outcome.isMissed)
            crosses << QLineF(point - QPointF(2.5, 2.5), point + QPointF(2.5, 2.5))
                    << QLineF(point + QPointF(-2.5, 2.5), point + QPointF(2.5, -2.5));
        else
            dots << point;
    }
    painter.setPen(QPen(faded(theme.linked, 0.7), 2));
    painter.drawPoints(dots);
    painter.setRenderHint(QPainter::Antialiasing, crosses.size() < 2000);
    painter.setPen(QPen(theme.unlinked, 1.2));
    painter.drawLines(crosses);
}

void ErrorPlot::mousePressEvent(QMouseEvent* event)
{
    const auto nearest = std::ranges::min_element(outcomes_, {}, [&](const Outcome& outcome) {
        return QLineF(pointOf(outcome), event->position()).length();
    });
    if (nearest != outcomes_.end())
        emit chosen(static_cast<int>(nearest - outcomes_.begin()));
}

} // namespace colla::ui
