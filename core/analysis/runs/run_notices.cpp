#include "core/analysis/runs/run_notices.h"

#include "core/analysis/fronts/front_measurements.h"
#include "core/analysis/runs/mesh_notices.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/editing/universe_notices.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density.h"
#include "core/scenario/density_table.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

namespace ionfront {
namespace {

constexpr double tolerance = 0.03;
constexpr int fewCells = 32;

/// Returns a notice if structure within the cells hides too many recombinations. A cell recombines as the square of its
/// mean density, which is less than the mean of the squared density.
std::optional<Notice> missedRecombinations(const Scenario& scenario, const SolvedRun& run) {
    if (scenario.gas.clumps.empty() && scenario.gas.table.empty()) {
        return std::nullopt;
    }
    const Grid& grid = run.arrivals.grid;
    double missed = 0;
    double seen = 0;
    for (int cell = 0; cell < grid.cells; ++cell) {
        if (const double ionisedFor = grid.duration - run.arrivals.times[cell]; ionisedFor > 0) {
            const Interval span = grid.spanOf(cell);
            const double own =
                std::pow(densityByVolume(scenario, span), 2) * geometryOf(scenario).meanArea(span) * grid.dx();
            missed += (squaredDensityIntegral(scenario, span) - own) * ionisedFor;
            seen += own * ionisedFor;
        }
    }
    if (seen == 0 ||
        missed * scenario.expansion().meanPower({0, grid.duration}, -3) * ionisedGasRecombination(scenario) <=
            tolerance * run.end.budget.income() ||
        missed <= tolerance * seen) {
        return std::nullopt;
    }
    return withMoreCells(scenario,
                         "The grid is too coarse for the densest gas: it misses " +
                             prettyNumber(100 * missed / (seen + missed), 2) + " % of the recombinations.",
                         4.0 * grid.cells);
}

/// Returns a notice if the cells smooth away the structure of a table in expanding gas. The voids between its peaks
/// let Lyman α through, so a spectrum needs them even where the recombinations are few.
std::optional<Notice> smoothedForest(const Scenario& scenario, const Grid& grid) {
    if (!scenario.expands() || scenario.gas.table.empty() || scenario.gas.ionisedFraction < 0.5) {
        return std::nullopt;
    }
    double whole = 0;
    double seen = 0;
    const Interval extent = DensityTable(scenario.gas).extent();
    for (int cell = grid.cellAt(extent.from); cell <= grid.cellAt(extent.to); ++cell) {
        const Interval span = grid.spanOf(cell);
        const double volume = geometryOf(scenario).meanArea(span) * grid.dx();
        whole += squaredDensityIntegral(scenario, span) / volume;
        seen += std::pow(densityByVolume(scenario, span), 2);
    }
    if (whole <= 1.01 * seen) {
        return std::nullopt;
    }
    return withMoreCells(scenario,
                         "The grid smooths the profile, so the forest and the proximity zone are not converged.",
                         2.0 * grid.cells);
}

double thickestCell(const Scenario& scenario) {
    double peak = DensityTable(scenario.gas).largest();
    for (const Clump& clump : scenario.gas.clumps) {
        peak = Interval{0, scenario.length()}.contains(clump.centre.cgs())
                   ? std::max(peak, scenario.gas.ambient.cgs() + clump.peak.cgs())
                   : peak;
    }
    return thresholdCrossSection(scenario) * peak * Grid::of(scenario).dx();
}

bool staysInFirstCells(const Scenario& scenario, const SolvedRun& run) {
    const Grid& grid = run.arrivals.grid;
    const auto isInOpaqueCell = [&](const Source& source) {
        const Interval cell = grid.spanOf(grid.cellAt(positionOf(scenario, source)));
        return thresholdCrossSection(scenario) * meanDensity(scenario.gas, cell) * grid.dx() > 4;
    };
    return scenario.gas.ionisedFraction < 0.5 &&
           std::ranges::count_if(
               run.arrivals.times, [](double time) { return std::isfinite(time); }) < 4 &&
           std::ranges::all_of(scenario.sources, isInOpaqueCell);
}

std::optional<Notice> coarseGrid(const Scenario& scenario, const SolvedRun& run, const std::stop_token& stop) {
    const int cells = scenario.domain.cells;
    const bool backward = scenario.solver.scheme == Scheme::Backward;
    if (!needsSecondGrid(scenario)) {
        return std::nullopt;
    }
    if (staysInFirstCells(scenario, run)) {
        // A second grid would tell nothing here, since the two might agree by chance.
        return withMoreCells(scenario, "The grid is too coarse: the light does not get beyond the first few cells.",
                             10.0 * cells);
    }
    Scenario other = scenario;
    other.domain.cells = cells < fewCells ? 2 * cells : cells / 2;
    other.domain.steps = backward ? scenario.domain.steps : (scenario.domain.steps + 1) / 2;
    const std::optional<SolvedRun> otherRun = solve(other, {}, stop);
    if (!otherRun) {
        return std::nullopt;
    }
    struct Change {
        std::string of;
        double share;
    };
    const auto changeOf = [](const char* name, std::optional<double> ours, std::optional<double> theirs) {
        return Change{name, ours && theirs ? relativeChange(*ours, *theirs) : 0};
    };
    const FrontMeasurements measured = measureFront(scenario, run.arrivals);
    const FrontMeasurements otherMeasured = measureFront(scenario, otherRun->arrivals);
    const Change largest =
        std::ranges::max({changeOf("number of ions", run.end.photonsPerIon, otherRun->end.photonsPerIon),
                          changeOf("place of the front", run.end.firstFront(), otherRun->end.firstFront()),
                          changeOf("speed of the front", measured.frontSpeed, otherMeasured.frontSpeed),
                          changeOf("time of arrival", measured.arrival, otherMeasured.arrival),
                          changeOf("temperature", run.end.ionTemperature, otherRun->end.ionTemperature)},
                         {}, &Change::share);
    if (largest.share < tolerance) {
        return std::nullopt;
    }
    return withMoreCells(scenario,
                         "The grid is too coarse: on " + std::to_string(other.domain.cells) + " cells the " +
                             largest.of + " differs by " + prettyNumber(100 * largest.share, 2) + " %.",
                         cells * std::clamp(2 * largest.share / tolerance, 2.0, 10.0));
}

bool anySpeedExceedsLight(const FrontMeasurements& measured) {
    const auto tooFast = [](std::optional<double> speed) { return speed > constants::lightSpeed; };
    return tooFast(measured.frontSpeed) || std::ranges::any_of(measured.clumps, [&](const ClumpPassage& passage) {
               return tooFast(passage.before) || tooFast(passage.inside) || tooFast(passage.after);
           });
}

std::optional<Notice> noticeOfSteps(const Scenario& scenario, const StepRecord& steps) {
    const bool backward = scenario.solver.scheme == Scheme::Backward;
    if (steps.changeInLongSteps > 0.1 * steps.change) {
        if (backward) {
            return withExponentialScheme(scenario, "The steps are too long for the backward scheme: the front crosses "
                                                   "several cells in one, so times and temperatures are off.");
        }
        Scenario finer = scenario;
        finer.domain.steps = std::min(10 * scenario.domain.steps, limits::steps);
        return Notice{"The gas changes too often for the march to follow it, so times and temperatures may be off.",
                      finer == scenario ? "" : "Use " + std::to_string(finer.domain.steps) + " steps", finer};
    }
    if (backward && steps.shortenedToConverge) {
        return Notice{"Some steps of the backward scheme were divided, because they did not converge."};
    }
    return std::nullopt;
}

} // namespace

bool needsSecondGrid(const Scenario& scenario) {
    const double opaque = scenario.solver.scheme == Scheme::Backward ? 1 : 4;
    return geometryOf(scenario).hasFronts && (thickestCell(scenario) >= opaque || scenario.domain.cells < fewCells) &&
           !staysDark(scenario);
}

std::vector<Notice> noticesOfGrid(const Scenario& scenario, const SolvedRun& run, const std::stop_token& stop) {
    std::vector<Notice> notices;
    if (const std::optional<Notice> notice = noticeOfSteps(scenario, run.steps)) {
        notices.push_back(*notice);
    }
    std::optional<Notice> grid = geometryOf(scenario).isLine() ? missedRecombinations(scenario, run)
                                                               : sourceHeldInItsCell(scenario, run.arrivals);
    if (!grid) {
        grid = geometryOf(scenario).isLine() ? smoothedForest(scenario, run.arrivals.grid)
                                             : smoothedCube(scenario, run.end.budget);
    }
    if (grid = grid ? grid : coarseGrid(scenario, run, stop); grid) {
        notices.push_back(*grid);
    }
    return notices;
}

std::vector<Notice> noticesOfResult(const Scenario& scenario, const SolvedRun& run) {
    std::vector<Notice> notices;
    if (const std::optional<Notice> notice = unsettledLight(scenario, run.end.budget)) {
        notices.push_back(*notice);
    }
    if (const std::optional<ReionisationState>& end = run.end.reionisation;
        end && end->neutralByVolume > 0.05 && standsForTheUniverse(scenario)) {
        notices.push_back({"The run ends " + prettyNumber(100 * end->neutralByVolume, 2) +
                           " % neutral, but the Thomson depth takes all gas to be ionised from then on."});
        if (const double lost = run.end.budget.escaped / run.end.budget.income(); lost > 0.1) {
            notices.push_back({prettyNumber(100 * lost, 2) +
                               " % of the photons leave the domain. In the universe as many would come "
                               "in from around it, so it would be ionised sooner."});
        }
    }
    const std::optional<double> reionised = run.end.reionisation.value_or(ReionisationState{}).reionised;
    if (const std::optional<Notice> notice =
            xRaysIoniseMuch(scenario, reionised ? scenario.expansion().timeOf(*reionised) : scenario.duration())) {
        notices.push_back(*notice);
    }
    const bool tooFast = geometryOf(scenario).hasFronts ? anySpeedExceedsLight(measureFront(scenario, run.arrivals))
                                                        : outrunsLight(scenario, run.arrivals);
    if (const Notice notice = frontOutrunsLight(scenario);
        tooFast && !scenario.physics.lightSpeed &&
        std::ranges::count(noticesFor(scenario), notice.text, &Notice::text) == 0) {
        notices.push_back(notice);
    }
    return notices;
}

} // namespace ionfront
