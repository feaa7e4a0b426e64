#pragma once

#include "ui/document/background_job.h"
#include "ui/document/document.h"
#include "ui/timeline/timeline_view.h"

namespace colla::ui {

/// Puts lost passages right, in the background. Each change is one undo step.
class Takeover : public QObject {
    Q_OBJECT

public:
    Takeover(Document& document, TimelineView& view);

    /// The omitted stretch that faces an extra one, and the passage with a rival, that are nearest
    /// to the current note or else to the middle of the view; null if there is none.
    const PieceVerdict::Reason* facingPair() const;
    const PieceVerdict::Reason* rivalledPassage() const;

    /// The selected stretches of the score and the performance, or else the facing pair. Without
    /// either it asks.
    void alignTheseTwo();
    void askForStretches();
    void moveToOtherCopy();
    void askForTransposition();

    /// Makes the passage follow the link, onset or anchor of the last step, as a part of that step.
    void pull(Quarters position, Seconds time);

signals:
    void said(const QString& message);

private:
    const PieceVerdict::Reason*
    nearest(const std::function<bool(const PieceVerdict::Reason&)>& counts) const;
    void align(IndexRange scoreNotes, Span<Seconds> time);

    Document* document_;
    BackgroundJob* job_;
    TimelineView* view_;
};

} // namespace colla::ui
