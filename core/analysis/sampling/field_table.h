#pragma once

#include "core/analysis/sampling/local_state.h"
#include "core/analysis/sampling/row.h"
#include "core/base/scale.h"
#include "core/scenario/geometry.h"

/// The fields: quantities that have a value at every x and t.
namespace ionfront {

struct RunInfo;

enum class Field : std::uint8_t {
    NeutralDensity,
    RateOfChange,
    Intensity,
    NeutralFraction,
    RecombinationTime,
    PhotoionisationTime,
    TotalTime,
    Temperature,
    HeliumI,
    HeliumII,
    HeliumIII,
    IonisedFraction,
    Brightness21cm,
};

/// What a field is about. Plots take their colours from it.
enum class Subject : std::uint8_t {
    HydrogenI,
    HydrogenII,
    HeliumI,
    HeliumII,
    HeliumIII,
    Change,
    Light,
    Heat,
    TimeScale,
    Radio
};

/// Which of several samples stands for them all in a pixel.
enum class Shrinking : std::uint8_t {
    Largest, ///< so that thin features stay visible
    Middle,
};

/// What a scenario must have switched on.
struct Requirement {
    std::string_view name; ///< for a message: "gas.helium"
    bool (*metBy)(const Scenario&) = [](const Scenario&) { return true; };
};

inline constexpr Requirement needsRedshift{"cosmology.redshift",
                                           [](const Scenario& scenario) { return scenario.expands(); }};

inline constexpr Requirement needsPlane{"a slice",
                                        [](const Scenario& scenario) { return !geometryOf(scenario).isLine(); }};

/// Asks for a trait of the geometry. The name lists the geometries that have it.
template <bool GeometryInfo::* Trait>
inline constexpr Requirement needsTrait{"a slab or a sphere",
                                        [](const Scenario& scenario) { return geometryOf(scenario).*Trait; }};

/// All that is known about one field. Its maps, profiles, histories, menus and names follow from this.
struct FieldInfo {
    Field field;
    std::string_view key; ///< in --plot and in lessons
    std::string_view title;
    std::string_view symbol; ///< if it has one
    std::string_view column; ///< in CSV, before the unit
    std::string_view help;
    Unit unit = Unit::None; ///< of a bare number; a time is shown in the unit that suits the run
    Subject subject;
    Requirement needs;

    /// One of these two gives its values.
    Samples Row::* stored = nullptr;
    double (LocalState::*derived)() const = nullptr;

    Shrinking shrinking = Shrinking::Largest;
    Scale scale = Scale::Logarithmic; ///< only a signed one shows the sign
    Interval (*range)(const RunInfo&, const Rows&);
    std::vector<Species> fronts{Species::Hydrogen}; ///< that its map shows
};

std::span<const FieldInfo> fieldTable();
const FieldInfo& info(Field field);

/// Those that a scenario has.
std::vector<Field> fieldsOf(const Scenario& scenario);

} // namespace ionfront
