#pragma once

#include "ui/notation/sheet_view.h"
#include <functional>

namespace colla::ui {

/// A view of the score as one line along the route, which keeps the clefs and keys at its left.
class LineView : public SheetView {
    Q_OBJECT

public:
    explicit LineView(Notation& notation, QWidget* parent = nullptr);

protected:
    static constexpr double kBand = 13; ///< pixels at the foot, for the funnel

    /// The stretches around a position that is to be at `at.x()`, with their top line at `at.y()`.
    /// They fill `area` to the right of the clefs.
    std::vector<Placed> arrangeLine(Quarters position, QPointF at, double scale, QRectF area);
    /// The clefs, keys and names of the parts, and the numbers of the bars.
    void paintMargins(QPainter& painter, PainterSurface& surface, const Theme& theme);
    /// From the bars that a ruler below shows to that ruler, with a line for each of those bars.
    void paintFunnel(QPainter& painter, const Theme& theme, Span<double> ruler,
                     Span<Quarters> shown, const std::function<double(Quarters)>& xBelow);

    /// The stretch that has a position, and its x there; null while that is not engraved.
    std::pair<SheetPointer, float> find(Quarters position);
    double headerWidth(double scale) const;

private:
    void paintSignature(PainterSurface& surface, const engraving::Sheet& sheet,
                        const engraving::Staff& staff, float x, float width) const;

    IndexRange needed_; ///< the stretches that the last arrangement asked for
};

} // namespace colla::ui
