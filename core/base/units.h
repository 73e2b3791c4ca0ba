#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ionfront {

enum class Dimension : std::uint8_t {
    None,
    Length,
    Time,
    Density,
    DensityRate,
    Column,
    Flux,
    Rate,
    Area,
    RateCoefficient,
    Speed,
    Temperature,
    Wavelength,
    HubbleRate,
};

enum class Unit : std::uint8_t {
    None,
    Centimetre,
    Metre,
    Kilometre,
    AstronomicalUnit,
    LightYear,
    Parsec,
    Kiloparsec,
    Megaparsec,
    Second,
    Hour,
    Day,
    Year,
    Kiloyear,
    Megayear,
    Gigayear,
    PerCubicCentimetre,
    PerCubicMetre,
    PerCubicCentimetreSecond,
    PerSquareCentimetre,
    PerSquareCentimetreSecond,
    PerSquareMetreSecond,
    PerSecond,
    SquareCentimetre,
    SquareMetre,
    CubicCentimetrePerSecond,
    CubicMetrePerSecond,
    LightSpeed,
    CentimetrePerSecond,
    MetrePerSecond,
    KilometrePerSecond,
    Kelvin,
    Angstrom,
    Nanometre,
    Micrometre,
    ElectronVolt,
    KiloElectronVolt,
    Rydberg,
    Hertz,
    Millikelvin,
    KilometrePerSecondMegaparsec,
    ComovingKiloparsec,
    ComovingMegaparsec,
    ComovingMegaparsecPerH,
    ComovingKiloparsecPerH,
    MeanDensity,
};

struct UnitInfo {
    Unit unit;
    Dimension dimension;
    double cgs;               ///< The size of the unit in cgs. For a photon energy, it is the wavelength of one unit.
    std::string_view written; ///< The spelling in files.
    std::string_view symbol;  ///< The spelling on screen.
    std::string_view aliases; ///< Further spellings in lower case, separated by spaces.
};

const UnitInfo& info(Unit unit);

/// Returns whether a unit's size depends on the redshift, as for comoving lengths and the mean density.
bool followsRedshift(Unit unit);

/// Says whether units that follow the redshift are accepted. Only a scenario can say how large they are.
enum class UnitSet : std::uint8_t { Fixed, WithComoving };

std::vector<Unit> unitsOf(Dimension dimension, UnitSet set = UnitSet::Fixed);

/// Returns the unit with this spelling, in any case. It reads cm^-3, cm-3, cm⁻³, cm**-3, /cm3 and 1/cm^3 alike.
std::optional<Unit> findUnit(std::string_view spelling, Dimension dimension, UnitSet set = UnitSet::Fixed);

/// Returns the name of a unit of length for a list of choices, such as "Proper kpc" or "Comoving Mpc/h".
std::string unitLabel(Unit unit);

/// Returns the message for a unit that does not fit, which lists the units that would.
std::string wrongUnitMessage(std::string_view spelling, Dimension dimension, UnitSet set = UnitSet::Fixed);

/// Returns whether the unit names a wavelength by its photon's energy or frequency.
bool isPhotonEnergy(Unit unit);

/// Returns the unit in which a length or time of this size reads best.
Unit naturalUnit(Dimension dimension, double cgs);

/// A number with the unit that the user chose, so that saving changes neither the number nor the unit.
struct Quantity {
    double number = 0;
    Unit unit = Unit::None;
    double factor = 1; ///< The factor that resolve() sets on the size of a unit that follows the redshift.

    static Quantity fromCgs(double cgs, Unit unit);
    /// Converts from cgs and rounds to three digits, which is as precise as a drag with the mouse.
    static Quantity rounded(double cgs, Unit unit);

    /// Returns another amount in this quantity's unit. withRounded() also rounds it to three digits.
    [[nodiscard]] Quantity withCgs(double cgs) const;
    [[nodiscard]] Quantity withRounded(double cgs) const;

    [[nodiscard]] double cgs() const;
    [[nodiscard]] double in(Unit other) const;
    bool operator==(const Quantity& other) const { return number == other.number && unit == other.unit; }
};

/// Reads "500 pc", "3e5" or "2,5". A bare number is in `bareUnit`, whose dimension any other unit must share.
/// Throws InputError.
Quantity parseQuantity(std::string_view text, Unit bareUnit, UnitSet set = UnitSet::Fixed);

std::string exactText(Quantity quantity);
std::string prettyText(Quantity quantity, int digits = 3);

/// Returns a length or a time as text, in the unit that naturalUnit() chooses.
std::string prettyText(Dimension dimension, double cgs);

} // namespace ionfront
