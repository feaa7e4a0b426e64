#include "ui/dataset/dataset_controller.h"
#include "ui/panels/dataset_panel.h"
#include "ui/window/menus.h"

#include <QMainWindow>
#include <QMenuBar>

namespace colla::ui {

void Menus::addDatasetMenu()
{
    DatasetController* dataset = parts_.dataset;
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&Dataset"));
    add(menu,
        {"nextPiece",
         tr("&Next Performance"),
         {Qt::CTRL | Qt::Key_PageDown, Qt::Key_BracketRight},
         Needs::Dataset},
        [=] { dataset->step(1); });
    add(menu,
        {"previousPiece",
         tr("&Previous Performance"),
         {Qt::CTRL | Qt::Key_PageUp, Qt::Key_BracketLeft},
         Needs::Dataset},
        [=] { dataset->step(-1); });
    add(menu, {"done", tr("Mark as &Done, or Unmark"), {Qt::CTRL | Qt::Key_Return}, Needs::Dataset},
        [=] { dataset->toggleDone(); });
    menu->addSeparator();
    parts_.datasetPanel->addButtons({
        add(menu, {"alignDataset", tr("&Align All…"), {}, Needs::IdleDataset},
            [=] { dataset->alignAll(); }),
        add(menu, {"checkDataset", tr("&Check Dataset"), {}, Needs::IdleDataset},
            [=] { dataset->check(); }),
        add(menu, {"exportDataset", tr("&Export All…"), {}, Needs::IdleDataset},
            [=] { dataset->exportAll(); }),
    });
    menu->addSeparator();
    add(menu, {"pairByHand", tr("Pair Files by &Hand…"), {}, Needs::IdleDataset},
        [=] { dataset->pairByHand({}); });
    add(menu, {"outputFolder", tr("&Output Folder…"), {}, Needs::IdleDataset},
        [=] { dataset->askForOutput(); });
    add(menu, {"closeDataset", tr("C&lose Dataset"), {}, Needs::Dataset},
        [=] { dataset->close(); });

    connect(dataset, &DatasetController::opened, this, &Menus::updateEnabled);
    connect(&dataset->job(), &BackgroundJob::started, this, &Menus::updateEnabled);
    connect(&dataset->job(), &BackgroundJob::stopped, this, &Menus::updateEnabled);
}

} // namespace colla::ui
