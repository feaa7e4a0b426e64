#pragma once

#include "ui/files/files_feature.h"
#include "ui/kit/workbench.h"

namespace colla::ui {

/// The guide, the list of keys, the manual and the examples.
class HelpFeature : public QObject {
    Q_OBJECT

public:
    HelpFeature(Workbench& bench, FileController& files, FilesFeature& start);

private:
    static void showAbout(QWidget* parent);
};

} // namespace colla::ui
