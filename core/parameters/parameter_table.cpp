#include "core/base/limits.h"
#include "core/parameters/member_access.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

namespace ionfront {
namespace {

using member_access::member;

Relevance unless(bool applies, Use otherwise, std::string_view reason = "") {
    return applies ? Relevance{} : Relevance{otherwise, reason};
}

template <SpectrumKind Kind>
Relevance forSpectrum(const Scenario& scenario, std::size_t source) {
    return unless(scenario.sources[source].spectrum.kind == Kind, Use::Foreign,
                  "this key belongs to another kind of spectrum");
}

Relevance whereTemperatureActs(const Scenario& scenario, std::size_t /*item*/) {
    const Physics& physics = scenario.physics;
    return unless(scenario.expands() || physics.collisionalIonisation ||
                      std::holds_alternative<RecombinationCase>(physics.recombination),
                  Use::Idle);
}

Relevance withAContinuum(const Scenario& scenario, std::size_t /*item*/) {
    const auto continuous = [](const Source& source) { return source.spectrum.kind != SpectrumKind::Lines; };
    return unless(std::ranges::any_of(scenario.sources, continuous), Use::Idle);
}

template <Use Otherwise>
Relevance withARedshift(const Scenario& scenario, std::size_t /*item*/) {
    return unless(scenario.expands(), Otherwise, "this needs cosmology.redshift");
}

Relevance withHelium(const Scenario& scenario, std::size_t /*item*/) {
    return unless(scenario.hasHelium(), Use::Idle);
}

Relevance withoutStarFormation(const Scenario& scenario, std::size_t source) {
    return unless(scenario.sources[source].starFormation == StarFormation::None, Use::Foreign,
                  "this source's light follows from its star_formation and its escape_fraction");
}

template <Quantity Source::* Brightness>
Relevance asBrightness(const Scenario& scenario, std::size_t source) {
    if (beamOf(scenario, scenario.sources[source]).brightness == Brightness) {
        return withoutStarFormation(scenario, source);
    }
    if (scenario.isSlice()) {
        return {Use::Foreign,
                "in a slice, a source with a position inside has a rate, and a plane wave from an edge has a flux"};
    }
    return {Use::Foreign, Brightness == &Source::flux
                              ? "a source in a sphere has a rate in photons per second, not a flux"
                              : "a source in a slab has a flux in photons per cm² and second, not a rate"};
}

Relevance inASlice(const Scenario& scenario, std::size_t /*item*/) {
    return unless(scenario.isSlice(), Use::Foreign, "this needs domain.geometry = \"slice\"");
}

Relevance withAWeb(const Scenario& scenario, std::size_t item) {
    return scenario.isSlice() ? unless(scenario.gas.webContrast > 0, Use::Idle) : inASlice(scenario, item);
}

std::vector<Parameter> domainParameters() {
    return {
        {.name = "title",
         .access = member(&Scenario::title),
         .label = "Title",
         .help = "A name for the scenario.",
         .form = Form::Text},
        {.name = "notes",
         .access = member(&Scenario::notes),
         .label = "Notes",
         .help = "Anything worth keeping with the scenario.",
         .form = Form::Text},
        {.name = "geometry",
         .access = member(&Domain::geometry),
         .label = "Geometry",
         .help = "In a slab light is only absorbed. In a sphere it also thins out as 1/r², and x is the radius. A "
                 "slice is a plane with many sources.",
         .form = Form::Word,
         .words = {{"planar", "Slab"}, {"spherical", "Sphere"}, {"slice", "Slice"}}},
        {.name = "length",
         .access = member(&Domain::length),
         .label = "Length",
         .help = "The thickness of the slab, the radius of the sphere, or the width of the slice.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-9, 1e7},
         .slider = {.range = {0.1, 10}}},
        {.name = "height",
         .access = member(&Domain::height),
         .label = "Height",
         .help = "Of the slice, along y. Its cells are square, so it has as many rows as fit.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-9, 1e7},
         .slider = {SliderScale::WithinLength, {0.25, 2}},
         .words = {{"square", "As the length"}},
         .numberLabel = "Its own",
         .relevance = inASlice},
        {.name = "duration",
         .access = member(&Domain::duration),
         .label = "Duration",
         .help = "How long the gas is followed.",
         .unit = Unit::Megayear,
         .limits = {1e-12, 1e6},
         .relevance =
             [](const Scenario& scenario, std::size_t) {
                 return unless(!scenario.cosmology.endRedshift, Use::Foreign,
                               "the run lasts until cosmology.end_redshift; give only one of the two");
             }},
        {.name = "cells",
         .access = member(&Domain::cells),
         .label = "Cells",
         .help = "The number of equal cells in x. A front is resolved when a cell's optical depth is about 1 or less.",
         .form = Form::Count,
         .limits = {1, limits::cells},
         .slider = {SliderScale::Logarithmic, {5, 10000}}},
        {.name = "steps",
         .access = member(&Domain::steps),
         .label = "Steps",
         .help = "The number of equally spaced times that are reported. The exponential scheme takes shorter steps "
                 "between them where a front needs it.",
         .form = Form::Count,
         .limits = {1, limits::steps},
         .slider = {SliderScale::Logarithmic, {5, 10000}}},
    };
}

std::vector<Parameter> gasParameters() {
    return {
        {.name = "ambient",
         .access = member(&Gas::ambient),
         .label = "Ambient",
         .help = "The density of hydrogen between the clumps. A front moves at I/N, so denser gas slows it.",
         .unit = Unit::PerCubicCentimetre,
         .limits = {0, 1e12},
         .typical = 1e-4},
        {.name = "table",
         .access = member(&Gas::table),
         .label = "Profile",
         .help = "Points [x in kpc, density in cm⁻³], linear between them, zero outside, and added to the rest.",
         .form = Form::Table,
         .limits = {0, 1e12},
         .tier = Tier::Advanced},
        {.name = "ionised_fraction",
         .access = member(&Gas::ionisedFraction),
         .label = "Ionised at start",
         .help = "The share of the hydrogen that is ionised at t = 0.",
         .limits = {0, 1},
         .slider = {SliderScale::Linear, {0, 1}},
         .tier = Tier::Advanced},
        {.name = "temperature",
         .access = member(&Gas::temperature),
         .label = "Temperature",
         .symbol = "T",
         .help = "The temperature at the start; it changes only with heating. Hot gas recombines more slowly.",
         .unit = Unit::Kelvin,
         .limits = {constants::coldestGas, constants::hottestGas},
         .slider = {SliderScale::Logarithmic, {1, 1e6}},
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
         .relevance = inASlice},
        {.name = "web_scale",
         .access = member(&Gas::webScale),
         .label = "Web scale",
         .help = "The typical distance from one knot to the next.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-12, 1e7},
         .slider = {SliderScale::WithinLength, {0.05, 1}},
         .relevance = withAWeb},
        {.name = "web_seed",
         .access = member(&Gas::webSeed),
         .label = "Web seed",
         .help = "Each number gives another web, which is the same on any computer and grid.",
         .form = Form::Count,
         .limits = {0, 1e9},
         .slider = {SliderScale::Linear, {1, 100}},
         .tier = Tier::Advanced,
         .relevance = withAWeb},
        {.name = "plane",
         .access = member(&Gas::plane),
         .label = "Plane",
         .help = "A matrix of densities, as text or .npy, from y = 0 upwards. It is stretched over the slice, and "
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
                 return scenario.isSlice() ? unless(!scenario.gas.plane.empty(), Use::Idle) : inASlice(scenario, item);
             }},
        {.name = "peak",
         .access = member(&Clump::peak),
         .label = "Peak",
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
         .relevance = inASlice},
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
         .help = "Of the clump's own gas, at the start.",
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

std::vector<Parameter> sourceParameters() {
    return {
        {.name = "flux",
         .access = member(&Source::flux),
         .label = "Flux",
         .symbol = "I",
         .help = "Photons per cm² and second. Each ionises one atom, so twice the flux drives a front twice as fast.",
         .unit = Unit::PerSquareCentimetreSecond,
         .limits = {0, 1e25},
         .typical = 1e5,
         .relevance = asBrightness<&Source::flux>},
        {.name = "rate",
         .access = member(&Source::rate),
         .label = "Rate",
         .symbol = "Q",
         .help =
             "Photons per second: about 10⁴⁹ from an O star and 10⁵⁷ from a quasar. The bubble's volume grows with it.",
         .unit = Unit::PerSecond,
         .limits = {0, 1e65},
         .typical = 5e48,
         .relevance = asBrightness<&Source::rate>},
        {.name = "escape_fraction",
         .access = member(&Source::escapeFraction),
         .label = "Escape fraction",
         .help = "The share of the stars' ionising photons that get out of their galaxies.",
         .limits = {0, 1},
         .slider = {SliderScale::Logarithmic, {0.01, 1}},
         .relevance =
             [](const Scenario& scenario, std::size_t source) {
                 return unless(scenario.sources[source].starFormation != StarFormation::None, Use::Foreign,
                               "this needs the source's star_formation");
             }},
        {.name = "position",
         .access = member(&Source::position),
         .label = "Position",
         .help = "At an edge a source shines into the slab. Inside, it sends half of its photons each way, or in a "
                 "slice is a point.",
         .unit = Unit::Kiloparsec,
         .limits = {0, 1e7},
         .slider = {SliderScale::AlongLength, {0, 1}},
         .words = {{"left", "Left edge"}, {"right", "Right edge"}},
         .numberLabel = "Inside",
         .tier = Tier::Advanced,
         .relevance = [](const Scenario& scenario,
                         std::size_t) { return unless(sourcesCanMove(scenario), Use::Idle); }},
        {.name = "y",
         .access = member(&Source::y),
         .label = "Height",
         .symbol = "y",
         .help = "With the position, the place of the source. It sits at the centre of its cell.",
         .unit = Unit::Kiloparsec,
         .limits = {0, 1e7},
         .slider = {SliderScale::AlongHeight, {0, 1}},
         .words = {{"middle", "In the middle"}},
         .numberLabel = "At a height",
         .tier = Tier::Advanced,
         .relevance =
             [](const Scenario& scenario, std::size_t source) {
                 const bool point = std::holds_alternative<Quantity>(scenario.sources[source].position);
                 return scenario.isSlice()
                            ? unless(point, Use::Foreign, "a plane wave has no y; give the source a position inside")
                            : inASlice(scenario, source);
             }},
        {.name = "on",
         .access = member(&Source::on),
         .label = "On",
         .help = "When the source starts to shine.",
         .unit = Unit::Megayear,
         .limits = {0, 1e6},
         .slider = {SliderScale::AlongDuration, {0, 1}},
         .tier = Tier::Advanced},
        {.name = "off",
         .access = member(&Source::off),
         .label = "Off",
         .help = "When the source stops. From then on its gas can only recombine.",
         .unit = Unit::Megayear,
         .limits = {0, 1e6},
         .slider = {SliderScale::AlongDuration, {0, 1}},
         .words = {{"never", "Never"}},
         .numberLabel = "At a time",
         .tier = Tier::Advanced},
        {.name = "repeat",
         .access = member(&Source::repeat),
         .label = "Repeat",
         .help = "The time from one switching on to the next. Gas that recombines slowly feels only the mean flux.",
         .unit = Unit::Megayear,
         .limits = {1e-15, 1e6},
         .slider = {SliderScale::AlongDuration, {0.01, 1}},
         .words = {{"never", "Never"}},
         .numberLabel = "Every",
         .tier = Tier::Advanced},
        {.name = "light_curve",
         .access = member(&Source::lightCurve),
         .label = "Light curve",
         .help = "Points [t in Myr, factor] that multiply the brightness: linear between them and zero outside.",
         .form = Form::Table,
         .limits = {0, 1e12},
         .tier = Tier::Advanced,
         .relevance = withoutStarFormation},
        {.name = "star_formation",
         .access = member(&Source::starFormation),
         .label = "Star formation",
         .help = "Lets the source stand for all the stars that form in the domain's share of the universe, by a "
                 "measured history.",
         .form = Form::Word,
         .words = {{"none", "None"}, {"madau-dickinson", "Madau & Dickinson"}, {"robertson", "Robertson et al."}},
         .tier = Tier::Advanced,
         .relevance =
             [](const Scenario& scenario, std::size_t source) {
                 return scenario.isSlice()
                            ? Relevance{Use::Barred, "a slice has no volume whose stars a source could stand for"}
                            : withARedshift<Use::Barred>(scenario, source);
             }},
        {.name = "kind",
         .access = member(&Spectrum::kind),
         .label = "Spectrum",
         .help = "The colours of the light. Hard photons meet a small cross-section, so they reach deep and blur the "
                 "front.",
         .form = Form::Word,
         .words = {{"lines", "Lines"}, {"black-body", "Black body"}, {"power-law", "Power law"}, {"table", "Table"}},
         .tier = Tier::Advanced},
        {.name = "wavelengths",
         .access = member(&Spectrum::wavelengths),
         .label = "Wavelengths",
         .symbol = "λ",
         .help = "The lines, in Å, nm or eV. Only those at or below the Lyman limit of 912 Å ionise hydrogen.",
         .form = Form::List,
         .unit = Unit::Angstrom,
         .limits = {0.25, 1e6},
         .tier = Tier::Advanced,
         .relevance = forSpectrum<SpectrumKind::Lines>},
        {.name = "weights",
         .access = member(&Spectrum::weights),
         .label = "Weights",
         .help = "Each line's share of the photons, to any scale. Without weights the shares are equal.",
         .form = Form::List,
         .limits = {0, 1e100},
         .tier = Tier::Advanced,
         .relevance = forSpectrum<SpectrumKind::Lines>},
        {.name = "temperature",
         .access = member(&Spectrum::temperature),
         .label = "Star's temperature",
         .help = "The black body's temperature. A hotter star has harder photons, which heat the gas more.",
         .unit = Unit::Kelvin,
         .limits = {1e3, 1e8},
         .slider = {SliderScale::Logarithmic, {1e4, 1e6}},
         .tier = Tier::Advanced,
         .relevance = forSpectrum<SpectrumKind::BlackBody>},
        {.name = "index",
         .access = member(&Spectrum::index),
         .label = "Index",
         .help = "The luminosity per unit frequency falls as ν to this power. Quasars have about 1.5.",
         .limits = {-2, 20},
         .slider = {SliderScale::Linear, {0.5, 5}},
         .tier = Tier::Advanced,
         .relevance = forSpectrum<SpectrumKind::PowerLaw>},
        {.name = "cutoff",
         .access = member(&Spectrum::cutoff),
         .label = "Cut-off",
         .help = "The hardest photons of the power law.",
         .unit = Unit::ElectronVolt,
         .limits = {14, constants::hardestPhotonEv},
         .typical = 2000,
         .slider = {SliderScale::Logarithmic, {14, 1e4}},
         .words = {{"none", "At 50 keV"}},
         .numberLabel = "At an energy",
         .tier = Tier::Advanced,
         .relevance = forSpectrum<SpectrumKind::PowerLaw>},
        {.name = "low_cutoff",
         .access = member(&Spectrum::lowCutoff),
         .label = "Low cut-off",
         .help = "Its softest photons, as where the galaxy has absorbed the rest.",
         .unit = Unit::ElectronVolt,
         .limits = {14, constants::hardestPhotonEv},
         .typical = 100,
         .slider = {SliderScale::Logarithmic, {14, 1e4}},
         .words = {{"none", "At 13.6 eV"}},
         .numberLabel = "At an energy",
         .tier = Tier::Advanced,
         .relevance = forSpectrum<SpectrumKind::PowerLaw>},
        {.name = "table",
         .access = member(&Spectrum::table),
         .label = "Points",
         .help = "Points [wavelength in Å, photons per Å to any scale]: linear between them and zero outside.",
         .form = Form::Table,
         .limits = {0, 1e200},
         .tier = Tier::Advanced,
         .relevance = forSpectrum<SpectrumKind::Table>},
    };
}

std::vector<Parameter> physicsParameters() {
    return {
        {.name = "cross_section",
         .access = member(&Physics::crossSection),
         .label = "Cross-section",
         .symbol = "σ",
         .help = "How large an atom looks to a photon at 912 Å; it falls as λ³. Verner's fits give the real values.",
         .unit = Unit::SquareCentimetre,
         .limits = {1e-30, 1e-12},
         .typical = 1e-18,
         .slider = {SliderScale::Logarithmic, {1e-20, 1e-16}},
         .words = {{"verner", "Verner fits"}},
         .numberLabel = "Set by hand"},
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
                 return unless(!scenario.isSlice(), Use::Barred,
                               "a slice keeps no light in flight, so its light is infinitely fast");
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
                 return unless(
                     geometryOf(scenario).hasSourceFunction, Use::Barred,
                     "the source function feeds a slab's rightward stream, which a sphere or a slice does not have");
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
    };
}

std::vector<Parameter> cosmologyParameters() {
    return {
        {.name = "redshift",
         .access = member(&Cosmology::redshift),
         .label = "Redshift",
         .symbol = "z",
         .help = "At t = 0. Space then expands: the gas thins out and cools, and telescopes can look at it.",
         .limits = {0, limits::redshift},
         .typical = 10,
         .slider = {SliderScale::Linear, {0, 30}},
         .words = {{"none", "None: static space"}},
         .numberLabel = "Expanding, from"},
        {.name = "end_redshift",
         .access = member(&Cosmology::endRedshift),
         .label = "End",
         .help = "The redshift at which the run ends, in place of a duration.",
         .limits = {0, limits::redshift},
         .slider = {SliderScale::Linear, {0, 30}},
         .words = {{"none", "After the duration"}},
         .numberLabel = "At a redshift",
         .relevance = withARedshift<Use::Barred>},
        {.name = "lyman_alpha_coupling",
         .access = member(&Cosmology::lymanAlphaCoupling),
         .label = "Lyman-α coupling",
         .help =
             "How firmly starlight ties the 21 cm line's spin temperature to the gas's. Without it only collisions do.",
         .limits = {0, 1e12},
         .typical = 1,
         .words = {{"infinite", "Complete"}},
         .numberLabel = "Partial",
         .relevance = withARedshift<Use::Idle>},
        {.name = "reionised",
         .access = member(&Cosmology::reionised),
         .label = "Clear below",
         .symbol = "z",
         .help = "For spectra: the redshift below which the gas between the domain and the telescope is clear.",
         .limits = {0, limits::redshift},
         .slider = {SliderScale::Linear, {4, 12}},
         .relevance = withARedshift<Use::Idle>},
        {.name = "hubble",
         .access = member(&Cosmology::hubble),
         .label = "Hubble constant",
         .help = "Today's rate of expansion. The usual values are Planck's of 2018.",
         .unit = Unit::KilometrePerSecondMegaparsec,
         .limits = {10, 200},
         .slider = {SliderScale::Linear, {50, 90}},
         .relevance = withARedshift<Use::Idle>},
        {.name = "matter",
         .access = member(&Cosmology::matter),
         .label = "Matter",
         .symbol = "Ω",
         .help = "Its share of the critical density today. Space is flat, so the rest is Λ.",
         .limits = {0.01, 1},
         .slider = {SliderScale::Linear, {0.1, 1}},
         .relevance = withARedshift<Use::Idle>},
        {.name = "baryons",
         .access = member(&Cosmology::baryons),
         .label = "Baryons",
         .symbol = "Ω",
         .help = "The same for ordinary matter. It sets the mean density.",
         .limits = {1e-4, 1},
         .slider = {SliderScale::Linear, {0.01, 0.1}},
         .relevance = withARedshift<Use::Idle>},
    };
}

} // namespace

Value switchedOff(const Parameter& parameter) {
    return parameter.form == Form::Switch ? Value(false)
           : parameter.words.empty()      ? Value(Quantity{0, parameter.unit})
                                          : Choice{};
}

std::span<const Parameter> parameterTable() {
    static const std::vector<Parameter> table = [] {
        std::vector<Parameter> all;
        for (const auto& part :
             {domainParameters(), gasParameters(), sourceParameters(), physicsParameters(), cosmologyParameters()}) {
            all.insert(all.end(), part.begin(), part.end());
        }
        return all;
    }();
    return table;
}

} // namespace ionfront
