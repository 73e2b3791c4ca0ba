#include "core/tables/table_formats.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/tables/column_roles.h"
#include "core/tables/delimited_text.h"

#include <QRegularExpression>

#include <map>

namespace ionfront {
namespace {

using Fields = std::vector<std::string_view>;

std::ptrdiff_t numbersAmong(const Fields& fields) {
    return std::ranges::count_if(fields, [](std::string_view field) { return numberInField(field).has_value(); });
}

std::ptrdiff_t wordsAmong(const Fields& fields) {
    return std::ssize(fields) - std::ranges::count(fields, "") - numbersAmong(fields);
}

std::ptrdiff_t knownAmong(const std::vector<std::string>& names) {
    return std::ranges::count_if(names,
                                 [](const std::string& name) { return isKnownHeading(ColumnHeading::of(name)); });
}

/// Returns whether the words of a comment name columns. Prose such as "# Density profile" may have as many words as
/// there are columns by chance.
bool namesColumns(const std::vector<std::string>& names) {
    static const QRegularExpression prose(R"(^[\p{L} .:'-]{4,}$|^[^\[(]* [^\[(]* [^\[(]*$|^[Uu]nits?:|=|^[-+.\d]+$)");
    return knownAmong(names) >= 2 || std::ranges::none_of(names, [](const std::string& name) {
               return QString::fromStdString(name).contains(prose) && !isKnownHeading(ColumnHeading::of(name));
           });
}

struct Shape {
    char delimiter = ',';
    std::size_t width = 0; ///< The number of fields that most rows have.
};

/// Chooses the delimiter that gives the most rows of numbers and, in a tie, the fewest fields that are not numbers.
Shape shapeOf(const std::vector<TableLine>& rows) {
    constexpr std::size_t sampled = 200;
    Shape best;
    std::pair<int, std::ptrdiff_t> bestScore{0, 0};
    for (const char delimiter : delimiters) {
        std::pair<int, std::ptrdiff_t> score{0, 0};
        std::map<std::size_t, int> widths;
        for (std::size_t i = 0; i < rows.size(); i += 1 + rows.size() / sampled) {
            if (const Fields fields = fieldsOfLine(rows[i].text, delimiter); numbersAmong(fields) >= 2) {
                score = {score.first + 1, score.second - wordsAmong(fields)};
                ++widths[fields.size()];
            }
        }
        // Tabs that only align the columns leave empty fields, and a different number in each row.
        score.second -= delimiter == '\t' && widths.size() > 1 ? 1 : 0;
        if (score > bestScore) {
            bestScore = score;
            best = {delimiter,
                    std::ranges::max_element(widths, {}, [](const auto& entry) { return entry.second; })->first};
        }
    }
    if (best.width == 0) {
        throw InputError((rows.empty() ? "" : rows.back().place()) +
                         "no row holds two numbers, parted by a comma, a semicolon, a tab or spaces");
    }
    return best;
}

/// Returns whether a row is the header ",0,1,…" that pandas writes when it is given no names.
bool isNumberedHeader(const Fields& fields) {
    return fields.size() > 2 && fields[0].empty() && fields[1] == "0" && fields[2] == "1";
}

std::vector<std::string> namesIn(const TableLine& line, Shape shape) {
    const Fields fields = fieldsOfLine(line.text, shape.delimiter);
    if (shape.delimiter == ' ' || fields.size() == 1) {
        return spacedNames(line.text, shape.width);
    }
    return {fields.begin(), fields.end()};
}

/// Returns the index of the first row of data. A line above the first sound row counts as a broken row, and not as a
/// title, if it is shaped like a row and holds a number. So does a line that ends in a number and stands directly below
/// the names of the columns.
std::size_t firstRowOf(const std::vector<TableLine>& rows, Shape shape) {
    const auto fieldsAt = [&](std::size_t row) { return fieldsOfLine(rows[row].text, shape.delimiter); };
    const auto isSound = [&](const Fields& fields) {
        return numbersAmong(fields) >= 2 && !isNumberedHeader(fields) &&
               (wordsAmong(fields) == 0 ||
                (fields.size() == shape.width && wordsAmong(fields) <= numbersAmong(fields)));
    };
    // Without its index, pandas's header "0,1" looks like a row of data. It can be told apart because pandas writes
    // every real number with a point or an exponent.
    const auto isReal = [](const TableLine& line) { return line.text.find_first_of(".e") < line.text.find(','); };
    if (rows.size() > 2 && rows[0].text == "0,1" && rows[1].text.starts_with("0.0,") &&
        std::all_of(rows.begin() + 1, rows.end(), isReal)) {
        return 1;
    }
    std::size_t first = 0;
    while (first + 1 < rows.size() && !isSound(fieldsAt(first))) {
        ++first;
    }
    for (; first > 0; --first) {
        const Fields above = fieldsAt(first - 1);
        const bool isCount = above.size() == 1 && numberInField(above[0]) == static_cast<double>(rows.size() - first);
        const bool leadsWithNumber = !above.empty() && numberInField(above[0]);
        const std::vector<std::string> names = first > 1 ? namesIn(rows[first - 2], shape) : std::vector<std::string>();
        const bool belowNames =
            names.size() == shape.width && knownAmong(names) >= 2 && !above.empty() && numberInField(above.back());
        if (isCount || isNumberedHeader(above) || numbersAmong(above) == 0 ||
            (above.size() != shape.width && !leadsWithNumber && !belowNames)) {
            break;
        }
    }
    return first;
}

/// Returns the names that comments such as "# column 2: density [cm^-3]" give, if they name every column.
std::vector<std::string> listedNames(const std::vector<TableLine>& comments, std::size_t width) {
    static const QRegularExpression listed(R"(^\s*(?:col(?:umn)?\.?\s*)?\(?(\d{1,3})\s*[:=).-]?\s+([^\d\s].*)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    std::vector<std::string> names;
    for (const TableLine& comment : comments) {
        if (const auto match = listed.match(QString::fromUtf8(comment.text));
            match.captured(1).toULongLong() == names.size() + 1) {
            names.push_back(match.captured(2).toStdString());
        }
    }
    return names.size() == width ? names : std::vector<std::string>();
}

/// Returns the headings that lines such as "column_0_variable: r" and "column_0_unit: pc" give, if they describe every
/// column.
std::vector<std::string> keyedNames(const std::vector<TableLine>& preamble, std::size_t width) {
    static const QRegularExpression keyed(
        R"(^\W*col(?:umn)?[_ ]?(\d{1,3})[_ .]+(?:(units?)|name|variable|label)\s*[:=]\s*["']?([^"']*))",
        QRegularExpression::CaseInsensitiveOption);
    std::map<int, std::array<std::string, 2>> columns;
    for (const TableLine& line : preamble) {
        if (const auto match = keyed.match(QString::fromUtf8(line.text)); match.hasMatch()) {
            columns[match.captured(1).toInt()].at(match.hasCaptured(2) ? 1 : 0) =
                match.captured(3).trimmed().toStdString();
        }
    }
    std::vector<std::string> names;
    names.reserve(columns.size());
    for (const auto& [number, parts] : columns) {
        names.push_back(headingOf(parts[0], parts[1]));
    }
    return names.size() == width ? names : std::vector<std::string>();
}

bool looksLikeUnits(const std::vector<std::string>& names) {
    return std::ranges::any_of(
        names, [](const std::string& name) { return name.find_first_of("[(") == 0 || isUnitOfFirstColumn(name); });
}

struct Header {
    std::vector<std::string> names;
    int line = 0;
};

/// Returns the nearest line above the rows that has a name for each column. If that line gives only the units, it is
/// joined with the names in the line before it.
Header headerOf(const TableLines& lines, std::size_t firstRow, Shape shape) {
    std::vector<TableLine> comments = lines.comments;
    std::erase_if(comments, [&](const TableLine& line) { return line.number > lines.rows[firstRow].number; });
    std::vector<TableLine> preamble = comments;
    preamble.insert(preamble.end(), lines.rows.begin(), lines.rows.begin() + static_cast<std::ptrdiff_t>(firstRow));
    if (const std::vector<std::string> names = keyedNames(preamble, shape.width); !names.empty()) {
        return {names, preamble.front().number};
    }
    std::vector<Header> fitting;
    const auto consider = [&](const TableLine& line, bool isComment) {
        std::vector<std::string> names = namesIn(line, shape);
        while (names.size() > shape.width && names.back().empty()) {
            names.pop_back();
        }
        const bool parted = shape.delimiter != ' ' && fieldsOfLine(line.text, shape.delimiter).size() > 1;
        // A line of dashes says only that the columns have no units.
        const bool onlyDashes = line.text.find_first_not_of("-[]()\",;| \t") == std::string_view::npos;
        const bool named = !onlyDashes && std::ranges::count(names, "") + 2 <= std::ssize(names);
        if (named && (!isComment || namesColumns(names) || looksLikeUnits(names)) &&
            (names.size() == shape.width || (parted && !isComment && fitting.empty()))) {
            fitting.push_back({names, line.number});
        }
    };
    for (std::size_t above = 1; above <= std::min<std::size_t>(firstRow, 2); ++above) {
        consider(lines.rows[firstRow - above], false);
    }
    if (const std::vector<std::string> names = listedNames(comments, shape.width); fitting.empty() && !names.empty()) {
        return {names, comments.front().number};
    }
    if (fitting.empty()) {
        std::for_each(comments.rbegin(), comments.rend(), [&](const TableLine& line) { consider(line, true); });
    }
    if (fitting.size() > 1 && fitting[1].line + 1 == fitting[0].line &&
        fitting[1].names.size() == fitting[0].names.size() && looksLikeUnits(fitting[0].names)) {
        std::ranges::transform(fitting[1].names, fitting[0].names, fitting[0].names.begin(), headingOf);
    }
    // A remark may stand between the names and the rows.
    const auto named =
        std::ranges::find_if(fitting, [](const Header& header) { return knownAmong(header.names) >= 2; });
    return named != fitting.end() ? *named : fitting.empty() ? Header{} : fitting.front();
}

/// Returns whether the rows start with an index, which R counts from 1 and pandas from 0.
bool startsWithIndex(const std::vector<TableLine>& rows, Shape shape) {
    const auto fieldsAt = [&](std::size_t row) { return fieldsOfLine(rows[row].text, shape.delimiter); };
    if (rows.size() < 2 || fieldsAt(0).back().empty()) {
        return false;
    }
    const Fields counts{fieldsAt(0).front(), fieldsAt(1).front()};
    return counts == Fields{"1", "2"} || (shape.delimiter == ' ' && counts == Fields{"0", "1"});
}

/// Adds an empty name for the index column. Neither R nor pandas gives it a heading, so the line above the rows has one
/// name too few.
Header withIndex(Header header, const TableLine& above, Shape shape) {
    if (header.names.empty() && shape.delimiter == ' ') {
        const std::vector<std::string> names = spacedNames(above.text, shape.width - 1);
        header = names.size() + 1 == shape.width && knownAmong(names) >= 2 ? Header{names, above.number} : header;
    }
    if (header.names.size() + 1 == shape.width) {
        header.names.insert(header.names.begin(), "");
    }
    return header;
}

} // namespace

TableLayout delimitedLayout(const TableLines& lines) {
    const Shape shape = shapeOf(lines.rows);
    const std::size_t first = firstRowOf(lines.rows, shape);
    TableLayout layout{.rows = lines.rowsAfter(lines.rows[first].number - 1), .delimiter = shape.delimiter};
    const std::vector<TableLine>& rows = layout.rows;
    Header header = headerOf(lines, first, shape);
    if (startsWithIndex(rows, shape)) {
        header = withIndex(header, first > 0 ? lines.rows[first - 1] : TableLine(), shape);
    }
    layout.headerLine = header.line;
    layout.headings = header.names.empty() ? std::vector<std::string>(shape.width) : header.names;
    layout.beginsWithCount =
        first > 0 && numberInField(trimmed(lines.rows[first - 1].text)) == static_cast<double>(rows.size());
    std::vector<int> titles;
    for (std::size_t row = 0; row + (layout.beginsWithCount ? 1 : 0) < first; ++row) {
        const TableLine& line = lines.rows[row];
        if (line.number != header.line && numbersAmong(fieldsOfLine(line.text, shape.delimiter)) > 0) {
            titles.push_back(line.number);
        }
        if (lowerCase(line.text).find("unit") != std::string::npos) {
            layout.notes.append(line.text).append(" ");
        }
    }
    if (layout.beginsWithCount) {
        layout.remarks.push_back(passedOver({lines.rows[first - 1].number}, "line", "the count of the rows"));
    }
    if (!titles.empty()) {
        layout.remarks.push_back(
            "Line " + std::to_string(titles.front()) + (titles.size() > 1 ? " and others were" : " was") +
            " taken for a title; the rows begin at line " + std::to_string(rows.front().number) + ".");
    }
    return layout;
}

} // namespace ionfront
