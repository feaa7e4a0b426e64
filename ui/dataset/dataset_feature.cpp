#include "ui/dataset/dataset_feature.h"

#include "ui/dataset/dataset_panel.h"
#include "ui/kit/text.h"

#include <QMainWindow>

namespace colla::ui {

DatasetFeature::DatasetFeature(Workbench& bench, Document& document, FileController& files,
                               ReviewFeature& review)
    : controller_(document, files, bench.window())
{
    auto* panel = new DatasetPanel(controller_);
    QDockWidget* dock = bench.docks().add("datasetDock", tr("Dataset"), panel, Docks::Place::Left);
    connect(&controller_, &DatasetController::said, &bench, &Workbench::say);
    connect(&controller_, &DatasetController::failed, &bench, &Workbench::fail);
    connect(&controller_, &DatasetController::doubtChosen, &review, &ReviewFeature::showDoubt);
    connect(&controller_, &DatasetController::opened, dock, [this, dock, &document] {
        const dataset::Workspace* workspace = controller_.workspace();
        dock->setVisible(workspace != nullptr);
        dock->raise();
        if (workspace != nullptr && !document.isOpen())
            dock->widget()->setFocus();
        dock->setWindowTitle(
            workspace != nullptr
                ? tr("Dataset: %1").arg(shownName(workspace->dataset.root.filename()))
                : tr("Dataset"));
    });

    Actions& actions = bench.actions();
    actions.refreshOn(&controller_, &DatasetController::opened);
    actions.refreshOn(&controller_.job(), &BackgroundJob::started);
    actions.refreshOn(&controller_.job(), &BackgroundJob::stopped);
    const Condition isOpen = [this] { return controller_.workspace() != nullptr; };
    const Condition isIdle = [this, isOpen] { return isOpen() && !controller_.job().isRunning(); };
    const Actions::Section menu = actions.addMenu(70, tr("&Dataset"));
    menu.add({"nextPiece",
              tr("&Next Performance"),
              {Qt::CTRL | Qt::Key_PageDown, Qt::Key_BracketRight},
              isOpen},
             [this] { controller_.step(1); });
    menu.add({"previousPiece",
              tr("&Previous Performance"),
              {Qt::CTRL | Qt::Key_PageUp, Qt::Key_BracketLeft},
              isOpen},
             [this] { controller_.step(-1); });
    menu.add({"done", tr("Mark as &Done, or Unmark"), {Qt::CTRL | Qt::Key_Return}, isOpen},
             [this] { controller_.toggleDone(); });
    menu.addSeparator();
    panel->addButtons({menu.add({"alignDataset", tr("&Align All…"), {}, isIdle},
                                [this] { controller_.alignAll(); }),
                       menu.add({"checkDataset", tr("&Check Dataset"), {}, isIdle},
                                [this] { controller_.check(); }),
                       menu.add({"exportDataset", tr("&Export All…"), {}, isIdle},
                                [this] { controller_.exportAll(); })});
    menu.addSeparator();
    menu.add({"pairByHand", tr("Pair Files by &Hand…"), {}, isIdle},
             [this] { controller_.pairByHand({}); });
    menu.add({"outputFolder", tr("&Output Folder…"), {}, isIdle},
             [this] { controller_.askForOutput(); });
    menu.add({"closeDataset", tr("C&lose Dataset"), {}, isOpen}, [this] { controller_.close(); });
}

} // namespace colla::ui
