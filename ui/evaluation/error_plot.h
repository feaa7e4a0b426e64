#pragma once

#include "core/evaluate/following_scores.h"

#include <QWidget>

namespace colla::ui {

/// A result's offsets from the reference over time. Its scale is logarithmic away from 0.
class ErrorPlot : public QWidget {
    Q_OBJECT

public:
    explicit ErrorPlot(QWidget* parent = nullptr);

    void setOutcomes(std::vector<Outcome> outcomes);
    QSize minimumSizeHint() const override { return {160, 7 * fontMetrics().height()}; }

signals:
    /// The user has clicked near that outcome.
    void chosen(int index);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QRectF area() const;
    double yOf(Seconds offset) const;
    QPointF pointOf(const Outcome& outcome) const;

    std::vector<Outcome> outcomes_;
    Seconds end_{1};
};

} // namespace colla::ui
