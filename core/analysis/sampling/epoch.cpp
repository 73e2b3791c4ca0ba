#include "core/analysis/sampling/epoch.h"

#include "core/scenario/stars.h"

namespace ionfront {

RadioLine Epoch::lineAt(double temperature, double ionised) const {
    return RadioLine(
        {.temperature = temperature,
         .redshift = redshift,
         .hubble = hubble,
         .lymanAlphaCoupling = dawn ? lymanAlphaCouplingOf(dawn->lymanAlphaFlux, redshift, temperature) : givenCoupling,
         .ionised = ionised});
}

Epochs::Epochs(const Scenario& scenario) : expansion_(scenario.expansion()), dawn_(dawnOf(scenario)) {
    if (const std::optional<Quantity> coupling = scenario.cosmology.lymanAlphaCoupling) {
        givenCoupling_ = coupling->number;
    }
    if (scenario.expands() && !scenario.physics.heating) {
        fixedTemperature_ = scenario.gas.temperature.cgs();
    }
}

Epoch Epochs::at(double time) const {
    const double redshift = expansion_.redshiftAt(time);
    Epoch epoch{redshift, expansion_.hubbleAt(redshift), expansion_.dilutionAt(time), givenCoupling_};
    if (dawn_) {
        epoch.dawn = dawn_->at(redshift);
    }
    if (fixedTemperature_) {
        epoch.commonLine =
            epoch.dawn ? epoch.lineAt(epoch.dawn->temperature, epoch.dawn->ionised) : epoch.lineAt(*fixedTemperature_);
    }
    return epoch;
}

} // namespace ionfront
