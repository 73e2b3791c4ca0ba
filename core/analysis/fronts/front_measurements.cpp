#include "core/analysis/fronts/front_measurements.h"

#include "core/editing/edits.h"
#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/schedule.h"
#include "core/scenario/sources.h"
#include "core/solver/line/line_march.h"

namespace ionfront {
namespace {

constexpr double nearWidths = 2.5;
constexpr double farWidths = 4;

std::optional<double> ifFinite(double time) {
    return std::isfinite(time) ? std::optional(time) : std::nullopt;
}

/// Returns the last cell that a front reaches from this one without meeting another front.
int lastCellReached(const Arrivals& arrivals, int cell, int direction) {
    const std::vector<double>& times = arrivals.times;
    while (cell + direction >= 0 && cell + direction < arrivals.grid.cells && std::isfinite(times[cell + direction]) &&
           times[cell + direction] > times[cell]) {
        cell += direction;
    }
    return cell;
}

/// Returns whether the sources could drive a front at this speed over a span. If not, collisions or the gas's own glow
/// have ionised it.
bool lightCanDrive(const Scenario& scenario, double speed, double from, double to) {
    const Interval span{std::min(from, to), std::max(from, to)};
    double photons = 0;
    for (const Source& source : scenario.sources) {
        photons += peakBrightness(scenario, source);
    }
    return speed * densityByVolume(scenario, span) * (1 - scenario.gas.ionisedFraction) *
               geometryOf(scenario).meanArea(span) <
           10 * photons *
               std::pow(scenario.expansion().scaleAt(scenario.duration()), geometryOf(scenario).brightnessSpreads);
}

/// Returns whether the gas is ionised everywhere at once, as in a slab of τ < 1. That is so if the last cell has needed
/// at most 1.9 times the photons of the first, and has not just waited for the light to get there.
bool ionisesAtOnce(const Scenario& scenario, const Arrivals& arrivals) {
    const auto photonsUntil = [&scenario](double time) {
        double photons = 0;
        for (const Source& source : scenario.sources) {
            photons += meanBrightness(scenario, source, {0, time}) * time;
        }
        return photons;
    };
    const auto [first, last] = std::ranges::minmax(arrivals.times);
    return arrivals.grid.cells > 1 && std::isfinite(last) && first > 0 &&
           scenario.length() / lightSpeedOf(scenario) < (last - first) / 2 + 1e-9 * last &&
           photonsUntil(last) <= 1.9 * photonsUntil(first);
}

/// Returns whether sources on different sides take turns during `span`, so that the arrivals are not those of one
/// front.
bool sourcesTakeTurns(const Scenario& scenario, Interval span) {
    const auto switches = [span](const Source& source) { return nextSwitch(source, span.from) < span.to; };
    return scenario.sources.size() > 1 && !litSide(scenario) && std::ranges::any_of(scenario.sources, switches);
}

/// Returns the arrival time at x, interpolated linearly between the centres of the cells.
double arrivalAt(const Arrivals& arrivals, double x) {
    const Grid& grid = arrivals.grid;
    const int left = std::min(grid.cellAt(x - grid.dx() / 2), std::max(grid.cells - 2, 0));
    const int right = std::min(left + 1, grid.cells - 1);
    return std::lerp(arrivals.times[left], arrivals.times[right], (x - grid.centre(left)) / grid.dx());
}

/// Returns the front's mean speed between two places, over as much of the way as lies between the centres of the
/// outermost cells.
std::optional<double> speedBetween(const Scenario& scenario, const Arrivals& arrivals, double from, double to) {
    const Grid& grid = arrivals.grid;
    from = std::clamp(from, grid.centre(0), grid.centre(grid.cells - 1));
    to = std::clamp(to, grid.centre(0), grid.centre(grid.cells - 1));
    const int direction = to > from ? 1 : -1;
    if (std::abs(to - from) < grid.dx() ||
        (lastCellReached(arrivals, grid.cellAt(from), direction) - grid.cellAt(to)) * direction < 0) {
        return std::nullopt;
    }
    const Interval times{arrivalAt(arrivals, from), arrivalAt(arrivals, to)};
    const double speed = std::abs(to - from) / times.size();
    const bool sound = speed > 0 && !sourcesTakeTurns(scenario, times) && lightCanDrive(scenario, speed, from, to);
    return sound ? std::optional(speed * scenario.expansion().meanPower(times, 1)) : std::nullopt;
}

std::variant<double, NoSpeed> frontSpeedOf(const Scenario& scenario, const Arrivals& arrivals) {
    const Grid& grid = arrivals.grid;
    const auto first = static_cast<int>(std::ranges::min_element(arrivals.times) - arrivals.times.begin());
    if (!std::isfinite(arrivals.times[first])) {
        return NoSpeed::NoFront;
    }
    // Beside a source inside the slab two cells are first at once.
    const int right = lastCellReached(arrivals, std::min(first + 1, grid.cells - 1), 1);
    const int left = lastCellReached(arrivals, first, -1);
    const int direction = right - first >= first - left ? 1 : -1;
    const int last = direction > 0 ? right : left;
    if (std::abs(last - first) < 3) {
        return NoSpeed::TooFewCells;
    }
    // A front that stalls is timed to its furthest place, since the time at which it passes its last cell depends on
    // where that cell happens to lie.
    Arrivals::Reach end{grid.centre(last), arrivals.times[last]};
    if (const std::optional<Arrivals::Reach>& reach = direction > 0 ? arrivals.rightward : arrivals.leftward;
        reach && Interval{0, grid.dx()}.contains((reach->x - end.x) * direction) && reach->time > end.time) {
        end = *reach;
    }
    const double from = std::lerp(grid.centre(first) - direction * grid.dx() / 2, end.x, 2.0 / 3);
    const double start = arrivalAt(arrivals, from);
    if (sourcesTakeTurns(scenario, {start, std::max(arrivals.times[last], end.time - grid.dt())})) {
        return NoSpeed::SeveralFronts;
    }
    const double speed = std::abs(end.x - from) / (end.time - start);
    if (!lightCanDrive(scenario, speed, from, end.x)) {
        return NoSpeed::AtOnce;
    }
    return speed * scenario.expansion().meanPower({start, end.time}, 1);
}

/// Measures a front's passage through one clump. Places count in widths from the clump's centre, in the direction in
/// which the front passes it.
class ClumpCrossing {
public:
    ClumpCrossing(const Arrivals& arrivals, const Clump& clump)
        : arrivals_(arrivals), centre_(clump.centre.cgs()), width_(std::max(clump.width.cgs(), arrivals.grid.dx())) {
        const auto timeAt = [this](double widths) { return arrivals_.times[cellAt(widths)]; };
        const double reach = std::isfinite(std::min(timeAt(-1), timeAt(1))) ? 1 : nearWidths;
        direction_ = timeAt(-reach) <= timeAt(reach) ? 1 : -1;
    }

    [[nodiscard]] ClumpPassage speeds(const Scenario& scenario) const {
        const auto between = [&](double from, double to) {
            return speedBetween(scenario, arrivals_, placeAt(from), placeAt(to));
        };
        const bool resolved = width_ >= 3 * arrivals_.grid.dx();
        return {between(-farWidths, -nearWidths), resolved ? between(-0.25, 0.25) : std::nullopt,
                between(nearWidths, farWidths), std::nullopt, direction_};
    }

    /// Returns the furthest cell that the front reaches, if that is clear of the clump.
    [[nodiscard]] std::optional<int> cellBehind() const {
        const int end = lastCellReached(arrivals_, cellAt(1), direction_);
        const bool clear = (arrivals_.grid.centre(end) - centre_) * direction_ > nearWidths * width_;
        return clear && std::isfinite(arrivals_.times[end]) ? std::optional(end) : std::nullopt;
    }

private:
    [[nodiscard]] double placeAt(double widths) const { return centre_ + direction_ * widths * width_; }
    [[nodiscard]] int cellAt(double widths) const { return arrivals_.grid.cellAt(placeAt(widths)); }

    const Arrivals& arrivals_;
    double centre_;
    double width_;
    int direction_ = 1;
};

Arrivals solveForArrivals(const Scenario& scenario, std::optional<int> untilCell, const std::stop_token& stop) {
    Arrivals arrivals(Grid::of(scenario));
    LineMarch march(scenario);
    while (const Band* const band = march.nextBand(stop)) {
        arrivals.add(*band, findCrossings(*band, Recorded::NeutralFraction));
        if (untilCell && std::isfinite(arrivals.times[*untilCell])) {
            break;
        }
    }
    return arrivals;
}

/// Stands in for a large grid in the search for delays, with fewer cells and steps in the same proportion.
class CoarserRun {
public:
    CoarserRun(const Scenario& scenario, double factor) : scenario_(scenario), factor_(factor) {
        constexpr int fewest = 100;
        for (int* const count : {&scenario_.domain.cells, &scenario_.domain.steps}) {
            *count = std::max(static_cast<int>(std::lround(*count / factor)), std::min(*count, fewest));
        }
    }

    /// Holds the times at which the front reaches a place, with a clump and without it.
    struct Times {
        double with = 0, without = 0;
    };

    [[nodiscard]] Times timesAt(double x, std::size_t clump, const std::stop_token& stop) {
        const Arrivals& with = with_ ? *with_ : with_.emplace(solveForArrivals(scenario_, {}, stop));
        const int cell = with.grid.cellAt(x);
        // The times are read in the same cell, so that their difference is right even if x is not its centre.
        const double without = solveForArrivals(withoutClump(scenario_, clump), cell, stop).times[cell];
        return {arrivalAt(with, x), arrivalAt(with, x) - (with.times[cell] - without)};
    }

    [[nodiscard]] double factor() const { return factor_; }

private:
    Scenario scenario_;
    double factor_;
    std::optional<Arrivals> with_;
};

/// Returns the delay at x from coarser runs, if they give the known time of arrival there to 0.2 % of it. Where one run
/// is not enough, Richardson extrapolation from two removes the error of first order.
std::optional<double> estimatedDelay(std::array<CoarserRun, 2>& runs, double x, double arrival, std::size_t clump,
                                     const std::stop_token& stop) {
    const auto agrees = [arrival](CoarserRun::Times times) {
        return std::isfinite(times.without) && std::abs(times.with - arrival) < 2e-3 * (times.with - times.without);
    };
    CoarserRun::Times times = runs[0].timesAt(x, clump, stop);
    if (!agrees(times) && std::isfinite(times.with + times.without)) {
        const CoarserRun::Times coarsest = runs[1].timesAt(x, clump, stop);
        const double onward = (runs[0].factor() - 1) / (runs[1].factor() - runs[0].factor());
        times = {times.with + onward * (times.with - coarsest.with),
                 times.without + onward * (times.without - coarsest.without)};
    }
    return agrees(times) ? std::optional(times.with - times.without) : std::nullopt;
}

std::optional<double> midpointArrivalOf(const Arrivals& arrivals) {
    const int cells = arrivals.grid.cells;
    return ifFinite((arrivals.times[(cells - 1) / 2] + arrivals.times[cells / 2]) / 2);
}

} // namespace

std::string_view reasonFor(NoSpeed why) {
    switch (why) {
    case NoSpeed::AtOnce:
        return "The gas is ionised everywhere at once, not by a front.";
    case NoSpeed::TooFewCells:
        return "No single front crosses enough cells.";
    case NoSpeed::SeveralFronts:
        return "Sources on different sides take turns, so no one front goes the whole way.";
    case NoSpeed::NoFront:
        break;
    }
    return "No gas passes from neutral to half ionised.";
}

FrontMeasurements measureFront(const Scenario& scenario, const Arrivals& arrivals) {
    if (!geometryOf(scenario).hasFronts) {
        return {};
    }
    FrontMeasurements measurements{.midpointArrival = midpointArrivalOf(arrivals),
                                   .arrival = ifFinite(std::ranges::max(arrivals.times))};
    const bool atOnce = ionisesAtOnce(scenario, arrivals);
    const std::variant<double, NoSpeed> speed = atOnce ? NoSpeed::AtOnce : frontSpeedOf(scenario, arrivals);
    if (std::holds_alternative<double>(speed)) {
        measurements.frontSpeed = std::get<double>(speed);
    } else {
        measurements.whyNoSpeed = std::get<NoSpeed>(speed);
    }
    for (const Clump& clump : scenario.gas.clumps) {
        measurements.clumps.push_back(atOnce ? ClumpPassage{} : ClumpCrossing(arrivals, clump).speeds(scenario));
    }
    return measurements;
}

void measureDelays(const Scenario& scenario, const Arrivals& arrivals, FrontMeasurements& measurements,
                   const std::stop_token& stop) {
    constexpr double modestSize = 1000;
    const double factor = std::sqrt(1.0 * scenario.domain.cells * scenario.domain.steps) / modestSize;
    std::array coarser{CoarserRun(scenario, factor), CoarserRun(scenario, 2 * factor)};
    for (std::size_t i = 0; i < measurements.clumps.size() && !stop.stop_requested(); ++i) {
        const std::optional<int> cell = ClumpCrossing(arrivals, scenario.gas.clumps[i]).cellBehind();
        if (!cell || sourcesTakeTurns(scenario, {std::ranges::min(arrivals.times), arrivals.times[*cell]})) {
            continue;
        }
        const double x = arrivals.grid.centre(*cell);
        const double arrival = arrivals.times[*cell];
        std::optional<double> seconds = factor > 2 ? estimatedDelay(coarser, x, arrival, i, stop) : std::nullopt;
        if (!seconds) {
            seconds = ifFinite(arrival - solveForArrivals(withoutClump(scenario, i), cell, stop).times[*cell]);
        }
        measurements.clumps[i].delay = seconds ? std::optional(Delay{*seconds, x}) : std::nullopt;
    }
}

} // namespace ionfront
