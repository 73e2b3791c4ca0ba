#include "core/analysis/sampling/local_state.h"

#include "core/scenario/atomic_data.h"
#include "core/solver/chemistry/rate_table.h"

#include <cmath>
#include <limits>

namespace ionfront {
namespace {

double timeFor(double amount, double rate) {
    return rate > 0 ? amount / rate : std::numeric_limits<double>::infinity();
}

} // namespace

Recombination::Recombination(const Scenario& scenario)
    : fixed_(recombinationCoefficient(scenario, scenario.gas.temperature.cgs())), clumping_(scenario.gas.clumping) {
    if (scenario.physics.heating) {
        varying_ = std::get<RecombinationCase>(scenario.physics.recombination);
    }
}

double Recombination::at(double temperature) const {
    return varying_ ? clumping_ * tabulatedRecombination(*varying_, temperature) : fixed_;
}

double LocalState::brightness21cm() const {
    return epoch->brightness21cm(neutral, density - neutral + density * heliumElectrons, temperature);
}

double LocalState::recombinationTime() const {
    const double protons = density - neutral;
    return timeFor(neutral, recombination.at(temperature) * protons * (protons + density * heliumElectrons));
}

double LocalState::photoionisationTime() const {
    return timeFor(1, photoRate);
}

double LocalState::totalTime() const {
    return timeFor(neutral, std::abs(rateOfChange));
}

} // namespace ionfront
