#pragma once

#include <atomic>
#include <functional>
#include <thread>
#include <vector>

namespace ionfront {

/// Returns how many threads a job that starts on this thread may use. The default is one for each core, within a
/// container's quota.
int threadLimit();

/// Sets the thread limit for the whole program.
void limitThreads(int threads);

/// Sets the thread limit for the jobs that start on this thread. It is for cases where each core has a run of its own.
void limitOwnThreads(int threads);

/// A pool of threads that share batches of short tasks. Between batches they spin for a moment before they sleep, since
/// waking a thread takes as long as such a task.
class ThreadPool {
public:
    /// Starts `threads` - 1 workers, because the thread that calls run() works too.
    explicit ThreadPool(int threads);
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// Calls `work` for each task, and returns when all are done. Tasks begin in the order of their numbers, so one may
    /// wait for an earlier one. They must not throw.
    void run(int tasks, const std::function<void(int task)>& work);

private:
    void workerLoop();
    bool runNextTask();

    const std::function<void(int)>* work_ = nullptr;
    int tasks_ = 0;
    /// The number of tasks that have not begun. A negative value tells the workers to exit.
    std::atomic<int> pendingTasks_ = 0;
    std::atomic<int> finishedTasks_ = 0;
    std::vector<std::thread> workers_;
};

} // namespace ionfront
