#include "core/editing/cosmic_edits.h"

#include "core/base/numbers.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"

#include <cmath>
#include <utility>

namespace ionfront {
namespace {

Table stretched(const Table& table, double factor) {
    std::vector<Point> points(table.points().begin(), table.points().end());
    std::ranges::for_each(points, [factor](Point& point) { point.x *= factor; });
    return points.empty() ? Table() : Table(std::move(points));
}

void stretchSchedule(Source& source, double factor) {
    const auto stretch = [factor](Quantity time) { return Quantity::fromCgs(time.cgs() * factor, Unit::Megayear); };
    source.on = stretch(source.on);
    source.off = source.off ? std::optional(stretch(*source.off)) : std::nullopt;
    source.repeat = source.repeat ? std::optional(stretch(*source.repeat)) : std::nullopt;
    source.lightCurve = stretched(source.lightCurve, factor);
}

} // namespace

void moveIntoTheUniverse(Scenario& scenario) {
    const Scenario before = scenario;
    const Expansion expansion = scenario.expansion();
    const double redshift = expansion.redshiftAt(0);
    const Quantity length = resolved(scenario, {4, Unit::ComovingMegaparsec});
    const Quantity mean = resolved(scenario, {1, Unit::MeanDensity});
    const double typical = before.gas.ambient.number > 0 ? before.gas.ambient.cgs() : typicalDensity(before);
    const double densityFactor = typical > 0 ? mean.cgs() / typical : 1;
    const double lengthFactor = length.cgs() / before.length();

    scenario.domain.duration =
        // A run that starts at z = 10 ends at z = 6, and any other expands by the same factor.
        Quantity::rounded(expansion.timeOf((1 + redshift) * 7 / 11 - 1), Unit::Megayear);
    for (Quantity* const quantity : lengthsAndDensities(scenario)) {
        const bool isLength = info(quantity->unit).dimension == Dimension::Length;
        *quantity = isLength ? length.withRounded(quantity->cgs() * lengthFactor)
                             : mean.withRounded(quantity->cgs() * densityFactor);
    }
    const double timeFactor = scenario.duration() / before.duration();
    for (Source& source : scenario.sources) {
        const GeometryInfo& geometry = beamOf(scenario, source);
        const double atomFactor = densityFactor * lengthFactor * geometry.meanArea({0, length.cgs()}) /
                                  geometry.meanArea({0, before.length()});
        const double spread = expansion.meanPower({0, scenario.duration()}, geometry.brightnessSpreads);
        Quantity& brightness = source.*geometry.brightness;
        if (usesCatalogue(scenario, source)) {
            source.catalogueFactor = roundedToDigits(source.catalogueFactor * atomFactor / timeFactor, 3);
        } else {
            brightness = brightness.withRounded(brightness.cgs() * atomFactor / timeFactor / spread);
        }
        stretchSchedule(source, timeFactor);
    }
}

void keepProperValues(Scenario& scenario, const Scenario& before) {
    if (std::exchange(scenario.gas.adiabatic, false)) {
        scenario.gas.temperature.number = roundedToDigits(scenario.gas.temperature.number, 3);
    }
    for (Quantity* const quantity : lengthsAndDensities(scenario)) {
        if (followsRedshift(quantity->unit)) {
            const Unit unit = quantity->unit == Unit::MeanDensity ? Unit::PerCubicCentimetre : before.lengthUnit();
            *quantity = {roundedToDigits(resolved(before, *quantity).in(unit), 5), unit};
        }
    }
    resolve(scenario);
}

} // namespace ionfront
