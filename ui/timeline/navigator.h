#pragma once

#include "ui/timeline/timeline_view.h"

namespace colla::ui {

/// Moves the selection by keyboard.
class Navigator {
public:
    Navigator(Document& document, TimelineView& view);

    /// To the note before (-1) or after (1) in time, at the nearest pitch.
    void stepInTime(int direction, bool extend);

    /// To the note below (-1) or above (1) at about that time; past the last, into the other roll.
    void stepInPitch(int direction, bool extend);

    /// To the partner, or else the best candidate.
    void crossOver(bool extend);
    void selectChord();
    void selectAll();
    void goToBar(int bar);

private:
    bool startInView();
    NoteSet shownOf(NoteSet notes) const;
    void moveTo(NoteRef note, bool extend);
    IndexRange notesNear(Side side, Seconds time, Seconds reach) const;

    Document* document_;
    TimelineView* view_;
};

} // namespace colla::ui
