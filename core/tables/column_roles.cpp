#include "core/tables/column_roles.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/tables/spectral_quantity.h"

#include <array>

namespace ionfront {
namespace {

constexpr std::array allKinds{TableKind::Density, TableKind::LightCurve, TableKind::Spectrum};
constexpr std::string_view uncertainties =
    "err error errors sigma sig unc uncertainty std stddev rms ivar var min max lo low upper lower flag mask";

/// Returns the rank of a name in a list, counting from 1 for the last entry, or 0 if it is not in the list.
int rankOf(std::string_view name, std::string_view names) {
    const std::vector<std::string_view> all = split(names, ' ');
    return static_cast<int>(all.end() - std::ranges::find(all, name));
}

bool namesAnotherQuantity(const ColumnHeading& heading, const Role& role) {
    const bool cdsError = heading.words.size() > 1 && heading.words.front() == "e";
    return rankOf(heading.name, role.names) == 0 &&
           (heading.hasWord(role.others) || heading.hasWord(uncertainties) || cdsError);
}

bool hasUnitOf(const ColumnHeading& heading, const Role& role) {
    return role.unit != Unit::None                    ? heading.unitAs(info(role.unit).dimension).has_value()
           : &role == &rolesOf(TableKind::Spectrum).y ? isSpectralQuantity(heading)
                                                      : heading.logarithm == Logarithm::Magnitude;
}

/// Returns a score for how well a column suits a role. Its unit counts most, then its whole name, and then one word of
/// its name.
int scoreOf(const ColumnHeading& heading, const Role& role) {
    if (namesAnotherQuantity(heading, role)) {
        return 0;
    }
    const bool byWord = std::ranges::any_of(
        heading.words, [&role](const std::string& word) { return word.size() > 2 && rankOf(word, role.names) > 0; });
    const int rank = rankOf(heading.name, role.names);
    return (hasUnitOf(heading, role) ? 100 : 0) + (rank > 0 ? 1 + rank : byWord ? 1 : 0);
}

bool isIndex(const RawTable& table, std::size_t column) {
    const std::string name = ColumnHeading::of(table.columns[column].heading).name;
    return table.columns.size() > 2 && column == 0 &&
           (rankOf(name, "index idx id i # no nr row cell zone unnamed:0") > 0 ||
            (table.columns[0].heading.empty() && table.headerLine > 0));
}

struct Candidate {
    std::size_t column = 0;
    int fit = 0;
    bool tied = false; ///< Whether another column fits as well, and is not merely the same quantity in other units.
};

Candidate bestColumn(const RawTable& table, const Role& role, std::optional<std::size_t> taken) {
    Candidate best;
    std::string bestName;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const ColumnHeading heading = ColumnHeading::of(table.columns[i].heading);
        // A capital N scores a little less, because N_H beside n_H is a column density.
        const bool capitalN =
            role.unit == Unit::PerCubicCentimetre && table.columns[i].heading.find('N') != std::string::npos;
        const int fit = i == taken || isIndex(table, i) ? 0 : 2 * scoreOf(heading, role) - (capitalN ? 1 : 0);
        if (fit > best.fit) {
            best = {i, fit};
            bestName = heading.name;
        } else if (fit == best.fit && (heading.name != bestName || heading.unit.empty())) {
            best.tied = true;
        }
    }
    return best;
}

/// Returns the columns that hold numbers, leaving out an index and the column `taken`.
std::vector<std::size_t> freeColumns(const RawTable& table, std::optional<std::size_t> taken) {
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        if (i != taken && !isIndex(table, i) && (!table.columns[i].values.empty() || table.columns.size() == 2)) {
            columns.push_back(i);
        }
    }
    return columns;
}

std::string listOfColumns(const RawTable& table) {
    std::vector<std::string> names;
    names.reserve(table.columns.size());
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        names.push_back(std::to_string(i + 1) + " " +
                        (table.columns[i].heading.empty() ? "(no name)" : table.nameOf(i)));
    }
    return "the columns are " + joined(names, ", ");
}

/// Returns the reason, if any, to doubt that a table without headings has x and y in its first two columns.
std::optional<std::string> doubtWithoutNames(const RawTable& table) {
    const std::string place = table.placeOf(0);
    if (table.lines.size() == 2 && table.columns.size() > 2) {
        return place + "the table may lie on its side, with a row for each quantity; " + listOfColumns(table);
    }
    std::vector<double> distinct = table.columns[0].values;
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    if (table.columns.size() == 2 || table.columns[0].fault ||
        (!table.columns[0].countsRows() && 3 * distinct.size() > table.lines.size())) {
        return std::nullopt;
    }
    return place + "the first column may only count the rows or the blocks; " + listOfColumns(table);
}

} // namespace

const Roles& rolesOf(TableKind kind) {
    static constexpr std::array roles{
        Roles{{"the position", Unit::Kiloparsec,
               "x r radius distance dist position pos depth length abstand entfernung",
               "dr dx width redshift time age wavelength temperature mass"},
              {"the density of hydrogen", Unit::PerCubicCentimetre,
               "nh nhtot hden hydrogendensity hydrogennumberdensity hnumberdensity hdensity ntot n density dens "
               "numberdensity dichte overdensity gasoverdensity 1+delta 1+δ delta δ deltab δb deltagas contrast "
               "densitycontrast",
               "e ne eden electron electrons hi hii nhi nhii h2 nh2 he hei heii heiii nhe helium dust column t te temp "
               "temperature p pressure v velocity fraction mass delta"}},
        Roles{{"the time", Unit::Megayear, "t time age zeit mjd jd hjd bjd", "dt lookback"},
              {"the brightness", Unit::None, "factor flux f l luminosity brightness q rate faktor",
               "temp temperature teff mass radius"}},
        Roles{{"the wavelength or energy", Unit::Angstrom,
               "wavelength lambda λ wave wl lam energy e wellenlänge frequency freq nu ν", "width"},
              {"the spectrum", Unit::None,
               "photons flux f n flambda flam fnu llambda lnu fλ fν lλ lν incident total luminosity intensity",
               "temp temperature"}}};
    return roles.at(static_cast<std::size_t>(kind));
}

bool isKnownHeading(const ColumnHeading& heading) {
    const auto suits = [&heading](const Role& role) {
        return rankOf(heading.name, role.names) > 0 ||
               (heading.words.size() <= 2 && !heading.hasWord("=") && hasUnitOf(heading, role));
    };
    return !heading.name.empty() && std::ranges::any_of(allKinds, [&](TableKind kind) {
        return suits(rolesOf(kind).x) || suits(rolesOf(kind).y);
    });
}

bool isUnitOfFirstColumn(std::string_view text) {
    // These units are also common words, as in the comment "# a halo".
    const bool alsoAWord = text == "a" || text == "h" || text == "H";
    return !alsoAWord && std::ranges::any_of(allKinds, [text](TableKind kind) {
        return findUnit(text, info(rolesOf(kind).x.unit).dimension).has_value();
    });
}

ColumnPair chooseColumns(const RawTable& table, TableKind kind, std::optional<std::size_t> x,
                         std::optional<std::size_t> y) {
    const Roles& roles = rolesOf(kind);
    ColumnPair pair;
    const auto choose = [&](const Role& role, std::optional<std::size_t> taken, std::size_t stillNeeded) {
        const Candidate best = bestColumn(table, role, taken);
        const std::vector<std::size_t> free = freeColumns(table, taken);
        const std::size_t column = best.fit > 0 ? best.column : !free.empty() ? free.front() : taken == 0U ? 1 : 0;
        const bool onlyOneLeft =
            free.size() <= stillNeeded && !namesAnotherQuantity(ColumnHeading::of(table.columns[column].heading), role);
        if (table.headerLine > 0 && (best.fit > 0 ? best.tied : !onlyOneLeft) && !pair.doubt) {
            pair.doubt = table.placeOfHeader() + "it is not clear which column holds " + std::string(role.title) +
                         "; " + listOfColumns(table);
        }
        return column;
    };
    const Candidate likelyY = bestColumn(table, roles.y, x);
    const std::size_t none = table.columns.size();
    const std::size_t reserved = y.value_or(likelyY.fit > 0 ? likelyY.column : none);
    pair.x = x ? *x : choose(roles.x, reserved, reserved == none ? 2 : 1);
    pair.y = y ? *y : choose(roles.y, pair.x, 1);
    if (table.headerLine == 0 && !x) {
        pair.doubt = doubtWithoutNames(table);
    }
    return pair;
}

std::size_t columnNamed(const RawTable& table, std::string_view name) {
    for (const bool wholly : {true, false}) {
        for (std::size_t i = 0; i < table.columns.size(); ++i) {
            const std::string& heading = table.columns[i].heading;
            if (wholly
                    ? heading == name || std::to_string(i + 1) == name || heading.starts_with(std::string(name) + " [")
                    : !heading.empty() && ColumnHeading::of(heading).name == ColumnHeading::of(name).name) {
                return i;
            }
        }
    }
    throw InputError("there is no column " + inQuotes(name) + "; " + listOfColumns(table));
}

TableKind guessKind(const RawTable& table) {
    const auto fit = [&table](TableKind kind) {
        const Candidate x = bestColumn(table, rolesOf(kind).x, {});
        return x.fit == 0 ? 0 : x.fit + bestColumn(table, rolesOf(kind).y, x.column).fit;
    };
    return std::ranges::max(allKinds, {}, fit);
}

} // namespace ionfront
