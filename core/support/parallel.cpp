#include "core/support/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <sched.h>
#include <thread>
#include <utility>
#include <vector>

namespace colla {
namespace {

thread_local bool isWorker = false;

} // namespace

int availableThreads()
{
    // Those that the process may use: a cluster gives a job a few of a machine's.
    static const int processors = [] {
        cpu_set_t allowed;
        return ::sched_getaffinity(0, sizeof allowed, &allowed) == 0
                   ? CPU_COUNT(&allowed)
                   : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
    }();
    return isWorker ? 1 : processors;
}

OnOneThread::OnOneThread() : before_(std::exchange(isWorker, true)) {}

OnOneThread::~OnOneThread()
{
    isWorker = before_;
}

void inParallel(int jobs, const std::function<void(int, const Progress&)>& job,
                const Progress& progress)
{
    const int threads = std::min(jobs, availableThreads());
    std::atomic<int> next = 0;
    std::atomic_flag hasFailed;
    std::exception_ptr failure;
    const auto work = [&](const Progress& own) {
        const bool wasWorker = std::exchange(isWorker, isWorker || threads > 1);
        try {
            for (int index = next++; index < jobs; index = next++) {
                const Progress part =
                    own.part(1.0 * index / jobs, std::min(1.0, 1.0 * (index + threads) / jobs));
                part.report(0);
                job(index, part);
            }
        } catch (...) {
            if (!hasFailed.test_and_set())
                failure = std::current_exception();
            next = jobs;
        }
        isWorker = wasWorker;
    };
    {
        std::vector<std::jthread> others(std::max(0, threads - 1));
        for (std::jthread& other : others)
            other = std::jthread(work, Progress([&](double) { return !hasFailed.test(); }));
        work(progress);
    }
    if (failure)
        std::rethrow_exception(failure);
    progress.report(1);
}

} // namespace colla
