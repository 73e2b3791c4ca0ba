#include "core/base/limits.h"
#include "core/parameters/member_access.h"
#include "core/parameters/parameter_sections.h"
#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"

namespace ionfront {
namespace {

Relevance whereTemperatureActs(const Scenario& scenario, std::size_t /*item*/) {
    const Physics& physics = scenario.physics;
    return unless(scenario.expands() || physics.collisionalIonisation ||
                      std::holds_alternative<RecombinationCase>(physics.recombination),
                  Use::Idle);
}

Relevance withHelium(const Scenario& scenario, std::size_t /*item*/) {
    return unless(scenario.hasHelium(), Use::Idle);
}

Relevance withAWeb(const Scenario& scenario, std::size_t item) {
    return geometryOf(scenario).isLine() ? beyondOneDimension(scenario, item)
                                         : unless(scenario.gas.webContrast > 0 && !hasStructure(scenario), Use::Idle);
}

Relevance withATable(const Scenario& scenario, std::size_t /*item*/) {
    return unless(!scenario.gas.table.empty(), Use::Foreign, "this needs gas.table");
}

/// A new table is in kpc and cm⁻³, whatever units the last one had. A file's keys are read in alphabetical order, so
/// its units follow its table. If the last table multiplied the ambient gas, the two were one profile, and go together.
Access tableAccess() {
    Access access = member_access::member(&Gas::table);
    access.set = [](Scenario& scenario, std::size_t /*item*/, const Value& value) {
        if (!scenario.gas.tableUnit && !std::get<Table>(value).empty()) {
            scenario.gas.ambient.number = 0;
        }
        scenario.gas.table = std::get<Table>(value);
        scenario.gas.tableLengthUnit = Gas().tableLengthUnit;
        scenario.gas.tableUnit = Gas().tableUnit;
    };
    return access;
}

/// A new cube brings the unit in which it was read.
Access cubeAccess() {
    Access access = member_access::member(&Gas::cube);
    access.set = [](Scenario& scenario, std::size_t /*item*/, const Value& value) {
        scenario.gas.cube = std::get<Cube>(value);
        scenario.gas.cubeUnit = scenario.gas.cube.unit;
    };
    return access;
}

Access temperatureAccess() {
    return {Section::Gas,
            [](const Scenario& scenario, std::size_t /*item*/) {
                return scenario.gas.adiabatic ? Value(Choice{}) : Value(scenario.gas.temperature);
            },
            [](Scenario& scenario, std::size_t /*item*/, const Value& value) {
                scenario.gas.adiabatic = std::holds_alternative<Choice>(value);
                scenario.gas.temperature =
                    scenario.gas.adiabatic ? scenario.gas.temperature : std::get<Quantity>(value);
            }};
}

} // namespace

std::vector<Parameter> gasParameters() {
    using member_access::member;
    return {
        {.name = "ambient",
         .access = member(&Gas::ambient),
         .label = "Ambient density",
         .help = "The density of hydrogen between the clumps. A front moves at I/N, so denser gas slows it.",
         .unit = Unit::PerCubicCentimetre,
         .limits = {0, 1e12},
         .typical = 1e-4},
        {.name = "table",
         .access = tableAccess(),
         .label = "Profile",
         .help = "Points [x, density], linear between them, zero outside, and added to the rest. A new profile is in "
                 "kpc and cm⁻³.",
         .form = Form::Table,
         .limits = {0, 1e12},
         .tier = Tier::Advanced},
        {.name = "table_x_unit",
         .access = member(&Gas::tableLengthUnit),
         .label = "Profile's length",
         .help = "The length that a 1 among the profile's x stands for. With a redshift it may be “1 cMpc”.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-30, 1e30},
         .tier = Tier::Advanced,
         .relevance = withATable},
        {.name = "table_unit",
         .access = member(&Gas::tableUnit),
         .label = "Profile's unit",
         .help = "The density that a 1 in the profile stands for, such as “1 mean”. Or the profile multiplies the "
                 "ambient gas, which then goes on beyond it.",
         .unit = Unit::PerCubicCentimetre,
         .limits = {0, 1e12},
         .typical = 1,
         .words = {{"ambient", "Times the ambient"}},
         .numberLabel = "Added, in a unit",
         .tier = Tier::Advanced,
         .relevance = withATable},
        {.name = "ionised_fraction",
         .access = member(&Gas::ionisedFraction),
         .label = "Ionised at start",
         .help = "The share of the hydrogen that is ionised at t = 0.",
         .limits = {0, 1},
         .slider = {SliderScale::TowardsOne, {0, 1}},
         .tier = Tier::Advanced},
        {.name = "temperature",
         .access = temperatureAccess(),
         .label = "Temperature",
         .symbol = "T",
         .help = "The temperature at the start; it changes only with heating. Hot gas recombines more slowly. With a "
                 "redshift it may be that of the unheated universe.",
         .unit = Unit::Kelvin,
         .limits = {constants::coldestGas, constants::hottestGas},
         .typical = 1e4,
         .slider = {SliderScale::Logarithmic, {1, 1e6}},
         .words = {{"adiabatic", "Unheated universe"}},
         .numberLabel = "Set by hand",
         .tier = Tier::Advanced,
         .relevance = whereTemperatureActs},
        {.name = "helium",
         .access = member(&Gas::helium),
         .label = "Helium",
         .help = "Helium atoms per hydrogen atom; the Big Bang left about 0.08. Helium takes the hard photons.",
         .limits = {0, 10},
         .slider = {SliderScale::Linear, {0, 0.25}},
         .tier = Tier::Advanced},
        {.name = "he2_fraction",
         .access = member(&Gas::heliumII),
         .label = "He II at start",
         .help = "The share of the helium that has lost one electron at t = 0, as galaxies leave it.",
         .limits = {0, 1},
         .slider = {SliderScale::Linear, {0, 1}},
         .tier = Tier::Advanced,
         .relevance = withHelium},
        {.name = "he3_fraction",
         .access = member(&Gas::heliumIII),
         .label = "He III at start",
         .help = "The share of the helium that has lost both electrons at t = 0, as quasars leave it.",
         .limits = {0, 1},
         .slider = {SliderScale::Linear, {0, 1}},
         .tier = Tier::Advanced,
         .relevance = withHelium},
        {.name = "clumping",
         .access = member(&Gas::clumping),
         .label = "Clumping",
         .symbol = "C",
         .help = "⟨N²⟩/⟨N⟩² of lumps too small to draw. It multiplies recombination and its cooling.",
         .limits = {1, 1e4},
         .slider = {SliderScale::Logarithmic, {1, 30}},
         .tier = Tier::Advanced},
        {.name = "web_contrast",
         .access = member(&Gas::webContrast),
         .label = "Web contrast",
         .help = "Gathers the ambient gas into knots and voids at random. It is the spread of ln N.",
         .limits = {0, 3},
         .slider = {SliderScale::Linear, {0, 2}},
         .relevance =
             [](const Scenario& scenario, std::size_t item) {
                 return hasStructure(scenario) ? Relevance{Use::Idle} : beyondOneDimension(scenario, item);
             }},
        {.name = "web_scale",
         .access = member(&Gas::webScale),
         .label = "Web scale",
         .help = "The typical distance from one knot to the next.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-12, 1e7},
         .slider = {SliderScale::WithinLength, {0.05, 1}},
         .relevance = withAWeb},
        {.name = "structure_redshift",
         .access = member(&Gas::structureRedshift),
         .label = "Cosmic structure",
         .help = "Gathers the ambient gas into the filaments and voids that the universe has at this redshift. The gas "
                 "keeps them as space expands.",
         .limits = {0, limits::redshift},
         .typical = 8,
         .slider = {SliderScale::Linear, {3, 20}},
         .words = {{"none", "None"}},
         .numberLabel = "Of a redshift",
         .tier = Tier::Advanced,
         .relevance =
             [](const Scenario& scenario, std::size_t item) {
                 return geometryOf(scenario).hasDepth() ? withARedshift<Use::Barred>(scenario, item)
                                                        : inAVolume(scenario, item);
             }},
        {.name = "web_seed",
         .access = member(&Gas::webSeed),
         .label = "Web seed",
         .help = "Each number gives another web, which is the same on any computer and grid.",
         .form = Form::Count,
         .limits = {0, 1e9},
         .slider = {SliderScale::Linear, {1, 100}},
         .tier = Tier::Advanced,
         .relevance = [](const Scenario& scenario,
                         std::size_t item) { return hasStructure(scenario) ? Relevance{} : withAWeb(scenario, item); }},
        {.name = "plane",
         .access = member(&Gas::plane),
         .label = "Plane",
         .help = "A matrix of densities, or a plane of a cube, from y = 0 upwards. It is stretched over the slice, and "
                 "added to the rest.",
         .form = Form::Matrix,
         .limits = {0, 1e12},
         .tier = Tier::Advanced,
         .relevance = inASlice},
        {.name = "plane_unit",
         .access = member(&Gas::planeUnit),
         .label = "Plane's unit",
         .help = "The density that a 1 in the matrix stands for. With a redshift it may be “1 mean”.",
         .unit = Unit::PerCubicCentimetre,
         .limits = {0, 1e12},
         .typical = 1,
         .tier = Tier::Advanced,
         .relevance =
             [](const Scenario& scenario, std::size_t item) {
                 return geometryOf(scenario).dimensions == 2 ? unless(!scenario.gas.plane.empty(), Use::Idle)
                                                             : inASlice(scenario, item);
             }},
        {.name = "cube",
         .access = cubeAccess(),
         .label = "Cube",
         .help = "A simulation's cube of densities, or its particles. It is stretched over the volume, and added to "
                 "the rest.",
         .form = Form::Cube,
         .tier = Tier::Advanced,
         .relevance = inAVolume},
        {.name = "cube_unit",
         .access = member(&Gas::cubeUnit),
         .label = "Cube's unit",
         .help = "The density that a 1 in the cube stands for. With a redshift it may be “1 mean”.",
         .unit = Unit::PerCubicCentimetre,
         .limits = {0, 1e30},
         .typical = 1,
         .relevance =
             [](const Scenario& scenario, std::size_t item) {
                 return geometryOf(scenario).hasDepth()
                            ? unless(!scenario.gas.cube.empty(), Use::Foreign, "this needs gas.cube")
                            : inAVolume(scenario, item);
             }},
        {.name = "peak",
         .access = member(&Clump::peak),
         .label = "Peak density",
         .help = "The density that the clump adds at its centre. It delays a front by its column over the flux.",
         .unit = Unit::PerCubicCentimetre,
         .limits = {0, 1e12},
         .typical = 1e-3},
        {.name = "centre",
         .access = member(&Clump::centre),
         .label = "Centre",
         .help = "Where the clump is densest. Its shadow falls on the side away from the source.",
         .unit = Unit::Kiloparsec,
         .limits = {-1e7, 1e7},
         .slider = {SliderScale::AlongLength, {0, 1}}},
        {.name = "y",
         .access = member(&Clump::y),
         .label = "Height",
         .symbol = "y",
         .help = "With the centre, the middle of the round clump.",
         .unit = Unit::Kiloparsec,
         .limits = {-1e7, 1e7},
         .slider = {SliderScale::AlongHeight, {0, 1}},
         .words = {{"middle", "In the middle"}},
         .numberLabel = "At a height",
         .tier = Tier::Advanced,
         .relevance = beyondOneDimension},
        {.name = "z",
         .access = member(&Clump::z),
         .label = "Depth",
         .symbol = "z",
         .help = "With the centre and the height, the middle of the round clump.",
         .unit = Unit::Kiloparsec,
         .limits = {-1e7, 1e7},
         .slider = {SliderScale::AlongLength, {0, 1}},
         .words = {{"middle", "In the middle"}},
         .numberLabel = "At a depth",
         .tier = Tier::Advanced,
         .relevance = inAVolume},
        {.name = "width",
         .access = member(&Clump::width),
         .label = "Width",
         .help = "From the centre to where a Gaussian has fallen to 1/e, a flat top ends, or a halo has halved.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-15, 1e7},
         .slider = {SliderScale::WithinLength, {0.002, 0.5}}},
        {.name = "shape",
         .access = member(&Clump::shape),
         .label = "Shape",
         .help = "The column is peak × width times √π for a Gaussian, 2 for a flat top, and π for a halo, which falls "
                 "as 1/r².",
         .form = Form::Word,
         .words = {{"gaussian", "Gaussian"}, {"flat", "Flat top"}, {"halo", "Halo"}},
         .tier = Tier::Advanced},
        {.name = "temperature",
         .access = member(&Clump::temperature),
         .label = "Temperature",
         .help = "The temperature of the clump's own gas at the start.",
         .unit = Unit::Kelvin,
         .limits = {constants::coldestGas, constants::hottestGas},
         .typical = 100,
         .slider = {SliderScale::Logarithmic, {1, 1e6}},
         .words = {{"ambient", "As the gas"}},
         .numberLabel = "Its own",
         .tier = Tier::Advanced,
         .relevance =
             [](const Scenario& scenario, std::size_t) {
                 return unless(scenario.physics.heating, Use::Barred,
                               "all gas has one temperature without physics.heating");
             }},
    };
}

} // namespace ionfront
