#include "core/base/limits.h"
#include "core/parameters/member_access.h"
#include "core/parameters/parameter_sections.h"
#include "core/scenario/geometry.h"

namespace ionfront {
namespace {

Relevance withAContinuum(const Scenario& scenario, std::size_t /*item*/) {
    const auto continuous = [](const Source& source) { return source.spectrum.kind != SpectrumKind::Lines; };
    return unless(std::ranges::any_of(scenario.sources, continuous), Use::Idle);
}

} // namespace

std::vector<Parameter> physicsParameters() {
    using member_access::member;
    return {
        {.name = "cross_section",
         .access = member(&Physics::crossSection),
         .label = "Cross-section",
         .symbol = "σ",
         .help = "How large an atom looks to a photon at 912 Å; it falls as λ³. The paper's 10⁻¹⁸ cm² is a round "
                 "number, not the real 6.3×10⁻¹⁸ cm², which Verner's fits give.",
         .unit = Unit::SquareCentimetre,
         .limits = {1e-30, 1e-12},
         .typical = 1e-18,
         .slider = {SliderScale::Logarithmic, {1e-20, 1e-16}},
         .words = {{"verner", "Verner fits"}},
         .numberLabel = "By hand, not real"},
        {.name = "recombination",
         .access = member(&Physics::recombination),
         .label = "Recombination",
         .symbol = "α",
         .help = "Ions capture electrons at the rate α Nₑ². Case A counts every capture; case B leaves out those to "
                 "the ground state, whose photon ionises again nearby. Both follow the temperature.",
         .unit = Unit::CubicCentimetrePerSecond,
         .limits = {0, 1e-6},
         .typical = 1e-13,
         .slider = {SliderScale::Logarithmic, {1e-15, 1e-9}},
         .words = {{"case-a", "Case A"}, {"case-b", "Case B"}},
         .numberLabel = "Set by hand"},
        {.name = "mean_free_path",
         .access = member(&Physics::meanFreePath),
         .label = "Mean free path",
         .help = "How far a photon at 912 Å gets among clouds too small to draw, even where the gas is ionised. Harder "
                 "photons get further, as ν to the power 1.5.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-12, 1e9},
         .slider = {SliderScale::WithinLength, {0.02, 10}},
         .words = {{"infinite", "Infinite"}},
         .numberLabel = "Finite"},
        {.name = "light_speed",
         .access = member(&Physics::lightSpeed),
         .label = "Light speed",
         .help = "With a finite speed no front can outrun its light. Turn it down to see the light cone.",
         .unit = Unit::LightSpeed,
         .limits = {1e-8, 1e3},
         .typical = 1,
         .slider = {SliderScale::Logarithmic, {1e-3, 1}},
         .words = {{"infinite", "Infinite"}},
         .numberLabel = "Finite",
         .relevance =
             [](const Scenario& scenario, std::size_t) {
                 return unless(geometryOf(scenario).hasLightSpeed, Use::Barred,
                               "a slice or a volume keeps no light in flight, so its light is infinitely fast");
             }},
        {.name = "source_function",
         .access = member(&Physics::sourceFunction),
         .label = "Source function",
         .symbol = "S",
         .help = "Neutral gas glows at 912 Å, to the right: in thick gas the flux tends to S instead of zero.",
         .unit = Unit::PerSquareCentimetreSecond,
         .limits = {0, 1e25},
         .typical = 1e4,
         .relevance =
             [](const Scenario& scenario, std::size_t) {
                 if (scenario.expands()) {
                     return Relevance{Use::Barred, "the source function is for static space only"};
                 }
                 return unless(geometryOf(scenario).hasSourceFunction, Use::Barred,
                               "the source function feeds a slab's rightward stream, which no other geometry has");
             }},
        {.name = "collisional_ionisation",
         .access = member(&Physics::collisionalIonisation),
         .label = "Collisional ionisation",
         .help = "Above about 15,000 K, electrons are fast enough to ionise atoms without any light.",
         .form = Form::Switch},
        {.name = "heating",
         .access = member(&Physics::heating),
         .label = "Heating and cooling",
         .help = "Each photon's energy above the threshold heats the gas; lines, recombination and free-free emission "
                 "cool it.",
         .form = Form::Switch},
        {.name = "helium_photons",
         .access = member(&Physics::heliumPhotons),
         .label = "Helium's photons",
         .help = "Helium that recombines gives off photons that ionise the hydrogen and the helium around it.",
         .form = Form::Switch,
         .relevance =
             [](const Scenario& scenario, std::size_t) {
                 return unless(scenario.hasHelium() && scenario.physics.recombination ==
                                                           decltype(Physics::recombination)(RecombinationCase::B),
                               Use::Barred, "this needs gas.helium, and physics.recombination = \"case-b\"");
             }},
        {.name = "secondary_ionisation",
         .access = member(&Physics::secondaryIonisation),
         .label = "Secondary ionisation",
         .help = "An X-ray's fast electron ionises further atoms, and so leaves less heat, while the gas is mostly "
                 "neutral.",
         .form = Form::Switch},
        {.name = "background",
         .access = member(&Physics::background),
         .label = "UV background",
         .symbol = "Γ",
         .help =
             "Ionisations of each hydrogen atom per second, by even light from distant galaxies that nothing shades.",
         .unit = Unit::PerSecond,
         .limits = {0, 1},
         .typical = 1e-13},
        {.name = "scheme",
         .access = member(&Solver::scheme),
         .label = "Scheme",
         .help = "Backward is the paper's first-order scheme. Exponential is second order, and far closer on a coarse "
                 "grid.",
         .form = Form::Word,
         .words = {{"exponential", "Exponential"}, {"backward", "Backward"}}},
        {.name = "groups",
         .access = member(&Solver::groups),
         .label = "Wavelength groups",
         .help = "The number of lines that stand in for each continuous spectrum.",
         .form = Form::Count,
         .limits = {6, limits::groupsOfOneSpectrum},
         .slider = {SliderScale::Logarithmic, {6, 96}},
         .relevance = withAContinuum},
        {.name = "directions",
         .access = member(&Solver::directions),
         .label = "Directions",
         .help = "The directions in each octant along which light travels. A lone bubble stays round out to about as "
                 "many cells. More take longer.",
         .form = Form::Word,
         .words = {{"auto", "As needed"}, {"16", "16"}, {"32", "32"}, {"64", "64"}},
         .relevance = inAVolume},
    };
}

} // namespace ionfront
