#include "ui/plots/field_scales.h"

#include "core/scenario/light.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace ionfront {
namespace {

QString symbolOf(Unit unit) {
    return QString::fromUtf8(info(unit).symbol);
}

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

} // namespace

QString FieldName::unitText() const {
    return symbolOf(unit) + unitSuffix;
}

FieldName nameOf(Field field) {
    switch (field) {
    case Field::NeutralDensity:
        return {"Neutral gas", "N₀", Unit::PerCubicCentimetre, "",
                "The density of hydrogen atoms that still have their electron."};
    case Field::RateOfChange:
        return {"Change", "|dN₀/dt|", Unit::PerCubicCentimetre, " s⁻¹",
                "How fast the neutral density changes. The bright ridge is the ionisation front."};
    case Field::Intensity:
        break;
    }
    return {"Light", "I", Unit::PerSquareCentimetreSecond, "",
            "The flux of ionising photons, as log I. Neutral gas casts a shadow until it is ionised."};
}

QString axisLabel(const QString& symbol, Unit unit) {
    return symbol + " (" + symbolOf(unit) + ")";
}

Interval decadesAround(Interval values) {
    constexpr double slack = 1e-4; // 10⁵ in single precision is still 10⁵
    return {std::pow(10, std::floor(std::log10(values.from) + slack)),
            std::pow(10, std::ceil(std::log10(values.to) - slack))};
}

FieldRanges rangesFor(const Scenario& scenario, const std::vector<float>& density) {
    const double densest = density.empty() ? scenario.gas.ambient.cgs() : std::ranges::max(density);
    const double mean =
        density.empty() ? densest
                        : std::accumulate(density.begin(), density.end(), 0.0) / static_cast<double>(density.size());
    const double sigma = thresholdCrossSection(scenario);
    const double flux = brightestFlux(scenario);
    const double shadowDecades =
        std::ceil(sigma * mean * scenario.length() / std::numbers::ln10) + (scenario.spherical() ? 3 : 0);
    const double recombination = recombinationCoefficient(scenario, scenario.gas.temperature.cgs()) * densest;
    return {decadesBelow(densest, 6), decadesBelow(densest * std::max(sigma * flux / 2, recombination), 5),
            decadesBelow(flux > 0 ? flux : 1, std::clamp(shadowDecades, 1.0, 6.0))};
}

} // namespace ionfront
