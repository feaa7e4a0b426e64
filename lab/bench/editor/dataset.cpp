// colla-bench-dataset: how soon the editor lists datasets of copies of the example and how fluid
// their table is; and the time and memory of `colla batch` by jobs and by number of files.

#include "core/support/folders.h"
#include "tests/support/programs.h"
#include "tests/ui/editor_driver.h"
#include "ui/document/wording.h"

#include <QApplication>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableView>

#include <fmt/format.h>

namespace {

using namespace colla;
using namespace colla::testing;

/// Ten performances in each folder, as (n)ASAP has them.
Path makeDataset(const Scratch& scratch, int size)
{
    for (int index = 0; index < size; ++index) {
        const Path folder =
            scratch.path(fmt::format("{}/composer {}/piece {}", size, index / 500, index / 10));
        makeFoldersFor(folder / "");
        if (index % 10 == 0)
            std::filesystem::create_symlink(source("resources/example/minuet.musicxml"),
                                            folder / "xml_score.musicxml");
        std::filesystem::create_symlink(source("resources/example/minuet_generated.mid"),
                                        folder / fmt::format("player{}.mid", index % 10));
    }
    return scratch.path(std::to_string(size));
}

double millisecondsOf(const std::function<void()>& work)
{
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

void measureTable(const Path& folder, int size)
{
    EditorDriver editor;
    editor.window().resize(1920, 1080);
    auto& table = editor.child<QTableView>("datasetTable");
    const double listing = millisecondsOf([&] {
        editor.window().files().open({ui::toQString(folder)});
        while (table.model()->rowCount() < size)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        table.viewport()->repaint();
    });
    std::vector<double> pages(200);
    for (int page = 0; page < count(pages); ++page) {
        pages[page] = millisecondsOf([&] {
            table.verticalScrollBar()->setValue(size / count(pages) * page);
            QApplication::processEvents();
        });
    }
    std::ranges::sort(pages);
    fmt::print(
        "{:6} performances: listed in {:.0f} ms; a page in {:.1f} ms at the 95th percentile, while "
        "details come in; sorted in {:.0f} ms; filtered in {:.0f} ms\n",
        size, listing, pages[pages.size() * 95 / 100], millisecondsOf([&] {
            table.sortByColumn(ui::DatasetModel::Performer, Qt::AscendingOrder);
        }),
        millisecondsOf([&] { editor.child<QLineEdit>("datasetFilter").setText("player3"); }));
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const Scratch scratch;
    for (const int size : {1000, 20'000})
        measureTable(makeDataset(scratch, size), size);
    makeDataset(scratch, 100);
    for (const auto& [size, jobs] : {std::pair(100, 2), {1000, 2}, {1000, 1}}) {
        const QString call =
            QString("/usr/bin/time -f \"%e s, %M KB\" colla batch %1 -q -o out-%1-%2 --jobs %2")
                .arg(size)
                .arg(jobs);
        fmt::print("colla batch on {:4} performances, --jobs {}: {}", size, jobs,
                   run(scratch, call).err);
    }
    return 0;
}
