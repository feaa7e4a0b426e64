#include "tests/support/programs.h"

#include <QJsonDocument>
#include <QProcess>

namespace colla::testing {

QJsonObject Ending::json() const
{
    return QJsonDocument::fromJson(QByteArray::fromStdString(out)).object();
}

void start(QProcess& process, const Scratch& folder, const QString& command)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PATH", COLLA_PROGRAMS ":" + environment.value("PATH"));
    environment.remove("DISPLAY");
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(QString::fromStdString(folder.path("").string()));
    QStringList words = QProcess::splitCommand(command);
    const QString program = words.takeFirst();
    process.start(program.startsWith("colla") ? COLLA_PROGRAMS "/" + program : program, words);
}

Ending endingOf(QProcess& process)
{
    constexpr int patience = 120'000; // ms
    process.waitForFinished(patience);
    const bool hasExited = process.state() == QProcess::NotRunning &&
                           process.exitStatus() == QProcess::NormalExit &&
                           process.error() != QProcess::FailedToStart;
    return {hasExited ? process.exitCode() : -1, process.readAllStandardOutput().toStdString(),
            process.readAllStandardError().toStdString()};
}

Ending run(const Scratch& folder, const QString& command)
{
    QProcess process;
    start(process, folder, command);
    return endingOf(process);
}

Ending succeeding(const Scratch& folder, const QString& command)
{
    Ending ending = run(folder, command);
    if (ending.status != 0)
        QTest::qFail(qPrintable(command + ": " + QString::fromStdString(ending.out + ending.err)),
                     __FILE__, __LINE__);
    return ending;
}

} // namespace colla::testing
