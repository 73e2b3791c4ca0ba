#include "app/commands.h"
#include "app/terminal.h"
#include "core/base/numbers.h"
#include "core/io/lyman_alpha_table.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/stars.h"
#include "ui/export/file_size.h"
#include "ui/export/run_export.h"

#include <iostream>

namespace ionfront {
namespace {

void printMesh(const Scenario& scenario, const RunReport& report) {
    const GeometryInfo& geometry = geometryOf(scenario);
    std::cout << "Solved " << scenario.domain.cells
              << (geometry.hasDepth() ? "³" : " × " + std::to_string(Mesh::of(scenario).rows)) << " cells × "
              << scenario.domain.steps << " steps in " << prettyNumber(report.solveSeconds, 2) << " s"
              << (geometry.hasBudget ? "; photon budget error " + prettyNumber(report.end.budget.error(), 1) : "")
              << ".\n"
              << "At the end " << prettyNumber(100 * report.end.meshTotals.value().ionisedShare) << " % of the "
              << geometry.words.whole << " is ionised.\n"
              << planeCaveat(scenario) << (planeCaveat(scenario).empty() ? "" : "\n");
}

void printLine(const Scenario& scenario, const RunReport& report) {
    const std::vector<Front>& fronts = report.end.frontsOf(Species::Hydrogen);
    const std::string count = fronts.size() == 1 ? "a front" : std::to_string(fronts.size()) + " fronts, the first";
    std::cout << "Solved " << scenario.domain.cells << " cells × " << scenario.domain.steps << " steps in "
              << prettyNumber(report.solveSeconds, 2) << " s; photon budget error "
              << prettyNumber(report.end.budget.error(), 1) << ".\n"
              << "At the end: "
              << (fronts.empty() ? "no front" : count + " at " + scenario.lengthText(fronts.front().x))
              << ", neutral column " << prettyNumber(report.end.neutralColumn) << " cm⁻².\n";
    if (report.measurements.frontSpeed) {
        std::cout << "Over the last third of its way the front moved at "
                  << prettyNumber(*report.measurements.frontSpeed) << " cm s⁻¹.\n";
    } else {
        std::cout << "There is no front speed. " << reasonFor(report.measurements.whyNoSpeed) << '\n';
    }
}

void printSummary(const Scenario& scenario, const RunReport& report) {
    report.end.meshTotals ? printMesh(scenario, report) : printLine(scenario, report);
    if (const std::optional<ReionisationState>& state = report.end.reionisation) {
        std::cout << "At z = " << prettyNumber(state->redshift) << " the neutral fraction by volume is "
                  << prettyNumber(state->neutralByVolume) << ".\n";
    }
    if (const std::optional<Trough> trough = report.end.trough; trough && hasDawn(scenario)) {
        std::cout << "The mean 21 cm signal is deepest at " << prettyNumber(trough->megahertz) << " MHz, with "
                  << prettyNumber(1e3 * trough->brightness) << " mK.\n";
    }
    for (const auto& [time, size] : report.proximityZones) {
        std::cout << "At " << scenario.timeText(time) << " the proximity zone "
                  << (!size       ? "does not end within the domain"
                      : *size > 0 ? "measures " + prettyText(Dimension::Length, *size)
                                  : "is missing: under 10 % gets through")
                  << ".\n";
    }
    if (!report.proximityZones.empty()) {
        std::cout << gasAssumedBeyond(scenario, report.proximityZones.front().time) << '\n';
    }
    for (std::size_t i = 0; i < report.measurements.clumps.size(); ++i) {
        if (const std::optional<Delay>& delay = report.measurements.clumps[i].delay) {
            std::cout << "Clump " << i + 1 << " delayed it by " << scenario.timeText(delay->seconds) << ".\n";
        }
    }
}

} // namespace

void runCommand(const Arguments& arguments) {
    const Scenario scenario = setupWithNotices(arguments).scenario;
    RunOptions options{.columns =
                           arguments.has(Option::Diagnostics) ? FieldColumns::WithDiagnostics : FieldColumns::Standard};
    options.keepScenarioFile = arguments.reads(RunFiles::scenarioPathIn(arguments.out()));
    if (options.keepScenarioFile && arguments.has(Option::Set)) {
        throw InputError("--out", "the run would replace its own input, " + arguments.file.toStdString() +
                                      ", with the changed scenario; choose another folder");
    }
    if (arguments.has(Option::Times)) {
        options.times =
            arguments.read(Option::Times, [&](const std::string& text) { return parseTimes(text, scenario); });
    }
    options.lymanAlpha = arguments.has(Option::LymanAlpha);
    if (options.lymanAlpha) {
        arguments.read(Option::LymanAlpha, [&](const std::string&) { return timesOfSpectra(scenario, options.times); });
    }
    const JobControl control = terminalControl();
    if (const double bytes = estimatedRunBytes(scenario, options); bytes > hugeRunBytes) {
        note("This will write about " + sizeText(bytes).toStdString() +
             ". --times keeps only some times; Ctrl+C stops.");
    }
    const std::optional<RunReport> report = exportRun(scenario, arguments.out(), options, control);
    requireFinished(control);
    std::ranges::for_each(report.value().notices, note);
    printSummary(scenario, report.value());
    if (isStream(arguments.out())) {
        std::cout << "Wrote fields.csv to " << arguments.out().toStdString() << '\n';
        return;
    }
    std::cout << "Wrote " << RunFiles::namesFor(scenario, options).toStdString() << " to "
              << arguments.out().toStdString() << '\n';
}

} // namespace ionfront
