#pragma once

#include "ui/notation/sheet_view.h"

#include <QTimer>

class QScrollBar;

namespace colla::ui {

/// The score as it is written, in systems as wide as the view. A repeated bar has the marks of the
/// pass that the rest of the editor is at.
class PageView : public SheetView {
    Q_OBJECT

public:
    explicit PageView(Notation& notation);

    QSize sizeHint() const override { return {480, 600}; }
    QSize minimumSizeHint() const override { return {220, 120}; }

protected:
    std::vector<Placed> arrange() override;
    void decorate(QPainter& painter, PainterSurface& surface, const Theme& theme) override;
    bool event(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    static QString nameOfPass(int pass);
    double room() const;
    void askForSystems();
    void layOut();
    int systemOf(int measure) const;
    int measureAt(Quarters position) const;
    void followFocus(bool reveals);
    void followCursor();
    void reveal(int measure);

    QScrollBar* bar_;
    QTimer delay_; ///< while it is being resized
    double zoom_ = 1;
    double scale_ = 1;
    std::vector<double> tops_{0}; ///< of each system, and the end of the last
    int topMeasure_ = 0;
    std::optional<int> awaited_; ///< the measure to go to once it is engraved
    int step_ = kNone;           ///< whose pass is shown
};

} // namespace colla::ui
