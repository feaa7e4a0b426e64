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

    void setOptions(const ViewOptions& options);
    void setFeedback(const Feedback& feedback);

    /// About the current note if it is in view, else about the middle.
    void zoom(double factor);

    /// To the selection if it has several notes, else to the whole piece.
    void fit();
    void reveal(const NoteSet& notes);

    /// The same, and zooms in if single notes cannot be made out.
    void inspect(const NoteSet& notes);

    QSize minimumSizeHint() const override { return {420, 300}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    std::pair<Seconds, Seconds> spanOf(const NoteSet& notes) const;
    void updateExtent();
    QString detailsOf(NoteRef note) const;

    const Document* document_;
    TimeAxis axis_;
    Scene scene_;
    Feedback feedback_;
};

} // namespace colla::ui
