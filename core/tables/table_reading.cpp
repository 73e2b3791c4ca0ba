#include "core/tables/table_reading.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

#include <QRegularExpression>

#include <cmath>
#include <span>

namespace ionfront {
namespace {

class ReadingGuess {
public:
    ReadingGuess(const RawTable& table, TableKind kind, const ColumnPair& columns, const TableChoices& choices)
        : table_(table) {
        reading_.doubt = columns.doubt;
        const ColumnHeading y = headingWith(columns.y, choices.yUnit);
        const ColumnHeading x = headingWith(columns.x, choices.xUnit);
        const bool isDensity = kind == TableKind::Density;
        reading_.x =
            isDensity ? readPosition(columns.x, x, !choices.xUnit.empty()) : readColumn(columns.x, x, rolesOf(kind).x);
        reading_.y = isDensity ? readDensity(columns.y, y, choices.yUnit) : readColumn(columns.y, y, rolesOf(kind).y);
        if (!assumedUnits_.empty()) {
            reading_.assumptions.push_back("With no unit in a header, " + joined(assumedUnits_, " and ") +
                                           (assumedUnits_.size() > 1 ? " were" : " was") + " assumed.");
        }
        if (kind == TableKind::LightCurve) {
            readLightCurve(y);
        } else if (kind == TableKind::Spectrum) {
            readSpectrum(y, choices.yUnit);
        }
        findBlocks();
        chooseBlock(choices.block);
    }

    [[nodiscard]] const TableReading& reading() const { return reading_; }

private:
    void doubt(const std::string& cause) { reading_.doubt = reading_.doubt.value_or(table_.placeOfHeader() + cause); }

    [[nodiscard]] ColumnHeading headingWith(std::size_t column, const std::string& unit) const {
        ColumnHeading heading = ColumnHeading::of(table_.columns[column].heading);
        if (!unit.empty()) {
            const ColumnHeading given = ColumnHeading::of(headingOf("x", unit));
            heading.unit = given.unit;
            heading.logarithm = given.logarithm == Logarithm::None ? heading.logarithm : given.logarithm;
        }
        return heading;
    }

    [[nodiscard]] double largestIn(std::size_t column) const {
        const std::vector<double>& values = table_.columns[column].values;
        return values.empty() ? 0 : std::ranges::max(values);
    }

    /// Raises a doubt if no gas could have these numbers in the assumed unit. They are then probably in cgs or in
    /// years.
    void doubtIfAbsurd(std::size_t column, const ColumnHeading& heading, Unit assumed) {
        const std::vector<double>& values = table_.columns[column].values;
        const auto plain = [&heading](double value) {
            return heading.logarithm == Logarithm::Decimal ? std::pow(10, value) : value;
        };
        // A table that lies wholly outside the domain gets a notice instead.
        const bool startsInside = values.size() > 2 && plain(std::ranges::min(values)) < 1e6;
        const double middle = startsInside ? plain(values[values.size() / 2]) : 0;
        const double largest = plain(largestIn(column));
        if (assumed == Unit::PerCubicCentimetre && largest > 0 && largest < 1e-15) {
            doubt(table_.nameOf(column) + " has no unit, and is too small for cm^-3; it may be a mass density");
        } else if (assumed == Unit::Kiloparsec && middle > 1e8) {
            doubt(table_.nameOf(column) + " has no unit, and is too large for kpc; it may be in cm");
        } else if (assumed == Unit::Megayear && middle > 1e6) {
            doubt(table_.nameOf(column) + " has no unit, and is too large for Myr; it may be in yr or s");
        } else if (assumed == Unit::Angstrom && largest > 1e12) {
            doubt(table_.nameOf(column) + " has no unit, and is too large for Å; it looks like Hz");
        } else if (assumed == Unit::Angstrom && middle < 100 && !values.empty() &&
                   Interval{1e-300, 0.25}.contains(plain(std::ranges::min(values)))) {
            doubt(table_.nameOf(column) + " has no unit, and begins at " +
                  prettyNumber(plain(std::ranges::min(values))) +
                  ", which is too small for Å; it may be in um, Ryd or keV");
        }
    }

    /// Guesses the unit of a column that gives none from the column's name.
    Unit likelyUnit(std::size_t column, const ColumnHeading& heading, const Role& role) {
        if (role.unit == Unit::Angstrom && heading.hasWord("frequency freq nu ν")) {
            if (largestIn(column) < (heading.logarithm == Logarithm::None ? 1e12 : 12)) {
                doubt(table_.nameOf(column) + " has no unit, and is too small for hertz; it may be in Ryd or eV");
            }
            return Unit::Hertz;
        }
        return role.unit == Unit::Angstrom && heading.hasWord("energy e")         ? Unit::ElectronVolt
               : role.unit == Unit::Megayear && heading.hasWord("mjd jd hjd bjd") ? Unit::Day
                                                                                  : role.unit;
    }

    /// Returns the unit that a comment such as "units: pc, cm^-3" lists for the column, or else `assumed`. A mention
    /// such as "radius in pc" may be about something else, so it only raises a doubt.
    Unit unitFromComments(std::size_t column, Unit assumed) {
        static const QRegularExpression list(R"(\bunits?:\s*([^,;\s]+)[,;\s]+([^,;\s]+))",
                                             QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression mention(R"((?:\bin\s+|[\[(])([\p{L}\d^/-]{2,}))");
        const QString comments = QString::fromStdString(table_.comments);
        const auto unitOf = [assumed](const QString& text) {
            return findUnit(text.toStdString(), info(assumed).dimension, UnitSet::WithComoving);
        };
        if (const std::optional<Unit> listed =
                column < 2 ? unitOf(list.match(comments).captured(static_cast<int>(column) + 1)) : std::nullopt) {
            return *listed;
        }
        std::vector<Unit> mentioned;
        for (const QRegularExpressionMatch& match : mention.globalMatch(comments)) {
            if (const std::optional<Unit> unit = unitOf(match.captured(1))) {
                mentioned.push_back(*unit);
            }
        }
        if (!mentioned.empty() && std::ranges::count(mentioned, assumed) == 0) {
            doubt(table_.nameOf(column) + " has no unit, but a comment speaks of " +
                  std::string(info(mentioned.front()).written));
        }
        return assumed;
    }

    ColumnReading readColumn(std::size_t column, const ColumnHeading& heading, const Role& role) {
        ColumnReading reading{column, {1, role.unit}, heading.logarithm};
        const Dimension dimension = info(role.unit).dimension;
        if (dimension == Dimension::None) {
            return reading;
        }
        if (const std::optional<Quantity> unit = heading.unitAs(dimension)) {
            reading.unit = *unit;
        } else if (heading.unit.empty()) {
            reading.unit.unit = unitFromComments(column, likelyUnit(column, heading, role));
            doubtIfAbsurd(column, heading, reading.unit.unit);
            assumedUnits_.emplace_back(info(reading.unit.unit).written);
        } else {
            doubt("in " + table_.nameOf(column) + ", " +
                  wrongUnitMessage(heading.unit, dimension, UnitSet::WithComoving));
        }
        return reading;
    }

    [[nodiscard]] bool commentsSay(const char* expression) const {
        return QString::fromStdString(table_.comments)
            .contains(QRegularExpression(expression, QRegularExpression::CaseInsensitiveOption));
    }

    /// A velocity is a distance only in the Hubble flow, so the user has to ask for that. A comment may make kpc
    /// comoving.
    ColumnReading readPosition(std::size_t column, const ColumnHeading& heading, bool unitIsChosen) {
        if (const std::optional<Quantity> speed = heading.unitAs(Dimension::Speed);
            speed || (!unitIsChosen && heading.hasWord("v vel velocity kms"))) {
            if (!unitIsChosen) {

                doubt(table_.nameOf(column) + " is a velocity, and no length; with x_unit = \"km/s\" and a redshift it "
                                              "is read as the Hubble flow");
            }
            return {column, speed.value_or(Quantity{1, Unit::KilometrePerSecond}), heading.logarithm};
        }
        ColumnReading reading = readColumn(column, heading, rolesOf(TableKind::Density).x);
        const Unit unit = reading.unit.unit;
        const std::string written = lowerCase(heading.unit);
        if (unitIsChosen || followsRedshift(unit) || (written.starts_with('p') && written != "pc") ||
            !commentsSay("co-?moving")) {
            return reading;
        }
        const bool ofDistances = commentsSay(
            R"(\b(dist|pos|length|coord|radi|[xr]\b|units)\w*:? (are |is )?(in )?co-?moving|co-?moving (dist|pos|length|coord|radi|units))");
        if (ofDistances &&
            (commentsSay("proper|physical|not co") || (unit != Unit::Kiloparsec && unit != Unit::Megaparsec))) {
            doubt("a comment speaks of comoving distances, but the unit of " + table_.nameOf(column) + " does not");
        } else if (ofDistances) {
            reading.unit.unit = unit == Unit::Kiloparsec ? Unit::ComovingKiloparsec : Unit::ComovingMegaparsec;
            reading_.assumptions.emplace_back("A comment says that the distances are comoving.");
        } else {
            reading_.assumptions.emplace_back(
                "The distances are taken to be proper, though a comment has the word “comoving”.");
        }
        return reading;
    }

    /// Δ is the density over the mean, and δ is 1 less. The words "overdensity" and "delta" are used for both.
    ColumnReading readDensity(std::size_t column, const ColumnHeading& heading, const std::string& chosenUnit) {
        static const QRegularExpression relative("overdensity|contrast|^(1\\+)?(delta|δ)(b|gas)?$");
        static const QRegularExpression capital("Delta|Δ|1 ?\\+|[Oo]verdensity");
        const QString word =
            QString::fromStdString(heading.unit.empty() ? heading.name : heading.unit).toLower().remove(' ');
        if (!word.contains(relative)) {
            const ColumnReading reading = readColumn(column, heading, rolesOf(TableKind::Density).y);
            if (chosenUnit.empty() && !followsRedshift(reading.unit.unit) &&
                (commentsSay(R"(densit\w+ (are |is )?co-?moving|co-?moving (number )?densit)") ||
                 (heading.unit.empty() && heading.name.empty() &&
                  commentsSay("overdensity|density contrast|of the (cosmic )?mean")))) {
                doubt("a comment speaks of a comoving density or an overdensity, but " + table_.nameOf(column) +
                      " does not; y_unit may be cm^-3, mean or contrast");
            }
            return reading;
        }
        const QString written =
            QString::fromStdString(chosenUnit.empty() ? table_.columns[column].heading : chosenUnit);
        const bool negative =
            std::ranges::any_of(table_.columns[column].values, [](double value) { return value < 0; });
        if (heading.logarithm == Logarithm::None && !word.startsWith('1') && (negative || !written.contains(capital))) {
            reading_.ordinate = Ordinate::Contrast;
            if (!negative && word.startsWith("delta")) {
                doubt(table_.nameOf(column) +
                      " may be the contrast δ or the overdensity 1 + δ; y_unit may be contrast or mean");
            }
        }
        return {column, {1, Unit::MeanDensity}, heading.logarithm};
    }

    void readLightCurve(const ColumnHeading& heading) {
        const ColumnHeading unit = ColumnHeading::of(heading.unit);
        const double largest = largestIn(reading_.y.column);
        const double decades = std::abs(heading.logarithm == Logarithm::None ? std::log10(largest) : largest);
        if (heading.logarithm == Logarithm::None && heading.unit.empty() &&
            heading.hasWord("m u b v r g i z j h k uv") && Interval{5, 35}.contains(std::abs(largest))) {
            doubt(table_.nameOf(reading_.y.column) + " may hold magnitudes; if so, its unit is mag");
        }
        const bool noFactor = !heading.hasWord("factor faktor") && decades > (heading.name.empty() ? 12 : 3);
        if (heading.logarithm == Logarithm::Magnitude || noFactor ||
            (!heading.unit.empty() && !unit.hasWord("rel relative arb arbitrary"))) {
            reading_.ordinate = Ordinate::RelativeToPeak;
        }
    }

    void readSpectrum(const ColumnHeading& heading, const std::string& chosenUnit) {
        const std::string column = table_.nameOf(reading_.y.column);
        // This matches names such as E² dN/dE, which is energy per logarithmic interval.
        static const QRegularExpression timesEnergySquared(R"(^(e|k?ev)\^?2)");
        if (chosenUnit.empty() && QString::fromStdString(heading.name).contains(timesEnergySquared)) {
            reading_.ordinate = Ordinate::EnergyPerLogarithm;
            return;
        }
        // In "photons/eV" the slash was taken to separate the name from the unit, so it is put back.
        const std::optional<SpectralQuantity> unit =
            SpectralQuantity::ofUnit((heading.unitAs(Dimension::Wavelength) ? "/" : "") + heading.unit);
        const SpectralQuantity chosen = SpectralQuantity::ofName(ColumnHeading::of(chosenUnit));
        const bool neutral = heading.words.empty() || heading.hasWord("y value weight share");
        SpectralQuantity found = !unit && chosen.per ? chosen : unit.value_or(SpectralQuantity{});
        SpectralQuantity named = SpectralQuantity::ofName(heading);
        if (const SpectralQuantity prose = SpectralQuantity::ofProse(table_.comments);
            !found.amount && (neutral || (!named.per && prose.per && named.amount != Amount::Photons))) {
            named = prose;
        }
        if (!unit && !chosen.per) {
            doubt("in " + column + ", " + inQuotes(heading.unit) + " is not known as the unit of a spectrum");
        } else if (chosenUnit.empty() && found.per && named.per && found.per != named.per) {
            doubt("the name and the unit of " + column + " disagree");
        } else if (!found.amount && (neutral ? named.amount == Amount::Energy && !named.per : !named.amount)) {
            doubt("it is not clear whether " + column + " holds energy or photons, per wavelength or per frequency");
        }
        const Per alongX = isPhotonEnergy(reading_.x.unit.unit) ? Per::Frequency : Per::Wavelength;
        found.per =
            found.per ? found.per : named.per.value_or(found.amount == Amount::Energy ? Per::Logarithm : alongX);
        found.amount = found.amount ? found.amount : named.amount.value_or(Amount::Photons);
        for (const SpectrumOrdinate& each : spectrumOrdinates()) {
            if (each.quantity.amount == found.amount && each.quantity.per == found.per) {
                reading_.ordinate = each.ordinate;
            }
        }
    }

    /// Splits a table whose x turns back into blocks, if another column stays constant for as long as x runs one way.
    void findBlocks() {
        const std::vector<double>& xs = table_.columns[reading_.x.column].values;
        if (xs.size() < table_.lines.size() || std::ranges::is_sorted(xs) ||
            std::ranges::is_sorted(xs, std::greater())) {
            return;
        }
        for (std::size_t column = 0; column < table_.columns.size() && reading_.blocks.empty(); ++column) {
            const std::vector<double>& keys = table_.columns[column].values;
            bool sound = keys.size() == xs.size() && column != reading_.x.column && column != reading_.y.column;
            for (auto first = keys.begin(); sound && first != keys.end();) {
                const auto end = std::find_if(first, keys.end(), [first](double key) { return key != *first; });
                const std::span<const double> run(xs.begin() + (first - keys.begin()),
                                                  xs.begin() + (end - keys.begin()));
                sound = run.size() > 1 && (std::ranges::is_sorted(run) || std::ranges::is_sorted(run, std::greater()));
                reading_.blocks.push_back({static_cast<std::size_t>(first - keys.begin()),
                                           static_cast<std::size_t>(end - keys.begin()), column, *first});
                first = end;
            }
            reading_.blocks.resize(sound ? reading_.blocks.size() : 0);
        }
    }

    [[nodiscard]] std::string listOfBlocks() const {
        constexpr std::size_t mostListed = 12;
        const std::vector<TableBlock>& blocks = reading_.blocks;
        std::vector<std::string> values;
        for (std::size_t i = 0; i < blocks.size(); ++i) {
            if (i + 1 < mostListed || i + 1 == blocks.size()) {
                values.push_back((i >= mostListed ? "… " : "") + exactNumber(blocks[i].value));
            }
        }
        return "the file holds several tables, in " + std::to_string(blocks.size()) + " blocks with " +
               table_.nameOf(blocks.front().column) + " = " + joined(values, ", ");
    }

    void chooseBlock(const std::string& text) {
        const std::vector<TableBlock>& blocks = reading_.blocks;
        if (blocks.empty()) {
            if (!text.empty()) {
                reading_.assumptions.emplace_back("It holds only one block.");
            }
            return;
        }
        if (text.empty()) {
            doubt(listOfBlocks());
            return;
        }
        const std::optional<Quantity> age =
            ColumnHeading::of(table_.columns[blocks.front().column].heading).unitAs(Dimension::Time);
        const Unit unit = age ? age->unit : Unit::None;
        const double wanted = parseQuantity(text, unit).in(unit);
        const auto nearest = std::ranges::min_element(
            blocks, {}, [wanted](const TableBlock& block) { return std::abs(block.value - wanted); });
        if (relativeChange(nearest->value, wanted) > 0.02) {
            throw InputError("there is no block " + inQuotes(text) + ", and the nearest is " +
                             exactNumber(nearest->value) + "; " + listOfBlocks());
        }
        reading_.block = nearest - blocks.begin();
    }

    const RawTable& table_;
    TableReading reading_;
    std::vector<std::string> assumedUnits_;
};

} // namespace

const std::vector<SpectrumOrdinate>& spectrumOrdinates() {
    using enum Amount;
    static const std::vector<SpectrumOrdinate> all{
        {Ordinate::AsItStands, {Photons, Per::Wavelength}, "photons per wavelength", 0},
        {Ordinate::PhotonsPerEnergy, {Photons, Per::Frequency}, "photons per energy", -2},
        {Ordinate::EnergyPerWavelength, {Energy, Per::Wavelength}, "energy per wavelength", 1},
        {Ordinate::EnergyPerFrequency, {Energy, Per::Frequency}, "energy per frequency", -1},
        {Ordinate::EnergyPerLogarithm, {Energy, Per::Logarithm}, "energy per logarithmic interval (νFν)", 0}};
    return all;
}

TableReading guessReading(const RawTable& table, TableKind kind, const TableChoices& choices) {
    const auto chosen = [&table](const std::string& name) {
        return name.empty() ? std::nullopt : std::optional(columnNamed(table, name));
    };
    const ColumnPair columns = chooseColumns(table, kind, chosen(choices.x), chosen(choices.y));
    const std::optional<RawTable> complete = table.withoutGapsIn(std::array{columns.x, columns.y});
    return ReadingGuess(complete ? *complete : table, kind, columns, choices).reading();
}

} // namespace ionfront
