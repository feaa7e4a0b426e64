#pragma once

#include "ui/document/document.h"
#include "ui/kit/workbench.h"

#include <QStatusBar>

namespace colla::ui {

/// In the status line: the running job, and the counts, which are the legend too.
class StatusFeature : public QObject {
    Q_OBJECT

public:
    StatusFeature(Workbench& bench, Document& document);

private:
    static void addCounts(QStatusBar& bar, const Document& document);
};

} // namespace colla::ui
