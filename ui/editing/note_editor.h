#pragma once

#include "core/review/note_edits.h"
#include "ui/document/corrector.h"
#include "ui/kit/actions.h"
#include "ui/timeline/timeline_view.h"

namespace colla::ui {

/// Adds, removes, moves and changes played notes: by actions, and by dragging with Alt held.
class NoteEditor : public QObject {
    Q_OBJECT

public:
    NoteEditor(Actions& actions, Document& document, Corrector& corrector, TimelineView& view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Drag {
        int note = kNone;
        QPointF start;
        bool isEnd = false; ///< the note's end is dragged, and not all of it
    };

    NoteSet selected() const;
    void add();
    void change();
    void move(Seconds by, int semitones);
    /// What the user has changed of these values; none if she cancels.
    std::optional<edits::NoteChange> ask(const QString& title, const PlayedNote& note);

    std::pair<Seconds, int> shiftOf(const Drag& drag, QPointF point) const;
    void show(const Drag& drag, QPointF point);
    void drop(const Drag& drag, QPointF point);

    Document* document_;
    Corrector* corrector_;
    TimelineView* view_;
    std::optional<Drag> drag_;
};

} // namespace colla::ui
