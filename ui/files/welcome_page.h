#pragma once

#include "ui/document/file_controller.h"

#include <QWidget>

class QListWidget;

namespace colla::ui {

/// What the window offers while nothing is open.
class WelcomePage : public QWidget {
    Q_OBJECT

public:
    explicit WelcomePage(FileController& files, QWidget* parent = nullptr);

signals:
    void guideWanted();

private:
    void showRecentFiles();

    QWidget* recentTitle_;
    QListWidget* recent_;
};

} // namespace colla::ui
