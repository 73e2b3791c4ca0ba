#include "core/base/thread_pool.h"

#include "core/base/cpu_quota.h"

#include <algorithm>
#include <chrono>
#include <cmath>

#ifdef __linux__
#include <sched.h>
#endif

namespace ionfront {
namespace {

std::atomic<int> programLimit = 0;
thread_local int ownLimit = 0;

/// Returns the number of cores that this process may use. A job on a cluster gets only some of its machine's cores.
int availableCores() {
#ifdef __linux__
    if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0) {
        // Threads beyond a quota would use it up by waiting for each other.
        static const double quota = cpuQuota().value_or(CPU_SETSIZE);
        return std::clamp(static_cast<int>(std::lround(quota)), 1, CPU_COUNT(&cores));
    }
#endif
    return static_cast<int>(std::max(std::thread::hardware_concurrency(), 1U));
}

} // namespace

int threadLimit() {
    return ownLimit > 0 ? ownLimit : programLimit > 0 ? programLimit.load() : availableCores();
}

void limitThreads(int threads) {
    programLimit = threads;
}

void limitOwnThreads(int threads) {
    ownLimit = threads;
}

ThreadPool::ThreadPool(int threads) {
    for (int i = 1; i < threads; ++i) {
        workers_.emplace_back(&ThreadPool::workerLoop, this);
    }
}

ThreadPool::~ThreadPool() {
    pendingTasks_ = -1;
    pendingTasks_.notify_all();
    std::ranges::for_each(workers_, &std::thread::join);
}

void ThreadPool::run(int tasks, const std::function<void(int)>& work) {
    work_ = &work;
    tasks_ = tasks;
    finishedTasks_ = 0;
    pendingTasks_ = tasks;
    pendingTasks_.notify_all();
    while (finishedTasks_ < tasks) {
        if (!runNextTask()) {
            std::this_thread::yield();
        }
    }
}

bool ThreadPool::runNextTask() {
    for (int left = pendingTasks_; left > 0;) {
        if (pendingTasks_.compare_exchange_weak(left, left - 1)) {
            (*work_)(tasks_ - left);
            ++finishedTasks_;
            return true;
        }
    }
    return false;
}

void ThreadPool::workerLoop() {
    using Clock = std::chrono::steady_clock;
    for (Clock::time_point worked = Clock::now(); pendingTasks_ >= 0;) {
        if (runNextTask()) {
            worked = Clock::now();
        } else if (Clock::now() - worked < std::chrono::microseconds(500)) {
            std::this_thread::yield();
        } else {
            pendingTasks_.wait(0);
            worked = Clock::now();
        }
    }
}

} // namespace ionfront
