#pragma once

#include "ui/compare/chart_view.h"
#include "ui/notation/line_view.h"
#include <optional>
#include <utility>
#include <vector>

namespace colla::ui {

/// The common score in notation over the chart. It keeps the cursor in step with the chart's, or
/// else the middle of what that shows.
class ScoreStrip : public LineView {
    Q_OBJECT

public:
    ScoreStrip(Notation& notation, CompareState& state, ChartView& chart);

    void setPlaying(bool isPlaying);

protected:
    std::vector<Placed> arrange() override;
    void decorate(QPainter& painter, PainterSurface& surface, const Theme& theme) override;
    void paintOver(QPainter& painter, const Theme& theme) override;
    void mousePressEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void followCursor();
    void fitIn();

    CompareState* state_;
    ChartView* chart_;
    QWidget* notice_;
    bool isPlaying_ = false;
    std::optional<std::pair<Quarters, double>> anchor_; ///< a position, and its x
    double scroll_ = 0;                                 ///< through the staves
};

} // namespace colla::ui
