#include "core/base/units.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/physics/constants.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ionfront {
namespace {

using constants::kiloparsec;
using constants::megayear;
using D = Dimension;

constexpr double year = megayear / 1e6;

constexpr auto unitTable = std::to_array<UnitInfo>({
    {Unit::None, D::None, 1, "", "", ""},
    {Unit::Centimetre, D::Length, 1, "cm", "cm", ""},
    {Unit::Metre, D::Length, 100, "m", "m", ""},
    {Unit::Kilometre, D::Length, 1e5, "km", "km", ""},
    {Unit::AstronomicalUnit, D::Length, 1.495978707e13, "au", "au", ""},
    {Unit::LightYear, D::Length, constants::lightSpeed* year, "ly", "ly", "lyr"},
    {Unit::Parsec, D::Length, kiloparsec / 1e3, "pc", "pc", "parsec parsecs"},
    {Unit::Kiloparsec, D::Length, kiloparsec, "kpc", "kpc", "pkpc kiloparsec kiloparsecs"},
    {Unit::Megaparsec, D::Length, kiloparsec * 1e3, "Mpc", "Mpc", "pmpc megaparsec megaparsecs"},
    {Unit::Second, D::Time, 1, "s", "s", "sec seconds"},
    {Unit::Hour, D::Time, 3600, "h", "h", "hr hour hours"},
    {Unit::Day, D::Time, 86400, "d", "d", "day days"},
    {Unit::Year, D::Time, year, "yr", "yr", "yrs year years"},
    {Unit::Kiloyear, D::Time, megayear / 1e3, "kyr", "kyr", "ka kyrs"},
    {Unit::Megayear, D::Time, megayear, "Myr", "Myr", "ma myrs"},
    {Unit::Gigayear, D::Time, megayear * 1e3, "Gyr", "Gyr", "ga gyrs"},
    {Unit::PerCubicCentimetre, D::Density, 1, "cm^-3", "cm⁻³", "cc-1"},
    {Unit::PerCubicMetre, D::Density, 1e-6, "m^-3", "m⁻³", ""},
    {Unit::PerCubicCentimetreSecond, D::DensityRate, 1, "cm^-3 s^-1", "cm⁻³ s⁻¹", ""},
    {Unit::PerSquareCentimetre, D::Column, 1, "cm^-2", "cm⁻²", ""},
    {Unit::PerSquareCentimetreSecond, D::Flux, 1, "cm^-2 s^-1", "cm⁻² s⁻¹", "s-1cm-2"},
    {Unit::PerSquareMetreSecond, D::Flux, 1e-4, "m^-2 s^-1", "m⁻² s⁻¹", "s-1m-2"},
    {Unit::PerSecond, D::Rate, 1, "s^-1", "s⁻¹", ""},
    {Unit::SquareCentimetre, D::Area, 1, "cm^2", "cm²", ""},
    {Unit::SquareMetre, D::Area, 1e4, "m^2", "m²", ""},
    {Unit::CubicCentimetrePerSecond, D::RateCoefficient, 1, "cm^3 s^-1", "cm³ s⁻¹", ""},
    {Unit::CubicMetrePerSecond, D::RateCoefficient, 1e6, "m^3 s^-1", "m³ s⁻¹", ""},
    {Unit::LightSpeed, D::Speed, constants::lightSpeed, "c", "c", ""},
    {Unit::CentimetrePerSecond, D::Speed, 1, "cm s^-1", "cm s⁻¹", ""},
    {Unit::MetrePerSecond, D::Speed, 100, "m s^-1", "m s⁻¹", ""},
    {Unit::KilometrePerSecond, D::Speed, 1e5, "km s^-1", "km s⁻¹", ""},
    {Unit::Kelvin, D::Temperature, 1, "K", "K", "kelvin"},
    {Unit::Angstrom, D::Wavelength, constants::angstrom, "Angstrom", "Å",
     "Å \u212b å a aa ang angstroms Ångström ångström"},
    {Unit::Nanometre, D::Wavelength, 1e-7, "nm", "nm", ""},
    {Unit::Micrometre, D::Wavelength, 1e-4, "um", "µm", "µm μm micron microns"},
    {Unit::ElectronVolt, D::Wavelength, constants::electronVoltCentimetres, "eV", "eV", ""},
    {Unit::KiloElectronVolt, D::Wavelength, constants::electronVoltCentimetres / 1e3, "keV", "keV", ""},
    {Unit::Rydberg, D::Wavelength, constants::electronVoltCentimetres / 13.605693, "Ryd", "Ryd", "ry rydberg rydbergs"},
    {Unit::Hertz, D::Wavelength, constants::lightSpeed, "Hz", "Hz", "hertz"},
    {Unit::Millikelvin, D::Temperature, 1e-3, "mK", "mK", ""},
    {Unit::KilometrePerSecondMegaparsec, D::HubbleRate, 1e2 / kiloparsec, "km/s/Mpc", "km/s/Mpc", ""},
    {Unit::ComovingKiloparsec, D::Length, kiloparsec, "ckpc", "ckpc", ""},
    {Unit::ComovingMegaparsec, D::Length, kiloparsec * 1e3, "cMpc", "cMpc", ""},
    {Unit::ComovingMegaparsecPerH, D::Length, kiloparsec * 1e3, "cMpc/h", "cMpc/h", ""},
    {Unit::ComovingKiloparsecPerH, D::Length, kiloparsec, "ckpc/h", "ckpc/h", ""},
    {Unit::MeanDensity, D::Density, 1, "mean", "× mean",
     "xmean meandensity cosmicmean rhomean rhobar nmean nbar nhmean <n> <nh> <rho> <ρ>"},
});

static_assert(std::ranges::all_of(unitTable,
                                  [](const UnitInfo& row) { return &row - unitTable.data() == int(row.unit); }),
              "info() indexes this table by the enum");

/// Returns one spelling for all the ways to write a unit, so that "photons/cm²/s" becomes "cm-2s-1".
std::string normalised(std::string_view spelling) {
    std::string text = replaced(lowerCase(asTyped(spelling)), "per ", "/");
    std::erase_if(text, [](char c) { return std::string_view(" ^*{}$\\._").find(c) != std::string_view::npos; });
    for (const std::string_view counted : {"photons", "photon", "atoms", "ph/", "1/"}) {
        if (text.starts_with(counted)) {
            text.erase(0, counted.size() - (counted.ends_with('/') ? 1 : 0));
        }
    }
    const std::vector<std::string_view> factors = split(text, '/');
    std::string result(factors[0]);
    for (std::size_t i = 1; i < factors.size(); ++i) {
        const std::size_t power = std::min(factors[i].find_first_of("0123456789"), factors[i].size());
        result.append(factors[i].substr(0, power)).append("-");
        result.append(power == factors[i].size() ? "1" : factors[i].substr(power));
    }
    return result;
}

/// Returns the usual spelling of a comoving length that has been normalised, such as "ckpch-1" for "h-1kpc" or
/// "kpccmh-1". A length over h is comoving by custom. Any other unit is returned as it is.
std::string asComoving(const std::string& unit) {
    std::string rest = replaced(replaced(unit, "littleh", "h"), "co-moving", "comoving");
    std::erase_if(rest, [](char c) { return c == '(' || c == ')' || c == ','; });
    const auto take = [&rest](std::string_view from, std::string_view to) {
        const std::string before = std::exchange(rest, replaced(rest, from, to));
        return before != rest;
    };
    const bool perH = take("h-1", "") || take("pch", "pc");
    const bool comoving = take("comoving", "") || take("pccm", "pc") || take("ckpc", "kpc") || take("cmpc", "mpc");
    return (perH || comoving) && (rest == "kpc" || rest == "mpc") ? "c" + rest + (perH ? "h-1" : "") : unit;
}

std::string withUnit(const std::string& number, std::string_view unit) {
    return unit.empty() ? number : number + " " + std::string(unit);
}

} // namespace

const UnitInfo& info(Unit unit) {
    return unitTable.at(static_cast<std::size_t>(unit));
}

bool followsRedshift(Unit unit) {
    return unit == Unit::ComovingKiloparsec || unit == Unit::ComovingMegaparsec ||
           unit == Unit::ComovingMegaparsecPerH || unit == Unit::ComovingKiloparsecPerH || unit == Unit::MeanDensity;
}

std::vector<Unit> unitsOf(Dimension dimension, UnitSet set) {
    std::vector<Unit> found;
    for (const UnitInfo& unit : unitTable) {
        if (unit.dimension == dimension && (set == UnitSet::WithComoving || !followsRedshift(unit.unit))) {
            found.push_back(unit.unit);
        }
    }
    return found;
}

std::optional<Unit> findUnit(std::string_view spelling, Dimension dimension, UnitSet set) {
    const std::string wanted = asComoving(normalised(spelling));
    if (wanted.empty()) {
        return std::nullopt;
    }
    for (const Unit unit : unitsOf(dimension, set)) {
        const std::vector<std::string_view> aliases = split(info(unit).aliases, ' ');
        if (wanted == normalised(info(unit).written) || std::ranges::find(aliases, wanted) != aliases.end()) {
            return unit;
        }
    }
    return std::nullopt;
}

std::string unitLabel(Unit unit) {
    return followsRedshift(unit) ? "Comoving " + std::string(info(unit).symbol.substr(1))
                                 : "Proper " + std::string(info(unit).symbol);
}

std::string wrongUnitMessage(std::string_view spelling, Dimension dimension, UnitSet set) {
    if (dimension == Dimension::None) {
        return "expected a plain number, but " + inQuotes(spelling) + " follows it";
    }
    std::vector<std::string> names;
    for (const Unit unit : unitsOf(dimension, set)) {
        names.emplace_back(info(unit).written);
    }
    return "the unit " + inQuotes(spelling) + " does not fit here; use " + joined(names, ", ");
}

bool isPhotonEnergy(Unit unit) {
    return unit == Unit::ElectronVolt || unit == Unit::KiloElectronVolt || unit == Unit::Rydberg || unit == Unit::Hertz;
}

Unit naturalUnit(Dimension dimension, double cgs) {
    constexpr std::array lengths{Unit::Megaparsec, Unit::Kiloparsec, Unit::Parsec};
    constexpr std::array times{Unit::Megayear, Unit::Kiloyear, Unit::Year};
    const bool isLength = dimension == Dimension::Length;
    for (const Unit unit : isLength ? lengths : times) {
        if (cgs >= (unit == Unit::Parsec || unit == Unit::Year ? 0.01 : 0.999) * info(unit).cgs) {
            return unit;
        }
    }
    return isLength ? Unit::AstronomicalUnit : Unit::Second;
}

Quantity Quantity::fromCgs(double cgs, Unit unit) {
    return {isPhotonEnergy(unit) ? info(unit).cgs / cgs : cgs / info(unit).cgs, unit};
}

Quantity Quantity::rounded(double cgs, Unit unit) {
    return {roundedToDigits(fromCgs(cgs, unit).number, 3), unit};
}

Quantity Quantity::withCgs(double cgs) const {
    return {fromCgs(cgs / factor, unit).number, unit, factor};
}

Quantity Quantity::withRounded(double cgs) const {
    return {roundedToDigits(withCgs(cgs).number, 3), unit, factor};
}

double Quantity::cgs() const {
    return isPhotonEnergy(unit) ? info(unit).cgs / number : number * info(unit).cgs * factor;
}

double Quantity::in(Unit other) const {
    return other == unit ? number : fromCgs(cgs(), other).number;
}

Quantity parseQuantity(std::string_view text, Unit bareUnit, UnitSet set) {
    const std::string typed = asTyped(text);
    const std::optional<LeadingNumber> number = leadingNumber(trimmed(typed));
    if (!number) {
        throw InputError(inQuotes(text) + " is not a finite number");
    }
    if (couldBeGrouped(trimmed(typed), ',')) {
        throw InputError(inQuotes(text) + " is ambiguous: write a decimal point, or leave out the thousands separator");
    }
    const std::string_view spelling = trimmed(number->rest);
    if (spelling.empty()) {
        return {number->value, bareUnit};
    }
    const Dimension dimension = info(bareUnit).dimension;
    const std::optional<Unit> unit = findUnit(spelling, dimension, set);
    if (!unit) {
        throw InputError(wrongUnitMessage(spelling, dimension, set));
    }
    return {number->value, *unit};
}

std::string exactText(Quantity quantity) {
    return withUnit(exactNumber(quantity.number), info(quantity.unit).written);
}

std::string prettyText(Quantity quantity, int digits) {
    return withUnit(prettyNumber(quantity.number, digits), info(quantity.unit).symbol);
}

std::string prettyText(Dimension dimension, double cgs) {
    return prettyText(Quantity::fromCgs(cgs, naturalUnit(dimension, cgs)));
}

} // namespace ionfront
