#pragma once

#include "ui/kit/workbench.h"
#include "ui/review/reviewer.h"
#include "ui/timeline/overview.h"

namespace colla::ui {

class ReviewPanel;

/// The list of doubtful places, and the keys that work through it.
class ReviewFeature : public QObject {
    Q_OBJECT

public:
    ReviewFeature(Workbench& bench, Document& document, Corrector& corrector, TimelineView& view,
                  Overview& overview);

    void showDoubt(int index) { reviewer_.showDoubt(index); }
    /// Under the list, for a picture of the place in question.
    void addDetail(QWidget* detail);

    /// Lends the keys for the next (1) and the previous (-1) doubt to another list, whenever that
    /// returns true.
    void shareKeysWith(std::function<bool(int direction)> step) { otherList_ = std::move(step); }

private:
    Reviewer reviewer_;
    ReviewPanel* panel_;
    std::function<bool(int)> otherList_;
};

} // namespace colla::ui
