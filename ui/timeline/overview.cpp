#include "ui/timeline/overview.h"

#include "core/model/route_text.h"
#include "ui/style/note_glyph.h"
#include "ui/timeline/scene.h"

#include <QMouseEvent>
#include <QPainter>

namespace colla::ui {
namespace {

constexpr int kNotesHeight = 44;
constexpr double kRightMargin = 6;

} // namespace

Overview::Overview(const Document& document, TimeAxis& axis, QWidget* parent)
    : QWidget(parent), document_(&document), axis_(&axis)
{
    setObjectName(QStringLiteral("overview"));
    setAccessibleName(tr("Overview of the piece"));
    setMouseTracking(true);
    readRoute();
    connect(&axis, &TimeAxis::changed, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::notesChanged, this, &Overview::readRoute);
    connect(&document, &Document::alignmentChanged, this, [this] {
        picture_ = {};
        update();
    });
}

void Overview::readRoute()
{
    const AlignedPiece& piece = document_->piece();
    passes_ = piece.written ? passesOf(*piece.written, piece.route) : std::vector<Pass>();
    if (count(passes_) == 1 && !hasRepeats(*piece.written))
        passes_.clear();
    setFixedHeight(kNotesHeight + (passes_.empty() ? 0 : fontMetrics().height() + 6));
}

QRectF Overview::notesArea() const
{
    return {Scene::kGutter, 1.0 * height() - kNotesHeight + 2,
            width() - Scene::kGutter - kRightMargin, kNotesHeight - 6.0};
}

double Overview::xOf(Seconds time) const
{
    return notesArea().left() +
           notesArea().width() * ((time - axis_->first()) / (axis_->last() - axis_->first()));
}

Seconds Overview::timeAt(double x) const
{
    return axis_->first() +
           (axis_->last() - axis_->first()) * ((x - notesArea().left()) / notesArea().width());
}

QRectF Overview::rectOfPass(int pass) const
{
    const TimeMap& map = document_->timeMap();
    return {QPointF(xOf(map.time(passes_[pass].start)), 3),
            QPointF(xOf(map.time(passes_[pass].end)) - 1, notesArea().top() - 2)};
}

int Overview::passAt(QPointF point) const
{
    for (int pass = 0; pass < count(passes_); ++pass) {
        if (rectOfPass(pass).contains(point))
            return pass;
    }
    return kNone;
}

void Overview::renderNotes(QPainter& painter, const Theme& theme) const
{
    const AlignedPiece& piece = document_->piece();
    const std::vector<PlayedNote>& notes = piece.performance.notes;
    const QRectF area = notesArea();
    painter.fillRect(area, theme.paper);
    if (notes.empty())
        return;
    const auto [lowest, highest] = std::ranges::minmax_element(notes, {}, &PlayedNote::pitch);
    const double row = (area.height() - 10) / std::max(12, highest->pitch - lowest->pitch);
    for (int note = 0; note < count(notes); ++note) {
        const double left = xOf(notes[note].onset);
        painter.fillRect(QRectF(left, area.bottom() - 3 - (notes[note].pitch - lowest->pitch) * row,
                                std::max(1.0, xOf(notes[note].offset) - left), 1),
                         faded(colourOf(glyphOf(piece, {Side::Played, note}), theme), 0.7));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Doubt& doubt : document_->doubts()) {
        if (doubt.settled)
            continue;
        painter.fillRect(
            QRectF(QPointF(xOf(doubt.from), area.top()), QPointF(xOf(doubt.to) + 1, area.bottom())),
            faded(theme.doubt, 0.25));
        drawDoubtMark(painter, {xOf(doubt.from), area.top() + 6}, theme.doubt);
    }
}

void Overview::renderRoute(QPainter& painter, const Theme& theme) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (int pass = 0; pass < count(passes_); ++pass) {
        const QRectF rect = rectOfPass(pass);
        const QString name = QString::fromStdString(segmentName(passes_[pass].segment));
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(theme.accent, passes_[pass].segment % 2 == 0 ? 0.3 : 0.15));
        painter.drawRoundedRect(rect, 3, 3);
        painter.setPen(theme.text);
        if (painter.fontMetrics().horizontalAdvance(name) < rect.width())
            painter.drawText(rect, Qt::AlignCenter, name);
    }
}

void Overview::render()
{
    const Theme theme(palette());
    picture_ = QPixmap(size() * devicePixelRatio());
    picture_.setDevicePixelRatio(devicePixelRatio());
    picture_.fill(theme.panel);
    QPainter painter(&picture_);
    QFont small = font();
    small.setPointSizeF(std::max(7.5, QFontInfo(small).pointSizeF() * 0.85));
    painter.setFont(small);
    painter.setPen(theme.dimText);
    const auto label = [&](double top, double bottom, const QString& text) {
        painter.drawText(QRectF(0, top, Scene::kGutter - 6, bottom - top),
                         Qt::AlignRight | Qt::AlignVCenter, text);
    };
    label(notesArea().top(), notesArea().bottom(), tr("Piece"));
    if (!passes_.empty())
        label(2, notesArea().top(), tr("Route"));
    renderNotes(painter, theme);
    renderRoute(painter, theme);
}

void Overview::paintEvent(QPaintEvent* /*event*/)
{
    if (picture_.size() != size() * devicePixelRatio())
        render();
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    const QRectF area = notesArea();
    const double left = std::max(area.left(), xOf(axis_->start()));
    const double right = std::clamp(xOf(axis_->end()), left + 3, std::max(left + 3, area.right()));
    const QColor accent = Theme(palette()).accent;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(accent, 1.5));
    painter.setBrush(faded(accent, 0.12));
    painter.drawRoundedRect(QRectF(left, area.top(), right - left, area.height()), 2, 2);
}

void Overview::changeEvent(QEvent* event)
{
    picture_ = {};
    QWidget::changeEvent(event);
}

void Overview::mousePressEvent(QMouseEvent* event)
{
    grip_.reset();
    if (const int pass = passAt(event->position()); pass != kNone) {
        emit passClicked(pass, event->globalPosition().toPoint());
        return;
    }
    const Seconds time = timeAt(event->position().x());
    grip_ = time >= axis_->start() && time <= axis_->end() ? axis_->centre() - time : Seconds();
    axis_->centreOn(time + *grip_);
}

void Overview::mouseMoveEvent(QMouseEvent* event)
{
    const bool overRoute = passAt(event->position()) != kNone;
    setCursor(overRoute ? Qt::PointingHandCursor : Qt::ArrowCursor);
    setToolTip(overRoute ? tr("Click to change the route through the repeats") : QString());
    if (grip_ && event->buttons().testFlag(Qt::LeftButton))
        axis_->centreOn(timeAt(event->position().x()) + *grip_);
}

void Overview::wheelEvent(QWheelEvent* event)
{
    axis_->scrollBy(-4.0 * (event->angleDelta().x() + event->angleDelta().y()));
}

} // namespace colla::ui
