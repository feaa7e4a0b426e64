// colla-bench-compare [MATCH...]: how fast a comparison opens, paints and switches in a window of
// 1920 by 1080. Without files it is of 200 generated performances of 3,000 notes.

#include "core/formats/output.h"
#include "lab/bench/editor/frame_times.h"
#include "lab/material/performer.h"
#include "tests/support/servers.h"
#include "tests/support/sounds.h"
#include "tests/ui/editor_driver.h"
#include "ui/compare/compare_window.h"

#include <QApplication>
#include <fmt/format.h>

#include <sys/resource.h>

using namespace colla;

namespace {

std::vector<Path> generated(const testing::Scratch& folder)
{
    Score score;
    for (int bars = 150; count(score.notes) < 3000; ++bars)
        score = synthetic::composition(bars, 1);
    std::vector<Path> paths;
    for (int player = 0; player < 200; ++player)
        savePiece(synthetic::perform(score, player),
                  paths.emplace_back(folder.path(fmt::format("p{:03}.match", player))));
    return paths;
}

double secondsToOpen(ui::CompareWindow& window, const std::vector<Path>& paths)
{
    QElapsedTimer clock;
    clock.start();
    window.open([&](Warnings& warnings) { return compare::Selection::of(paths, {}, warnings); });
    while (window.job().isRunning())
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    window.repaint();
    return static_cast<double>(clock.elapsed()) / 1000;
}

void measureFrames(ui::CompareWindow& window)
{
    ui::CompareState& state = window.state();
    auto& chart = *window.findChild<ui::ChartView*>();
    fmt::print("ms a frame, median/95th percentile\n{:<20}{:>11}{:>11}{:>11}{:>11}{:>11}\n", "",
               "scroll", "zoom", "play", "hover", "sharp");
    for (const auto kind : {compare::ChartKind::Curves, compare::ChartKind::HeatMap}) {
        state.restyle([&](compare::Looks& looks) { looks.kind = kind; });
        for (const double share : {0.95, 0.25, 0.05}) {
            const Quarters length = state.whole().to * share;
            const Quarters from = (state.whole().to - length) / 4;
            state.show({from, from + length});
            QTest::qWait(500);
            const auto step = [&](int frame) { return length * (frame % 20 / 600.0); };
            const std::string scrolling = frameTimes(
                [&](int frame) { state.show({from + step(frame), from + length + step(frame)}); });
            const std::string zooming =
                frameTimes([&](int frame) { state.show({from, from + length - step(frame) * 8}); });
            const std::string playing =
                frameTimes([&](int frame) { state.advance(from + length * (frame / 600.0)); });
            const std::string hovering = frameTimes([&](int frame) {
                QTest::mouseMove(window.windowHandle(),
                                 chart.mapTo(&window, QPoint(300 + 9 * frame, 200 + 5 * frame)));
            });
            const std::string sharpening = frameTimes([&](int frame) {
                state.show({from + step(frame), from + length + step(frame)});
                do {
                    QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
                } while (chart.isBehind());
            });
            fmt::print("{:<10}{:>9.0f}%{:>11}{:>11}{:>11}{:>11}{:>11}\n",
                       kind == compare::ChartKind::Curves ? "curves" : "heat map", 100 * share,
                       scrolling, zooming, playing, hovering, sharpening);
        }
    }
}

/// From a silent recording to a tone, as the sound server hands it on.
void measureSwitching(ui::CompareWindow& window, testing::SoundServer& server,
                      const testing::Scratch& folder)
{
    constexpr int switches = 20;
    std::vector<Path> paths;
    for (const char* name : {"silent", "tone"}) {
        AlignedPiece piece = synthetic::perform(synthetic::composition(30, 1), count(paths));
        piece.recording.path =
            synthetic::saved(folder.path(name).concat(".wav"),
                             paths.empty() ? std::vector<float>(60UL * synthetic::kRate)
                                           : synthetic::sine(2000, 60));
        savePiece(piece, paths.emplace_back(folder.path(name).concat(".match")));
    }
    secondsToOpen(window, paths);
    window.player().play();
    std::vector<double> delays;
    for (int turn = 0; turn < switches; ++turn) {
        window.state().setCurrent(0);
        QTest::qWait(400 + 7 * turn);
        server.clear();
        window.state().setCurrent(1);
        QTest::qWait(400);
        const std::vector<float>& heard = server.heard(0);
        const float half = heard.empty() ? 0 : std::ranges::max(heard) / 2;
        const auto first = std::ranges::find_if(heard, [&](float sample) { return sample > half; });
        delays.push_back(1000.0 * static_cast<double>(first - heard.begin()) /
                         testing::SoundServer::kRate);
    }
    fmt::print("a switch is heard after {:.0f} ms, at most {:.0f} ms\n", median(delays),
               std::ranges::max(delays));
}

} // namespace

int main(int argc, char** argv)
{
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    testing::SoundServer server;
    testing::EditorDriver editor(testing::EditorDriver::Sound::Server,
                                 testing::EditorDriver::Engraving::Installed);
    const std::vector<Path> paths =
        argc > 1 ? std::vector<Path>(argv + 1, argv + argc) : generated(editor.scratch());
    ui::CompareWindow window(editor.transport());
    window.resize(1920, 1080);
    const double opening = secondsToOpen(window, paths);
    if (!window.state().isOpen()) {
        fmt::print(stderr, "usage: colla-bench-compare [MATCH...], all of one score\n");
        return 2;
    }
    fmt::print("{} performances of {} notes open in {:.2f} s\n", count(paths),
               count(window.state().comparison().score().notes), opening);
    measureFrames(window);
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    fmt::print("{} MB at most\n",
               usage.ru_maxrss / 1024); // NOLINT(cppcoreguidelines-pro-type-union-access)
    measureSwitching(window, server, editor.scratch());
    return 0;
}
