#include "ui/follow/follow_controller.h"
#include "ui/panels/evaluation_panel.h"
#include "ui/panels/follow_panel.h"
#include "ui/window/menus.h"

#include <QMainWindow>
#include <QMenuBar>

namespace colla::ui {

void Menus::addFollowMenu()
{
    FollowController* follower = parts_.follower;
    EvaluationPanel* evaluation = parts_.evaluation;
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("F&ollow"));
    auto* hears = new QAction(tr("Follow the Re&cording, Not the MIDI"), this);
    hears->setObjectName(QStringLiteral("followsRecording"));
    hears->setCheckable(true);
    add(menu, {"runFollower", tr("&Run the Follower"), {Qt::Key_F5}},
        [=] { follower->run(hears->isChecked(), false); });
    add(menu, {"watchFollower", tr("&Watch It in Real Time"), {Qt::SHIFT | Qt::Key_F5}},
        [=] { follower->run(hears->isChecked(), true); });
    menu->addAction(hears);
    actions_.push_back({hears, Needs::Recording, Kind::PlayedNotes});
    menu->addSeparator();
    add(menu, {"followLive", tr("Follow &Live…"), {Qt::CTRL | Qt::Key_L}, Needs::Nothing}, [this] {
        raiseDockOf(parts_.followPanel);
        parts_.followPanel->prepare();
    });
    QAction* stop = add(
        menu, {"stopFollowing", tr("&Stop Following"), {Qt::CTRL | Qt::Key_Period}, Needs::Nothing},
        [=] { follower->stop(); });
    add(menu, {"lastTake", tr("Open the Last &Take"), {}, Needs::Nothing},
        [=] { follower->openLastTake(); });
    menu->addSeparator();
    add(menu, {"evaluate", tr("&Evaluate a Result…"), {}}, [=] { evaluation->askForResult(); });
    QMenu* exports = menu->addMenu(tr("E&xport"));
    add(exports, {"exportResult", tr("&Result in 4 Columns…"), {}},
        [=] { evaluation->exportResult(false); });
    add(exports, {"exportResult10", tr("Result as a MIREX &Score File…"), {}},
        [=] { evaluation->exportResult(true); });
    add(exports, {"exportFigures", tr("&Figures as CSV…"), {}},
        [=] { evaluation->exportFigures(); });

    exports->setEnabled(false);
    stop->setEnabled(false);
    connect(evaluation, &EvaluationPanel::resultChanged, exports,
            [=] { exports->setEnabled(evaluation->hasResult()); });
    connect(follower, &FollowController::moved, stop,
            [=] { stop->setEnabled(follower->view().has_value()); });
}

} // namespace colla::ui
