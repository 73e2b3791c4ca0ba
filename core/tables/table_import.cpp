#include "core/tables/table_import.h"

#include "core/base/input_error.h"
#include "core/base/lookup.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/physics/constants.h"
#include "core/physics/cross_sections.h"

#include <cmath>
#include <span>

namespace ionfront {
namespace {

/// Returns the unit in which a column is kept. One that depends on the redshift cannot be converted here.
Unit keptUnit(const ColumnReading& reading, const Role& role) {
    const Unit own = reading.unit.unit;
    return followsRedshift(own) || info(own).dimension == Dimension::Speed ? own : role.unit;
}

double valueOf(double written, const ColumnReading& reading, const Role& role) {
    const Unit unit = keptUnit(reading, role);
    const double number = reading.logarithm == Logarithm::None ? written
                          : reading.logarithm == Logarithm::Natural
                              ? std::exp(written)
                              : std::pow(10, reading.logarithm == Logarithm::Decimal ? written : -0.4 * written);
    const double value = Quantity{number * reading.unit.number, reading.unit.unit}.in(unit);
    // A converted value is rounded, so that 0.0095 Mpc becomes exactly 9.5 kpc.
    return value == written || !std::isfinite(value) ? value : roundedToDigits(value, 11);
}

/// Returns whether the negative values look like noise. Measured light scatters below zero where it is faint, but
/// logarithms that were mistaken for values would be negative further or more often.
bool negativesAreNoise(std::span<const double> values) {
    const auto [lowest, highest] = std::ranges::minmax(values);
    return -lowest < highest / 2 &&
           3 * std::ranges::count_if(values, [](double value) { return value < 0; }) < std::ssize(values);
}

/// Returns the converted points in the order of the file. Throws InputError for negative values unless they are noise,
/// and for values that are out of range or out of order.
std::vector<Point> pointsOf(const RawTable& table, TableKind kind, const TableReading& reading, TableBlock rows) {
    const RawColumn& xs = table.columns.at(reading.x.column);
    const RawColumn& ys = table.columns.at(reading.y.column);
    if (xs.fault || ys.fault) {
        throw InputError(xs.fault && (!ys.fault || xs.values.size() <= ys.values.size()) ? *xs.fault : *ys.fault);
    }
    const Roles& roles = rolesOf(kind);
    const bool noisy = kind != TableKind::Density &&
                       negativesAreNoise(std::span(ys.values).subspan(rows.first, rows.end - rows.first));
    std::vector<Point> points;
    double direction = 0;
    for (std::size_t row = rows.first; row < rows.end; ++row) {
        const auto require = [&](bool holds, double written, const char* cause) {
            if (!holds) {
                throw InputError(table.placeOf(row) + exactNumber(written) + cause);
            }
        };
        const Point point{valueOf(xs.values[row], reading.x, roles.x),
                          valueOf(ys.values[row], reading.y, roles.y) +
                              (reading.ordinate == Ordinate::Contrast ? 1 : 0)};
        const double step = points.empty() ? 0 : point.x - points.back().x;
        require(std::abs(point.x) < 1e100 && (kind != TableKind::Spectrum || point.x > 1e-100), xs.values[row],
                " is out of range");
        require(point.y >= 0 || noisy, ys.values[row],
                " is negative, and more than noise; if the column holds logarithms, say log in its heading");
        require(point.y < 1e100, ys.values[row], " is too large");
        require(step * direction >= 0, xs.values[row], " is out of order: the column must rise all the way, or fall");
        direction = step == 0 ? direction : std::copysign(1, step);
        points.push_back(point);
    }
    if (direction == 0) {
        throw InputError(table.placeOf(rows.end - 1) + "column " + std::to_string(reading.x.column + 1) +
                         " is the same in every row");
    }
    return points;
}

void scaleToPeak(std::vector<Point>& points, int powerOfX) {
    for (Point& point : points) {
        point.y *= std::pow(point.x, powerOfX);
    }
    const double peak = std::ranges::max(points, {}, &Point::y).y;
    for (Point& point : points) {
        point.y = peak > 0 ? roundedToDigits(point.y / peak, 11) : 0;
    }
}

/// Returns the mean energy of the ionising photons in eV, or nothing if there are none. It is ∫ N hc/λ dλ over ∫ N dλ,
/// with N linear between the points.
std::optional<double> meanIonisingEv(const std::vector<Point>& points) {
    constexpr double evAngstroms = constants::electronVoltCentimetres / constants::angstrom;
    const Interval ionising{evAngstroms / constants::hardestPhotonEv, evAngstroms / thresholdEv(Absorber::HI)};
    double photons = 0;
    double energy = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const Interval span{std::max(points[i - 1].x, ionising.from), std::min(points[i].x, ionising.to)};
        if (span.size() > 0) {
            const double slope = (points[i].y - points[i - 1].y) / (points[i].x - points[i - 1].x);
            const double atZero = points[i - 1].y - slope * points[i - 1].x;
            photons += (atZero + slope * span.middle()) * span.size();
            energy += evAngstroms * (atZero * std::log1p(span.size() / span.from) + slope * span.size());
        }
    }
    return photons > 0 ? std::optional(energy / photons) : std::nullopt;
}

std::string accountOf(const RawTable& table, const ColumnReading& reading) {
    constexpr std::array forms{"", " (log₁₀)", " (ln)", " (magnitudes)"};
    const Quantity unit = reading.unit;
    return table.nameOf(reading.column) + forms.at(static_cast<std::size_t>(reading.logarithm)) +
           (unit.unit == Unit::None ? ""
            : unit == Quantity{1, Unit::MeanDensity}
                ? " in multiples of the cosmic mean"
                : " in " + (unit.number == 1 ? std::string(info(unit.unit).symbol) : prettyText(unit)));
}

} // namespace

TableKind kindOf(const Address& address) {
    return address.section() == Section::Gas      ? TableKind::Density
           : address.section() == Section::Source ? TableKind::LightCurve
                                                  : TableKind::Spectrum;
}

Quantity lengthUnitOf(const ImportedTable& profile, const Scenario& scenario) {
    if (info(profile.xUnit.unit).dimension != Dimension::Speed) {
        return profile.xUnit;
    }
    if (!scenario.expands()) {
        throw InputError(
            "a velocity is a distance only in the Hubble flow, which needs cosmology.redshift to be set first");
    }
    const double redshift = scenario.cosmology.redshift->number;
    const double comoving = (1 + redshift) * profile.xUnit.cgs() / scenario.expansion().hubbleAt(redshift);
    return {roundedToDigits(comoving / constants::kiloparsec, 8), Unit::ComovingKiloparsec};
}

ImportedTable importedTable(const RawTable& raw, TableKind kind, const TableReading& reading) {
    const std::optional<RawTable> complete = raw.withoutGapsIn(std::array{reading.x.column, reading.y.column});
    const RawTable& table = complete ? *complete : raw;
    const TableBlock rows =
        reading.blocks.empty() ? TableBlock{0, table.lines.size()} : reading.blocks.at(reading.block);
    std::vector<Point> points = pointsOf(table, kind, reading, rows);
    if (points.front().x > points.back().x) {
        std::ranges::reverse(points);
    }
    std::vector<std::string> sentences{
        "Read " + std::to_string(points.size()) + " rows of " + accountOf(table, reading.y) + " against " +
        accountOf(table, reading.x) +
        (reading.blocks.empty() ? "."
                                : ", where " + table.nameOf(rows.column) + " is " + exactNumber(rows.value) + ".")};
    if (const auto negative = std::ranges::count_if(points, [](Point point) { return point.y < 0; }); negative > 0) {
        std::ranges::for_each(points, [](Point& point) { point.y = std::max(point.y, 0.0); });
        sentences.push_back("Values below zero were taken for noise and set to 0, in " + std::to_string(negative) +
                            " of them.");
    }
    if (kind == TableKind::Spectrum) {
        const SpectrumOrdinate& ordinate = rowWith(spectrumOrdinates(), &SpectrumOrdinate::ordinate, reading.ordinate);
        if (reading.ordinate != Ordinate::AsItStands) {
            scaleToPeak(points, ordinate.power);
        }
        const std::optional<double> mean = meanIonisingEv(points);
        sentences.push_back(
            "As " + std::string(ordinate.name) + ", it has " +
            (mean ? "a mean ionising energy of " + prettyNumber(*mean) + " eV." : "no ionising photons."));
    } else if (reading.ordinate == Ordinate::RelativeToPeak) {
        scaleToPeak(points, 0);
        sentences.emplace_back("A light curve is a factor, so it was scaled to a peak of 1.");
    }
    if (reading.ordinate == Ordinate::Contrast) {
        sentences.emplace_back("The values are taken for the contrast δ, so 1 was added.");
    }
    std::ranges::copy(table.remarks, std::back_inserter(sentences));
    std::ranges::copy(reading.assumptions, std::back_inserter(sentences));
    const Roles& roles = rolesOf(kind);
    return {Table(std::move(points)),          joined(sentences, " "),           reading.x.unit, reading.y.unit,
            {1, keptUnit(reading.x, roles.x)}, {1, keptUnit(reading.y, roles.y)}};
}

} // namespace ionfront
