#pragma once

#include "ui/dataset/dataset_controller.h"
#include "ui/kit/workbench.h"
#include "ui/review/review_feature.h"

namespace colla::ui {

class DatasetPanel;

/// The table of a dataset, and the work on all of it.
class DatasetFeature : public QObject {
    Q_OBJECT

public:
    DatasetFeature(Workbench& bench, Document& document, FileController& files,
                   ReviewFeature& review);

    DatasetController& controller() { return controller_; }
    DatasetPanel& panel() { return *panel_; }

    const Actions::Section& menu() const { return menu_; }

private:
    DatasetController controller_;
    DatasetPanel* panel_;
    Actions::Section menu_;
};

} // namespace colla::ui
