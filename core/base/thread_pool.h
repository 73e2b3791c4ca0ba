#pragma once

#include <atomic>
#include <functional>
#include <thread>
#include <vector>

namespace ionfront {

/// How many threads a job that starts on this thread may use: by default one for each core.
int threadLimit();

/// For the whole program.
void limitThreads(int threads);

/// For the jobs that start on this thread, as where each core has a run of its own.
void limitOwnThreads(int threads);

/// Threads that share rounds of short tasks. Between rounds they wait actively for a moment, since waking a thread
/// takes as long as such a task.
class ThreadPool {
public:
    /// The caller of run() is one of them.
    explicit ThreadPool(int threads);
    ~ThreadPool();
    ThreadPool(const ThreadPool&) = delete;
    ThreadPool& operator=(const ThreadPool&) = delete;

    /// Tasks begin in the order of their numbers, so one may wait for an earlier one. They must not throw.
    void run(int tasks, const std::function<void(int task)>& work);

private:
    void help();
    bool takeTask();

    const std::function<void(int)>* work_ = nullptr;
    int tasks_ = 0;
    std::atomic<int> waiting_ = 0; ///< tasks that have not begun; negative once the crew is dismissed
    std::atomic<int> done_ = 0;
    std::vector<std::thread> helpers_;
};

} // namespace ionfront
