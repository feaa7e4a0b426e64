#pragma once

#include "tests/support/testing.h"

/// Skips the test if ./bootstrap has not installed Verovio; fails it then in CI.
#define COLLA_NEEDS_ENGRAVER()                                                                     \
    if (!colla::testing::useEngraver()) {                                                          \
        QVERIFY2(qEnvironmentVariableIsEmpty("CI"), "CI needs the engraver in build/engraver");    \
        QSKIP("there is no engraver in build/engraver");                                           \
    }

namespace colla::testing {

/// Sets COLLA_ENGRAVER to the one that ./bootstrap installs, and says whether that is there.
bool useEngraver();

/// The ids of the Python processes that this one has started, and that still run.
std::vector<int> engraverProcesses();

/// Four bars for piano in D major as MusicXML without ids: a repeat with two endings, a tie over a
/// bar line, a change of clef and a grace note.
std::string repeatedTune(const std::string& title = "Tune");

} // namespace colla::testing
