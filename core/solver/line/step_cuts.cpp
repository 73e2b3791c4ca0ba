#include "core/solver/line/step_cuts.h"

namespace ionfront {

void StepCuts::cut(std::span<const double> times, double until, const RetardedTimes& reported, int done) {
    const Grid& grid = reported.grid;
    pieces_.clear();
    ends_.clear();
    evenShare_.reset();
    last_ = {};
    const double perGridStep = 1 / grid.dt();
    double next = reported.at(std::min(done + 1, grid.steps));
    for (int step = 0; step + 1 < std::ssize(times) && times[step] < until && done < grid.steps; ++step) {
        const double perLength = 1 / (times[step + 1] - times[step]);
        const double stop = std::min(times[step + 1], until);
        for (double time = times[step]; done < grid.steps;) {
            const double end = std::clamp(next, time, stop);
            pieces_.push_back({step, (end - time) * perLength, (end - time) * perGridStep});
            last_ = {step, end == times[step + 1] ? 1 : (end - times[step]) * perLength};
            if (next > stop) {
                break;
            }
            ends_.push_back({pieces_.size(), last_});
            next = reported.at(std::min(++done + 1, grid.steps));
            if (time = end; time == stop) {
                break;
            }
        }
    }
    endCount_ = static_cast<int>(ends_.size());
}

void StepCuts::cutEvenly(std::span<const double> times, const Grid& grid, double shift, int done) {
    const int steps = static_cast<int>(times.size()) - 1;
    const double share = std::clamp((grid.time(done + 1) - shift - times.front()) / grid.dt(), 0.0, 1.0);
    evenShare_ = share;
    endCount_ = std::min(steps, grid.steps - done);
    last_ = done + steps < grid.steps ? Position{steps - 1, 1} : endCount_ > 0 ? end(endCount_ - 1) : Position{};
}

} // namespace ionfront
