#pragma once

#include "ui/timeline/timeline_view.h"

#include <QPixmap>
#include <QWidget>

namespace colla::ui {

/// The whole piece in one strip, with its route and its doubts. It is the timeline's scroll bar.
class Overview : public QWidget {
    Q_OBJECT

public:
    Overview(const Document& document, TimelineView& view, QWidget* parent = nullptr);

    /// Over the notes. It is painted again soon after the alignment has changed.
    using Overlay = std::function<void(QPainter&, const Theme&)>;
    void addOverlay(Overlay overlay) { overlays_.push_back(std::move(overlay)); }
    QRectF notesArea() const;
    double xOf(Seconds time) const;

    void setCursorTime(Seconds time);

    /// The route's passes; none if the score has no repeats or is not known.
    const std::vector<Pass>& passes() const { return passes_; }
    QRectF rectOfPass(int pass) const;

signals:
    void passClicked(int pass, QPoint globalPosition);

protected:
    void paintEvent(QPaintEvent* event) override;
    void changeEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    Seconds timeAt(double x) const;
    int passAt(QPointF point) const;
    void readRoute();
    void render();
    void renderNotes(QPainter& painter, const Theme& theme) const;
    void renderWaveform(QPainter& painter, const Theme& theme) const;

    void renderRoute(QPainter& painter, const Theme& theme) const;

    const Document* document_;
    const Scene* scene_;
    TimeAxis* axis_;
    const RecordingTiles* tiles_;
    Seconds cursor_;
    std::vector<Pass> passes_;
    std::vector<Overlay> overlays_;
    QPixmap picture_;             ///< all but the frame of the view; null when out of date
    std::optional<Seconds> grip_; ///< from the pointer to the view's centre, while dragging
};

} // namespace colla::ui
