#pragma once

#include "core/base/table.h"
#include "core/base/units.h"
#include "core/physics/rates.h"

#include <optional>
#include <string>
#include <variant>
#include <vector>

/// What the user describes, as plain values. The defaults are the paper's model b; parameter_table.cpp says what
/// each value means, and lists the words of each enum in the order given here.
namespace ionfront {

enum class Geometry : std::uint8_t { Planar, Spherical };
enum class Edge : std::uint8_t { Left, Right };
enum class SpectrumKind : std::uint8_t { Lines, BlackBody, PowerLaw, Table };
enum class CrossSectionFit : std::uint8_t { Verner };
enum class Scheme : std::uint8_t { Exponential, Backward };

struct Domain {
    Geometry geometry = Geometry::Planar;
    Quantity length{20, Unit::Kiloparsec};
    Quantity duration{4, Unit::Megayear};
    int cells = 600;
    int steps = 600;
    bool operator==(const Domain&) const = default;
};

struct Clump {
    Quantity peak{1e-3, Unit::PerCubicCentimetre};
    Quantity centre{10, Unit::Kiloparsec};
    Quantity width{1, Unit::Kiloparsec};
    bool operator==(const Clump&) const = default;
};

struct Gas {
    Quantity ambient{1e-4, Unit::PerCubicCentimetre};
    std::vector<Clump> clumps;
    Table table; ///< kpc, cm⁻³
    double ionisedFraction = 0;
    Quantity temperature{1e4, Unit::Kelvin};
    double helium = 0;
    bool operator==(const Gas&) const = default;
};

struct Spectrum {
    SpectrumKind kind = SpectrumKind::Lines;
    std::vector<Quantity> wavelengths{{911.75, Unit::Angstrom}};
    std::vector<Quantity> weights; ///< none means equal shares
    Quantity temperature{1e5, Unit::Kelvin};
    double index = 1.5;
    Table table; ///< Å, photons per Å
    bool operator==(const Spectrum&) const = default;
};

struct Source {
    std::variant<Edge, Quantity> position = Edge::Left;
    Quantity flux{1e5, Unit::PerSquareCentimetreSecond};
    Quantity rate{5e48, Unit::PerSecond};
    Quantity on{0, Unit::Megayear};
    std::optional<Quantity> off;
    std::optional<Quantity> repeat;
    Table lightCurve; ///< Myr, factor
    Spectrum spectrum;
    bool operator==(const Source&) const = default;
};

struct Physics {
    std::variant<CrossSectionFit, Quantity> crossSection = Quantity{1e-18, Unit::SquareCentimetre};
    std::variant<RecombinationCase, Quantity> recombination = Quantity{1e-13, Unit::CubicCentimetrePerSecond};
    std::optional<Quantity> lightSpeed;
    Quantity sourceFunction{0, Unit::PerSquareCentimetreSecond};
    bool collisionalIonisation = false;
    bool heating = false;
    bool operator==(const Physics&) const = default;
};

struct Solver {
    Scheme scheme = Scheme::Exponential;
    int groups = 24;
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

    [[nodiscard]] bool hasHelium() const { return gas.helium > 0; }
    [[nodiscard]] double length() const { return domain.length.cgs(); }
    [[nodiscard]] double duration() const { return domain.duration.cgs(); }
    [[nodiscard]] Unit lengthUnit() const { return naturalUnit(Dimension::Length, length()); }
    [[nodiscard]] Unit timeUnit() const { return naturalUnit(Dimension::Time, duration()); }
    [[nodiscard]] std::string lengthText(double x) const { return prettyText(Quantity::fromCgs(x, lengthUnit())); }
    [[nodiscard]] std::string timeText(double t) const { return prettyText(Quantity::fromCgs(t, timeUnit())); }
    bool operator==(const Scenario&) const = default;
};

} // namespace ionfront
