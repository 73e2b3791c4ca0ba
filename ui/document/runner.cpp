#include "ui/document/runner.h"

#include <QtConcurrentRun>

namespace ionfront {
namespace {

using std::chrono::milliseconds;

/// How long a job may go on although an edit waits, so that a steady drag cannot starve the display.
constexpr milliseconds grace{50};

} // namespace

Runner::Runner(QObject* parent) : QObject(parent) {
    pool_.setMaxThreadCount(1);
    graceTimer_.setSingleShot(true);
    paceTimer_.setInterval(20);
    connect(&graceTimer_, &QTimer::timeout, this, &Runner::startWaiting);
    connect(&paceTimer_, &QTimer::timeout, this, &Runner::reveal);
}

Runner::~Runner() {
    job_.stop.request_stop();
    pool_.waitForDone();
}

void Runner::solve(const Scenario& scenario) {
    waiting_ = scenario;
    if (state_ == RunState::Solving && jobAge_.elapsed() < grace.count()) {
        graceTimer_.start(std::max(grace - milliseconds(jobAge_.elapsed()), milliseconds(0)));
    } else {
        startWaiting();
    }
}

void Runner::sweep(const Scenario& scenario, milliseconds pace) {
    picture_ = {.scenario = scenario,
                .density = scenario == picture_.scenario ? picture_.density : std::vector<float>()};
    start(scenario, RunState::Sweeping, pace);
    paceTimer_.start();
    emit pictureChanged();
}

void Runner::stop() {
    if (!busy()) {
        return;
    }
    job_.stop.request_stop();
    ++jobNumber_;
    if (!job_.shown) {
        picture_ = {.scenario = job_.scenario};
    }
    picture_.rows.resize(picture_.freshRows);
    setState(RunState::Stopped);
    emit pictureChanged();
}

void Runner::startWaiting() {
    if (const std::optional<Scenario> scenario = std::exchange(waiting_, std::nullopt)) {
        start(*scenario, RunState::Solving, milliseconds(0));
    }
}

void Runner::start(const Scenario& scenario, RunState state, milliseconds pace) {
    job_.stop.request_stop();
    job_ = {.scenario = scenario, .pace = pace};
    jobAge_.start();
    const auto work = [this, scenario, number = ++jobNumber_, stop = job_.stop.get_token()] {
        if (!stop.stop_requested()) {
            solveInDeliveries(scenario, stop, [this, number](Delivery delivery) {
                QMetaObject::invokeMethod(
                    this, [this, number, sent = std::move(delivery)] { receive(number, sent); }, Qt::QueuedConnection);
            });
        }
    };
    std::ignore = QtConcurrent::run(&pool_, work);
    setState(state);
}

void Runner::receive(int number, const Delivery& delivery) {
    if (number != jobNumber_) {
        return;
    }
    job_.density = delivery.density;
    job_.rows.insert(job_.rows.end(), delivery.rows.begin(), delivery.rows.end());
    job_.outcome = delivery.outcome;
    if (state_ == RunState::Solving) {
        reveal();
    }
}

void Runner::reveal() {
    const Thinning thinning{Grid::of(job_.scenario)};
    const qint64 due =
        job_.pace.count() > 0 ? jobAge_.elapsed() * thinning.rows() / job_.pace.count() : thinning.rows();
    const int count = static_cast<int>(std::min<qint64>(due, std::ssize(job_.rows)));
    const bool over = job_.outcome && count == std::ssize(job_.rows);
    if (!over && count == (job_.shown ? picture_.freshRows : 0)) {
        return;
    }
    const bool keepOldRows = !over && picture_.thinning().grid == thinning.grid;
    picture_.rows.resize(keepOldRows ? std::max<std::size_t>(picture_.rows.size(), count) : count);
    std::copy_n(job_.rows.begin(), count, picture_.rows.begin());
    picture_.scenario = job_.scenario;
    picture_.density = job_.density;
    picture_.freshRows = count;
    job_.shown = true;
    emit pictureChanged();
    if (over && waiting_) {
        startWaiting();
    } else if (over) {
        setState(outcome().failure.empty() ? RunState::Finished : RunState::Failed);
    }
}

void Runner::setState(RunState state) {
    waiting_.reset();
    graceTimer_.stop();
    paceTimer_.stop();
    state_ = state;
    emit stateChanged();
}

} // namespace ionfront
