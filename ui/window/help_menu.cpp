#include "ui/help/manual.h"
#include "ui/window/dialogs.h"
#include "ui/window/menus.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>

namespace colla::ui {

void Menus::addHelpMenu()
{
    QMenu* menu = parts_.window->menuBar()->addMenu(tr("&Help"));
    const auto toggle = [](QWidget* page) {
        page->visibleRegion().isEmpty() ? raiseDockOf(page) : page->parentWidget()->hide();
    };
    add(menu, {"guide", tr("Five-Minute &Guide"), {}, Needs::Nothing},
        [this] { raiseDockOf(parts_.guide); });
    add(menu, {"keyReference", tr("&Keys and Mouse"), {Qt::Key_F1}, Needs::Nothing},
        [=, this] { toggle(parts_.keyReference); });
    add(menu, {"manual", tr("&Manual"), {}, Needs::Nothing},
        [this] { (new Manual(parts_.window))->show(); });
    menu->addSeparator();
    add(menu, {"example", tr("Open the &Example"), {}, Needs::Nothing},
        [this] { parts_.files->openExample(); });
    add(menu, {"recordedExample", tr("Open the Example's &Recording Alone"), {}, Needs::Nothing},
        [this] { parts_.files->openExample(false); });
    menu->addSeparator();
    add(menu, {"about", tr("&About Colla"), {}, Needs::Nothing},
        [this] { Dialogs::showAbout(parts_.window); });
}

} // namespace colla::ui
