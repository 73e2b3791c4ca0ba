#include "core/solver/volume/volume_solver.h"

#include <numeric>

namespace ionfront {

namespace {

constexpr int cellsOfABlock = 2048;

/// A step has settled once the photons that the cells lose change by less than this share of what the gas absorbs, and
/// the light through periodic faces by less than the second share of what is emitted.
constexpr double settledGas = 0.007;
constexpr double settledFaces = 0.005;

/// Gas that absorbs less than this share of the light is held to the accuracy that it would have at this share.
constexpr double leastAbsorbedShare = 0.02;

/// Light that has not settled in the faces after this many sweeps counts as in flight.
constexpr int mostSweepsForFaces = 12;

/// After this many sweeps it shows whether a step is too long, and further ones would be wasted on it.
constexpr int sweepsToJudge = 3;

/// A change of the mean fraction counts as fronts that cross so many cells in a whole one. That bounds a step in which
/// many small bubbles fill the volume, or dark gas recombines.
constexpr double cellsPerMeanChange = 60;

int blocksOf(int cells) {
    return (cells + cellsOfABlock - 1) / cellsOfABlock;
}

} // namespace

VolumeSolver::VolumeSolver(const Scenario& scenario, const MeshState& start)
    : VolumeSolver(scenario, start, wavelengthGroups(scenario)) {}

VolumeSolver::VolumeSolver(const Scenario& scenario, const MeshState& start, const WavelengthGroups& groups)
    : expansion_(scenario.expansion()),
      mesh_(start.mesh),
      coefficients_(coefficientsOf(scenario, groups)),
      quantities_(solvedQuantities(scenario)),
      cells_{.count = mesh_.size()},
      transport_(scenario, start, groups),
      threadPool_(std::min(threadLimit(), blocksOf(mesh_.size()))) {
    // A volume solves one step at a time, so all lanes of one vector get the same step.
    coefficients_.depth = VolumeCells::padding;
    const std::size_t size = mesh_.size() + VolumeCells::padding;
    const auto padded = [size](const std::vector<double>& values, double beyond) {
        AlignedValues copy(size, beyond);
        std::ranges::copy(values, copy.begin());
        return copy;
    };
    cells_.density = padded(start.density, 0);
    for (const Recorded what : quantities_) {
        cells_.start.push_back(padded(start.of(what), start.of(what).back()));
    }
    cells_.end = cells_.start;
    cells_.means.assign(cells_.start.begin(), cells_.start.end() - (scenario.hasHelium() ? 1 : 0));
    cells_.groups.assign(groups.wavelengths.size(),
                         {AlignedFloats(size), AlignedFloats(size, meanChord), AlignedFloats(size)});
    cells_.light.resize(size);
    cells_.photoRate.resize(start.of(Recorded::PhotoRate).empty() ? 0 : size);
}

void VolumeSolver::forEachBlock(const std::function<void(int, int, int)>& work) {
    threadPool_.run(blocksOf(cells_.count), [&](int block) {
        work(block, block * cellsOfABlock, std::min((block + 1) * cellsOfABlock, cells_.count));
    });
}

std::optional<StepSums> VolumeSolver::solve(const StepPlanner& planner, const std::stop_token& stop) {
    const Interval step = planner.firstStep();
    setSteps(coefficients_, expansion_, std::array{step.from, step.to});
    transport_.shineDuring(step, cells_.groups);
    gas_ = solveGas(stop); // The last step's light gives the first guess.
    // A front advances by about one cell in each sweep, and has no further to go than across the volume.
    const int mostSweeps = 3 * mesh_.columns + 40;
    for (int sweeps = 1; !stop.stop_requested(); ++sweeps) {
        light_ = transport_.sweep(cells_.groups, threadPool_, stop);
        gas_ = solveGas(stop);
        const double strictness = planner.strictness();
        const double absorbed = std::max(gas_.absorbed, leastAbsorbedShare * light_.emitted * step.size());
        const bool settled =
            strictness * gas_.mismatch <= settledGas * absorbed &&
            (strictness * light_.unsettled <= settledFaces * light_.emitted || sweeps >= mostSweepsForFaces);
        gas_.sums.unsolved[0] += !settled && sweeps == mostSweeps ? 1 : 0;
        if (settled || gas_.sums.unsolved[0] > 0 || (sweeps >= sweepsToJudge && planner.isTooLong(gas_.sums, 0))) {
            break;
        }
    }
    return stop.stop_requested() ? std::nullopt : std::optional(gas_.sums);
}

/// Rule (32) counts the cells that fronts cross. A front moves at J/N, which is averaged over the cells that change.
VolumeSolver::GasTotals VolumeSolver::solveGas(const std::stop_token& stop) {
    std::vector<CellSums> blocks(blocksOf(cells_.count));
    forEachBlock([&](int block, int first, int end) {
        if (!stop.stop_requested()) {
            blocks[block] = solveVolumeCells(coefficients_, cells_, first, end);
        }
    });
    const auto sumOf = [&blocks](auto lanesOf) {
        double sum = 0;
        for (const CellSums& block : blocks) {
            const CellSums::Lanes& values = std::invoke(lanesOf, block);
            sum += std::reduce(values.begin(), values.end());
        }
        return sum;
    };
    const double volume = std::pow(mesh_.dx, 3);
    GasTotals totals{.absorbed = volume * sumOf(&CellSums::absorbed), .mismatch = volume * sumOf(&CellSums::mismatch)};
    for (std::size_t term = 0; term < gasTerms.size(); ++term) {
        totals.terms.at(term) = volume * sumOf([term](const CellSums& block) { return block.terms.at(term); });
    }
    const double moved = sumOf(&CellSums::moved);
    const double photons = sumOf(&CellSums::movedLight) * coefficients_.dt[0] / coefficients_.expansion.spreading[0];
    const double crossed = moved > 0 ? photons / (sumOf(&CellSums::movedAtoms) * mesh_.dx) : 0;
    totals.sums.totalChange[0] =
        std::max(std::min({moved, 1.0 * mesh_.columns, crossed}), cellsPerMeanChange * moved / cells_.count);
    for (const CellSums& block : blocks) {
        totals.sums.largestChange[0] = std::max(totals.sums.largestChange[0], std::ranges::max(block.largestChange));
        totals.sums.unsolved[0] += block.unsolved ? 1 : 0;
    }
    return totals;
}

void VolumeSolver::accept(Interval step, MeshState& state) {
    const double share = step.size() / state.grid.dt();
    forEachBlock([&](int /*block*/, int first, int end) {
        state.noteArrivals(step, first, end, cells_.end.front().data());
        for (const auto& [what, values] :
             {std::pair{Recorded::Intensity, &cells_.light}, {Recorded::PhotoRate, &cells_.photoRate}}) {
            std::vector<double>& sums = state.of(what);
            for (int cell = first; cell < end && !sums.empty(); ++cell) {
                sums[cell] += share * (*values)[cell];
            }
        }
        for (std::size_t i = 0; i < quantities_.size(); ++i) {
            std::copy(&cells_.end[i][first], &cells_.end[i][end], &state.of(quantities_[i])[first]);
        }
    });
    std::swap(cells_.start, cells_.end);
    if (step.to == state.grid.time(state.grid.steps)) {
        state.finalLight.assign(cells_.light.begin(), cells_.light.begin() + cells_.count);
    }
    transport_.accept(step.size());
    PhotonBudget& budget = state.totals.value().budget;
    budget.emitted += light_.emitted * step.size();
    budget.escaped += light_.escaped * step.size();
    budget.inFlight += light_.inFlight * step.size();
    for (std::size_t term = 0; term < gasTerms.size(); ++term) {
        budget.*gasTerms.at(term) += gas_.terms.at(term);
    }
}

} // namespace ionfront
