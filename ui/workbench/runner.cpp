#include "ui/workbench/runner.h"

#include <QtConcurrentRun>

#include <condition_variable>

namespace ionfront {
namespace {

using std::chrono::milliseconds;

/// How long a quick job may go on although an edit waits, so that a steady drag cannot starve the display.
constexpr milliseconds grace{60};

/// How long the mouse has to rest before a preview is refined.
constexpr milliseconds rest{150};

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

Runner::Runner(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(1);
    graceTimer_.setSingleShot(true);
    restTimer_.setSingleShot(true);
    paceTimer_.setInterval(20);
    connect(&graceTimer_, &QTimer::timeout, this, [this] {
        planner_.learn(job_.request.scenario, gridOf(job_.request), 1e-3 * static_cast<double>(jobAge_.elapsed()));
        startWaiting();
    });
    connect(&restTimer_, &QTimer::timeout, this, &Runner::refine);
    connect(&paceTimer_, &QTimer::timeout, this, &Runner::reveal);
}

Runner::~Runner() {
    job_.stop.request_stop();
    pool_.waitForDone();
}

void Runner::solve(const RunRequest& request) {
    waiting_ = request;
    if (state_ == RunState::Solving && job_.quick && !(job_.solution && job_.solution->complete())) {
        graceTimer_.start(std::max(grace - milliseconds(jobAge_.elapsed()), milliseconds(0)));
    } else {
        startWaiting();
    }
}

void Runner::runPaced(const RunRequest& request, milliseconds pace) {
    const bool known = request.scenario == solution_.scenario() && !solution_.isPreview();
    solution_ = known ? SampledRun{solution_.runInfo} : emptyRun(request.scenario);
    previous_.reset();
    start({.request = request, .pace = pace}, RunState::Paced);
    paceTimer_.start();
    emit solutionChanged();
}

void Runner::stop() {
    if (!busy()) {
        return;
    }
    job_.stop.request_stop();
    ++jobNumber_;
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
    start({.request = request, .quick = true}, RunState::Solving);
}

void Runner::refine() {
    start({.request = {job_.request.scenario, job_.request.groups}}, RunState::Solving);
}

void Runner::start(Job job, RunState state) {
    job_.stop.request_stop();
    job_ = std::move(job);
    jobAge_.start();
    const auto post = [this, number = ++jobNumber_](const auto& news) {
        const auto ifCurrent = [this, number, news] {
            if (number == jobNumber_) {
                news();
            }
        };
        QMetaObject::invokeMethod(this, ifCurrent, Qt::QueuedConnection);
    };
    std::ignore = QtConcurrent::run(&pool_, [this, post, request = job_.request, stop = job_.stop.get_token()] {
        QElapsedTimer clock;
        clock.start();
        try {
            solveSampled(request, stop, [&](const SampledRun& solution) {
                post([this, solution, seconds = 1e-9 * static_cast<double>(clock.nsecsElapsed())] {
                    receive(solution, seconds);
                });
                if (solution.complete() && !solution.followedUp && !solution.isPreview()) {
                    pauseUnlessStopped(stop);
                }
            });
        } catch (const std::exception& error) {
            post([this, cause = QString(error.what())] { fail(cause); });
        }
    });
    setState(state);
}

void Runner::receive(const SampledRun& solution, double seconds) {
    const bool onlyFollowUp = job_.solution && job_.solution->complete();
    job_.solution = solution;
    if (onlyFollowUp && state_ == RunState::Finished) {
        solution_ = solution;
        emit measurementsChanged();
    } else if (!onlyFollowUp) {
        job_.seconds = seconds;
        if (solution.complete()) {
            planner_.learn(job_.request.scenario, gridOf(job_.request), seconds);
        }
        if (state_ == RunState::Solving) {
            reveal();
        }
    }
}

void Runner::fail(const QString& cause) {
    if (waiting_) {
        startWaiting();
    } else if (job_.request.previewGrid) { // the full grid may well succeed
        refine();
    } else {
        job_.failure = cause;
        solution_ = job_.solution.value_or(emptyRun(job_.request.scenario));
        solution_.followedUp = true;
        previous_.reset();
        setState(RunState::Failed);
        emit solutionChanged();
    }
}

void Runner::reveal() {
    if (!job_.solution) {
        return;
    }
    SampledRun next = *job_.solution;
    if (job_.pace.count() > 0) {
        if (const qint64 due = 1 + jobAge_.elapsed() * next.thinning().rows() / job_.pace.count();
            due < std::ssize(next.rows)) {
            next = {next.runInfo, {next.rows.begin(), next.rows.begin() + due}};
        }
    }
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
    paceTimer_.stop();
    state_ = state;
    emit stateChanged();
}

} // namespace ionfront
