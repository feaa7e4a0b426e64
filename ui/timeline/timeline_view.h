#pragma once

#include "ui/timeline/painters.h"

#include <QWidget>

namespace colla::ui {

/// The lanes, one above the other. It paints, scrolls and zooms; tools watch its mouse events.
class TimelineView : public QWidget {
    Q_OBJECT

public:
    explicit TimelineView(const Document& document, QWidget* parent = nullptr);

    TimeAxis& axis() { return axis_; }
    const Scene& scene() const { return scene_; }

    RecordingTiles& tiles() { return tiles_; }
    const Playhead& playhead() const { return playhead_; }

    void setPlayhead(const Playhead& playhead);
    /// Where a follower takes the player to be; none if no follower runs.
    std::optional<Quarters> follower() const { return follower_; }
    void setFollower(std::optional<Quarters> position);
    const std::vector<StruckKey>& struckKeys() const { return struckKeys_; }
    void setStruckKeys(const std::vector<StruckKey>& keys);
    void setOptions(const ViewOptions& options);
    void setFeedback(const Feedback& feedback);

    /// Whether something is being dragged, so that the view should hold still.
    bool hasGesture() const { return feedback_ != Feedback{.hovered = feedback_.hovered}; }

    /// Scrolls a little if a drag has left the view at that x.
    void scrollTowards(double x);

    /// About the current note if it is in view, else about the middle.
    void zoom(double factor);

    /// To the selection if it has several notes, else to the whole piece.
    void fit();
    void reveal(const NoteSet& notes);

    /// The same, and zooms in if single notes cannot be made out.
    void inspect(const NoteSet& notes);

    /// Zooms to a stretch with some of its surroundings.
    void showWhole(Seconds from, Seconds to);

    /// The first and the last onset of notes that are not empty.
    std::pair<Seconds, Seconds> spanOf(const NoteSet& notes) const;

    /// All but the cursors, the selection and the pointer.
    void paintPicture(QPainter& painter, const Theme& theme);

    QSize minimumSizeHint() const override { return {240, 220}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void showStart();
    void redraw();
    void redrawNotes();
    void keepLanes();

    void updateExtent();
    QString detailsOf(NoteRef note) const;

    const Document* document_;
    TimeAxis axis_;
    Scene scene_;
    RecordingTiles tiles_;
    Labels labels_;
    Feedback feedback_;
    Playhead playhead_;
    std::optional<Quarters> follower_;
    std::vector<StruckKey> struckKeys_;
    QPixmap lanes_; ///< all that stays while only the cursor and the pointer move
    bool lanesAreStale_ = true;
    bool areLanesKept_ = false;
    QImage sound_;
    bool isSoundMoving_ = false; ///< it has changed since the last frame, so is not worth keeping
};

} // namespace colla::ui
