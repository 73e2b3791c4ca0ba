#include "core/tables/table_import.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

#include <cmath>

namespace ionfront {
namespace {

struct Role {
    Unit unit;
    std::string_view names; ///< between spaces
};

struct Roles {
    Role x, y;
};

Roles rolesOf(TableKind kind) {
    constexpr std::array roles{
        Roles{{Unit::Kiloparsec, "x r radius distance dist position pos depth length abstand entfernung"},
              {Unit::PerCubicCentimetre, "nh ntot n density dens numberdensity hydrogendensity dichte"}},
        Roles{{Unit::Megayear, "t time age zeit"}, {Unit::None, "factor flux f l luminosity brightness q rate faktor"}},
        Roles{{Unit::Angstrom, "wavelength lambda λ wave wl lam energy e wellenlänge"},
              {Unit::None, "photons flux f n flambda flam fnu llambda lnu fλ fν lλ lν"}}};
    return roles.at(static_cast<std::size_t>(kind));
}

bool isIndex(const RawTable& table, std::size_t column) {
    const std::string name = ColumnHeading::of(table.columns[column].heading).name;
    const std::vector<std::string_view> names = split("index idx id i # no nr row cell unnamed:0", ' ');
    return table.columns.size() > 2 && column == 0 &&
           (std::ranges::find(names, name) != names.end() ||
            (table.columns[0].heading.empty() && table.headerLine > 0));
}

/// How well a column suits a role: by its unit, and by how early its name stands among the role's.
int fitOf(const RawColumn& column, Role role) {
    const ColumnHeading heading = ColumnHeading::of(column.heading);
    const std::vector<std::string_view> names = split(role.names, ' ');
    const bool hasUnit = role.unit != Unit::None && heading.unitAs(info(role.unit).dimension);
    return (hasUnit ? 100 : 0) + static_cast<int>(names.end() - std::ranges::find(names, heading.name));
}

std::size_t bestColumn(const RawTable& table, Role role, std::optional<std::size_t> taken) {
    std::size_t best = 0;
    int bestScore = -3;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const int fit = fitOf(table.columns[i], role);
        const bool words = table.columns[i].values.empty() && table.columns.size() > 2;
        const int score = i == taken ? -3 : isIndex(table, i) ? -2 : words && fit == 0 ? -1 : fit;
        if (score > bestScore) {
            bestScore = score;
            best = i;
        }
    }
    return best;
}

ColumnReading readingOf(const RawTable& table, std::size_t column, Role role, TableReading& whole,
                        std::vector<std::string>& assumed) {
    const ColumnHeading heading = ColumnHeading::of(table.columns[column].heading);
    ColumnReading reading{column, {1, role.unit}, heading.logarithm};
    if (role.unit == Unit::None) {
        return reading;
    }
    if (const std::optional<Quantity> unit = heading.unitAs(info(role.unit).dimension)) {
        reading.unit = *unit;
    } else if (heading.unit.empty()) {
        reading.unit.unit = heading.name == "energy" || heading.name == "e" ? Unit::ElectronVolt : role.unit;
        assumed.emplace_back(info(reading.unit.unit).written);
    } else {
        whole.doubt = "line " + std::to_string(table.headerLine) + ": in " + inQuotes(table.columns[column].heading) +
                      ", " + wrongUnitMessage(heading.unit, info(role.unit).dimension);
    }
    return reading;
}

void guessOrdinate(const RawTable& table, TableKind kind, TableReading& reading) {
    const ColumnHeading heading = ColumnHeading::of(table.columns[reading.y.column].heading);
    const std::string text = lowerCase(heading.name + " " + heading.unit);
    const auto mentions = [&text](std::string_view words) {
        return std::ranges::any_of(split(words, ' '),
                                   [&text](std::string_view word) { return text.find(word) != std::string::npos; });
    };
    if (kind == TableKind::LightCurve && !heading.unit.empty() && !mentions("rel arb")) {
        reading.ordinate = Ordinate::RelativeToPeak;
        reading.assumptions.emplace_back("A light curve is a factor, so it was scaled to a peak of 1.");
    } else if (kind == TableKind::Spectrum) {
        const bool energy = !mentions("photon ph/") && (mentions("erg watt w/ jy lsun flam llam fnu lnu fλ fν lλ lν"));
        const bool perFrequency =
            mentions("hz jy nu ν ev") || (isPhotonEnergy(reading.x.unit.unit) && !mentions("lam λ ang nm"));
        reading.ordinate = energy ? (perFrequency ? Ordinate::EnergyPerFrequency : Ordinate::EnergyPerWavelength)
                                  : (perFrequency ? Ordinate::PhotonsPerEnergy : Ordinate::AsItStands);
        reading.assumptions.push_back(std::string("The spectrum was read as ") + (energy ? "energy" : "photons") +
                                      " per unit of " + (perFrequency ? "frequency or photon energy." : "wavelength."));
    }
}

double valueOf(double written, const ColumnReading& reading, Unit unit) {
    const double number = reading.logarithm == Logarithm::None      ? written
                          : reading.logarithm == Logarithm::Decimal ? std::pow(10, written)
                                                                    : std::exp(written);
    const double value = Quantity{number * reading.unit.number, reading.unit.unit}.in(unit);
    return value == written || !std::isfinite(value) ? value : roundedToDigits(value, 11); // 0.0095 Mpc is 9.5 kpc
}

/// Into photons per unit of wavelength, or a factor.
void convertOrdinate(std::vector<Point>& points, Ordinate ordinate) {
    constexpr std::array powers{0, 0, -2, 1, -1};
    if (ordinate == Ordinate::AsItStands) {
        return;
    }
    for (Point& point : points) {
        point.y *= std::pow(point.x, powers.at(static_cast<std::size_t>(ordinate)));
    }
    const double peak = std::ranges::max(points, {}, &Point::y).y;
    for (Point& point : points) {
        point.y = peak > 0 ? roundedToDigits(point.y / peak, 11) : 0;
    }
}

} // namespace

TableKind kindOf(const Address& address) {
    return address.section() == Section::Gas      ? TableKind::Density
           : address.section() == Section::Source ? TableKind::LightCurve
                                                  : TableKind::Spectrum;
}

Unit firstUnit(TableKind kind) {
    return rolesOf(kind).x.unit;
}

TableKind guessKind(const RawTable& table) {
    const auto fit = [&table](TableKind kind) {
        return fitOf(table.columns[bestColumn(table, rolesOf(kind).x, {})], rolesOf(kind).x);
    };
    return std::ranges::max({TableKind::Density, TableKind::LightCurve, TableKind::Spectrum}, {}, fit);
}

TableReading guessReading(const RawTable& table, TableKind kind,
                          std::optional<std::pair<std::size_t, std::size_t>> columns) {
    const Roles roles = rolesOf(kind);
    TableReading reading;
    if (!columns) {
        std::size_t y = bestColumn(table, roles.y, {});
        const std::size_t x =
            bestColumn(table, roles.x, fitOf(table.columns[y], roles.y) > 0 ? std::optional(y) : std::nullopt);
        columns = {x, y = bestColumn(table, roles.y, x)};
        if (table.columns.size() > (isIndex(table, 0) ? 3 : 2)) {
            reading.assumptions.push_back("Columns " + std::to_string(x + 1) + " and " + std::to_string(y + 1) +
                                          " of " + std::to_string(table.columns.size()) + " were read.");
        }
        if (table.columns.size() > 2 && x == 0 && table.headerLine == 0 && table.columns[0].countsRows()) {
            reading.doubt = "line " + std::to_string(table.lines.front()) +
                            ": the first column may only count the rows; add a header that names the columns";
        }
    }
    std::vector<std::string> assumed;
    reading.x = readingOf(table, columns->first, roles.x, reading, assumed);
    reading.y = readingOf(table, columns->second, roles.y, reading, assumed);
    if (!assumed.empty()) {
        reading.assumptions.push_back("With no unit in a header, " + joined(assumed, " and ") +
                                      (assumed.size() > 1 ? " were" : " was") + " assumed.");
    }
    guessOrdinate(table, kind, reading);
    return reading;
}

Table tableOf(const RawTable& table, TableKind kind, const TableReading& reading) {
    const RawColumn& xs = table.columns.at(reading.x.column);
    const RawColumn& ys = table.columns.at(reading.y.column);
    if (xs.fault || ys.fault) {
        throw InputError(xs.fault && (!ys.fault || xs.values.size() <= ys.values.size()) ? *xs.fault : *ys.fault);
    }
    const Roles roles = rolesOf(kind);
    std::vector<Point> points;
    double direction = 0;
    for (std::size_t row = 0; row < table.lines.size(); ++row) {
        const auto require = [&](bool holds, double written, const char* cause) {
            if (!holds) {
                throw InputError("line " + std::to_string(table.lines[row]) + ": " + exactNumber(written) + cause);
            }
        };
        const Point point{valueOf(xs.values[row], reading.x, roles.x.unit),
                          valueOf(ys.values[row], reading.y, roles.y.unit)};
        const double step = row == 0 ? 0 : point.x - points.back().x;
        require(std::abs(point.x) < 1e100 && (kind != TableKind::Spectrum || point.x > 1e-100), xs.values[row],
                " is out of range");
        require(point.y >= 0, ys.values[row], " is negative; if the column holds logarithms, say log in its heading");
        require(point.y < 1e100, ys.values[row], " is too large");
        require(step * direction >= 0, xs.values[row], " is out of order: the column must rise all the way, or fall");
        direction = step == 0 ? direction : std::copysign(1, step);
        points.push_back(point);
    }
    if (direction == 0) {
        throw InputError("line " + std::to_string(table.lines.back()) + ": column " +
                         std::to_string(reading.x.column + 1) + " is the same in every row");
    }
    if (direction < 0) {
        std::ranges::reverse(points);
    }
    convertOrdinate(points, reading.ordinate);
    return Table(std::move(points));
}

} // namespace ionfront
