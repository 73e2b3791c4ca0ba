#include "ui/workbench/runner.h"

#include <QtConcurrentRun>

#include <condition_variable>

namespace ionfront {
namespace {

using std::chrono::milliseconds;

/// Returns how long a quick job may go on although an edit waits, so that a steady drag cannot starve the display.
milliseconds graceFor(const Scenario& scenario) {
    return milliseconds(geometryOf(scenario).hasDepth() ? 150 : 60);
}

/// The mouse has to rest for this long before a preview is refined.
constexpr milliseconds rest{100};

Grid gridOf(const RunRequest& request) {
    return request.previewGrid.value_or(Grid::of(request.scenario));
}

/// Holds back the solves for the delays, which would compete with painting and with the next edit of a drag.
void pauseUnlessStopped(const std::stop_token& stop) {
    std::mutex unshared;
    std::unique_lock lock(unshared);
    std::condition_variable_any().wait_for(lock, stop, milliseconds(25), [] { return false; });
}

SampledRun emptyRun(const Scenario& scenario) {
    return {std::make_shared<const RunInfo>(RunInfo{scenario})};
}

} // namespace

/// Makes the worker wait while a run is stopped.
class Runner::Gate {
public:
    void setOpen(bool open) {
        const std::scoped_lock lock(mutex_);
        open_ = open;
        changed_.notify_all();
    }

    void pass(const std::stop_token& stop) {
        std::unique_lock lock(mutex_);
        changed_.wait(lock, stop, [this] { return open_; });
    }

private:
    std::mutex mutex_;
    std::condition_variable_any changed_;
    bool open_ = true;
};

Runner::Runner(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(1);
    graceTimer_.setSingleShot(true);
    restTimer_.setSingleShot(true);
    connect(&graceTimer_, &QTimer::timeout, this, [this] {
        planner_.learn(job_.request.scenario, gridOf(job_.request), 1e-3 * static_cast<double>(jobAge_.elapsed()));
        startWaiting();
    });
    connect(&restTimer_, &QTimer::timeout, this, &Runner::refine);
}

Runner::~Runner() {
    job_.stop.request_stop();
    pool_.waitForDone();
}

void Runner::solve(const RunRequest& request) {
    waiting_ = request;
    if (state_ == RunState::Solving && job_.quick && !(job_.solution && job_.solution->complete())) {
        graceTimer_.start(std::max(graceFor(job_.request.scenario) - milliseconds(jobAge_.elapsed()), milliseconds(0)));
    } else {
        startWaiting();
    }
}

void Runner::solveInFull(const RunRequest& request) {
    solution_ = emptyRun(request.scenario);
    previous_.reset();
    start({.request = request});
    emit solutionChanged();
}

void Runner::releaseWorker() {
    if (state_ == RunState::Stopped) {
        job_.stop.request_stop();
    }
}

bool Runner::resume() {
    if (state_ != RunState::Stopped || !job_.gate || job_.stop.stop_requested()) {
        return false;
    }
    job_.gate->setOpen(true);
    setState(RunState::Solving);
    publishSolution();
    return true;
}

void Runner::stop() {
    if (!busy()) {
        return;
    }
    if (waiting_ || job_.request.previewGrid) {
        job_.stop.request_stop();
        ++jobNumber_;
    }
    job_.gate->setOpen(false);
    job_.interrupted = true;
    if (waiting_ || !job_.solution || solution_.isPreview()) {
        solution_ = emptyRun(waiting_.value_or(job_.request).scenario);
    }
    previous_.reset();
    setState(RunState::Stopped);
    emit solutionChanged();
}

void Runner::startWaiting() {
    RunRequest request = std::exchange(waiting_, std::nullopt).value();
    request.previewGrid = planner_.previewGrid(request.scenario);
    start({.request = request, .quick = true});
}

void Runner::refine() {
    start({.request = {job_.request.scenario, job_.request.groups}});
}

void Runner::start(Job job) {
    job_.stop.request_stop();
    job_ = std::move(job);
    job_.gate = std::make_shared<Gate>();
    jobAge_.start();
    const auto post = [this, number = ++jobNumber_](const auto& news) {
        const auto ifCurrent = [this, number, news] {
            if (number == jobNumber_) {
                news();
            }
        };
        QMetaObject::invokeMethod(this, ifCurrent, Qt::QueuedConnection);
    };
    std::ignore =
        QtConcurrent::run(&pool_, [this, post, request = job_.request, gate = job_.gate, stop = job_.stop.get_token()] {
            QElapsedTimer clock;
            clock.start();
            try {
                solveSampled(request, stop, [&](const SampledRun& solution) {
                    post([this, solution, seconds = 1e-9 * static_cast<double>(clock.nsecsElapsed())] {
                        receive(solution, seconds);
                    });
                    gate->pass(stop);
                    if (solution.complete() && !solution.hasDelaysAndNotices && !solution.isPreview()) {
                        pauseUnlessStopped(stop);
                    }
                });
            } catch (const std::exception& error) {
                post([this, cause = QString(error.what())] { fail(cause); });
            }
        });
    setState(RunState::Solving);
}

void Runner::receive(const SampledRun& solution, double seconds) {
    const bool onlyFollowUp = job_.solution && job_.solution->complete();
    job_.solution = solution;
    if (onlyFollowUp && state_ == RunState::Finished) {
        solution_ = solution;
        emit measurementsChanged();
    } else if (!onlyFollowUp) {
        job_.seconds = seconds;
        if (solution.complete() && !job_.interrupted) {
            planner_.learn(job_.request.scenario, gridOf(job_.request), seconds);
        }
        if (state_ == RunState::Solving) {
            publishSolution();
        }
    }
}

void Runner::fail(const QString& cause) {
    if (waiting_) {
        startWaiting();
    } else if (job_.request.previewGrid) { // The full grid may succeed where the preview has failed.
        refine();
    } else {
        job_.failure = cause;
        solution_ = job_.solution.value_or(emptyRun(job_.request.scenario));
        solution_.hasDelaysAndNotices = true;
        previous_.reset();
        setState(RunState::Failed);
        emit solutionChanged();
    }
}

void Runner::publishSolution() {
    if (!job_.solution) {
        return;
    }
    SampledRun next = *job_.solution;
    if (next.runInfo == solution_.runInfo && next.rows.size() == solution_.rows.size()) {
        return;
    }
    if (next.complete()) {
        previous_.reset();
    } else if (solution_.complete()) {
        previous_ = solution_;
    }
    solution_ = std::move(next);
    emit solutionChanged();
    if (solution_.complete() && waiting_) {
        startWaiting();
    } else if (solution_.complete() && solution_.isPreview()) {
        restTimer_.start(rest);
    } else if (solution_.complete()) {
        setState(RunState::Finished);
    }
}

void Runner::setState(RunState state) {
    waiting_.reset();
    graceTimer_.stop();
    restTimer_.stop();
    state_ = state;
    emit stateChanged();
}

} // namespace ionfront
