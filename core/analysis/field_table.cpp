#include "core/analysis/field_table.h"

#include "core/analysis/field_ranges.h"
#include "core/base/lookup.h"

namespace ionfront {

std::span<const FieldInfo> fieldTable() {
    constexpr Requirement heating{"physics.heating", [](const Scenario& scenario) { return scenario.physics.heating; }};
    constexpr Requirement helium{"gas.helium", [](const Scenario& scenario) { return scenario.hasHelium(); }};
    static const std::vector<FieldInfo> table{
        {.field = Field::NeutralDensity,
         .key = "neutral",
         .title = "Neutral gas",
         .symbol = "N₀",
         .column = "N0",
         .help = "The density of hydrogen atoms that still have their electron.",
         .unit = Unit::PerCubicCentimetre,
         .subject = Subject::HydrogenI,
         .stored = &Row::neutral,
         .range = neutralDensityRange},
        {.field = Field::RateOfChange,
         .key = "change",
         .title = "Change",
         .symbol = "|dN₀/dt|",
         .column = "abs_dN0dt",
         .help = "How fast the neutral density changes. The bright ridge is the ionisation front.",
         .unit = Unit::PerCubicCentimetreSecond,
         .subject = Subject::Change,
         .stored = &Row::rateOfChange,
         .range = rateOfChangeRange},
        {.field = Field::Intensity,
         .key = "light",
         .title = "Light",
         .symbol = "I",
         .column = "I",
         .help = "The flux of ionising photons, as log I. Neutral gas casts a shadow until it is ionised.",
         .unit = Unit::PerSquareCentimetreSecond,
         .subject = Subject::Light,
         .stored = &Row::light,
         .range = lightRange},
        {.field = Field::NeutralFraction,
         .key = "fraction",
         .title = "Neutral fraction",
         .symbol = "N₀/N",
         .column = "xHI",
         .help = "The share of the hydrogen that is neutral. Behind the front it settles at αN/σI.",
         .subject = Subject::HydrogenI,
         .derived = &LocalState::neutralFraction,
         .range = neutralFractionRange},
        {.field = Field::IonisedFraction,
         .key = "ionised",
         .title = "Ionised fraction",
         .column = "xHII",
         .help = "The share of the hydrogen that has lost its electron.",
         .subject = Subject::HydrogenII,
         .derived = &LocalState::ionisedFraction,
         .shrinking = Shrinking::Middle,
         .scale = Scale::Linear,
         .range = shareRange},
        {.field = Field::RecombinationTime,
         .key = "t-rec",
         .title = "Recombination time",
         .column = "t_rec",
         .help = "N₀/(α Nₑ²): the time in which recombination alone would double the neutral gas.",
         .unit = Unit::Megayear,
         .subject = Subject::TimeScale,
         .derived = &LocalState::recombinationTime,
         .shrinking = Shrinking::Middle,
         .range = recombinationTimeRange},
        {.field = Field::PhotoionisationTime,
         .key = "t-phot",
         .title = "Photoionisation time",
         .column = "t_phot",
         .help = "1/(σI): how long an atom waits for its photon.",
         .unit = Unit::Megayear,
         .subject = Subject::TimeScale,
         .derived = &LocalState::photoionisationTime,
         .shrinking = Shrinking::Middle,
         .range = photoionisationTimeRange},
        {.field = Field::TotalTime,
         .key = "t-total",
         .title = "Total time scale",
         .column = "t_total",
         .help = "N₀/|dN₀/dt|: the time in which the neutral density really changes. It is long wherever the gas is in "
                 "balance.",
         .unit = Unit::Megayear,
         .subject = Subject::TimeScale,
         .derived = &LocalState::totalTime,
         .shrinking = Shrinking::Middle,
         .range = totalTimeRange},
        {.field = Field::Temperature,
         .key = "temperature",
         .title = "Temperature",
         .symbol = "T",
         .column = "T",
         .help = "Each photon's energy above the threshold heats the gas, and lines and recombination cool it.",
         .unit = Unit::Kelvin,
         .subject = Subject::Heat,
         .needs = heating,
         .stored = &Row::temperature,
         .scale = Scale::Linear,
         .range = temperatureRange},
        {.field = Field::HeliumI,
         .key = "he1",
         .title = "He I fraction",
         .column = "xHeI",
         .help = "The share of the helium that is neutral. It takes 24.6 eV to ionise.",
         .subject = Subject::HeliumI,
         .needs = helium,
         .stored = &Row::heliumI,
         .scale = Scale::Linear,
         .range = shareRange,
         .fronts = {Species::HeliumI}},
        {.field = Field::HeliumII,
         .key = "he2",
         .title = "He II fraction",
         .column = "xHeII",
         .help = "The share of the helium that has lost one electron.",
         .subject = Subject::HeliumII,
         .needs = helium,
         .stored = &Row::heliumII,
         .scale = Scale::Linear,
         .range = shareRange,
         .fronts = {Species::HeliumI, Species::HeliumIII}},
        {.field = Field::HeliumIII,
         .key = "he3",
         .title = "He III fraction",
         .column = "xHeIII",
         .help = "The share of the helium that has lost both electrons, which takes photons above 54.4 eV.",
         .subject = Subject::HeliumIII,
         .needs = helium,
         .stored = &Row::heliumIII,
         .scale = Scale::Linear,
         .range = shareRange,
         .fronts = {Species::HeliumIII}},
    };
    return table;
}

const FieldInfo& info(Field field) {
    return rowWith(fieldTable(), &FieldInfo::field, field);
}

std::vector<Field> fieldsOf(const Scenario& scenario) {
    std::vector<Field> fields;
    for (const FieldInfo& row : fieldTable()) {
        if (row.needs.metBy(scenario)) {
            fields.push_back(row.field);
        }
    }
    return fields;
}

} // namespace ionfront
