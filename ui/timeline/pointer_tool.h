#pragma once

#include "ui/document/corrector.h"
#include "ui/timeline/timeline_view.h"

class QMouseEvent;

namespace colla::ui {

/// The mouse in the timeline: hovering, selecting, linking by dragging, anchors and panning.
class PointerTool : public QObject {
    Q_OBJECT

public:
    PointerTool(Document& document, Corrector& corrector, TimelineView& view);

signals:
    /// The time and the bar under the pointer; empty when it leaves.
    void pointed(const QString& position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture : std::uint8_t { None, Link, Band, Anchor, Pan };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void doubleClick(const QMouseEvent& event);
    void hover(QPointF point);
    void endGesture();
    NoteRef targetAt(QPointF point) const;
    int anchorAt(QPointF point) const;
    std::optional<Quarters> beatAt(QPointF point) const;
    Seconds timeAt(QPointF point) const;
    Seconds snappedTime(double x) const;

    Document* document_;
    Corrector* corrector_;
    TimelineView* view_;
    Gesture gesture_ = Gesture::None;
    bool dragged_ = false;
    QPointF start_;
    Seconds startTime_; ///< under the press, which stays right if the view scrolls
    NoteRef note_;
    Quarters beat_;
    NoteSet kept_; ///< the selection that a band adds to
};

} // namespace colla::ui
