#include "core/scenario/stars.h"

#include "core/base/limits.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/schedule.h"

namespace ionfront {

namespace {

constexpr double cubicMegaparsec = constants::megaparsec * constants::megaparsec * constants::megaparsec;

/// Returns the share of a span of time in which a source is switched on. Before the run, a source is as it is at t = 0.
double shareSwitchedOn(const Source& source, Interval span) {
    const double before = std::min(span.to, 0.0) - std::min(span.from, 0.0);
    const double during = span.to > 0 ? exposure(source, {std::max(span.from, 0.0), span.to}) : 0;
    return ((source.on.number == 0 ? before : 0) + during) / span.size();
}

} // namespace

CosmicParameters universeOf(const Cosmology& cosmology) {
    return {cosmology.hubble.cgs() * constants::megaparsec / 1e7, cosmology.matter, cosmology.baryons, cosmology.sigma8,
            cosmology.tilt};
}

StarFormationRate::StarFormationRate(const Scenario& scenario, const Source& source)
    : history_(source.starFormation), starFraction_(source.starFraction) {
    if (history_ == StarFormation::Haloes) {
        haloes_.emplace(universeOf(scenario.cosmology), source.minimumMass);
    }
}

double StarFormationRate::at(double redshift) const {
    return haloes_                           ? starFraction_ * haloes_->infallAt(redshift)
           : history_ == StarFormation::None ? 0
                                             : fittedStarFormation(history_, redshift);
}

double StarFormationRate::photonsAt(double redshift) const {
    const double photonsPerSolarMassAYear = std::pow(10, 53.14);
    return photonsPerSolarMassAYear * at(redshift) / cubicMegaparsec;
}

Stars::Stars(const Scenario& scenario) : expansion_(scenario.expansion()) {
    for (const Source& source : scenario.sources) {
        if (source.starFormation != StarFormation::None) {
            // The copy has no light curve, so that its exposure is the time for which it is on.
            populations_.push_back({{.on = source.on,
                                     .off = source.off,
                                     .repeat = source.repeat,
                                     .xRays = source.xRays,
                                     .lymanAlpha = source.lymanAlpha},
                                    {scenario, source}});
        }
    }
}

double Stars::formingAt(double time) const {
    double sum = 0;
    for (const auto& [source, rate] : populations_) {
        sum +=
            pulsesWithin(source, {time, time * (1 + 1e-12) + 1}, 1).empty() ? 0 : rate.at(expansion_.redshiftAt(time));
    }
    return sum;
}

DawnLight Stars::lightAt(double redshift) const {
    constexpr double baryonsInTheSun = 1.98841e33 / 1.67262e-24;
    const double halfStep = std::exp(DawnHistory::stepWidth / 2);
    const Interval span{expansion_.timeOf((1 + redshift) * halfStep - 1),
                        expansion_.timeOf((1 + redshift) / halfStep - 1)};
    DawnLight light;
    for (const auto& [source, rate] : populations_) {
        const double forming = rate.at(redshift) * shareSwitchedOn(source, span) / cubicMegaparsec;
        light.xRays += forming * source.xRays;
        light.lymanPhotons += forming * source.lymanAlpha * baryonsInTheSun / constants::year;
    }
    return light;
}

bool formsStars(const Scenario& scenario) {
    return scenario.expands() && geometryOf(scenario).hasVolume &&
           std::ranges::any_of(scenario.sources,
                               [](const Source& source) { return source.starFormation != StarFormation::None; });
}

bool hasDawn(const Scenario& scenario) {
    return formsStars(scenario) && std::ranges::any_of(scenario.sources, [](const Source& source) {
               return source.starFormation != StarFormation::None && source.xRays + source.lymanAlpha > 0;
           });
}

bool xRaysActOnCells(const Scenario& scenario) {
    return scenario.physics.heating && hasDawn(scenario);
}

std::shared_ptr<const DawnHistory> dawnOf(const Scenario& scenario) {
    constexpr double firstStars = 35;
    if (!hasDawn(scenario)) {
        return nullptr;
    }
    const Expansion expansion = scenario.expansion();
    const Interval redshifts{std::max(expansion.redshiftAt(scenario.duration()), limits::latestRedshift),
                             std::max(expansion.redshiftAt(0), firstStars)};
    return std::make_shared<const DawnHistory>(
        universeOf(scenario.cosmology), redshifts,
        [stars = Stars(scenario)](double redshift) { return stars.lightAt(redshift); });
}

} // namespace ionfront
