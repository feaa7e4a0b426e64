#pragma once

#include "ui/notation/line_view.h"

namespace colla::ui {

/// The bar that the review is at, on the staves of the part in question.
class BarView : public LineView {
    Q_OBJECT

public:
    explicit BarView(Notation& notation);

protected:
    std::vector<Placed> arrange() override;
    void decorate(QPainter& painter, PainterSurface& surface, const Theme& theme) override;

private:
    /// The current note; without one, that of the first open doubt.
    NoteRef noteInQuestion() const;
    void follow();
    IndexRange stavesAround(const engraving::Sheet& sheet, float x) const;

    NoteRef shown_;
};

} // namespace colla::ui
