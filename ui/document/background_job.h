#pragma once

#include "core/support/progress.h"

#include <QObject>
#include <QThread>
#include <atomic>
#include <memory>

namespace colla::ui {

/// Runs one piece of long work at a time off the GUI thread.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Runs on the GUI thread when the work has succeeded.
    using Completion = std::function<void()>;

    /// Runs on another thread, so it works on copies. It may throw Error.
    using Work = std::function<Completion(const Progress&)>;

    using QObject::QObject;
    ~BackgroundJob() override;

    /// Cancels any work that is still running.
    void start(const QString& name, Work work);

    /// The completion will not run. Returns when the work has stopped.
    void cancel();
    bool isRunning() const { return thread_ != nullptr; }

signals:
    void started(const QString& name);
    void advanced(int percent);
    void failed(const QString& message);
    void stopped();

private:
    void finish(int run);

    std::unique_ptr<QThread> thread_;
    std::atomic<bool> cancelled_ = false;
    int run_ = 0;
    Completion completion_;
};

} // namespace colla::ui
