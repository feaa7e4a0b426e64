#pragma once

#include "ui/document/document.h"
#include "ui/timeline/time_axis.h"

#include <QRectF>
#include <array>

namespace colla::ui {

enum class Lane : std::uint8_t { Bars, Score, Links, Played, Pedal, Tempo, Time };
constexpr int kLanes = 7;

constexpr Lane laneOf(Side side)
{
    return side == Side::Score ? Lane::Score : Lane::Played;
}

struct ViewOptions {
    bool warped = true; ///< the score is drawn in performance time
    bool pedal = true;
    bool tempo = true;
    bool fitPitches = true; ///< to the notes in view, rather than to the whole piece
};

/// Where everything is in the timeline. Painters and tools ask it, and it paints nothing.
class Scene {
public:
    static constexpr double kGutter = 66; ///< pixels at the left, for keyboards and labels

    Scene(const Document& document, const TimeAxis& axis);

    const Document& document() const { return *document_; }
    const AlignedPiece& piece() const { return document_->piece(); }
    const TimeAxis& axis() const { return *axis_; }
    const ViewOptions& options() const { return options_; }

    void setOptions(const ViewOptions& options);
    void resize(QSizeF size, double textHeight);

    /// Call when the document's notes are others.
    void indexNotes();

    /// Call when the axis or the links have changed.
    void follow();

    /// Without the gutter; empty if the lane is hidden.
    QRectF lane(Lane lane) const { return lanes_[static_cast<int>(lane)]; }
    std::optional<Lane> laneAt(QPointF point) const;

    double xOf(Quarters position) const;
    Quarters positionAt(double x) const;

    /// The pitches of both rolls, as played: `end` is above the highest.
    IndexRange pitches() const { return pitches_; }
    double rowHeight(Side side) const { return lane(laneOf(side)).height() / pitches_.size(); }
    double rowTop(Side side, int pitch) const;

    QRectF rectOf(NoteRef note) const;

    /// Where a link meets the note.
    QPointF headOf(NoteRef note) const;

    /// Includes all notes that reach into the stretch between two x.
    IndexRange notesBetween(Side side, double left, double right) const;
    IndexRange visibleNotes(Side side) const;

    /// The nearest within a few pixels; invalid if there is none.
    NoteRef noteAt(QPointF point) const;
    NoteSet notesIn(const QRectF& area) const;

private:
    void layOut();
    void fitPitches();
    int playedPitchOf(NoteRef note) const;

    const Document* document_;
    const TimeAxis* axis_;
    ViewOptions options_;
    QSizeF size_;
    double textHeight_ = 14;
    std::array<QRectF, kLanes> lanes_;
    IndexRange pitches_{48, 84};
    IndexRange allPitches_{48, 84};
    std::vector<Quarters> scoreReach_; ///< for each note, the latest end of it and those before
    std::vector<Seconds> playedReach_;
    Quarters centre_;           ///< of the score in its own time,
    double pixelsAQuarter_ = 1; ///< and its scale there
};

} // namespace colla::ui
