#include "core/analysis/accuracy.h"

#include "core/analysis/front_measurements.h"
#include "core/analysis/history.h"
#include "core/analysis/run_notices.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/light_travel.h"
#include "core/solver/march.h"
#include "core/solver/slice_march.h"

namespace ionfront {
namespace {

using Kind = AccuracyCheck::Kind;
using Changes = std::vector<AccuracyCheck::Change>;

constexpr int snapshotCount = 10;

struct Snapshot {
    StepSummary summary;
    std::vector<double> fraction, temperature; ///< by coarse cell
};

struct CheckedRun {
    std::vector<Snapshot> snapshots;
    FrontMeasurements measurements;
    std::vector<Notice> notices;
};

/// `ratio` cells make one of the coarse grid. The temperature is the mean over hydrogen's particles.
Snapshot snapshotOf(const Scenario& scenario, const Band& band, int step, int ratio) {
    Snapshot snapshot;
    for (int first = 0; first < band.grid.cells; first += ratio) {
        double neutral = 0;
        double all = 0;
        double heat = 0;
        for (int cell = first; cell < first + ratio; ++cell) {
            const double atoms = band.density[cell] * geometryOf(scenario).meanArea(band.grid.spanOf(cell));
            const double fraction = band.neutralFraction(step)[cell];
            neutral += atoms * fraction;
            all += atoms;
            heat += scenario.physics.heating ? atoms * (2 - fraction) * band.of(Recorded::Temperature, step)[cell] : 0;
        }
        snapshot.fraction.push_back(all > 0 ? neutral / all : 0);
        snapshot.temperature.push_back(all > 0 ? heat / (2 * all - neutral) : 0);
    }
    return snapshot;
}

CheckedRun checkedRun(const Scenario& scenario, int ratio, Interval progress, const JobControl& control) {
    const int interval = (scenario.domain.steps / ratio + snapshotCount - 1) / snapshotCount * ratio;
    CheckedRun run;
    March march(scenario, {}, ratio);
    HistoryRecorder history(scenario);
    while (const Band* const band = march.next(control.stop)) {
        const std::span<const StepSummary> summaries = std::span(history.add(*band)).last(band->steps);
        for (int step = 0; step < band->steps; ++step) {
            if ((band->grid.steps - band->firstStep - step - 1) % interval == 0) {
                run.snapshots.emplace_back(snapshotOf(scenario, *band, step, ratio)).summary = summaries[step];
            }
        }
        control.progress(progress.at(band->timeAfter(band->steps - 1) / band->grid.duration));
    }
    if (ratio == 1 && !control.stop.stop_requested()) {
        run.notices = noticesOfGrid(scenario, history, march.steps(), control.stop);
    }
    run.measurements = measureFront(scenario, history.arrivals());
    measureDelays(scenario, history.arrivals(), run.measurements, control.stop);
    return run;
}

Changes changesOfFields(const CheckedRun& coarse, const CheckedRun& fine, bool heating) {
    double fraction = 0;
    double column = 0;
    std::array<std::optional<double>, allSpecies.size()> fronts;
    std::vector<double> temperatures;
    for (std::size_t i = 0; i < std::min(coarse.snapshots.size(), fine.snapshots.size()); ++i) {
        const Snapshot& before = coarse.snapshots[i];
        const Snapshot& after = fine.snapshots[i];
        for (std::size_t cell = 0; cell < before.fraction.size(); ++cell) {
            fraction = std::max(fraction, std::abs(before.fraction[cell] - after.fraction[cell]));
            temperatures.push_back(relativeChange(before.temperature[cell], after.temperature[cell]));
        }
        column = std::max(column, relativeChange(before.summary.neutralColumn, after.summary.neutralColumn));
        for (std::size_t species = 0; species < fronts.size(); ++species) {
            const std::optional<double> from = before.summary.firstFront(allSpecies.at(species));
            const std::optional<double> to = after.summary.firstFront(allSpecies.at(species));
            if (from && to) {
                fronts.at(species) = std::max(fronts.at(species).value_or(0), relativeChange(*from, *to));
            }
        }
    }
    Changes changes{{"Neutral fraction in any cell", Kind::WorstFraction, fraction},
                    {"Neutral column", Kind::Overall, column}};
    constexpr std::array names{"Position of the front", "Position of the He I front", "Position of the He III front"};
    for (std::size_t species = 0; species < fronts.size(); ++species) {
        if (fronts.at(species)) {
            changes.push_back({names.at(species), Kind::Overall, fronts.at(species)});
        }
    }
    if (heating && !temperatures.empty()) {
        std::ranges::sort(temperatures);
        changes.push_back(
            {"Temperature in nine cells of ten", Kind::Overall, temperatures[temperatures.size() * 9 / 10]});
        changes.push_back({"Temperature in any cell", Kind::WorstCell, temperatures.back()});
    }
    return changes;
}

void addDerivedNumbers(Changes& changes, const FrontMeasurements& coarse, const FrontMeasurements& fine) {
    const auto add = [&changes](const std::string& name, std::optional<double> from, std::optional<double> to) {
        if (from || to) {
            changes.push_back(
                {name, Kind::Overall, from && to ? std::optional(relativeChange(*from, *to)) : std::nullopt});
        }
    };
    const auto delayOf = [](const ClumpPassage& passage) {
        return passage.delay ? std::optional(passage.delay->seconds) : std::nullopt;
    };
    add("Speed of the front", coarse.frontSpeed, fine.frontSpeed);
    add("Arrival at the middle", coarse.midpointArrival, fine.midpointArrival);
    add("Arrival through all the gas", coarse.arrival, fine.arrival);
    for (std::size_t i = 0; i < coarse.clumps.size(); ++i) {
        const std::string clump = " clump " + std::to_string(i + 1);
        add("Speed before" + clump, coarse.clumps[i].before, fine.clumps[i].before);
        add("Speed inside" + clump, coarse.clumps[i].inside, fine.clumps[i].inside);
        add("Speed after" + clump, coarse.clumps[i].after, fine.clumps[i].after);
        add("Delay by" + clump, delayOf(coarse.clumps[i]), delayOf(fine.clumps[i]));
    }
}

/// At the coarse grid's times.
std::vector<StepSummary> historyOfSlice(const Scenario& scenario, int ratio, Interval progress,
                                        const JobControl& control) {
    std::vector<StepSummary> history;
    SliceMarch march(scenario, ratio);
    StepSummary summary;
    while (const Plane* const plane = march.next(control.stop)) {
        summary = summaryOf(*plane, summary);
        if (plane->stepsDone % ratio == 0) {
            history.push_back(summary);
        }
        control.progress(progress.at(plane->time() / plane->grid.duration));
    }
    return history;
}

Changes changesOfSlice(const std::vector<StepSummary>& coarse, const std::vector<StepSummary>& fine) {
    double area = 0;
    double mass = 0;
    for (std::size_t i = 0; i < std::min(coarse.size(), fine.size()); ++i) {
        const PlaneTotals before = coarse[i].plane.value_or(PlaneTotals{});
        const PlaneTotals after = fine[i].plane.value_or(PlaneTotals{});
        area = std::max(area, std::abs(before.ionisedArea - after.ionisedArea));
        mass = std::max(mass, std::abs(before.ionisedMass - after.ionisedMass));
    }
    Changes changes{{"Ionised share of the plane", Kind::Overall, area},
                    {"Ionised share of its gas", Kind::Overall, mass}};
    if (!fine.empty() && !coarse.empty() && coarse.back().ionTemperature && fine.back().ionTemperature) {
        changes.push_back({"Final temperature of the ions", Kind::Overall,
                           relativeChange(*coarse.back().ionTemperature, *fine.back().ionTemperature)});
    }
    return changes;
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
    refine(check.coarse.domain.steps, check.fine.domain.steps, scenario.isSlice() ? limits::sliceSteps : limits::steps);
    while (lightTravelOf(check.fine) != lightTravelOf(check.coarse) && check.coarse.domain.steps > 1) {
        refine(check.coarse.domain.steps, check.fine.domain.steps, 0); // the light in flight has outgrown its limit
    }
    return check;
}

std::string gridText(const Scenario& scenario) {
    return std::to_string(scenario.domain.cells) + " × " + std::to_string(scenario.domain.steps);
}

} // namespace

std::string AccuracyCheck::report() const {
    std::string text = "From " + gridText(coarse) + " to " + gridText(fine) + " cells and steps";
    if (fine.solver.groups != coarse.solver.groups) {
        text += ", and from " + std::to_string(coarse.solver.groups) + " to " + std::to_string(fine.solver.groups) +
                " wavelength groups";
    }
    text += ", the largest changes are:\n";
    for (const auto& [name, kind, size] : changes) {
        text += '\n' + name + ": " +
                (!size                         ? "only one of the grids gives it"
                 : kind == Kind::WorstFraction ? prettyNumber(*size, 2)
                 : *size < 1e-6                ? "less than 10⁻⁴ %"
                                               : prettyNumber(100 * *size, 2) + " %");
    }
    return text;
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
    if (scenario.isSlice()) {
        const std::vector<StepSummary> coarse = historyOfSlice(check.coarse, 1, {0, 0.1}, control);
        check.changes = changesOfSlice(coarse, historyOfSlice(check.fine, 2, {0.1, 1}, control));
        return check;
    }
    const CheckedRun coarse = checkedRun(check.coarse, 1, {0, 0.2}, control);
    const CheckedRun fine = checkedRun(check.fine, 2, {0.2, 1}, control);
    check.changes = changesOfFields(coarse, fine, scenario.physics.heating);
    addDerivedNumbers(check.changes, coarse.measurements, fine.measurements);
    check.gridNotice = coarse.notices.empty() ? "" : coarse.notices.front().text;
    return check;
}

} // namespace ionfront
