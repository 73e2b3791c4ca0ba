#include "core/analysis/sampling/field_ranges.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

#include <numbers>

namespace ionfront {
namespace {

/// The sizes from which the ranges are estimated.
struct TypicalValues {
    double densest = 0;
    double mean = 0;
    double crossSection = 0;
    double flux = 0;          ///< The brightest flux, which for a point source is taken at a twentieth of the length.
    double dilution = 1;      ///< The factor by which that flux has thinned out at half the length.
    double shadowDecades = 1; ///< The decades by which the light falls across the gas.
    double fastestRate = 0;   ///< The fastest rate of ionisation or recombination.

    explicit TypicalValues(const RunInfo& run) : crossSection(thresholdCrossSection(run.scenario)) {
        const Scenario& scenario = run.scenario;
        const GeometryInfo& geometry = geometryOf(scenario);
        densest = run.density.empty() ? scenario.gas.ambient.cgs() : run.densest;
        mean = run.density.empty() ? densest : run.meanDensity;
        flux = scenario.physics.sourceFunction.cgs();
        for (const Source& source : scenario.sources) {
            const double own =
                peakBrightness(scenario, source) * fluxPerBrightness(scenario, source, scenario.length() / 20);
            flux = geometry.isLine() ? flux + own : std::max(flux, own);
        }
        const double nearArea = geometry.areaAt(scenario.length() / 20);
        dilution = geometry.areaAt(scenario.length() / 2) / nearArea;
        shadowDecades = std::clamp(std::ceil(crossSection * mean * scenario.length() / std::numbers::ln10) +
                                       std::ceil(std::log10(geometry.areaAt(scenario.length()) / nearArea)),
                                   1.0, 6.0);
        fastestRate = std::max(crossSection * flux / 2, ionisedGasRecombination(scenario) * densest);
    }
};

Interval decadesBelow(double top, double decades) {
    const double rounded = decadesAround({1, std::clamp(top, 1e-30, 1e36)}).to;
    return {rounded / std::pow(10, decades), rounded};
}

Interval timesFrom(double shortest, double decades, const Scenario& scenario) {
    const double unit = info(scenario.timeUnit()).cgs;
    const double bottom =
        decadesAround({std::clamp(std::min(shortest, scenario.duration()) / unit, 1e-20, 1e20), 1e30}).from;
    return Interval{1, std::pow(10, decades)}.scaled(bottom * unit);
}

} // namespace

Interval neutralDensityRange(const RunInfo& run, const Rows& /*rows*/) {
    return decadesBelow(TypicalValues(run).densest, 6);
}

/// The top of the range is limited, because N0 cannot change by more than all the gas in one step.
Interval rateOfChangeRange(const RunInfo& run, const Rows& /*rows*/) {
    const TypicalValues typical(run);
    const Scenario& scenario = run.scenario;
    const double atoms = scenario.physics.background.number > 0 ? std::max(1 - scenario.gas.ionisedFraction, 1e-4) : 1;
    return decadesBelow(typical.densest * atoms * scenario.expansion().dilutionAt(scenario.duration() / 2) *
                            std::min(typical.fastestRate, run.scenario.domain.steps / run.scenario.duration()),
                        5);
}

/// The range leaves room for a source that is three times as bright.
Interval lightRange(const RunInfo& run, const Rows& /*rows*/) {
    const TypicalValues typical(run);
    const double flux = typical.flux > 0 ? typical.flux : 1;
    return decadesBelow(flux, std::max(typical.shadowDecades, 2.0)).joinedWith(decadesBelow(3 * flux, 1));
}

/// The range reaches down to the equilibrium αN/σI between the clumps, which in a sphere is taken about halfway out.
Interval neutralFractionRange(const RunInfo& run, const Rows& /*rows*/) {
    const TypicalValues typical(run);
    const double thin = std::max(run.scenario.gas.ambient.cgs(), typical.mean / 10);
    const double balance = ionisedGasRecombination(run.scenario) * thin /
                           (typical.crossSection * std::max(typical.flux, 1e-30)) * std::min(typical.dilution, 30.0);
    return decadesAround({std::clamp(0.9 * balance, 1e-8, 1e-4), 1});
}

Interval recombinationTimeRange(const RunInfo& run, const Rows& /*rows*/) {
    return timesFrom(0.5 / TypicalValues(run).fastestRate, 7, run.scenario);
}

Interval photoionisationTimeRange(const RunInfo& run, const Rows& /*rows*/) {
    const TypicalValues typical(run);
    return timesFrom(0.5 / typical.fastestRate, typical.shadowDecades + 1, run.scenario);
}

/// N0 itself changes no faster than the front passes, however bright the light is near the source.
Interval totalTimeRange(const RunInfo& run, const Rows& /*rows*/) {
    return timesFrom(std::max(0.5 / TypicalValues(run).fastestRate, run.scenario.duration() * 1e-3), 4, run.scenario);
}

/// The range leaves room for gas that a hot star has heated, and keeps unheated gas away from its top.
Interval temperatureRange(const RunInfo& run, const Rows& rows) {
    double hottest = std::max(4e4, 2 * run.scenario.gas.temperature.cgs());
    for (auto row = std::ssize(rows) - 1; row >= 0;
         row -= 1 + std::ssize(rows) / (geometryOf(run.scenario).isLine() ? 48 : 2)) {
        for (const double temperature : rows[row]->temperature) {
            hottest = std::max(hottest, temperature);
        }
    }
    return {0, roundAbove(hottest)};
}

/// The range is ±0.4 K, since unheated gas of the mean density absorbs about that much at any redshift of the first
/// stars.
Interval brightness21cmRange(const RunInfo& /*run*/, const Rows& /*rows*/) {
    return {-0.4, 0.4};
}

Interval shareRange(const RunInfo& /*run*/, const Rows& /*rows*/) {
    return {0, 1};
}

} // namespace ionfront
