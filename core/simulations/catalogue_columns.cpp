#include "core/simulations/catalogue_columns.h"

#include "core/base/limits.h"
#include "core/base/lookup.h"
#include "core/base/numbers.h"
#include "core/scenario/cosmology.h"
#include "core/tables/column_roles.h"

#include <QRegularExpression>

namespace ionfront {
namespace {

using Weight = SourceCatalogue::Weight;

bool namesRate(const ColumnHeading& heading) {
    return heading.hasWord("rate q ndot nion photons") && !heading.hasWord("formation sfr accretion");
}

bool namesMass(const ColumnHeading& heading) {
    static const QRegularExpression mass(
        "^(m(h|halo|vir|fof|tot|\\d00\\w*)?|(halo|group|fof|total|virial)?mass(es)?)$");
    return QString::fromStdString(heading.name).contains(mass) || heading.hasWord("mass mvir");
}

std::vector<std::size_t> columnsFor(const RawTable& table, Entry entry) {
    const auto where = [&table](const auto& suits) {
        std::vector<std::size_t> found;
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            if (suits(ColumnHeading::of(table.columns[i].heading))) {
                found.push_back(i);
            }
        }
        return found;
    };
    if (entry == Entry::Column) {
        const std::vector<std::size_t> rates = where(namesRate);
        return rates.empty() ? where(namesMass) : rates;
    }
    const std::string axis = keyOf(entry);
    return where([&axis](const ColumnHeading& heading) {
        return (heading.hasWord(axis) || heading.name == "pos" + axis || heading.name == axis + "pos" ||
                heading.name == axis + "c") &&
               !heading.hasWord("v vel velocity velocities j l spin");
    });
}

/// Returns the column for x, y, z or the brightness. In a table without a header it is the one at `usual`.
std::size_t catalogueColumn(const RawTable& table, Entry entry, std::size_t usual, Inquiry& inquiry) {
    const std::string wanted = entry == Entry::Column ? "rate or mass" : keyOf(entry);
    const std::vector<std::size_t> found = table.headerLine > 0 ? columnsFor(table, entry) : std::vector{usual};
    if (table.columns.size() < 4 && (found.empty() || found.front() >= table.columns.size())) {
        throw InputError("there is no column " + wanted +
                         "; a catalogue needs one each of x, y, z and a rate or a mass");
    }
    Question question{entry,
                      entry == Entry::Column ? "Rate or mass" : "Column of " + wanted,
                      {},
                      std::to_string((found.empty() ? usual : found.front()) + 1),
                      found.size() == 1 ? ""
                      : found.empty()   ? "no column is called " + wanted
                                        : "several columns could be " + wanted};
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const std::string& heading = table.columns[i].heading;
        question.answers.push_back(
            {heading.empty() ? std::to_string(i + 1) : heading, heading.empty() ? table.nameOf(i) : heading});
    }
    question.taken = question.answers.at(columnNamed(table, question.taken)).written;
    const std::size_t column = columnNamed(table, inquiry.ask(question));
    return table.columns[column].fault ? throw InputError(*table.columns[column].fault) : column;
}

/// Says what the column of the sources' brightness holds.
struct WeightReading {
    Weight weight = Weight::Rate;
    double unit = 1;
    Logarithm logarithm = Logarithm::None;

    bool operator==(const WeightReading&) const = default;
};

struct WeightChoice {
    std::string_view word, label;
    WeightReading reading;
};

constexpr auto weightChoices = std::to_array<WeightChoice>({
    {"rate", "Rates in photons per second", {Weight::Rate}},
    {"mass", "Masses in M☉", {Weight::Mass}},
    {"mass/h", "Masses in M☉/h", {Weight::MassPerH}},
    {"1e10 mass/h", "Masses in 10¹⁰ M☉/h", {Weight::MassPerH, 1e10}},
    {"log-rate", "log₁₀ of photons per second", {Weight::Rate, 1, Logarithm::Decimal}},
    {"log-mass", "log₁₀ of masses in M☉", {Weight::Mass, 1, Logarithm::Decimal}},
    {"log-mass/h", "log₁₀ of masses in M☉/h", {Weight::MassPerH, 1, Logarithm::Decimal}},
});

/// Returns what a heading declares, or nothing if it leaves a doubt. Throws InputError for a unit that cannot be right.
std::optional<WeightReading> declaredWeight(const RawTable& table, std::size_t column) {
    static const QRegularExpression solar(
        R"(^(h\^?-1)?(m(sun|sol|solar|⊙|☉|odot)|solmass|solarmass(es)?)(/?(little)?h(\^?-1)?)?$)");
    const ColumnHeading heading = ColumnHeading::of(table.columns[column].heading);
    const LeadingNumber factor = leadingNumber(heading.unit).value_or(LeadingNumber{1, heading.unit});
    static const QRegularExpression spacing(R"([\s_*])");
    if (const auto mass = solar.match(QString::fromUtf8(factor.rest).toLower().remove(spacing)); mass.hasMatch()) {
        return WeightReading{mass.hasCaptured(1) || mass.hasCaptured(5) ? Weight::MassPerH : Weight::Mass, factor.value,
                             heading.logarithm};
    }
    const std::optional<Quantity> perSecond = heading.unit == "s" || (heading.unit.empty() && namesRate(heading))
                                                  ? Quantity{1, Unit::PerSecond}
                                                  : heading.unitAs(Dimension::Rate);
    if ((!perSecond && !heading.unit.empty()) || heading.logarithm == Logarithm::Magnitude) {
        throw InputError("column " + table.nameOf(column) + " must count photons per second, or solar masses");
    }
    return perSecond ? std::optional(WeightReading{Weight::Rate, perSecond->cgs(), heading.logarithm}) : std::nullopt;
}

WeightReading weightReading(const RawTable& table, std::size_t column, Inquiry& inquiry) {
    if (const auto declared = inquiry.given(Entry::Holds) ? std::nullopt : declaredWeight(table, column)) {
        return *declared;
    }
    const double largest = std::ranges::max(table.columns[column].values);
    const bool logarithmic = ColumnHeading::of(table.columns[column].heading).logarithm != Logarithm::None;
    Question question{
        Entry::Holds,
        "The sources have",
        {},
        logarithmic      ? (largest > 30 ? "log-rate" : "log-mass")
        : largest > 1e30 ? "rate"
        : largest > 1e6  ? "mass"
                         : "1e10 mass/h",
        largest > 1e30 ? "" : table.nameOf(column) + " has no unit, and its largest value is " + prettyNumber(largest)};
    for (const WeightChoice& choice : weightChoices) {
        question.answers.push_back({std::string(choice.word), std::string(choice.label)});
    }
    return weightChoices.at(inquiry.choose(question)).reading;
}

/// Says how the numbers of x, y and z become places in the box.
struct PlaceReading {
    std::optional<Quantity> unit; ///< With none, the places are shares of the box.
    double cells = 0;             ///< If the file counts cells, there are so many along a side.
    double corner = 0;            ///< The box begins at this number.
};

/// The numbers of x, y and z together.
struct PlaceSummary {
    Interval extent;
    bool whole = true;
    std::size_t rows = 0;
};

PlaceReading placeUnitIn(const std::string& text) {
    const LeadingNumber number = leadingNumber(text).value_or(LeadingNumber{1, text});
    if (text == "box" || (trimmed(number.rest) == "cells" && number.value >= 1)) {
        return {.cells = text == "box" ? 0 : number.value};
    }
    const std::optional<Quantity> unit = ColumnHeading{.unit = text}.unitAs(Dimension::Length);
    if (!unit && (!trimmed(number.rest).empty() || number.value <= 0)) {
        throw InputError(wrongUnitMessage(text, Dimension::Length, UnitSet::WithComoving) +
                         ", box, or a count such as \"256 cells\"");
    }
    return {unit.value_or(Quantity{number.value, Unit::Kiloparsec})};
}

/// Returns the unit in the headings of x, y and z. A header such as "x, y, z [Mpc/h]" gives it only once.
std::string unitOfPlaces(const RawTable& table, std::span<const std::size_t> columns) {
    std::string unit;
    for (const std::size_t column : columns) {
        const ColumnHeading heading = ColumnHeading::of(table.columns[column].heading);
        if (heading.logarithm != Logarithm::None) {
            throw InputError("column " + table.nameOf(column) + " must hold places, and not their logarithms");
        }
        if (!unit.empty() && !heading.unit.empty() && placeUnitIn(unit).unit != placeUnitIn(heading.unit).unit) {
            throw InputError("x, y and z must have the same unit");
        }
        unit = heading.unit.empty() ? unit : heading.unit;
    }
    return unit;
}

PlaceReading unitReading(const std::string& declared, const PlaceSummary& places, const CatalogueRequest& request,
                         Inquiry& inquiry) {
    const Scenario& box = request.box;
    const auto filled = [&](Quantity unit) {
        return std::max(places.extent.to, places.extent.size()) * resolved(box, unit).cgs() / box.length();
    };
    const int side = box.gas.cube.empty() ? 0 : box.gas.cube.sides()[0];
    const std::string cells = exactNumber(places.extent.to <= side ? side : std::ceil(places.extent.to)) + " cells";
    Question question{Entry::Unit, "Places are in", {{"box", "Shares of the box"}}, "kpc"};
    double best = 0;
    for (const Unit unit : {Unit::ComovingMegaparsecPerH, Unit::ComovingMegaparsec, Unit::ComovingKiloparsecPerH,
                            Unit::ComovingKiloparsec, Unit::Megaparsec, Unit::Kiloparsec, Unit::Parsec}) {
        question.answers.push_back({std::string(info(unit).written), unitLabel(unit)});
        if (const double share = filled({1, unit});
            (box.expands() || !followsRedshift(unit)) && share > best && share < 1.02) {
            best = share;
            question.taken = question.answers.back().written;
        }
    }
    if (!declared.empty()) {
        // People write Mpc for comoving ones too, which shows when the places overflow a comoving box.
        const std::optional<Quantity> own = inquiry.given(Entry::Unit) ? std::nullopt : placeUnitIn(declared).unit;
        if (!request.unitIsGiven && own && !followsRedshift(own->unit) && followsRedshift(box.domain.length.unit) &&
            filled(*own) > 1.1) {
            question.doubt = "in proper " + declared + " the places overflow the box, so they may be comoving";
        } else {
            question.taken = own && own->number == 1 ? std::string(info(own->unit).written) : declared;
        }
    } else if (request.unitIsGiven) {
        question.taken = "kpc";
    } else if (places.rows > 3 && places.extent.from >= -0.5 && places.extent.to <= 1 && places.extent.size() > 0.5 &&
               !places.whole) {
        question.taken = "box";
    } else {
        question.doubt = "the places have no unit, and run from " + prettyNumber(places.extent.from) + " to " +
                         prettyNumber(places.extent.to);
        if (places.whole && places.extent.from >= 0 && places.extent.to >= 1) {
            question.taken =
                question.answers.emplace_back(Answer{cells, "Cells, of " + cells + " along a side"}).written;
        }
    }
    const std::string answer = inquiry.ask(question);
    const PlaceReading reading = placeUnitIn(answer);
    if (reading.unit || !request.unitIsGiven) {
        inquiry.remark(request.unitIsGiven
                           ? "Their places are in the catalogue's unit."
                           : "Their places are " + (answer == "box" ? "shares of the box" : "in " + answer) + ".");
    }
    return reading;
}

/// Decides where the box begins. Cells are counted from 1 unless one is 0, and a source lies in the middle of its cell.
double cornerOf(const PlaceReading& reading, const PlaceSummary& places, const Scenario& box, Inquiry& inquiry) {
    Question question{Entry::Corner, "The box begins at", {{"0", "0"}}, "0"};
    if (reading.cells > 0 && places.whole) {
        question.answers = {{"0.5", "Cell 1"}, {"-0.5", "Cell 0"}};
        question.taken = places.extent.from < 1 ? "-0.5" : "0.5";
    } else if (places.extent.from < -0.25 * places.extent.size() && places.extent.to > 0) {
        const double side = reading.cells > 0 ? reading.cells
                            : reading.unit    ? box.length() / resolved(box, *reading.unit).cgs()
                                              : 1;
        question.taken = exactNumber(roundedToDigits(-side / 2, 6));
        question.answers.push_back({question.taken, question.taken + ": it is centred on 0"});
        question.doubt = "the places run from " + prettyNumber(places.extent.from) + " to " +
                         prettyNumber(places.extent.to) + ", so the box may be centred on 0";
    } else if (!inquiry.given(Entry::Corner)) {
        return 0;
    }
    const double corner = parseQuantity(inquiry.ask(question), Unit::None).number;
    if (corner != 0) {
        inquiry.remark(reading.cells > 0 && std::abs(corner) == 0.5
                           ? "The cells are counted from " + exactNumber(corner + 0.5) + "."
                           : "The box begins at " + prettyNumber(corner) + ".");
    }
    return corner;
}

SourceCatalogue catalogueOf(const RawTable& table, const std::array<std::size_t, 4>& columns,
                            const PlaceReading& places, const WeightReading& weights) {
    std::vector<SourceCatalogue::Entry> entries(table.lines.size());
    for (std::size_t row = 0; row < entries.size(); ++row) {
        const auto require = [&](double value, Interval range, const char* what) {
            return range.contains(value) ? value
                                         : throw InputError(table.placeOf(row) + exactNumber(value) + " is no " + what);
        };
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const double place = table.columns[columns.at(axis)].values[row] - places.corner;
            entries[row].place.at(axis) =
                static_cast<float>(require(place / std::max(places.cells, 1.0), {-1e35, 1e35}, "place"));
        }
        const double value = table.columns[columns[3]].values[row];
        const bool isRate = weights.weight == Weight::Rate;
        entries[row].rate = require(weights.unit * (weights.logarithm == Logarithm::None      ? value
                                                    : weights.logarithm == Logarithm::Natural ? std::exp(value)
                                                                                              : std::pow(10, value)),
                                    {0, isRate ? 1e65 : 1e18}, isRate ? "rate of photons" : "halo's mass in M☉");
    }
    SourceCatalogue catalogue(std::move(entries));
    catalogue.unit = places.unit;
    catalogue.weight = weights.weight;
    return catalogue;
}

std::string summaryOf(const SourceCatalogue& catalogue) {
    const std::string count = std::to_string(catalogue.entries().size());
    return catalogue.weight == Weight::Rate
               ? count + " sources give " + prettyText({catalogue.totalRate(), Unit::PerSecond}) + " together."
               : count + " haloes hold " + prettyNumber(catalogue.totalRate()) +
                     (catalogue.weight == Weight::Mass ? " M☉" : " M☉/h") + " together.";
}

} // namespace

const std::vector<Entry>& catalogueEntries() {
    static const std::vector entries{Entry::Dataset, Entry::X,     Entry::Y,    Entry::Z,
                                     Entry::Column,  Entry::Holds, Entry::Unit, Entry::Corner};
    return entries;
}

bool namesSources(const RawTable& table) {
    return std::ranges::none_of(std::array{Entry::X, Entry::Y, Entry::Z, Entry::Column},
                                [&table](Entry entry) { return columnsFor(table, entry).empty(); });
}

ImportedCatalogue catalogueIn(const SourceList& list, const FileReference& file, const CatalogueRequest& request) {
    Inquiry inquiry(file.choices, catalogueEntries());
    const std::array columns{
        catalogueColumn(list.table, Entry::X, 0, inquiry), catalogueColumn(list.table, Entry::Y, 1, inquiry),
        catalogueColumn(list.table, Entry::Z, 2, inquiry), catalogueColumn(list.table, Entry::Column, 3, inquiry)};
    const std::optional<RawTable> complete = list.table.withoutGapsIn(columns);
    const RawTable& table = complete ? *complete : list.table;
    const double first = table.columns[columns[0]].values.front();
    PlaceSummary summary{{first, first}, true, table.lines.size()};
    for (const std::size_t column : std::span(columns).first(3)) {
        for (const double place : table.columns[column].values) {
            summary.extent = summary.extent.joinedWith({place, place});
            summary.whole = summary.whole && place == std::floor(place);
        }
    }
    const WeightReading weights = weightReading(table, columns[3], inquiry);
    PlaceReading places = unitReading(
        inquiry.given(Entry::Unit) ? "" : unitOfPlaces(table, std::span(columns).first(3)), summary, request, inquiry);
    places.corner = cornerOf(places, summary, request.box, inquiry);
    SourceCatalogue catalogue = catalogueOf(table, columns, places, weights);
    catalogue.file = file;
    if (table.headerLine == 0 && columns == std::array<std::size_t, 4>{0, 1, 2, 3}) {
        inquiry.remark(std::string("The first four columns are taken for x, y, z and the ") +
                       (weights.weight == Weight::Rate ? "rate" : "mass") +
                       (table.columns.size() > 4 ? ", and the others are not used." : "."));
    }
    std::ranges::for_each(table.remarks, [&inquiry](const std::string& remark) { inquiry.remark(remark); });
    std::vector<Question> questions = list.questions;
    std::ranges::copy(inquiry.questions(), std::back_inserter(questions));
    return {catalogue, questions, summaryOf(catalogue) + " " + inquiry.account()};
}

} // namespace ionfront
