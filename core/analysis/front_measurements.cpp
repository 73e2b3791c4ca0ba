#include "core/analysis/front_measurements.h"

#include "core/editing/edits.h"
#include "core/solver/march.h"

namespace ionfront {
namespace {

constexpr double nearWidths = 2.5;
constexpr double farWidths = 4;

std::optional<double> ifFinite(double time) {
    return std::isfinite(time) ? std::optional(time) : std::nullopt;
}

/// The last cell that a front reaches from this one without meeting another.
int endOfRun(const Arrivals& arrivals, int cell, int direction) {
    const std::vector<double>& times = arrivals.times;
    while (cell + direction >= 0 && cell + direction < arrivals.grid.cells && std::isfinite(times[cell + direction]) &&
           times[cell + direction] > times[cell]) {
        cell += direction;
    }
    return cell;
}

std::optional<double> speedBetween(const Arrivals& arrivals, int from, int to) {
    const int direction = to > from ? 1 : -1;
    if (from == to || (endOfRun(arrivals, from, direction) - to) * direction < 0) {
        return std::nullopt;
    }
    return std::abs(to - from) * arrivals.grid.dx() / (arrivals.times[to] - arrivals.times[from]);
}

std::optional<double> frontSpeedOf(const Arrivals& arrivals) {
    const auto first = static_cast<int>(std::ranges::min_element(arrivals.times) - arrivals.times.begin());
    // Beside a source inside the slab two cells are first at once.
    const int right = endOfRun(arrivals, std::min(first + 1, arrivals.grid.cells - 1), 1);
    const int left = endOfRun(arrivals, first, -1);
    const int end = right - first >= first - left ? right : left;
    return speedBetween(arrivals, end - (end - first) / 3, end);
}

/// Places measured from a clump's centre, in the direction in which the front passes it.
class Crossing {
public:
    Crossing(const Arrivals& arrivals, const Clump& clump)
        : arrivals_(arrivals), centre_(clump.centre.cgs()), width_(std::max(clump.width.cgs(), arrivals.grid.dx())) {
        const auto timeAt = [this](double widths) { return arrivals_.times[cellAt(widths)]; };
        const double reach = std::isfinite(std::min(timeAt(-1), timeAt(1))) ? 1 : nearWidths;
        direction_ = timeAt(-reach) <= timeAt(reach) ? 1 : -1;
    }

    [[nodiscard]] ClumpPassage speeds() const {
        const double core = std::max(0.25, arrivals_.grid.dx() / width_);
        return {speedBetween(arrivals_, cellAt(-farWidths), cellAt(-nearWidths)),
                speedBetween(arrivals_, cellAt(-core), cellAt(core)),
                speedBetween(arrivals_, cellAt(nearWidths), cellAt(farWidths))};
    }

    /// The furthest cell that the front reaches, if that is clear of the clump.
    [[nodiscard]] std::optional<int> cellBehind() const {
        const int end = endOfRun(arrivals_, cellAt(1), direction_);
        const bool clear = (arrivals_.grid.centre(end) - centre_) * direction_ > nearWidths * width_;
        return clear && std::isfinite(arrivals_.times[end]) ? std::optional(end) : std::nullopt;
    }

private:
    [[nodiscard]] int cellAt(double widths) const {
        return arrivals_.grid.cellAt(centre_ + direction_ * widths * width_);
    }

    const Arrivals& arrivals_;
    double centre_;
    double width_;
    int direction_ = 1;
};

Arrivals solveForArrivals(const Scenario& scenario, std::optional<int> untilCell, const std::stop_token& stop) {
    Arrivals arrivals(Grid::of(scenario));
    March march(scenario);
    while (const Band* const band = march.next(stop)) {
        arrivals.add(*band, findCrossings(*band, Recorded::NeutralFraction));
        if (untilCell && std::isfinite(arrivals.times[*untilCell])) {
            break;
        }
    }
    return arrivals;
}

} // namespace

FrontMeasurements measureFront(const Scenario& scenario, const Arrivals& arrivals) {
    FrontMeasurements measurements{.frontSpeed = frontSpeedOf(arrivals),
                                   .midpointArrival = ifFinite(arrivals.times[arrivals.grid.cells / 2]),
                                   .arrival = ifFinite(std::ranges::max(arrivals.times))};
    for (const Clump& clump : scenario.gas.clumps) {
        measurements.clumps.push_back(Crossing(arrivals, clump).speeds());
    }
    return measurements;
}

void measureDelays(const Scenario& scenario, const Arrivals& arrivals, FrontMeasurements& measurements,
                   const std::stop_token& stop) {
    constexpr int finest = 1000;
    const std::vector<Clump>& clumps = scenario.gas.clumps;
    if (std::ranges::none_of(clumps,
                             [&](const Clump& clump) { return Crossing(arrivals, clump).cellBehind().has_value(); })) {
        return;
    }
    Scenario modest = scenario;
    modest.domain.cells = std::min(scenario.domain.cells, finest);
    modest.domain.steps = std::min(scenario.domain.steps, finest);
    const Arrivals with = Grid::of(modest) == arrivals.grid ? arrivals : solveForArrivals(modest, std::nullopt, stop);
    for (std::size_t i = 0; i < clumps.size() && !stop.stop_requested(); ++i) {
        if (const std::optional<int> cell = Crossing(with, clumps[i]).cellBehind()) {
            const double without = solveForArrivals(withoutClump(modest, i), cell, stop).times[*cell];
            if (std::isfinite(without)) {
                measurements.clumps[i].delay = {with.times[*cell] - without, with.grid.centre(*cell)};
            }
        }
    }
}

} // namespace ionfront
