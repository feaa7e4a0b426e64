// colla-bench-editor FILE...: opens the files in the real window, and prints how soon the picture
// is complete, when all work has ended, and the most memory used while going through the piece.

#include "tests/ui/editor_driver.h"

#include <QApplication>
#include <QElapsedTimer>
#include <fmt/format.h>
#include <sys/resource.h>

int main(int argc, char** argv)
{
    using namespace colla;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    testing::EditorDriver editor;
    editor.window().resize(1920, 1080);
    editor.settle();
    QElapsedTimer clock;
    const auto report = [&](std::string_view what) {
        fmt::print("{:<44}{:8.3f} s\n", what, static_cast<double>(clock.restart()) / 1000);
    };
    const auto waitForPicture = [&] {
        if (editor.piece().recording.exists())
            editor.waitForPicture();
        editor.timeline().repaint();
    };

    clock.start();
    editor.window().files().open(QApplication::arguments().mid(1));
    if (!QTest::qWaitFor(
            [&] { return editor.document().isOpen() || !editor.window().job().isRunning(); },
            600'000) ||
        !editor.document().isOpen()) {
        fmt::print(stderr, "colla-bench-editor FILE...: nothing was opened. {}\n",
                   editor.messages());
        return 1;
    }
    waitForPicture();
    report("first picture");
    editor.settle();
    report("then aligning");
    ui::TimeAxis& axis = editor.timeline().axis();
    axis.fit(axis.first(), axis.last());
    waitForPicture();
    report("the whole piece in view");
    constexpr int pages = 200;
    for (int page = 0; page < pages; ++page) {
        axis.show(axis.last() * (1.0 * page / pages), ui::TimeAxis::kReadableScale);
        waitForPicture();
    }
    report(fmt::format("{} pages, each until it is complete", pages));
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("{:<44}{:8} MB\n", "most memory", usage.ru_maxrss / 1024);
    return 0;
}
