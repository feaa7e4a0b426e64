#pragma once

#include "ui/diff/diff_panel.h"
#include "ui/document/file_controller.h"
#include "ui/kit/workbench.h"
#include "ui/review/review_feature.h"

namespace colla::ui {

/// The differences from another alignment of the same performance.
class DiffFeature : public QObject {
    Q_OBJECT

public:
    DiffFeature(Workbench& bench, Document& document, FileController& files, Corrector& corrector,
                TimelineView& view, ReviewFeature& review);

private:
    void show(const Diff& diff);
    void askForOther();

    Workbench* bench_;
    Document* document_;
    DiffPanel* panel_;
    QDockWidget* dock_;
};

} // namespace colla::ui
