#pragma once

#include "ui/document/corrector.h"
#include "ui/notation/sheet_view.h"

class QMouseEvent;

namespace colla::ui {

/// The mouse in a view of the notation: hovering, selecting notes and bars, and dragging a note to
/// its partner or its onset, there or in the timeline.
class SheetTool : public QObject {
    Q_OBJECT

public:
    /// It goes with the view.
    SheetTool(Notation& notation, Corrector& corrector, SheetView& view);

signals:
    /// A note has been clicked, and neither dragged nor added to the selection.
    void clicked(colla::NoteRef note);
    /// The time and the bar under the pointer; empty when it leaves.
    void pointed(const QString& position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Gesture : std::uint8_t { None, Note, Band };

    /// Where the held note would go.
    struct Target {
        NoteRef partner;
        std::optional<Seconds> onset;
    };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    Target targetOf(const QMouseEvent& event) const;
    void selectBars(QPointF point);
    void endGesture();

    Notation* notation_;
    Document* document_;
    TimelineView* timeline_;
    Corrector* corrector_;
    SheetView* view_;
    Gesture gesture_ = Gesture::None;
    bool isDragged_ = false;
    QPointF start_;
    NoteRef held_;
    NoteSet kept_; ///< the selection that a band or a bar adds to
};

} // namespace colla::ui
