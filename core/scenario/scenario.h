#pragma once

#include "core/base/cube.h"
#include "core/base/matrix.h"
#include "core/base/source_catalogue.h"
#include "core/base/table.h"
#include "core/base/units.h"
#include "core/physics/expansion.h"
#include "core/physics/rates.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

/// A scenario is what the user describes, as plain values. The defaults are the paper's model b. The parameter table in
/// core/parameters says what each value means, and lists the words of each enum in the order given here.
namespace ionfront {

enum class Geometry : std::uint8_t { Slab, Sphere, Slice, Volume };
enum class Edge : std::uint8_t { Left, Right };
enum class SpectrumKind : std::uint8_t { Lines, BlackBody, PowerLaw, Table };
enum class CrossSectionFit : std::uint8_t { Verner };
enum class ClumpShape : std::uint8_t { Gaussian, Flat, Halo };
enum class Scheme : std::uint8_t { Exponential, Backward };
enum class Directions : std::uint8_t { Automatic, Sixteen, ThirtyTwo, SixtyFour };

struct Domain {
    Geometry geometry = Geometry::Slab;
    Quantity length{20, Unit::Kiloparsec};
    Quantity duration{4, Unit::Megayear};
    int cells = 600;
    int steps = 600;
    std::optional<Quantity> height; ///< The height of a slice, which is square if there is none.
    bool periodic = false;          ///< Light that leaves a volume by one face enters by the other.
    bool operator==(const Domain&) const = default;
};

struct Cosmology {
    std::optional<Quantity> redshift; ///< The redshift at t = 0. Without one, space is static.
    std::optional<Quantity> endRedshift;
    Quantity hubble{67.66, Unit::KilometrePerSecondMegaparsec};
    double matter = 0.3111;
    double baryons = 0.04897;
    double sigma8 = 0.8102;
    double tilt = 0.9665;
    double reionised = 6;
    std::optional<Quantity> lymanAlphaCoupling; ///< The coupling x_α, which is infinite if there is none.
    bool operator==(const Cosmology&) const = default;
};

struct Clump {
    Quantity peak{1e-3, Unit::PerCubicCentimetre};
    Quantity centre{10, Unit::Kiloparsec};
    Quantity width{1, Unit::Kiloparsec};
    ClumpShape shape = ClumpShape::Gaussian;
    std::optional<Quantity> temperature; ///< The clump's own temperature, if it differs from the gas's.
    std::optional<Quantity> y;           ///< Without a y or a z, the clump lies in the middle along that axis.
    std::optional<Quantity> z;
    bool operator==(const Clump&) const = default;
};

struct Gas {
    Quantity ambient{1e-4, Unit::PerCubicCentimetre};
    std::vector<Clump> clumps;
    Table table; ///< A profile along x, in the two units below. DensityTable reads it.
    Quantity tableLengthUnit{1, Unit::Kiloparsec};
    std::optional<Quantity> tableUnit =
        Quantity{1, Unit::PerCubicCentimetre}; ///< With none, the table multiplies the ambient density.
    double ionisedFraction = 0;
    Quantity temperature{1e4, Unit::Kelvin};
    bool adiabatic = false; ///< If this is set, resolve() gives the gas the temperature of the unheated universe.
    double helium = 0;
    double heliumII = 0; ///< This and heliumIII are shares of the helium at the start.
    double heliumIII = 0;
    double clumping = 1;
    double webContrast = 0; ///< The web applies only to a slice or a volume.
    Quantity webScale{2, Unit::Kiloparsec};
    int webSeed = 1;
    std::optional<Quantity>
        structureRedshift; ///< A volume has the cosmic structure of this redshift in place of a web.
    Matrix plane;          ///< Only a slice uses a plane of densities, and only a volume a cube.
    Quantity planeUnit{1, Unit::PerCubicCentimetre};
    Cube cube;
    Quantity cubeUnit = Cube().unit;
    bool operator==(const Gas&) const = default;
};

struct Spectrum {
    SpectrumKind kind = SpectrumKind::Lines;
    std::vector<Quantity> wavelengths{{911.75, Unit::Angstrom}};
    std::vector<Quantity> weights; ///< The lines' shares of the photons, which are equal if this is empty.
    Quantity temperature{1e5, Unit::Kelvin};
    double index = 1.5;
    Table table;                               ///< The photons per Å, against the wavelength in Å.
    std::optional<Quantity> cutoff, lowCutoff; ///< The hardest and the softest photons of a power law.
    bool operator==(const Spectrum&) const = default;
};

struct Source {
    std::variant<Edge, Quantity> position = Edge::Left;
    Quantity flux{1e5, Unit::PerSquareCentimetreSecond};
    Quantity rate{5e48, Unit::PerSecond};
    Quantity on{0, Unit::Megayear};
    std::optional<Quantity> off;
    std::optional<Quantity> repeat;
    Table lightCurve; ///< The factor on the brightness, against the time in Myr.
    Spectrum spectrum;
    StarFormation starFormation = StarFormation::None;
    double escapeFraction = 0.2;
    double starFraction = 0.03; ///< This share of the gas that falls into haloes turns into stars.
    double minimumMass = 1e9;   ///< The lightest halo that makes stars, in solar masses.
    double xRays = 0;           ///< The erg/s between 0.5 and 2 keV for each solar mass a year.
    double lymanAlpha = 0;      ///< The photons between Lyman α and the limit for each baryon in stars.
    Table starFormationCurve;   ///< The light curve that resolve() derives from the star formation.
    std::optional<Quantity> y;  ///< Without a y or a z, the source lies in the middle along that axis.
    std::optional<Quantity> z;
    SourceCatalogue catalogue; ///< In a volume, these points take the place of the source's one position.
    std::optional<Quantity> catalogueUnit = SourceCatalogue().unit;
    double catalogueFactor = 1; ///< The factor on the rates of all points in the catalogue.

    /// Returns the factor on the brightness against the time in Myr. It is empty for a steady source.
    [[nodiscard]] const Table& curve() const {
        return starFormation == StarFormation::None ? lightCurve : starFormationCurve;
    }
    bool operator==(const Source&) const = default;
};

struct Physics {
    std::variant<CrossSectionFit, Quantity> crossSection = Quantity{1e-18, Unit::SquareCentimetre};
    std::variant<RecombinationCase, Quantity> recombination = Quantity{1e-13, Unit::CubicCentimetrePerSecond};
    std::optional<Quantity> lightSpeed;
    Quantity sourceFunction{0, Unit::PerSquareCentimetreSecond};
    bool collisionalIonisation = false;
    bool heating = false;
    bool heliumPhotons = false;
    bool secondaryIonisation = false;
    Quantity background{0, Unit::PerSecond};
    std::optional<Quantity> meanFreePath; ///< The mean free path at 13.6 eV among absorbers too small to resolve.
    bool operator==(const Physics&) const = default;
};

struct Solver {
    Scheme scheme = Scheme::Exponential;
    int groups = 24;
    Directions directions = Directions::Automatic;
    bool operator==(const Solver&) const = default;
};

struct Scenario {
    std::string title;
    std::string notes;
    Domain domain;
    Gas gas;
    std::vector<Source> sources;
    Physics physics;
    Solver solver;
    Cosmology cosmology;

    [[nodiscard]] bool expands() const { return cosmology.redshift.has_value(); }
    [[nodiscard]] Expansion expansion() const {
        return expands() ? Expansion(cosmology.hubble.cgs(), cosmology.matter, cosmology.redshift->number)
                         : Expansion();
    }
    [[nodiscard]] bool hasHelium() const { return gas.helium > 0; }
    [[nodiscard]] double length() const { return domain.length.cgs(); }
    [[nodiscard]] Quantity heightAsGiven() const {
        return domain.height && domain.geometry == Geometry::Slice ? *domain.height : domain.length;
    }
    [[nodiscard]] double height() const { return heightAsGiven().cgs(); }
    [[nodiscard]] double duration() const { return domain.duration.cgs(); }
    [[nodiscard]] Unit lengthUnit() const { return naturalUnit(Dimension::Length, length()); }

    /// Returns 1 in the unit in which places are shown and dragged. That is the domain's own unit if it is comoving,
    /// and otherwise the unit that suits its length.
    [[nodiscard]] Quantity placeUnit() const {
        return followsRedshift(domain.length.unit) ? Quantity{1, domain.length.unit, domain.length.factor}
                                                   : Quantity{1, lengthUnit()};
    }
    [[nodiscard]] Unit timeUnit() const { return naturalUnit(Dimension::Time, duration()); }
    [[nodiscard]] std::string lengthText(double x) const { return prettyText(placeUnit().withCgs(x)); }
    [[nodiscard]] std::string timeText(double t) const { return prettyText(Quantity::fromCgs(t, timeUnit())); }
    bool operator==(const Scenario&) const = default;
};

} // namespace ionfront
