#include "ui/workbench/runner.h"

#include <QtConcurrentRun>

#include <condition_variable>

namespace ionfront {
namespace {

using std::chrono::milliseconds;

/// How long a quick job may go on although an edit waits, so that a steady drag cannot starve the display.
constexpr milliseconds grace{60};

/// How long the hand has to rest before a preview is refined.
constexpr milliseconds rest{150};

Grid gridOf(const PictureRequest& request) {
    return request.previewGrid.value_or(Grid::of(request.scenario));
}

/// Before the delays are solved for: the picture is being painted, and in a drag the next edit is about to come.
void pauseUnlessStopped(const std::stop_token& stop) {
    std::mutex unshared;
    std::unique_lock lock(unshared);
    std::condition_variable_any().wait_for(lock, stop, milliseconds(25), [] { return false; });
}

Picture emptyPicture(const Scenario& scenario) {
    return {std::make_shared<const Basis>(Basis{scenario})};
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

void Runner::solve(const PictureRequest& request) {
    waiting_ = request;
    if (state_ == RunState::Solving && job_.quick && !(job_.picture && job_.picture->complete())) {
        graceTimer_.start(std::max(grace - milliseconds(jobAge_.elapsed()), milliseconds(0)));
    } else {
        startWaiting();
    }
}

void Runner::sweep(const PictureRequest& request, milliseconds pace) {
    const bool known = request.scenario == picture_.scenario() && !picture_.isPreview();
    picture_ = known ? Picture{picture_.basis} : emptyPicture(request.scenario);
    beneath_.reset();
    start({.request = request, .pace = pace}, RunState::Sweeping);
    paceTimer_.start();
    emit pictureChanged();
}

void Runner::stop() {
    if (!busy()) {
        return;
    }
    job_.stop.request_stop();
    ++jobNumber_;
    if (waiting_ || !job_.picture || picture_.isPreview()) {
        picture_ = emptyPicture(waiting_.value_or(job_.request).scenario);
    }
    beneath_.reset();
    setState(RunState::Stopped);
    emit pictureChanged();
}

void Runner::startWaiting() {
    PictureRequest request = std::exchange(waiting_, std::nullopt).value();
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
            solvePicture(request, stop, [&](const Picture& picture) {
                post([this, picture, seconds = 1e-9 * static_cast<double>(clock.nsecsElapsed())] {
                    receive(picture, seconds);
                });
                if (picture.complete() && !picture.delaysMeasured && !picture.isPreview()) {
                    pauseUnlessStopped(stop);
                }
            });
        } catch (const std::exception& error) {
            post([this, cause = QString(error.what())] { fail(cause); });
        }
    });
    setState(state);
}

void Runner::receive(const Picture& picture, double seconds) {
    const bool onlyFindings = job_.picture && job_.picture->complete();
    job_.picture = picture;
    if (onlyFindings && state_ == RunState::Finished) {
        picture_ = picture;
        emit findingsChanged();
    } else if (!onlyFindings) {
        job_.seconds = seconds;
        if (picture.complete()) {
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
        picture_ = job_.picture.value_or(emptyPicture(job_.request.scenario));
        picture_.delaysMeasured = true;
        beneath_.reset();
        setState(RunState::Failed);
        emit pictureChanged();
    }
}

void Runner::reveal() {
    if (!job_.picture) {
        return;
    }
    Picture next = *job_.picture;
    if (job_.pace.count() > 0) {
        if (const qint64 due = 1 + jobAge_.elapsed() * next.thinning().rows() / job_.pace.count();
            due < std::ssize(next.rows)) {
            next = {next.basis, {next.rows.begin(), next.rows.begin() + due}};
        }
    }
    if (next.basis == picture_.basis && next.rows.size() == picture_.rows.size()) {
        return;
    }
    if (next.complete()) {
        beneath_.reset();
    } else if (picture_.complete()) {
        beneath_ = picture_;
    }
    picture_ = std::move(next);
    emit pictureChanged();
    if (picture_.complete() && waiting_) {
        startWaiting();
    } else if (picture_.complete() && picture_.isPreview()) {
        restTimer_.start(rest);
    } else if (picture_.complete()) {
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
