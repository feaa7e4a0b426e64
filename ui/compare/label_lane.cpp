#include "ui/compare/label_lane.h"

#include <QPainter>
#include <algorithm>
#include <utility>

namespace colla::ui {

LabelLane::LabelLane(const Document& document, TimelineView& view, Source source)
    : document_(&document),
      view_(&view),
      source_(std::move(source)),
      lane_(view.addLane(
          1,
          [this] {
              return LaneHeight{labels_.empty() ? 0.0 : view_->fontMetrics().height() + 2.0};
          },
          [this](const Canvas& canvas) { paint(canvas); }))
{
    timer_.setSingleShot(true);
    timer_.setInterval(200);
    connect(&timer_, &QTimer::timeout, this, &LabelLane::fetch);
    connect(&document, &Document::opened, this, [this] {
        hasWarned_ = false;
        if (!std::exchange(labels_, {}).empty())
            view_->renewLanes();
    });
    for (const auto signal : {&Document::alignmentChanged, &Document::recordingChanged})
        connect(&document, signal, this, &LabelLane::renew);
}

void LabelLane::fetch()
{
    const bool hadAny = !std::exchange(labels_, {}).empty();
    try {
        labels_ = source_();
    } catch (const Error& error) {
        if (!std::exchange(hasWarned_, true))
            emit warned({error.problem()});
    }
    if (hadAny || !labels_.empty())
        view_->renewLanes();
}

void LabelLane::paint(const Canvas& canvas) const
{
    const QRectF lane = canvas.scene->lane(lane_);
    const auto xOf = [&](Seconds time) {
        return canvas.scene->axis().x(document_->piece().recording.performedAt(time));
    };
    canvas.fill(lane, canvas.theme.paper);
    canvas.label(lane_, tr("Labels"));
    canvas.painter->setPen(canvas.theme.text);
    double free = lane.left();
    for (const compare::TimedLabel& label : labels_) {
        const double left = xOf(label.time.from);
        const double right = xOf(label.time.to);
        if (right < lane.left() || left > lane.right())
            continue;
        canvas.fill(QRectF(left, lane.top() + 1, right - left, lane.height() - 2) & lane,
                    faded(canvas.theme.dimText, 0.16));
        canvas.fill(QRectF(left, lane.top(), 1, lane.height()) & lane, canvas.theme.text);
        const QString text = QString::fromStdString(label.text);
        const QRectF box(std::max(left, free) + 4, lane.top(), canvas.widthOf(text), lane.height());
        if (free > std::max(left, right - box.width()) && free > lane.left())
            continue;
        canvas.write(box, Qt::AlignLeft, text);
        free = box.right() + 4;
    }
}

} // namespace colla::ui
