#include "core/analysis/observables/reionisation.h"

#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"

namespace ionfront {

void IonisedTimes::advance(const MeanNeutral& now) {
    const MeanNeutral last = last_.value_or(now);
    const auto note = [&](std::optional<double>& time, double level) {
        if (!time && last.byVolume > level && now.byVolume <= level) {
            time = std::lerp(last.time, now.time, (last.byVolume - level) / (last.byVolume - now.byVolume));
        }
    };
    note(halfIonised, 0.5);
    note(clear, 0.01);
    last_ = now;
}

const ReionisationState& ReionisationRecorder::advance(const MeanNeutral& mean, const IonisedTimes& times) {
    const auto redshiftAt = [this](std::optional<double> time) {
        return time ? std::optional(expansion_.redshiftAt(*time)) : std::nullopt;
    };
    ReionisationState now{.startRedshift = expansion_.redshiftAt(0),
                          .redshift = expansion_.redshiftAt(mean.time),
                          .neutralByVolume = mean.byVolume,
                          .neutralByMass = mean.byMass,
                          .halfIonised = redshiftAt(times.halfIonised),
                          .reionised = redshiftAt(times.clear)};
    if (const std::optional<ReionisationState>& last = state_) {
        now.thomsonDepth = last->thomsonDepth + (1 - (last->neutralByMass + now.neutralByMass) / 2) *
                                                    thomsonDepthOfIonised(cosmology_, {now.redshift, last->redshift});
    }
    // The latest point is always kept, and replaces the one before it if that lies too close to its own predecessor.
    constexpr double mostPoints = 2000;
    if (history_.size() > 1 && history_.back().x - history_[history_.size() - 2].x < duration_ / mostPoints) {
        history_.pop_back();
    }
    history_.push_back({mean.time, mean.byMass});
    now.laterThomsonDepth = thomsonDepthOfIonised(cosmology_, {0, now.redshift});
    return state_.emplace(now);
}

/// The integral over redshift has the closed form ∫(1+z)²/H dz = 2H/(3 H0² Ωm).
double thomsonDepthOfIonised(const Cosmology& cosmology, Interval redshifts) {
    constexpr double heliumReionised = 4;
    const double hubble = cosmology.hubble.cgs();
    const Expansion expansion(hubble, cosmology.matter, 0);
    const auto across = [&](Interval within) {
        return expansion.hubbleAt(within.clamp(redshifts.to)) - expansion.hubbleAt(within.clamp(redshifts.from));
    };
    const double electrons =
        across({0, 1e4}) * (1 + constants::heliumByNumber) + across({0, heliumReionised}) * constants::heliumByNumber;
    return constants::lightSpeed * constants::thomsonCrossSection * cosmicDensity(cosmology, 0) * 2 * electrons /
           (3 * hubble * hubble * cosmology.matter);
}

} // namespace ionfront
