#pragma once

#include "core/analysis/sampling/local_state.h"
#include "core/analysis/sampling/row.h"
#include "core/base/scale.h"
#include "core/scenario/geometry.h"

/// Lists the fields, which are the quantities that have a value at every place and time.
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

/// Says what a field is about. Plots take their colours from it.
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

/// Says which sample is drawn where several fall into one pixel.
enum class Shrinking : std::uint8_t {
    Largest, ///< The largest is drawn, so that thin features stay visible.
    Middle,
};

/// A condition that a scenario must meet, such as having helium.
struct Requirement {
    std::string_view name; ///< The name by which a message calls it, such as "gas.helium".
    bool (*metBy)(const Scenario&) = [](const Scenario&) { return true; };
};

inline constexpr Requirement needsRedshift{"cosmology.redshift",
                                           [](const Scenario& scenario) { return scenario.expands(); }};

inline constexpr Requirement needsPlane{"a slice or a volume",
                                        [](const Scenario& scenario) { return !geometryOf(scenario).isLine(); }};

inline constexpr Requirement needsDepth{"a volume",
                                        [](const Scenario& scenario) { return geometryOf(scenario).hasDepth(); }};

/// Asks for a trait that only a slab and a sphere have.
template <bool GeometryInfo::* Trait>
inline constexpr Requirement needsTrait{"a slab or a sphere",
                                        [](const Scenario& scenario) { return geometryOf(scenario).*Trait; }};

/// All that is known about one field. Its maps, profiles, histories, menus and names follow from this.
struct FieldInfo {
    Field field;
    std::string_view key; ///< The field's name in --plot and in lessons.
    std::string_view title;
    std::string_view symbol; ///< This is empty if plain text cannot write the field's symbol.
    std::string_view column; ///< The heading of its column in CSV files, without the unit.
    std::string_view help;
    /// The unit of a number that is given without one. A time is shown in the unit that suits the run.
    Unit unit = Unit::None;
    Subject subject;
    Requirement needs;

    /// The field's values are either stored in each Row or derived from a LocalState, so only one of these is set.
    Samples Row::* stored = nullptr;
    double (LocalState::*derived)() const = nullptr;

    Shrinking shrinking = Shrinking::Largest;
    Scale scale = Scale::Logarithmic; ///< Only a signed scale shows the sign of a value.
    Interval (*range)(const RunInfo&, const Rows&);
    std::vector<Species> fronts{Species::Hydrogen}; ///< The fronts that the field's map shows.
};

std::span<const FieldInfo> fieldTable();
const FieldInfo& info(Field field);

/// Returns the fields that a scenario has.
std::vector<Field> fieldsOf(const Scenario& scenario);

} // namespace ionfront
