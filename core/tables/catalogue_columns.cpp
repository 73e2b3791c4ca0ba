#include "core/tables/catalogue_columns.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/tables/column_heading.h"

namespace ionfront {

namespace {

struct CatalogueColumn {
    std::size_t index = 0;
    ColumnHeading heading;
};

/// Finds a column by one of its names. In a table without a header it is the one at `usual`.
CatalogueColumn catalogueColumn(const RawTable& table, std::size_t usual, std::string_view names) {
    const std::string wanted(split(names, ' ').front());
    std::vector<CatalogueColumn> found;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        if (ColumnHeading heading = ColumnHeading::of(table.columns[i].heading);
            table.headerLine == 0 ? i == usual : heading.hasWord(names)) {
            found.push_back({i, std::move(heading)});
        }
    }
    if (found.size() != 1) {
        throw InputError((found.empty() ? "there is no column " : "several columns could be ") + wanted +
                         "; a catalogue needs one each of x, y, z and rate");
    }
    if (const std::optional<std::string>& fault = table.columns[found.front().index].fault) {
        throw InputError(*fault);
    }
    return found.front();
}

std::optional<Quantity> unitOfPlaces(const RawTable& table, const CatalogueColumn& column) {
    const ColumnHeading& heading = column.heading;
    const std::optional<Unit> comoving = findUnit(heading.unit, Dimension::Length, UnitSet::WithComoving);
    const std::optional<Quantity> unit = comoving ? Quantity{1, *comoving} : heading.unitAs(Dimension::Length);
    if (heading.logarithm != Logarithm::None || (!unit && !heading.unit.empty())) {
        throw InputError("column " + table.nameOf(column.index) + ": " +
                         wrongUnitMessage(heading.unit, Dimension::Length, UnitSet::WithComoving));
    }
    return unit;
}

double rateIn(double value, Logarithm logarithm) {
    return logarithm == Logarithm::None      ? value
           : logarithm == Logarithm::Natural ? std::exp(value)
                                             : std::pow(10, value);
}

} // namespace

ImportedCatalogue catalogueIn(const RawTable& table, std::optional<Quantity> unit) {
    const std::array places{catalogueColumn(table, 0, "x"), catalogueColumn(table, 1, "y"),
                            catalogueColumn(table, 2, "z")};
    const CatalogueColumn rates = catalogueColumn(table, 3, "rate q ndot nion photons");
    const std::optional<Quantity> ownUnit = unit ? unit : unitOfPlaces(table, places[0]);
    if (!unit && (unitOfPlaces(table, places[1]) != ownUnit || unitOfPlaces(table, places[2]) != ownUnit)) {
        throw InputError("x, y and z must have the same unit");
    }
    const std::optional<Quantity> perSecond = rates.heading.unit.empty() || rates.heading.unit == "s"
                                                  ? Quantity{1, Unit::PerSecond}
                                                  : rates.heading.unitAs(Dimension::Rate);
    if (!perSecond || rates.heading.logarithm == Logarithm::Magnitude) {
        throw InputError("column " + table.nameOf(rates.index) + " must count photons per second");
    }
    std::vector<SourceCatalogue::Entry> entries(table.lines.size());
    for (std::size_t row = 0; row < entries.size(); ++row) {
        const auto require = [&](double value, Interval range, const char* what) {
            if (!range.contains(value)) {
                throw InputError("line " + std::to_string(table.lines[row]) + ": " + exactNumber(value) + " is no " +
                                 what);
            }
            return value;
        };
        for (std::size_t axis = 0; axis < places.size(); ++axis) {
            entries[row].place.at(axis) =
                static_cast<float>(require(table.columns[places.at(axis).index].values[row], {-1e35, 1e35}, "place"));
        }
        entries[row].rate =
            require(perSecond->cgs() * rateIn(table.columns[rates.index].values[row], rates.heading.logarithm),
                    {0, 1e65}, "rate of photons");
    }
    SourceCatalogue catalogue(std::move(entries));
    catalogue.unit = ownUnit ? ownUnit : catalogue.unit;
    std::vector<std::string> sentences{std::to_string(catalogue.entries().size()) + " sources, which give " +
                                       prettyText({catalogue.totalRate(), Unit::PerSecond}) + " together."};
    if (table.headerLine == 0) {
        sentences.emplace_back("The first four columns are taken for x, y, z and the rate.");
    }
    if (!ownUnit) {
        sentences.emplace_back("Their places have no unit, so they are in kpc unless catalogue_unit gives another.");
    }
    std::ranges::copy(table.remarks, std::back_inserter(sentences));
    return {catalogue, joined(sentences, " ")};
}

} // namespace ionfront
