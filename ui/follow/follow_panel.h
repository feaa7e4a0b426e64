#pragma once

#include "ui/follow/follow_controller.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QProgressBar;
class QPushButton;

namespace colla::ui {

/// Starts and stops following a player, and shows what a follower says.
class FollowPanel : public QWidget {
    Q_OBJECT

public:
    FollowPanel(const Document& document, FollowController& controller, QWidget* parent = nullptr);

    /// Looks for ports and microphones anew, and takes the focus.
    void prepare();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void findInputs();
    void listParts();
    void startOrStop();
    void showControls();
    void showStanding();

    const Document* document_;
    FollowController* controller_;
    QList<LiveInput> inputs_;
    QComboBox* input_;
    std::vector<PartList> choices_;
    QComboBox* part_;
    QLineEdit* bar_;
    QPushButton* start_;
    QLabel* trouble_;
    QProgressBar* level_;
    QLabel* position_;
    QLabel* tempo_;
    QProgressBar* confidence_;
};

} // namespace colla::ui
