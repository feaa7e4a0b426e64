#pragma once

#include "ui/document/background_job.h"
#include "ui/document/document.h"

#include <QStatusBar>

class QLabel;

namespace colla::ui {

/// Messages, the pointer's position, the running job, and the counts, which are the legend too.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const Document& document, BackgroundJob& job, QWidget* parent = nullptr);

    void say(const QString& message);
    void showPosition(const QString& position);

private:
    void addJobControls(BackgroundJob& job);
    void addCounts(const Document& document);

    QLabel* position_;
};

} // namespace colla::ui
