#include "core/analysis/fields.h"

#include "core/scenario/atomic_data.h"
#include "core/solver/rate_table.h"

#include <cmath>
#include <limits>

namespace ionfront {

std::vector<Field> fieldsOf(const Scenario& scenario) {
    using enum Field;
    std::vector fields{NeutralDensity,    RateOfChange,        Intensity, NeutralFraction,
                       RecombinationTime, PhotoionisationTime, TotalTime};
    if (scenario.physics.heating) {
        fields.push_back(Temperature);
    }
    if (scenario.hasHelium()) {
        fields.insert(fields.end(), {HeliumI, HeliumII, HeliumIII});
    }
    return fields;
}

TimeScales::TimeScales(const Scenario& scenario)
    : helium_(scenario.gas.helium),
      fixedRecombination_(recombinationCoefficient(scenario, scenario.gas.temperature.cgs())) {
    if (scenario.physics.heating) {
        varyingRecombination_ = std::get<RecombinationCase>(scenario.physics.recombination);
    }
}

double TimeScales::recombinationAt(double temperature) const {
    return varyingRecombination_ ? tabulatedRecombination(*varyingRecombination_, temperature) : fixedRecombination_;
}

double TimeScales::of(Field field, const LocalState& sample) const {
    const auto over = [](double amount, double rate) {
        return rate > 0 ? amount / rate : std::numeric_limits<double>::infinity();
    };
    if (field == Field::PhotoionisationTime) {
        return over(1, sample.photoRate);
    }
    if (field == Field::TotalTime) {
        return over(sample.neutral, std::abs(sample.rateOfChange));
    }
    const double protons = sample.density - sample.neutral;
    const double electrons = protons + sample.density * helium_ * sample.heliumCharge;
    return over(sample.neutral, recombinationAt(sample.temperature) * protons * electrons);
}

} // namespace ionfront
