#include "ui/evaluation/evaluation_feature.h"

#include "ui/document/needs.h"

#include <QMenu>

namespace colla::ui {

EvaluationFeature::EvaluationFeature(Workbench& bench, Document& document, FileController& files,
                                     TimelineView& view)
    : panel_(new EvaluationPanel(document, files, view))
{
    QDockWidget* dock = bench.docks().add("evaluationDock", tr("Evaluation"),
                                          Docks::scrolled(panel_), Docks::Place::Lists);
    connect(panel_, &EvaluationPanel::warned, &bench, &Workbench::warn);
    connect(panel_, &EvaluationPanel::failed, &bench, &Workbench::fail);

    const Condition idle = Needs(document).idle;
    const Actions::Section menu = bench.actions().section(Menu::Follow, 20);
    menu.add({"evaluate", tr("&Evaluate a Result…"), {}, idle}, [this] { panel_->askForResult(); });
    const Actions::Section exports = menu.addMenu(tr("E&xport"));
    exports.add({"exportResult", tr("&Result in 4 Columns…"), {}, idle},
                [this] { panel_->exportResult(false); });
    exports.add({"exportResult10", tr("Result as a MIREX &Score File…"), {}, idle},
                [this] { panel_->exportResult(true); });
    exports.add({"exportFigures", tr("&Figures as CSV…"), {}, idle},
                [this] { panel_->exportFigures(); });
    exports.menu().setEnabled(false);
    connect(panel_, &EvaluationPanel::resultChanged, dock, [this, dock, submenu = &exports.menu()] {
        submenu->setEnabled(panel_->hasResult());
        panel_->hasResult() ? Docks::bringUp(dock) : dock->hide();
    });
}

} // namespace colla::ui
