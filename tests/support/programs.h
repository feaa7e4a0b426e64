#pragma once

#include "tests/support/testing.h"

#include <QJsonObject>

class QProcess;

namespace colla::testing {

/// How one of Colla's programs has ended.
struct Ending {
    int status = 0; ///< -1 if it has crashed
    std::string out;
    std::string err;

    QJsonObject json() const;
};

/// Starts a command line such as "colla info a.match" in the folder. Colla's programs are those of
/// this build, and there is no display.
void start(QProcess& process, const Scratch& folder, const QString& command);
Ending endingOf(QProcess& process);
Ending run(const Scratch& folder, const QString& command);

/// Fails the test if the command does not succeed.
Ending succeeding(const Scratch& folder, const QString& command);

} // namespace colla::testing
