// colla-bench-notation FILE...: how soon the editor shows the notation of what these files open,
// and the memory that it takes for it, with the engraver's process and with the pages open.

#include "tests/support/engraver.h"
#include "tests/ui/editor_driver.h"
#include "ui/notation/notation_lane.h"

#include <QApplication>
#include <QTimer>
#include <fmt/format.h>

#include <fstream>
#include <unistd.h>

using namespace colla;

namespace {

double megabytesOf(int process)
{
    std::ifstream counts(fmt::format("/proc/{}/statm", process));
    double pages = 0;
    counts >> pages >> pages; // the second is what is resident
    return pages * ::getpagesize() / 1e6;
}

double megabytesInAll()
{
    double sum = megabytesOf(::getpid());
    for (const int process : testing::engraverProcesses())
        sum += megabytesOf(process);
    return sum;
}

double secondsUntil(const QElapsedTimer& clock, const std::function<bool()>& isDone)
{
    while (!isDone())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    return static_cast<double>(clock.elapsed()) / 1000;
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QStringList files = QApplication::arguments().mid(1);
    testing::EditorDriver editor;
    editor.window().resize(1920, 1080);
    editor.window().files().open(files);
    editor.settle();
    editor.waitForNotation();
    if (editor.piece().score.notes.empty() || !testing::useEngraver()) {
        fmt::print(stderr,
                   "usage: colla-bench-notation FILE..., with the engraver in build/engraver\n{}\n",
                   editor.messages());
        return 2;
    }
    const double without = megabytesInAll();
    editor.document().close();

    double most = 0;
    QTimer sampler;
    QObject::connect(&sampler, &QTimer::timeout, [&] { most = std::max(most, megabytesInAll()); });
    sampler.start(50);
    auto& lane = editor.child<ui::NotationLane>("notationLane");
    const ui::Engraver& engraver = lane.engraver();
    const auto hasFailed = [&] { return engraver.state() == ui::Engraver::State::Failed; };
    QElapsedTimer clock;
    clock.start();
    editor.window().files().open(files);
    const double first = secondsUntil(clock, [&] {
        return hasFailed() || (lane.isVisible() && !lane.notesIn(lane.rect()).empty());
    });
    const double line = secondsUntil(clock, [&] { return engraver.isDone(); });
    clock.start();
    editor.trigger("showPages");
    const double pages =
        secondsUntil(clock, [&] { return hasFailed() || engraver.hasAllSystems(); });
    fmt::print("{} notes: in view after {:.2f} s, the whole line after {:.1f} s; all pages in "
               "{:.1f} s more; {:.0f} MB at most, {:.0f} MB in the end\n",
               editor.piece().score.notes.size(), first, line, pages, most - without,
               megabytesInAll() - without);
    return hasFailed() ? 1 : 0;
}
