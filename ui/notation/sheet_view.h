#pragma once

#include "ui/notation/notation.h"

namespace colla::ui {

/// Engraved sheets with their marks, and over them the selection, the hover and the cursor. Its
/// kinds differ in which sheets they put where.
class SheetView : public QWidget {
    Q_OBJECT

public:
    /// What a drag shows.
    struct Gesture {
        std::optional<QRectF> band;
        std::optional<QLineF> line;
    };

    explicit SheetView(Notation& notation, QWidget* parent = nullptr);

    /// The nearest within a few pixels; invalid if there is none.
    NoteRef noteAt(QPointF point);
    NoteSet notesIn(const QRectF& area);
    /// Of its head, if that is in view.
    std::optional<QPointF> pointOf(NoteRef note);
    /// In the unfolded score; none beside the music.
    std::optional<Quarters> positionAt(QPointF point);
    /// From the top of the staves down, if the position is in view.
    std::optional<QLineF> lineAt(Quarters position);

    void setGesture(const Gesture& gesture);
    /// For print.
    void paintFigure(QPainter& painter, const Theme& theme);

protected:
    struct Placed {
        SheetPointer sheet;
        QPointF origin;
        double scale = 1; ///< pixels a staff space
        QRectF clip;

        QPointF pointOf(float x, float y) const { return origin + QPointF(x, y) * scale; }
        engraving::Box area() const;
    };

    /// It has a reading when these are called.
    virtual std::vector<Placed> arrange() = 0;
    virtual void decorate(QPainter& painter, PainterSurface& surface, const Theme& theme) = 0;
    /// For each frame, over all that is kept.
    virtual void paintOver(QPainter& /*painter*/, const Theme& /*theme*/) {}

    /// Call when the arrangement may be another.
    void renew();
    /// For sheets of the score as written: the step of each measure.
    void showSteps(std::vector<int> steps);
    const std::vector<Placed>& placed() const { return placed_; }
    int stepOf(const engraving::Sheet::Bar& bar) const
    {
        return bar.step != kNone ? bar.step : steps_[bar.measure];
    }
    Notation& notation() const { return *notation_; }
    bool hasGesture() const { return gesture_.band || gesture_.line; }
    /// Of the colours, if the notes have any, from that left end to the right.
    void paintLegend(QPainter& painter, PainterSurface& surface, const Theme& theme, QPointF left);
    /// As large as is asked for, on whole pixels of the screen.
    double crisp(double scale) const;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    struct Hit {
        NoteRef note;
        QPointF at;
        double scale;
        bool isFirst;
    };

    void bringUpToDate();
    void followMarks();
    void paintSheets(QPainter& painter, PainterSurface& surface, const Theme& theme,
                     const QRectF& area);
    void paintSelection(QPainter& painter, const Theme& theme) const;
    void paintCursor(QPainter& painter, const Theme& theme);

    Notation* notation_;
    std::vector<Placed> placed_;
    std::vector<int> steps_;
    std::vector<Hit> hits_;
    int playedCount_ = 0; ///< by which those are numbered
    QImage picture_;
    bool isStale_ = true;
    QRect edited_; ///< of a picture that is not stale: what has to be painted again
    Gesture gesture_;
};

} // namespace colla::ui
