#include "ui/aligning/aligning_feature.h"

#include "ui/aligning/route_menu.h"
#include "ui/document/needs.h"

#include <QMainWindow>

namespace colla::ui {

AligningFeature::AligningFeature(Workbench& bench, Document& document, Corrector& corrector,
                                 Realigner& realigner, Overview& overview)
{
    connect(&corrector, &Corrector::onsetsWanted, &realigner, &Realigner::realignOnsets);
    connect(&realigner, &Realigner::said, &bench, &Workbench::say);
    connect(&realigner, &Realigner::warned, &bench, &Workbench::fail);

    const Needs needs(document);
    Actions& actions = bench.actions();
    actions.section(Menu::Align, 10)
        .add({"assess", tr("Find &Doubts"), {Qt::CTRL | Qt::Key_D}, needs.idle},
             [&] { realigner.assess(); });
    const Actions::Section menu = actions.section(Menu::Align, 20);
    QAction* realign = menu.add({"realign", tr("&Re-align Here"), {Qt::Key_R}, needs.idle},
                                [&] { corrector.realign(); });
    realign->setIconText(tr("Re-align"));
    actions.addToToolBar(40, realign, Actions::Button::IconAndText);
    actions.addToContextMenu(30, realign);
    menu.add({"alignAll", tr("Re-align &All"), {Qt::CTRL | Qt::Key_R}, needs.idle},
             [&] { realigner.alignAll(); });
    auto* route = new RouteMenu(document, realigner, &bench.window());
    menu.addMenu(route, needs.idle);
    connect(&overview, &Overview::passClicked, route, &RouteMenu::popUpForPass);
}

} // namespace colla::ui
