#pragma once

#include "ui/document/corrector.h"
#include "ui/playback/cursor.h"
#include "ui/playback/transport.h"
#include "ui/timeline/timeline_view.h"

namespace colla::ui {

/// Joins playback to the view and the selection: the cursor, following, loops and taps.
class Listener : public QObject {
    Q_OBJECT

public:
    Listener(Document& document, Transport& transport, Corrector& corrector, TimelineView& view);

    Cursor& cursor() { return cursor_; }

    /// Loops the selection, or else what is in view; or ends the loop.
    void toggleLoop();

    /// To the start of the loop or of the piece.
    void rewind();

    /// Anchors a beat at the cursor: the nearest, and with each further tap the next.
    void tap();

signals:
    void said(const QString& message);

private:
    Transport::Stretch stretchOfSelection() const;
    void showCursor();
    void followSelection();
    void audition(NoteRef note);
    Quarters pulseAfter(Quarters position) const;

    Document* document_;
    Transport* transport_;
    Corrector* corrector_;
    TimelineView* view_;
    Cursor cursor_;
    NoteRef lastCurrent_;
    std::optional<TimeMap::Point> lastTap_;
};

} // namespace colla::ui
