#include "ui/help/help_feature.h"

#include "ui/help/help_pages.h"
#include "ui/help/manual.h"

#include <QMainWindow>
#include <QMessageBox>

namespace colla::ui {

HelpFeature::HelpFeature(Workbench& bench, FileController& files, FilesFeature& start)
{
    const auto addPage = [&](const char* name, const QString& title, HelpPage::Writer writer) {
        return bench.docks().add(name, title,
                                 new HelpPage(bench.actions().shortcuts(), title, writer),
                                 Docks::Place::Left);
    };
    QDockWidget* guide = addPage("guideDock", tr("Guide"), HelpPage::guide);
    QDockWidget* keys = addPage("keysDock", tr("Keys and Mouse"), HelpPage::keys);
    connect(&start, &FilesFeature::exampleTried, guide, [guide] { Docks::bringUp(guide); });

    const Actions::Section menu = bench.actions().section(Menu::Help, 0);
    menu.add({"guide", tr("Five-Minute &Guide")}, [guide] { Docks::bringUp(guide); });
    menu.add({"keyReference", tr("&Keys and Mouse"), {Qt::Key_F1}}, [keys] {
        keys->widget()->visibleRegion().isEmpty() ? Docks::bringUp(keys) : keys->hide();
    });
    menu.add({"manual", tr("&Manual")}, [&bench] { (new Manual(&bench.window()))->show(); });
    menu.addSeparator();
    menu.add({"example", tr("Open the &Example")}, [&files] { files.openExample(); });
    menu.add({"recordedExample", tr("Open the Example's &Recording Alone")},
             [&files] { files.openExample(false); });
    menu.addSeparator();
    menu.add({"about", tr("&About Colla")}, [&bench] { showAbout(&bench.window()); });
}

void HelpFeature::showAbout(QWidget* parent)
{
    QMessageBox::about(
        parent, tr("About Colla"),
        tr("<h3>Colla %1</h3><p>An editor and aligner for score-to-performance alignments.</p>"
           "<p>Free software under the GNU General Public License, version 3 or later.</p><p>The "
           "German and French texts are model-translated.</p>")
            .arg(QCoreApplication::applicationVersion()));
}

} // namespace colla::ui
