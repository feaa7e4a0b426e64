#include "ui/document/background_job.h"

#include "ui/document/wording.h"

namespace colla::ui {

BackgroundJob::~BackgroundJob()
{
    disconnect();
    cancel();
}

void BackgroundJob::start(const QString& name, Work work)
{
    cancel();
    cancelled_ = false;
    thread_.reset(QThread::create([this, work = std::move(work)] {
        int shown = -1;
        const Progress progress([&](double share) {
            if (const int percent = qRound(share * 100); std::exchange(shown, percent) != percent)
                emit advanced(percent);
            return !cancelled_;
        });
        try {
            completion_ = work(progress);
        } catch (const Error& error) {
            completion_ = [this, problem = error.problem()] { emit failed(Wording::of(problem)); };
        } catch (const std::exception& error) {
            completion_ = [this, what = QString::fromUtf8(error.what())] { emit failed(what); };
        }
    }));
    connect(thread_.get(), &QThread::finished, this, [this, run = ++run_] { finish(run); });
    emit started(name);
    thread_->start();
}

void BackgroundJob::cancel()
{
    cancelled_ = true;
    finish(run_);
}

void BackgroundJob::finish(int run)
{
    if (run != run_ || !isRunning())
        return;
    thread_->wait();
    thread_.reset();
    const Completion completion = std::exchange(completion_, {});
    emit stopped();
    if (!cancelled_ && completion)
        completion();
}

} // namespace colla::ui
