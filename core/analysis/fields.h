#pragma once

#include "core/scenario/scenario.h"

/// The quantities that have a value at every x and t.
namespace ionfront {

enum class Field : std::uint8_t {
    NeutralDensity,
    RateOfChange,
    Intensity,
    NeutralFraction,
    RecombinationTime,   ///< N0 / (α Ne Np)
    PhotoionisationTime, ///< 1 / Σ σ J
    TotalTime,           ///< N0 / |dN0/dt|
    Temperature,
    HeliumI,
    HeliumII,
    HeliumIII,
};

inline constexpr std::size_t fieldCount = 11;

constexpr bool isTimeScale(Field field) {
    return field == Field::RecombinationTime || field == Field::PhotoionisationTime || field == Field::TotalTime;
}

/// Those that a scenario has.
std::vector<Field> fieldsOf(const Scenario& scenario);

/// The gas and the light at one place and time.
struct LocalState {
    double density = 0;
    double neutral = 0;
    double rateOfChange = 0;
    double photoRate = 0;
    double temperature = 0;
    double heliumCharge = 0; ///< electrons per helium atom
};

/// The paper's three time scales, in seconds; infinite where nothing happens.
class TimeScales {
public:
    explicit TimeScales(const Scenario& scenario);

    [[nodiscard]] double of(Field field, const LocalState& sample) const;

private:
    [[nodiscard]] double recombinationAt(double temperature) const;

    double helium_;
    double fixedRecombination_;
    std::optional<RecombinationCase> varyingRecombination_;
};

} // namespace ionfront
