#pragma once

#include "ui/panels/place_list.h"
#include "ui/timeline/timeline_view.h"
#include "ui/tools/corrector.h"

class QLabel;

namespace colla::ui {

/// The differences from another alignment, with the choice of either side for each.
class ComparisonPanel : public QWidget {
    Q_OBJECT

public:
    ComparisonPanel(Document& document, Corrector& corrector, TimelineView& view,
                    QWidget* parent = nullptr);

    /// Each decides the current difference and goes to the next that is open.
    void keepOwn();
    void takeOther();

    /// To the next (1) or previous (-1) open difference.
    void step(int direction);

    /// Puts buttons for these actions under the list.
    void addButtons(const QList<QAction*>& actions);

private:
    void refresh();
    void showDifference(int index);
    int currentDifference() const;
    void goOn(int from, int direction);
    bool isDecided(const Difference& difference) const;
    QString describe(const PlayedDecision& decision) const;

    Document* document_;
    Corrector* corrector_;
    TimelineView* view_;
    PlaceList* list_;
    QLabel* summary_;
};

} // namespace colla::ui
