#pragma once

#include "ui/document/background_job.h"
#include <QCoreApplication>

class QStatusBar;

namespace colla::ui {

/// The name and the progress of a job while it runs, and a button to cancel it.
class JobControls {
    Q_DECLARE_TR_FUNCTIONS(JobControls)

public:
    static void addTo(QStatusBar& bar, BackgroundJob& job);
};

} // namespace colla::ui
