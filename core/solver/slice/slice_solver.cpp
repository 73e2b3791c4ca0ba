#include "core/solver/slice/slice_solver.h"

#include "core/base/numbers.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

#include <numeric>

namespace ionfront {
namespace {

/// The iteration over the sources ends once the photons agree to this share, which leaves an ionised area within 0.2 %.
constexpr double settledMismatch = 0.01;

/// It also ends when a round leaves more than this share of the mismatch, since equation (35) has a small one of its
/// own.
constexpr double stalledShare = 0.95;
constexpr int mostRounds = 30;

/// Among several sources, the gas that dims one's rays will be changed by the next, so it needs only four digits.
constexpr double toleranceAmongSources = 0.01;

} // namespace

SliceSolver::SliceSolver(const Scenario& scenario, const MeshState& start)
    : scenario_(scenario),
      mesh_(start.mesh),
      groups_(wavelengthGroups(scenario)),
      coefficients_(coefficientsOf(scenario, groups_)),
      quantities_(solvedQuantities(scenario)),
      rayWeights_(mesh_.columns, mesh_.rows),
      threadPool_(mesh_.size() < 1000 ? 1 : std::min(threadLimit(), tasks)) {
    // A slice solves one step at a time, so all lanes of one vector get the same step.
    coefficients_.depth = RingLines::margin;
    const auto count = static_cast<int>(quantities_.size());
    cells_.layout = {scenario.hasHelium() ? count - 1 : count, count, static_cast<int>(coefficients_.groups.size())};
    cells_.values.resize(static_cast<std::size_t>(mesh_.size()) * cells_.layout.size());
    for (int cell = 0; cell < mesh_.size(); ++cell) {
        cells_[cell][CellLayout::density] = start.density[cell];
        for (int i = 0; i < count; ++i) {
            cells_[cell][CellLayout::gas(i)] = start.of(quantities_[i])[cell];
        }
    }
    for (const Source& source : scenario.sources) {
        sourceLights_.push_back({Cone::of(scenario, source)});
    }
    rings_.assign(tasks, Ring(cells_.layout, std::max(mesh_.columns, mesh_.rows)));
    stepResults_.assign(rings_.front().endLine(count), std::vector<double>(mesh_.size()));
}

std::optional<StepSums> SliceSolver::solve(const StepPlanner& planner, const std::stop_token& stop) {
    const Interval step = planner.firstStep();
    const Expansion expansion = scenario_.expansion();
    setSteps(coefficients_, expansion, std::array{step.from, step.to});
    std::vector<double> brightness;
    for (const Source& source : scenario_.sources) {
        const double perArea = placeOf(scenario_, source) ? expansion.meanPower(step, -2) / (mesh_.dx * mesh_.dx) : 1;
        brightness.push_back(meanBrightness(scenario_, source, step) * perArea);
    }
    removeDarkSources(brightness);
    double mismatch = sweepAll(brightness, stop);
    for (int round = 1; severalShine() && mismatch > settledMismatch && round < mostRounds && !stop.stop_requested();
         ++round) {
        if (const double before = std::exchange(mismatch, sweepAll(brightness, stop));
            mismatch > stalledShare * before) {
            break;
        }
    }
    return stop.stop_requested() ? std::nullopt : std::optional(sums());
}

/// Sweeps each source once and finishes the step. Returns the share by which the photons that the gas has absorbed
/// differ from those that the rays have lost.
double SliceSolver::sweepAll(const std::vector<double>& brightness, const std::stop_token& stop) {
    for (Ring& ring : rings_) {
        ring.mostCrossed = 0;
        ring.unsolved = false;
        ring.lost = ring.absorbed = {};
    }
    for (std::size_t source = 0; source < sourceLights_.size(); ++source) {
        if (brightness[source] > 0) {
            sweep(source, brightness[source], stop);
        }
    }
    threadPool_.run(tasks, [&](int task) { finishRows(task, stop); });
    double lost = 0;
    double absorbed = 0;
    for (const Ring& ring : rings_) {
        lost = std::accumulate(ring.lost.begin(), ring.lost.end(), lost);
        absorbed = std::accumulate(ring.absorbed.begin(), ring.absorbed.end(), absorbed);
    }
    return relativeChange(lost, absorbed);
}

/// Removes the light of the sources that have gone dark. The cells' sums of light are rebuilt from the other sources,
/// since a subtraction would leave rounding errors that go on shining.
void SliceSolver::removeDarkSources(const std::vector<double>& brightness) {
    bool changed = false;
    for (std::size_t source = 0; source < sourceLights_.size(); ++source) {
        if (std::exchange(sourceLights_[source].on, brightness[source] > 0) && !sourceLights_[source].on) {
            std::ranges::for_each(sourceLights_[source].cones, &Cone::darken);
            changed = true;
        }
    }
    for (int cell = 0; changed && cell < mesh_.size(); ++cell) {
        std::fill(cells_[cell] + cells_.layout.flux(0), cells_[cell] + cells_.layout.size(), 0);
    }
    for (std::size_t source = 0; changed && source < sourceLights_.size(); ++source) {
        for (const Cone& cone : sourceLights_[source].cones) {
            cone.deposit(cells_, Cone::Cells::Inner, 1);
            cone.deposit(cells_, Cone::Cells::Edges, 1);
        }
    }
}

void SliceSolver::sweep(std::size_t source, double brightness, const std::stop_token& stop) {
    std::vector<Cone>& cones = sourceLights_[source].cones;
    const auto depositEdges = [&](double sign) {
        std::ranges::for_each(cones, [&](const Cone& cone) { cone.deposit(cells_, Cone::Cells::Edges, sign); });
    };
    depositEdges(-1);
    // The largest cones begin first, so that the threads finish at about the same time.
    std::vector<int> order(cones.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&cones](int cone) { return cones[cone].litSize(); });
    threadPool_.run(static_cast<int>(cones.size()), [&](int task) {
        Cone& cone = cones[order[task]];
        Ring& ring = rings_[order[task]];
        ring.tolerance = severalShine() ? toleranceAmongSources : usualTolerance;
        ring.brightness = groups_.shares[source];
        std::ranges::for_each(ring.brightness, [brightness](double& share) { share *= brightness; });
        cone.deposit(cells_, Cone::Cells::Inner, -1);
        cone.sweep(coefficients_, rayWeights_, cells_, ring, stop);
    });
    depositEdges(1);
}

void SliceSolver::finishRows(int task, const std::stop_token& stop) {
    Ring& ring = rings_[task];
    ring.beam = Beam::None;
    ring.tolerance = usualTolerance;
    ring.count = mesh_.columns;
    for (int row = mesh_.rows * task / tasks; row < mesh_.rows * (task + 1) / tasks && !stop.stop_requested(); ++row) {
        const int first = row * mesh_.columns;
        cells_.copyInto(ring, first, 1);
        solveRing(coefficients_, ring);
        for (int line = 0; line < std::ssize(stepResults_); ++line) {
            std::copy_n(ring.results[line], ring.count, &stepResults_[line][first]);
        }
    }
}

/// Returns the sums by which the step is judged. Rule (32) counts the cells that fronts cross along a ray. Dark gas
/// lies on no ray, so its total change is divided by √cells, which gives the change along an average line of cells.
StepSums SliceSolver::sums() {
    const std::vector<double>& moved = stepResults_[rings_.front().movedLine()];
    const std::vector<double>& light = stepResults_[rings_.front().lightLine()];
    double inTheDark = 0;
    double largest = 0;
    for (int cell = 0; cell < mesh_.size(); ++cell) {
        inTheDark += light[cell] == 0 ? moved[cell] : 0;
        largest = std::max(largest, moved[cell]);
    }
    StepSums sums(1);
    sums.largestChange[0] = largest;
    sums.totalChange[0] = inTheDark / std::sqrt(mesh_.size());
    for (const Ring& ring : rings_) {
        sums.totalChange[0] = std::max(sums.totalChange[0], ring.mostCrossed);
        sums.unsolved[0] += ring.unsolved ? 1 : 0;
    }
    return sums;
}

void SliceSolver::accept(Interval step, MeshState& state) {
    const Ring& lines = rings_.front();
    const CellLayout layout = cells_.layout;
    const double share = step.size() / state.grid.dt();
    if (step.to == state.grid.time(state.grid.steps)) {
        state.finalLight = stepResults_[lines.lightLine()];
    }
    threadPool_.run(tasks, [&](int task) {
        const int first = mesh_.size() * task / tasks;
        const int end = mesh_.size() * (task + 1) / tasks;
        state.noteArrivals(step, first, end, stepResults_[lines.endLine(0)].data());
        for (const auto& [what, line] :
             {std::pair{Recorded::Intensity, lines.lightLine()}, {Recorded::PhotoRate, lines.photoRateLine()}}) {
            std::vector<double>& sums = state.of(what);
            for (int cell = first; cell < end && !sums.empty(); ++cell) {
                sums[cell] += share * stepResults_[line][cell];
            }
        }
        for (int i = 0; i < layout.quantities; ++i) {
            std::vector<double>& values = state.of(quantities_[i]);
            for (int cell = first; cell < end; ++cell) {
                cells_[cell][CellLayout::gas(i)] = values[cell] = stepResults_[lines.endLine(i)][cell];
            }
        }
        for (int i = 0; i < layout.unknowns; ++i) {
            for (int cell = first; cell < end; ++cell) {
                cells_[cell][layout.meanOffset(i)] = stepResults_[i][cell];
            }
        }
    });
}

} // namespace ionfront
