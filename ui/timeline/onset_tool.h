#pragma once

#include "ui/document/corrector.h"
#include "ui/timeline/timeline_view.h"

class QMouseEvent;

namespace colla::ui {

/// The attack that a note's onset is drawn to when it is dragged to that time; else the time.
Seconds snappedOnset(TimelineView& view, NoteRef note, Seconds onset);

/// Dragging onsets in a recording: a note in the spectrogram or the score, or a chord by its marker
/// in a waveform. It is made after the PointerTool, which gets the events that it leaves.
class OnsetTool : public QObject {
    Q_OBJECT

public:
    OnsetTool(Document& document, Corrector& corrector, TimelineView& view);

signals:
    /// Where the onset is being dragged to.
    void pointed(const QString& position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    NoteRef markerAt(QPointF point) const;
    bool press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release();

    void endGesture();

    Document* document_;
    Corrector* corrector_;
    TimelineView* view_;
    NoteRef held_;
    NoteSet clicked_; ///< what a click without a drag selects
    QPointF start_;
    Seconds startTime_;
    std::optional<Seconds> shift_;
};

} // namespace colla::ui
