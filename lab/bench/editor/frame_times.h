#pragma once

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QTest>
#include <algorithm>
#include <fmt/format.h>
#include <functional>
#include <string>
#include <vector>

namespace colla {

/// The median and the 95th percentile, in milliseconds, of doing a step and painting all that it
/// has changed. Where they lie far apart, the machine was busy.
inline std::string frameTimes(const std::function<void(int)>& step,
                              const std::function<void(int)>& prepare = {})
{
    constexpr int frames = 60;
    std::vector<double> times;
    for (int frame = 0; frame < frames; ++frame) {
        if (prepare)
            prepare(frame);
        QTest::qWait(3);
        QElapsedTimer clock;
        clock.start();
        step(frame);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::UpdateRequest);
        times.push_back(static_cast<double>(clock.nsecsElapsed()) / 1e6);
    }
    std::ranges::sort(times);
    return fmt::format("{:.1f}/{:.1f}", times[frames / 2], times[frames * 95 / 100 - 1]);
}

} // namespace colla
