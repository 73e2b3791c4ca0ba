#include "core/analysis/runs/accuracy.h"

#include "core/analysis/runs/results.h"
#include "core/analysis/runs/solve_report.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/stepping/light_travel.h"

namespace ionfront {
namespace {

using Kind = AccuracyCheck::Kind;
using Changes = std::vector<AccuracyCheck::Change>;

constexpr int snapshotCount = 10;

/// A run at one time, averaged over the cells of the coarse mesh.
struct CoarseGas {
    StepSummary summary;
    std::vector<double> fraction, temperature;
};

struct CheckedRun {
    std::vector<CoarseGas> snapshots;
    RunReport report;
};

/// Averages a snapshot over the cells of the coarse mesh. The temperature is weighted by hydrogen's particles.
CoarseGas coarsened(const Snapshot& snapshot, const RelativeVolumes& volumes, const Mesh& coarse) {
    CoarseGas gas{.fraction = std::vector<double>(coarse.size()), .temperature = std::vector<double>(coarse.size())};
    std::vector<double> allAtoms(coarse.size());
    for (int cell = 0; cell < snapshot.mesh.size(); ++cell) {
        const int into = coarse.cellHolding(snapshot.mesh.placeOf(cell));
        const double atoms = snapshot.density[cell] * volumes[cell];
        const double fraction = snapshot.of(Recorded::NeutralFraction)[cell];
        allAtoms[into] += atoms;
        gas.fraction[into] += atoms * fraction;
        if (snapshot.has(Recorded::Temperature)) {
            gas.temperature[into] += atoms * (2 - fraction) * snapshot.of(Recorded::Temperature)[cell];
        }
    }
    for (int cell = 0; cell < coarse.size(); ++cell) {
        if (allAtoms[cell] > 0) {
            gas.temperature[cell] /= 2 * allAtoms[cell] - gas.fraction[cell];
            gas.fraction[cell] /= allAtoms[cell];
        }
    }
    return gas;
}

/// Solves a scenario that has `ratio` times the cells and steps of the coarse one.
CheckedRun checkedRun(const Scenario& scenario, const Mesh& coarse, int ratio, Interval progress,
                      const JobControl& control) {
    const int interval = (scenario.domain.steps / ratio + snapshotCount - 1) / snapshotCount * ratio;
    const RelativeVolumes volumes(scenario);
    CheckedRun checked;
    const auto keepSome = [&](const ReportedTimes& times) {
        for (std::size_t i = 0; i < times.snapshots.size(); ++i) {
            const Snapshot& snapshot = times.snapshots[i];
            if (snapshot.stepsDone > 0 && (snapshot.grid.steps - snapshot.stepsDone) % interval == 0) {
                checked.snapshots.emplace_back(coarsened(snapshot, volumes, coarse)).summary = times.summaries[i];
            }
        }
        control.progress(progress.at(times.progress()));
    };
    checked.report =
        solveForReport(scenario, {keepSome}, control.stop, {.strictness = 1.0 * ratio}).value_or(RunReport{});
    return checked;
}

Changes changesOfFields(const CheckedRun& coarse, const CheckedRun& fine, const Scenario& scenario) {
    double fraction = 0;
    double meanFraction = 0;
    double ionisedShare = 0;
    double ionisedMass = 0;
    double column = 0;
    std::array<std::optional<double>, allSpecies.size()> fronts;
    std::vector<double> temperatures;
    for (std::size_t i = 0; i < std::min(coarse.snapshots.size(), fine.snapshots.size()); ++i) {
        const CoarseGas& before = coarse.snapshots[i];
        const CoarseGas& after = fine.snapshots[i];
        double sum = 0;
        for (std::size_t cell = 0; cell < before.fraction.size(); ++cell) {
            sum += std::abs(before.fraction[cell] - after.fraction[cell]);
            fraction = std::max(fraction, std::abs(before.fraction[cell] - after.fraction[cell]));
            temperatures.push_back(relativeChange(before.temperature[cell], after.temperature[cell]));
        }
        meanFraction = std::max(meanFraction, sum / static_cast<double>(before.fraction.size()));
        const MeshTotals was = before.summary.meshTotals.value_or(MeshTotals{});
        const MeshTotals is = after.summary.meshTotals.value_or(MeshTotals{});
        ionisedShare = std::max(ionisedShare, std::abs(was.ionisedShare - is.ionisedShare));
        ionisedMass = std::max(ionisedMass, std::abs(was.ionisedMass - is.ionisedMass));
        column = std::max(column, relativeChange(before.summary.neutralColumn, after.summary.neutralColumn));
        for (std::size_t species = 0; species < fronts.size(); ++species) {
            const std::optional<double> from = before.summary.firstFront(allSpecies.at(species));
            const std::optional<double> to = after.summary.firstFront(allSpecies.at(species));
            if (from && to) {
                fronts.at(species) = std::max(fronts.at(species).value_or(0), relativeChange(*from, *to));
            }
        }
    }
    Changes changes{{"Neutral fraction in any cell", Kind::WorstFraction, fraction}};
    if (geometryOf(scenario).hasFronts) {
        changes.push_back({"Neutral column", Kind::Overall, column});
    } else {
        changes.push_back({"Neutral fraction in the mean cell", Kind::Overall, meanFraction});
        changes.push_back(
            {"Ionised share of the " + std::string(geometryOf(scenario).words.whole), Kind::Overall, ionisedShare});
        changes.push_back({"Ionised share of its gas", Kind::Overall, ionisedMass});
    }
    constexpr std::array names{"Position of the front", "Position of the He I front", "Position of the He III front"};
    for (std::size_t species = 0; species < fronts.size(); ++species) {
        if (fronts.at(species)) {
            changes.push_back({names.at(species), Kind::Overall, fronts.at(species)});
        }
    }
    if (scenario.physics.heating && !temperatures.empty()) {
        std::ranges::sort(temperatures);
        changes.push_back(
            {"Temperature in nine cells of ten", Kind::Overall, temperatures[temperatures.size() * 9 / 10]});
        changes.push_back({"Temperature in any cell", Kind::WorstCell, temperatures.back()});
    }
    return changes;
}

void addChanges(Changes& changes, const std::vector<ResultColumn>& coarse, const std::vector<ResultColumn>& fine,
                const std::string& suffix = "") {
    for (std::size_t i = 0; i < std::min(coarse.size(), fine.size()); ++i) {
        const std::optional<double> from = coarse[i].value;
        const std::optional<double> to = fine[i].value;
        if (coarse[i].title.empty() || (!from && !to)) {
            continue;
        }
        AccuracyCheck::Change& change =
            changes.emplace_back(AccuracyCheck::Change{std::string(coarse[i].title) + suffix});
        if (from && to) {
            change.size =
                coarse[i].change == ResultColumn::Change::Absolute ? std::abs(*to - *from) : relativeChange(*from, *to);
        }
    }
}

/// Adds the change of every number in the summary. The budget's terms are measured against all its income.
void addSummary(Changes& changes, const Scenario& scenario, const RunReport& coarse, const RunReport& fine) {
    addChanges(changes, headlineNumbers(scenario, coarse), headlineNumbers(scenario, fine));
    for (std::size_t i = 0; i < std::min(coarse.measurements.clumps.size(), fine.measurements.clumps.size()); ++i) {
        addChanges(changes, clumpNumbers(coarse.measurements.clumps[i]), clumpNumbers(fine.measurements.clumps[i]),
                   " clump " + std::to_string(i + 1));
    }
    addChanges(changes, furtherResults(scenario, coarse), furtherResults(scenario, fine));
    addChanges(changes, cosmicResults(scenario, coarse), cosmicResults(scenario, fine));
    if (const double income = fine.end.budget.income(); income > 0) {
        const std::vector<ResultColumn> before = budgetResults(scenario, coarse.end.budget);
        const std::vector<ResultColumn> after = budgetResults(scenario, fine.end.budget);
        double largest = 0;
        for (std::size_t i = 0; i < before.size(); ++i) {
            largest = std::max(largest, std::abs(after[i].value.value_or(0) - before[i].value.value_or(0)));
        }
        changes.push_back(
            {"Terms of the photon budget", Kind::Overall, largest / std::max(income, fine.end.budget.recombinations)});
    }
}

bool hasContinuum(const Scenario& scenario) {
    return std::ranges::any_of(scenario.sources,
                               [](const Source& source) { return source.spectrum.kind != SpectrumKind::Lines; });
}

AccuracyCheck scenariosFor(const Scenario& scenario) {
    AccuracyCheck check{scenario, scenario};
    const auto refine = [](int& coarse, int& fine, int most) {
        coarse /= 2 * coarse > most ? 2 : 1;
        fine = 2 * coarse;
    };
    if (hasContinuum(scenario)) {
        const bool roomForMore = 2 * mostGroups(scenario) <= limits::groups;
        refine(check.coarse.solver.groups, check.fine.solver.groups, roomForMore ? limits::groupsOfOneSpectrum : 0);
    }
    check.coarse.domain.cells = std::min(scenario.domain.cells, mostCells(check.fine));
    refine(check.coarse.domain.cells, check.fine.domain.cells, mostCells(check.fine));
    refine(check.coarse.domain.steps, check.fine.domain.steps, geometryOf(scenario).mostSteps);
    while (lightTravelOf(check.fine) != lightTravelOf(check.coarse) && check.coarse.domain.steps > 1) {
        // The fine run's light in flight has outgrown its memory limit, so both runs take half the steps.
        refine(check.coarse.domain.steps, check.fine.domain.steps, 0);
    }
    return check;
}

std::string gridText(const Scenario& scenario) {
    return std::to_string(scenario.domain.cells) + (geometryOf(scenario).hasDepth() ? "³ × " : " × ") +
           std::to_string(scenario.domain.steps);
}

} // namespace

std::string AccuracyCheck::report() const {
    std::string text = "From " + gridText(coarse) + " to " + gridText(fine) + " cells and steps";
    if (fine.solver.groups != coarse.solver.groups) {
        text += ", and from " + std::to_string(coarse.solver.groups) + " to " + std::to_string(fine.solver.groups) +
                " wavelength groups";
    }
    text += ", the largest changes are:\n";
    std::vector<std::string> unchanged;
    for (const auto& [name, kind, size] : changes) {
        if (kind == Kind::Overall && size.value_or(1) < 1e-4) {
            unchanged.push_back(name);
            continue;
        }
        text += '\n' + name + ": " +
                (!size                         ? "only one of the grids gives it"
                 : kind == Kind::WorstFraction ? prettyNumber(*size, 2)
                                               : prettyNumber(100 * *size, 2) + " %");
    }
    return unchanged.empty() ? text : text + "\nLess than 0.01 %: " + joined(unchanged, "; ");
}

std::string AccuracyCheck::verdict() const {
    if (!gridNotice.empty()) {
        return "The result still depends on the grid. " + gridNotice;
    }
    const auto isSmall = [](const Change& change) { return change.size.value_or(1) < 0.01; };
    if (std::ranges::all_of(changes, isSmall)) {
        return "The grid is fine enough: nothing changes by as much as 1 %.";
    }
    return std::ranges::all_of(changes,
                               [&](const Change& change) { return change.kind != Kind::Overall || isSmall(change); })
               ? "The overall numbers change by less than 1 %, but single cells at the front depend on the grid."
               : "The result still depends on the grid. A finer one is worth its time.";
}

AccuracyCheck checkAccuracy(const Scenario& scenario, const JobControl& control) {
    AccuracyCheck check = scenariosFor(scenario);
    const Mesh mesh = Mesh::of(check.coarse);
    const CheckedRun coarse = checkedRun(check.coarse, mesh, 1, {0, 0.15}, control);
    const CheckedRun fine = checkedRun(check.fine, mesh, 2, {0.15, 1}, control);
    check.changes = changesOfFields(coarse, fine, scenario);
    addSummary(check.changes, scenario, coarse.report, fine.report);
    check.gridNotice = coarse.report.gridNotice;
    return check;
}

} // namespace ionfront
