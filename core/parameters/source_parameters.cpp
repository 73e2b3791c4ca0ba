#include "core/parameters/member_access.h"
#include "core/parameters/parameter_sections.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

namespace ionfront {
namespace {

template <SpectrumKind Kind>
Relevance forSpectrum(const Scenario& scenario, std::size_t source) {
    return unless(scenario.sources[source].spectrum.kind == Kind, Use::Foreign,
                  "this key belongs to another kind of spectrum");
}

Relevance withoutStarFormation(const Scenario& scenario, std::size_t source) {
    return unless(scenario.sources[source].starFormation == StarFormation::None, Use::Foreign,
                  "this source's light follows from its star_formation and its escape_fraction");
}

constexpr Relevance givenByCatalogue{Use::Foreign, "this source's catalogue gives the places and rates of its points"};

Relevance withStarFormation(const Scenario& scenario, std::size_t source) {
    return unless(scenario.sources[source].starFormation != StarFormation::None, Use::Foreign,
                  "this needs the source's star_formation");
}

Relevance withHaloes(const Scenario& scenario, std::size_t source) {
    return unless(scenario.sources[source].starFormation == StarFormation::Haloes, Use::Foreign,
                  "this needs the source's star_formation = \"haloes\"");
}

Relevance withACatalogue(const Scenario& scenario, std::size_t source) {
    return unless(usesCatalogue(scenario, scenario.sources[source]), Use::Foreign, "this needs the source's catalogue");
}

Relevance asFactorOnACatalogue(const Scenario& scenario, std::size_t source) {
    return usesCatalogue(scenario, scenario.sources[source]) ? withoutStarFormation(scenario, source)
                                                             : withACatalogue(scenario, source);
}

/// Says whether a point source's y or z applies, given whether the geometry has that axis.
template <Relevance (*HasAxis)(const Scenario&, std::size_t)>
Relevance ofAPoint(const Scenario& scenario, std::size_t source) {
    if (const Relevance axis = HasAxis(scenario, source); axis.use != Use::Applies) {
        return axis;
    }
    if (followsHaloes(scenario, scenario.sources[source])) {
        return {Use::Idle};
    }
    return usesCatalogue(scenario, scenario.sources[source])
               ? givenByCatalogue
               : unless(!isPlaneWave(scenario, scenario.sources[source]), Use::Foreign,
                        "a plane wave has no y or z; give the source a position inside");
}

/// A new catalogue brings the unit in which it was read. Once it is cleared, the source is a point in the middle.
Access catalogueAccess() {
    Access access = member_access::member(&Source::catalogue);
    access.set = [](Scenario& scenario, std::size_t item, const Value& value) {
        Source& source = scenario.sources.at(item);
        if (usesCatalogue(scenario, source) && std::get<SourceCatalogue>(value).empty()) {
            source.position = scenario.placeUnit().withRounded(scenario.length() / 2);
        }
        if (source.catalogue.listsHaloes() != std::get<SourceCatalogue>(value).listsHaloes()) {
            source.catalogueFactor = 1; // The factor on rates and the photons per baryon share this member.
        }
        source.catalogue = std::get<SourceCatalogue>(value);
        source.catalogueUnit = source.catalogue.unit;
    };
    return access;
}

template <Quantity Source::* Brightness>
Relevance asBrightness(const Scenario& scenario, std::size_t source) {
    if (usesCatalogue(scenario, scenario.sources[source])) {
        return givenByCatalogue;
    }
    if (beamOf(scenario, scenario.sources[source]).brightness == Brightness) {
        return withoutStarFormation(scenario, source);
    }
    if (!geometryOf(scenario).isLine()) {
        return {Use::Foreign, "in a slice or a volume, a source with a position inside has a rate, and a plane wave "
                              "from an edge has a flux"};
    }
    return {Use::Foreign, Brightness == &Source::flux
                              ? "a source in a sphere has a rate in photons per second, not a flux"
                              : "a source in a slab has a flux in photons per cm² and second, not a rate"};
}

} // namespace

std::vector<Parameter> sourceParameters() {
    using member_access::member;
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
         .relevance = withStarFormation},
        {.name = "minimum_mass",
         .access = member(&Source::minimumMass),
         .label = "Lightest halo",
         .symbol = "(M☉)",
         .help = "The lightest halo that makes stars, in solar masses. Heavy haloes are rare, form late, and crowd "
                 "together.",
         .limits = {1e4, 1e14},
         .slider = {SliderScale::Logarithmic, {1e7, 1e11}},
         .relevance = withHaloes},
        {.name = "position",
         .access = member(&Source::position),
         .label = "Position",
         .help = "At an edge a source shines into the slab. Inside, it sends half of its photons each way, or in a "
                 "slice or a volume is a point.",
         .unit = Unit::Kiloparsec,
         .limits = {0, 1e7},
         .slider = {SliderScale::AlongLength, {0, 1}},
         .words = {{"left", "Left edge"}, {"right", "Right edge"}},
         .numberLabel = "Inside",
         .tier = Tier::Advanced,
         .relevance =
             [](const Scenario& scenario, std::size_t source) {
                 return usesCatalogue(scenario, scenario.sources[source])
                            ? givenByCatalogue
                            : unless(sourcesCanMove(scenario) && !followsHaloes(scenario, scenario.sources[source]),
                                     Use::Idle);
             }},
        {.name = "y",
         .access = member(&Source::y),
         .label = "Height",
         .symbol = "y",
         .help = "With the position, the place of the source. In a slice it sits at the centre of its cell.",
         .unit = Unit::Kiloparsec,
         .limits = {0, 1e7},
         .slider = {SliderScale::AlongHeight, {0, 1}},
         .words = {{"middle", "In the middle"}},
         .numberLabel = "At a height",
         .tier = Tier::Advanced,
         .relevance = ofAPoint<beyondOneDimension>},
        {.name = "z",
         .access = member(&Source::z),
         .label = "Depth",
         .symbol = "z",
         .help = "With the position and the height, the place of the source.",
         .unit = Unit::Kiloparsec,
         .limits = {0, 1e7},
         .slider = {SliderScale::AlongLength, {0, 1}},
         .words = {{"middle", "In the middle"}},
         .numberLabel = "At a depth",
         .tier = Tier::Advanced,
         .relevance = ofAPoint<inAVolume>},
        {.name = "catalogue",
         .access = catalogueAccess(),
         .label = "Catalogue",
         .help = "A table of many points, each with x, y, z and a rate or a halo's mass. They share this source's "
                 "schedule and spectrum.",
         .form = Form::Catalogue,
         .tier = Tier::Advanced,
         .relevance = inAVolume},
        {.name = "catalogue_unit",
         .access = member(&Source::catalogueUnit),
         .label = "Catalogue's length",
         .help = "The length that a 1 among the catalogue's places stands for. Or they are shares of the box.",
         .unit = Unit::Kiloparsec,
         .limits = {1e-30, 1e30},
         .typical = 1,
         .words = {{"box", "The side of the box"}},
         .numberLabel = "A unit",
         .tier = Tier::Advanced,
         .relevance = withACatalogue},
        {.name = "catalogue_factor",
         .access = member(&Source::catalogueFactor),
         .label = "Brightness factor",
         .help = "Multiplies the rates of all points in the catalogue.",
         .limits = {0, 1e65},
         .typical = 1,
         .relevance =
             [](const Scenario& scenario, std::size_t source) {
                 return scenario.sources[source].catalogue.listsHaloes()
                            ? Relevance{Use::Foreign,
                                        "this catalogue lists haloes, whose light photons_per_baryon sets"}
                            : asFactorOnACatalogue(scenario, source);
             }},
        {.name = "photons_per_baryon",
         .access = member(&Source::catalogueFactor),
         .label = "Photons per baryon",
         .help = "Every 10 Myr, each halo gives so many ionising photons for each of its baryons, which are the cosmic "
                 "share of its mass.",
         .limits = {0, 1e65},
         .typical = 1,
         .relevance =
             [](const Scenario& scenario, std::size_t source) {
                 return scenario.sources[source].catalogue.listsHaloes()
                            ? asFactorOnACatalogue(scenario, source)
                            : Relevance{Use::Foreign, "this needs a catalogue of haloes' masses"};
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
                 "measured history or as gas falls into haloes.",
         .form = Form::Word,
         .words = {{"none", "None"},
                   {"madau-dickinson", "Madau & Dickinson"},
                   {"robertson", "Robertson et al."},
                   {"haloes", "In haloes"}},
         .tier = Tier::Advanced,
         .relevance =
             [](const Scenario& scenario, std::size_t source) {
                 return geometryOf(scenario).hasVolume
                            ? withARedshift<Use::Barred>(scenario, source)
                            : Relevance{Use::Barred, "a slice has no volume whose stars a source could stand for"};
             }},
        {.name = "star_fraction",
         .access = member(&Source::starFraction),
         .label = "Star fraction",
         .help = "The share of the gas that falls into haloes that turns into stars.",
         .limits = {0, 1},
         .slider = {SliderScale::Logarithmic, {0.001, 1}},
         .tier = Tier::Advanced,
         .relevance = withHaloes},
        {.name = "x_rays",
         .access = member(&Source::xRays),
         .label = "X-rays",
         .help = "The erg/s between 0.5 and 2 keV for each solar mass of stars a year. They heat the gas between the "
                 "bubbles. Nearby galaxies give about 3×10³⁹.",
         .limits = {0, 1e45},
         .typical = 3e39,
         .tier = Tier::Advanced,
         .relevance = withStarFormation},
        {.name = "lyman_alpha",
         .access = member(&Source::lymanAlpha),
         .label = "Lyman α light",
         .help = "The photons between Lyman α and the Lyman limit for each baryon in stars. They tie the 21 cm line to "
                 "the temperature of the gas. Ordinary stars give 9690.",
         .limits = {0, 1e9},
         .typical = 9690,
         .tier = Tier::Advanced,
         .relevance = withStarFormation},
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

} // namespace ionfront
