#include "core/analysis/observables/lyman_alpha.h"

#include "core/base/numbers.h"
#include "core/physics/constants.h"
#include "core/physics/hydrogen_lines.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/light_paths.h"
#include "core/scenario/sources.h"

#include <cmath>

namespace ionfront {
namespace {

constexpr double kilometre = 1e5;

/// The window and the files take the same velocities, so that they find the same proximity zone.
constexpr int mostVelocities = 2500;

/// A stretch of the line of sight.
struct Cloud {
    Interval recession; ///< The velocities at which its two ends recede from the source.
    double column = 0;
    LymanAlphaProfile line;
};

double firstSourceOf(const Scenario& scenario) {
    return scenario.sources.empty() ? 0 : positionOf(scenario, scenario.sources.front());
}

/// Returns the redshift below which the gas beyond the domain is clear. A run that the gas follows knows better than
/// the user's figure, for as long as it lasts.
double clearBelow(const Scenario& scenario) {
    const double end = std::max(scenario.expansion().redshiftAt(scenario.duration()), 0.0);
    return standsForTheUniverse(scenario) ? std::min(scenario.cosmology.reionised, end) : scenario.cosmology.reionised;
}

/// Returns the neutral fraction of mean gas that no source lights. A UV background Γ takes it from its start to its
/// balance, α N/(α N + Γ), within a time 1/Γ.
double neutralWithoutSources(const Scenario& scenario, double redshift) {
    const double atStart = 1 - scenario.gas.ionisedFraction;
    const double background = scenario.physics.background.cgs();
    if (background == 0) {
        return atStart;
    }
    const double recombinations = ionisedGasRecombination(scenario) * cosmicDensity(scenario.cosmology, redshift);
    return std::lerp(recombinations / (recombinations + background), atStart,
                     std::exp(-background * std::max(scenario.expansion().timeOf(redshift), 0.0)));
}

/// Returns the neutral fraction of the gas beyond the domain at a redshift. If it follows the run, it keeps its last
/// value once the run has ended.
double neutralBeyondDomain(const Scenario& scenario, const SightLine& gas, double redshift) {
    return gas.history
               ? gas.history->at(std::clamp(scenario.expansion().timeOf(redshift), 0.0, gas.history->points().back().x))
               : neutralWithoutSources(scenario, redshift);
}

/// Returns gas of the mean density beyond the domain, in stretches that lengthen away from it. Gas at redshift z'
/// recedes at c (z - z')/(1 + z).
std::vector<Cloud> cloudsBeyond(const Scenario& scenario, const SightLine& gas, double redshift, double edge) {
    constexpr int count = 60;
    const Expansion expansion = scenario.expansion();
    const double perRedshift = constants::lightSpeed / (1 + redshift);
    const Interval whole{edge, (redshift - clearBelow(scenario)) * perRedshift};
    std::vector<Cloud> clouds;
    for (int i = 0; i < count && whole.size() > 0; ++i) {
        const Interval span{whole.at(std::pow(1.0 * i / count, 2)), whole.at(std::pow((i + 1.0) / count, 2))};
        const double there = redshift - span.middle() / perRedshift;
        const double length = span.size() * (1 + redshift) / ((1 + there) * expansion.hubbleAt(there));
        clouds.push_back({span,
                          neutralBeyondDomain(scenario, gas, there) * cosmicDensity(scenario.cosmology, there) * length,
                          LymanAlphaProfile(scenario.gas.temperature.cgs())});
    }
    return clouds;
}

double depthOf(const std::vector<Cloud>& clouds, double velocity, double stretch) {
    double depth = 0;
    for (const Cloud& cloud : clouds) {
        depth += cloud.column *
                 cloud.line.meanCrossSection(
                     Interval{velocity + cloud.recession.from, velocity + cloud.recession.to}.scaled(stretch));
    }
    return depth;
}

/// Returns the first of 5, 10, 20, 25, 50, 100 km/s and so on that is at least `least`, so that the spectrum includes
/// round velocities.
double velocityStep(double least) {
    for (double decade = 10 * kilometre;; decade *= 10) {
        for (const double step : {0.5, 1.0, 2.0, 2.5}) {
            if (step * decade >= least) {
                return step * decade;
            }
        }
    }
}

} // namespace

double SightLine::sourceOf(const Scenario& scenario, const Mesh& mesh, CellLine cells) {
    if (geometryOf(scenario).isLine()) {
        return firstSourceOf(scenario);
    }
    for (const Source& source : scenario.sources) {
        const std::optional<Place> place = placeOf(scenario, source);
        if (const std::optional<int> index = place ? cells.indexOf(mesh.cellHolding(*place)) : std::nullopt) {
            return mesh.spanOf(*index).middle();
        }
    }
    return 0;
}

double SightLine::timeIn(const Scenario& scenario, double time, double x) {
    return LightPaths(scenario).arrival(time, std::max(x - firstSourceOf(scenario), 0.0));
}

double SightLine::latestTime(const Scenario& scenario) {
    return LightPaths(scenario).departure(scenario.duration(), scenario.length() - firstSourceOf(scenario));
}

std::string gasAssumedBeyond(const Scenario& scenario, double time) {
    const Expansion expansion = scenario.expansion();
    const double redshift = expansion.redshiftAt(time);
    const double atEdge = redshift - (1 + redshift) * expansion.hubbleAt(redshift) * expansion.scaleAt(time) *
                                         (scenario.length() - firstSourceOf(scenario)) / constants::lightSpeed;
    if (atEdge <= clearBelow(scenario)) {
        return "Beyond the domain the gas is taken to be clear.";
    }
    const double end = expansion.redshiftAt(scenario.duration());
    std::string state = "stays " + prettyNumber(100 * (1 - scenario.gas.ionisedFraction)) + " % neutral";
    if (standsForTheUniverse(scenario)) {
        state = std::string("is ionised as in this run") +
                (end > clearBelow(scenario) + 0.01 ? ", and stays as at its end" : "");
    } else if (scenario.physics.background.number > 0) {
        state = "is ionised by the UV background";
    }
    return "Beyond the domain, gas of the mean density " + state +
           " down to z = " + prettyNumber(clearBelow(scenario)) + ".";
}

LymanAlphaSpectrum::LymanAlphaSpectrum(const Scenario& scenario, const SightLine& gas)
    : source_(gas.source),
      length_(scenario.length()),
      scale_(scenario.expansion().scaleAt(gas.time)),
      redshift_(scenario.expansion().redshiftAt(gas.time)),
      hubble_(scenario.expansion().hubbleAt(redshift_)) {
    const Grid grid{.cells = static_cast<int>(gas.neutral.size()), .length = length_};
    std::vector<Cloud> inside;
    for (int cell = 0; cell < grid.cells; ++cell) {
        if (const Interval span{std::max(grid.face(cell), source_), grid.face(cell + 1)}; span.size() > 0) {
            inside.push_back({{-velocityOf(span.from), -velocityOf(span.to)},
                              gas.neutral[cell] * span.size() / (scale_ * scale_),
                              LymanAlphaProfile(gas.temperature[cell])});
        }
    }
    const std::vector<Cloud> beyond = cloudsBeyond(scenario, gas, redshift_, -velocityOf(length_));
    const Interval wanted{std::max(velocityOf(length_) - 300 * kilometre, -0.9 * constants::lightSpeed),
                          4000 * kilometre};
    const double step = velocityStep(wanted.size() / mostVelocities);
    std::vector<Point> ownDepths;
    for (auto i = static_cast<int>(std::floor(wanted.from / step)); i <= std::ceil(wanted.to / step); ++i) {
        const double velocity = i * step;
        const double own = depthOf(inside, velocity, 1);
        ownDepths.push_back({velocity, own});
        // Over the long way beyond, the offset from the line's centre is one of frequency.
        depths_.push_back(
            {velocity, own + depthOf(beyond, velocity, 1 / std::max(1 + velocity / constants::lightSpeed, 0.1))});
    }
    edge_ = edgeIn(depths_);
    const double assumed = neutralBeyondDomain(scenario, gas, redshift_) *
                           cosmicDensity(scenario.cosmology, scenario.expansion().redshiftAt(0));
    if (edge_ && gas.neutral.back() < 0.1 * assumed) {
        const std::optional<double> ownEdge = edgeIn(std::move(ownDepths));
        tooSmall_ = !ownEdge || std::abs(*edge_) < 0.95 * std::abs(*ownEdge);
        edge_ = tooSmall_ ? std::nullopt : edge_;
    }
}

double LymanAlphaSpectrum::wavelengthOf(double velocity) const {
    return constants::lymanAlphaWavelength * (1 + redshift_) * (1 + velocity / constants::lightSpeed);
}

std::optional<double> LymanAlphaSpectrum::edgeIn(std::vector<Point> depths) const {
    constexpr double level = 0.1;
    const double window = 20 * constants::angstrom / wavelengthOf(0) * constants::lightSpeed;
    std::ranges::for_each(depths, [](Point& point) { point.y = std::exp(-point.y); });
    const Table transmission(std::move(depths));
    std::optional<Point> last;
    // The smoothing stays within the gas, since light from beyond either end must not count.
    const Interval gas{std::min(velocityOf(length_), -kilometre), 0};
    for (auto at = depths_.rbegin(); at != depths_.rend() && at->x >= gas.from; ++at) {
        if (at->x <= 0) {
            const Interval around{gas.clamp(at->x - window / 2), gas.clamp(at->x + window / 2)};
            const double smoothed = transmission.integral(around) / around.size();
            if (smoothed <= level) {
                return last ? std::lerp(last->x, at->x, (last->y - level) / (last->y - smoothed)) : 0;
            }
            last = {at->x, smoothed};
        }
    }
    return std::nullopt;
}

std::optional<double> LymanAlphaSpectrum::proximityZone() const {
    return edge_ ? std::optional(std::abs(*edge_) / hubble_) : std::nullopt;
}

} // namespace ionfront
