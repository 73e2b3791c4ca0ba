#include "ui/charts/field_scales.h"

#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/sources.h"
#include "ui/charts/map_reader.h"
#include "ui/common/wording.h"

#include <numbers>
#include <numeric>

namespace ionfront {
namespace {

constexpr std::array<FieldName, fieldCount> fieldNames{{
    {"neutral", "Neutral gas", "N₀", "N0", Colours::Viridis,
     "The density of hydrogen atoms that still have their electron."},
    {"change", "Change", "|dN₀/dt|", "abs_dN0dt", Colours::Magma,
     "How fast the neutral density changes. The bright ridge is the ionisation front."},
    {"light", "Light", "I", "I", Colours::Cividis,
     "The flux of ionising photons, as log I. Neutral gas casts a shadow until it is ionised."},
    {"fraction", "Neutral fraction", "N₀/N", "xHI", Colours::Viridis,
     "The share of the hydrogen that is neutral. Behind the front it settles at αN/σI."},
    {"t-rec", "Recombination time", "", "t_rec", Colours::Inferno,
     "N₀/(α Nₑ²): the time in which recombination alone would double the neutral gas."},
    {"t-phot", "Photoionisation time", "", "t_phot", Colours::Inferno,
     "1/(σI): how long an atom waits for its photon."},
    {"t-total", "Total time scale", "", "t_total", Colours::Inferno,
     "N₀/|dN₀/dt|: the time in which the neutral density really changes. It is long wherever the gas is in balance."},
    {"temperature", "Temperature", "T", "T", Colours::Inferno,
     "Each photon's energy above the threshold heats the gas, and lines and recombination cool it."},
    {"he1", "He I fraction", "", "xHeI", Colours::Viridis,
     "The share of the helium that is neutral. It takes 24.6 eV to ionise."},
    {"he2", "He II fraction", "", "xHeII", Colours::Viridis, "The share of the helium that has lost one electron."},
    {"he3", "He III fraction", "", "xHeIII", Colours::Viridis,
     "The share of the helium that has lost both electrons, which takes photons above 54.4 eV."},
}};

/// In a sphere, the flux at a twentieth of the radius.
double brightestFlux(const Scenario& scenario) {
    double flux = scenario.physics.sourceFunction.cgs();
    for (const Source& source : scenario.sources) {
        flux += brightnessOf(scenario, source).cgs() * (source.lightCurve.empty() ? 1 : source.lightCurve.largest());
    }
    return scenario.spherical() ? flux / (4 * std::numbers::pi * std::pow(scenario.length() / 20, 2)) : flux;
}

Interval decadesBelow(double top, double decades) {
    const double rounded = decadesAround({1, std::clamp(top, 1e-30, 1e36)}).to;
    return {rounded / std::pow(10, decades), rounded};
}

Interval decadesOf(const SampledRun& run, Field field) {
    const Scenario& scenario = run.scenario();
    const Samples& density = run.runInfo->density;
    const double densest = density.empty() ? scenario.gas.ambient.cgs() : std::ranges::max(density);
    const double mean =
        density.empty() ? densest
                        : std::accumulate(density.begin(), density.end(), 0.0) / static_cast<double>(density.size());
    const double sigma = thresholdCrossSection(scenario);
    const double flux = brightestFlux(scenario);
    const double shadowDecades = std::clamp(
        std::ceil(sigma * mean * scenario.length() / std::numbers::ln10) + (scenario.spherical() ? 3 : 0), 1.0, 6.0);
    const double fastest = std::max(sigma * flux / 2, ionisedGasRecombination(scenario) * densest);
    if (isTimeScale(field)) {
        const double unit = info(scenario.timeUnit()).cgs;
        // N0 itself changes no faster than the front passes, however bright the light is near the source.
        const double shortest =
            field == Field::TotalTime ? std::max(0.5 / fastest, scenario.duration() * 1e-3) : 0.5 / fastest;
        const double bottom =
            decadesAround({std::clamp(std::min(shortest, scenario.duration()) / unit, 1e-20, 1e20), 1e30}).from;
        const double decades = field == Field::PhotoionisationTime ? shadowDecades + 1
                               : field == Field::TotalTime         ? 4
                                                                   : 7;
        return Interval{1, std::pow(10, decades)}.scaled(bottom * unit);
    }
    switch (field) {
    case Field::NeutralDensity:
        return decadesBelow(densest, 6);
    case Field::RateOfChange: // no faster than all the gas in a step
        return decadesBelow(densest * std::min(fastest, scenario.domain.steps / scenario.duration()), 5);
    case Field::Intensity:
        return decadesBelow(flux > 0 ? flux : 1, shadowDecades);
    default: // down to the balance αN/σI between the clumps, in a sphere about halfway out
        const double thin = std::max(scenario.gas.ambient.cgs(), mean / 10);
        const double balance = ionisedGasRecombination(scenario) * thin / (sigma * std::max(flux, 1e-30)) *
                               (scenario.spherical() ? 30 : 1);
        return decadesAround({std::clamp(0.9 * balance, 1e-8, 1e-4), 1});
    }
}

/// Even about 1, and wide enough for all but the most extreme samples.
Interval ratiosOf(std::vector<float> samples) {
    std::ranges::transform(samples, samples.begin(),
                           [](float ratio) { return ratio > 0 ? std::max(ratio, 1 / ratio) : 1e6F; });
    samples.push_back(1);
    const auto high = samples.begin() + std::ssize(samples) * 995 / 1000;
    std::ranges::nth_element(samples, high);
    double top = 1e6;
    for (const double enough : {1e4, 1e3, 100.0, 10.0, 5.0, 2.0, 1.25, 1.1}) {
        top = *high <= enough ? enough : top;
    }
    return {1 / top, top};
}

double largestSize(const std::vector<float>& samples, double least) {
    return std::accumulate(samples.begin(), samples.end(), least,
                           [](double most, double value) { return std::max(most, std::abs(value)); });
}

Axis automaticAxis(const PlotInputs& inputs, const MapSettings& map) {
    const Field field = map.channel.field;
    AxisQuantity measure = measureOf(inputs.scenario(), field);
    const auto survey = [&] { return MapReader(inputs.whole(), map, inputs.pinned).survey(); };
    if (map.comparison == Comparison::Ratio) {
        return {{"ratio", "", QString(nameOf(field).column) + "_ratio"}, ratiosOf(survey()), Scale::Logarithmic};
    }
    if (map.comparison == Comparison::Difference) {
        const double largest = largestSize(survey(), 0) / measure.cgs;
        const double top = measure.cgs * decadesAround({1, largest > 0 ? largest : 1}).to;
        return {
            {"Δ" + measure.symbol, measure.unit, "delta_" + measure.column, measure.cgs}, {-top, top}, Scale::Signed};
    }
    if (field == Field::Temperature) {
        return {measure, {0, roundAbove(largestSize(survey(), inputs.scenario().gas.temperature.cgs()))}};
    }
    if (field > Field::Temperature) {
        return {measure};
    }
    return {measure, decadesOf(inputs.run, field), Scale::Logarithmic};
}

} // namespace

const FieldName& nameOf(Field field) {
    return fieldNames.at(static_cast<std::size_t>(field));
}

QString titleOf(const PlotInputs& inputs, const MapSettings& map) {
    QString title = nameOf(map.channel.field).title;
    if (map.channel.group) {
        title +=
            " at " + pretty(inputs.run.runInfo->groups.wavelengths.at(*map.channel.group) / constants::angstrom) + " Å";
    }
    constexpr std::array against{"", " ÷ pinned", " − pinned"};
    return title + against.at(static_cast<std::size_t>(map.comparison));
}

AxisQuantity lengthMeasure(const Scenario& scenario) {
    return AxisQuantity::in(scenario.lengthUnit(), scenario.spherical() ? "r" : "x", "x");
}

AxisQuantity timeMeasure(const Scenario& scenario) {
    return AxisQuantity::in(scenario.timeUnit(), "t", "t");
}

AxisQuantity measureOf(const Scenario& scenario, Field field) {
    const FieldName& name = nameOf(field);
    switch (field) {
    case Field::NeutralDensity:
        return AxisQuantity::in(Unit::PerCubicCentimetre, name.symbol, name.column);
    case Field::RateOfChange:
        return {name.symbol, "cm⁻³ s⁻¹", QString(name.column) + "_cm3_s"};
    case Field::Intensity:
        return AxisQuantity::in(Unit::PerSquareCentimetreSecond, name.symbol, name.column);
    case Field::Temperature:
        return AxisQuantity::in(Unit::Kelvin, name.symbol, name.column);
    case Field::NeutralFraction:
        return AxisQuantity::in(Unit::None, name.symbol, name.column);
    default:
        return isTimeScale(field) ? AxisQuantity::in(scenario.timeUnit(), "time", name.column)
                                  : AxisQuantity::in(Unit::None, "fraction", name.column);
    }
}

Axis xAxisOf(const PlotInputs& inputs) {
    return {lengthMeasure(inputs.scenario()), inputs.view.xZoom.scaled(inputs.scenario().length())};
}

Axis timeAxisOf(const PlotInputs& inputs) {
    return {timeMeasure(inputs.scenario()), inputs.view.timeZoom.scaled(inputs.scenario().duration())};
}

Axis axisOf(const PlotInputs& inputs, const MapSettings& map) {
    Axis axis = automaticAxis(inputs, map);
    if (map.range && axis.scale == Scale::Signed) {
        axis.range = {-map.range->to, map.range->to};
    } else if (map.range) {
        axis.range = *map.range;
        axis.scale = axis.range.from > 0 ? axis.scale : Scale::Linear;
    }
    return axis;
}

Colours coloursOf(const MapSettings& map) {
    return map.colours.value_or(map.comparison == Comparison::None ? nameOf(map.channel.field).colours
                                                                   : Colours::Diverging);
}

} // namespace ionfront
