#pragma once

#include "ui/kit/workbench.h"
#include "ui/timeline/timeline_view.h"

namespace colla::ui {

/// Zooming, moving about, and the choice of lanes.
class ViewFeature : public QObject {
    Q_OBJECT

public:
    ViewFeature(Workbench& bench, Document& document, TimelineView& view);

private:
    static void addSpectrogramChoices(TimelineView& view, QMenu* menu);
    static void goToBar(Document& document, TimelineView& view);
    /// The index of the bar; of several passes, the nearest other than the bar `from`.
    static std::optional<int> askBar(QWidget* parent, const Score& score, int from);
};

} // namespace colla::ui
