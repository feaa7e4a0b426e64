#pragma once

#include "ui/timeline/timeline_view.h"
#include "ui/tools/corrector.h"

namespace colla::ui {

/// Moves the selection by keyboard: from note to note, and from doubt to doubt.
class Navigator : public QObject {
    Q_OBJECT

public:
    Navigator(Document& document, Corrector& corrector, TimelineView& view);

    /// To the note before (-1) or after (1) in time, at the nearest pitch.
    void stepInTime(int direction, bool extend);

    /// To the note below (-1) or above (1) at about that time; past the last, into the other roll.
    void stepInPitch(int direction, bool extend);

    /// To the partner, or else the best candidate.
    void crossOver(bool extend);
    void selectChord();
    void selectAll();
    void goToBar(int bar);

    /// Indices into the document's doubts, in the order in which they are worked through.
    std::vector<int> doubtOrder() const;
    void setWorstFirst(bool worstFirst);

    void showDoubt(int index);
    void stepThroughDoubts(int direction);

    /// Confirms the place of the current note, or else the selection, and goes to the next doubt.
    void confirmAndGoOn();

signals:
    void said(const QString& message);
    void orderChanged();

private:
    using Rank = std::pair<float, Seconds>;

    Rank rankOf(const Doubt& doubt) const;
    bool startInView();
    void moveTo(NoteRef note, bool extend);
    IndexRange notesNear(Side side, Seconds time, Seconds reach) const;

    Document* document_;
    Corrector* corrector_;
    TimelineView* view_;
    bool worstFirst_ = false;
    std::optional<Rank> visited_; ///< the last doubt shown, which may have gone since
};

} // namespace colla::ui
