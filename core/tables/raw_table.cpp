#include "core/tables/raw_table.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/tables/delimited_text.h"

#include <QRegularExpression>

#include <map>
#include <span>

namespace ionfront {
namespace {

using Fields = std::vector<std::string_view>;

struct Line {
    int number = 0;
    std::string_view text;

    [[nodiscard]] std::string place() const { return "line " + std::to_string(number) + ": "; }
};

struct Lines {
    std::vector<Line> rows;
    std::vector<Line> comments; ///< the first of them
};

Lines linesOf(std::string_view text) {
    constexpr std::size_t mostAbove = 1000; // lines of title or comments
    Lines lines;
    for (int number = 1; !text.empty(); ++number) {
        const Line line{number, text.substr(0, text.find('\n'))};
        text.remove_prefix(std::min(line.text.size() + 1, text.size()));
        if (line.text.size() > limits::tableLineBytes) {
            throw InputError(line.place() + "a line may be at most " + std::to_string(limits::tableLineBytes) +
                             " bytes long");
        }
        const std::optional<std::string_view> comment = commentOf(line.text);
        if (comment && lines.comments.size() < mostAbove) {
            lines.comments.push_back({number, *comment});
        } else if (!comment && !isEmptyRow(line.text)) {
            lines.rows.push_back(line);
        }
        if (lines.rows.size() > limits::tableRows + mostAbove) {
            throw InputError("a table may have at most " + std::to_string(limits::tableRows) + " rows");
        }
    }
    return lines;
}

std::ptrdiff_t numbersAmong(const Fields& fields) {
    return std::ranges::count_if(fields, [](std::string_view field) { return numberInField(field).has_value(); });
}

std::ptrdiff_t wordsAmong(const Fields& fields) {
    return std::ssize(fields) - std::ranges::count(fields, "") - numbersAmong(fields);
}

struct Shape {
    char delimiter = ',';
    std::size_t width = 0; ///< of most rows
};

/// The delimiter that gives the most rows of numbers, and then the fewest fields that are none.
Shape shapeOf(const std::vector<Line>& rows) {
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
    if (best.width > limits::tableColumns || best.width * rows.size() > limits::tableFields) {
        throw InputError("a table may have at most " + std::to_string(limits::tableColumns) + " columns and " +
                         std::to_string(limits::tableFields) + " fields");
    }
    return best;
}

/// pandas names columns by number when it is given no names.
bool isNumberedHeader(const Fields& fields) {
    return fields.size() > 2 && fields[0].empty() && fields[1] == "0" && fields[2] == "1";
}

/// A row above the first sound one is a broken row, and no title, if it is shaped like a row and holds a number.
std::size_t firstRowOf(const std::vector<Line>& rows, Shape shape) {
    const auto fieldsAt = [&](std::size_t row) { return fieldsOfLine(rows[row].text, shape.delimiter); };
    const auto isSound = [&](const Fields& fields) {
        return numbersAmong(fields) >= 2 && !isNumberedHeader(fields) &&
               (wordsAmong(fields) == 0 ||
                (fields.size() == shape.width && wordsAmong(fields) <= numbersAmong(fields)));
    };
    std::size_t first = 0;
    while (first + 1 < rows.size() && !isSound(fieldsAt(first))) {
        ++first;
    }
    for (; first > 0; --first) {
        const Fields above = fieldsAt(first - 1);
        const bool isCount = above.size() == 1 && numberInField(above[0]) == static_cast<double>(rows.size() - first);
        const bool leadsWithNumber = !above.empty() && numberInField(above[0]);
        if (isCount || isNumberedHeader(above) || numbersAmong(above) == 0 ||
            (above.size() != shape.width && !leadsWithNumber)) {
            break;
        }
    }
    return first;
}

std::vector<std::string> namesIn(const Line& line, Shape shape) {
    const Fields fields = fieldsOfLine(line.text, shape.delimiter);
    if (shape.delimiter == ' ' || fields.size() == 1) {
        return spacedNames(line.text, shape.width);
    }
    return {fields.begin(), fields.end()};
}

/// From comments such as "# column 2: density [cm^-3]".
std::vector<std::string> listedNames(const std::vector<Line>& comments, std::size_t width) {
    static const QRegularExpression listed(R"(^\s*(?:col(?:umn)?\.?\s*)?\(?(\d{1,3})\s*[:=).-]?\s+([^\d\s].*)$)",
                                           QRegularExpression::CaseInsensitiveOption);
    std::vector<std::string> names;
    for (const Line& comment : comments) {
        if (const auto match = listed.match(QString::fromUtf8(comment.text));
            match.captured(1).toULongLong() == names.size() + 1) {
            names.push_back(match.captured(2).toStdString());
        }
    }
    return names.size() == width ? names : std::vector<std::string>();
}

struct Header {
    std::vector<std::string> names;
    int line = 0;
};

/// The nearest line above the rows with a name for each column; with the line before it, if it only gives the units.
Header headerOf(const Lines& lines, std::size_t firstRow, Shape shape) {
    std::vector<Line> comments = lines.comments;
    std::erase_if(comments, [&](const Line& line) { return line.number > lines.rows[firstRow].number; });
    std::vector<Header> fitting;
    const auto consider = [&](const Line& line, bool isComment) {
        std::vector<std::string> names = namesIn(line, shape);
        while (names.size() > shape.width && names.back().empty()) {
            names.pop_back();
        }
        const bool parted = shape.delimiter != ' ' && fieldsOfLine(line.text, shape.delimiter).size() > 1;
        const bool onlyDashes = line.text.find_first_not_of("-[]()\",;| \t") == std::string_view::npos; // as units
        const bool named = !onlyDashes && std::ranges::count(names, "") + 2 <= std::ssize(names);
        if (named && (names.size() == shape.width || (parted && !isComment && fitting.empty()))) {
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
        std::for_each(comments.rbegin(), comments.rend(), [&](const Line& line) { consider(line, true); });
    }
    const auto looksLikeUnits = [](const Header& header) {
        static const QRegularExpression unit(R"(^[\[(]|^([kMG]?(pc|yr)|c?m|nm|k?eV|Angstrom|Å)$)",
                                             QRegularExpression::CaseInsensitiveOption);
        return std::ranges::any_of(header.names,
                                   [](const std::string& name) { return QString::fromStdString(name).contains(unit); });
    };
    if (fitting.size() > 1 && fitting[1].line + 1 == fitting[0].line &&
        fitting[1].names.size() == fitting[0].names.size() && looksLikeUnits(fitting[0])) {
        std::ranges::transform(fitting[1].names, fitting[0].names, fitting[0].names.begin(),
                               [](const std::string& name, const std::string& unit) {
                                   return unit.empty() || unit.find_first_of("[(") == 0 ? name + " " + unit
                                                                                        : name + " [" + unit + "]";
                               });
    }
    return fitting.empty() ? Header{} : fitting.front();
}

/// Whether 1,500 and 1.500 can be read depends on how the rest of the file writes its decimals.
class DecimalMarks {
public:
    void note(std::string_view field, const Line& line, std::size_t column) {
        for (std::size_t i = 0; i < marks.size(); ++i) {
            if (field.find(marks[i]) != std::string_view::npos && !couldBeGrouped(field, marks[i])) {
                certain_.at(i) = true;
            } else if (field.find(marks[i]) != std::string_view::npos) {
                doubtful_.at(i).try_emplace(column, line, field);
            }
        }
    }

    [[nodiscard]] std::optional<std::string> faultOf(std::size_t column) const {
        const std::array unclear{!certain_[0] || certain_[1], certain_[0] && !certain_[1]};
        for (std::size_t i = 0; i < marks.size(); ++i) {
            if (const auto found = doubtful_.at(i).find(column); unclear.at(i) && found != doubtful_.at(i).end()) {
                return found->second.first.place() + inQuotes(found->second.second) +
                       " is ambiguous: it may hold a decimal mark or a thousands separator; save the numbers without "
                       "separators, or with an exponent";
            }
        }
        return std::nullopt;
    }

private:
    static constexpr std::string_view marks = ",.";

    std::array<bool, 2> certain_{};
    std::array<std::map<std::size_t, std::pair<Line, std::string_view>>, 2> doubtful_;
};

void readRows(RawTable& table, std::span<const Line> rows, char delimiter) {
    const std::size_t width = table.columns.size();
    DecimalMarks marks;
    for (const Line& line : rows) {
        Fields fields = fieldsOfLine(line.text, delimiter);
        while (fields.size() > width && fields.back().empty()) {
            fields.pop_back();
        }
        // Where blanks part the fields, nothing shows which one is missing.
        if (fields.size() > width || (fields.size() < width && delimiter == ' ')) {
            throw InputError(
                line.place() + "there are " + std::to_string(fields.size()) + " fields where the table has " +
                std::to_string(width) + " columns: " + inQuotes(trimmed(line.text)) +
                (delimiter == ',' ? "; with commas between the fields, numbers need decimal points or quotes" : ""));
        }
        fields.resize(width);
        table.lines.push_back(line.number);
        for (std::size_t i = 0; i < width; ++i) {
            RawColumn& column = table.columns[i];
            if (const std::optional<double> number = column.fault ? std::nullopt : numberInField(fields[i])) {
                column.values.push_back(*number);
                marks.note(fields[i], line, i);
            } else if (!column.fault) {
                column.fault = line.place() + "column " + std::to_string(i + 1) +
                               (fields[i].empty() ? " is empty"
                                                  : " holds " + inQuotes(fields[i]) + ", which is not a finite number");
            }
        }
    }
    for (std::size_t i = 0; i < width; ++i) {
        table.columns[i].fault = table.columns[i].fault ? table.columns[i].fault : marks.faultOf(i);
    }
}

} // namespace

bool RawColumn::countsRows() const {
    const auto skips = [](double value, double next) { return next != value + 1; };
    return !fault && (values.front() == 0 || values.front() == 1) &&
           std::ranges::adjacent_find(values, skips) == values.end();
}

RawTable parseRawTable(std::string_view text) {
    const Lines lines = linesOf(text);
    const Shape shape = shapeOf(lines.rows);
    const std::size_t first = firstRowOf(lines.rows, shape);
    const std::span<const Line> rows = std::span(lines.rows).subspan(first);
    if (rows.size() < 2 || rows.size() > limits::tableRows) {
        throw InputError(rows.back().place() + "a table needs from 2 to " + std::to_string(limits::tableRows) +
                         " rows of numbers");
    }
    Header header = headerOf(lines, first, shape);
    const Fields top = fieldsOfLine(rows.front().text, shape.delimiter);
    if (header.names.size() + 1 == shape.width && (rows.front().text.starts_with("\"1\"") || top.front() == "1") &&
        fieldsOfLine(rows[1].text, shape.delimiter).front() == "2" && !top.back().empty()) {
        header.names.insert(header.names.begin(), ""); // R gives its row names no heading
    }
    RawTable table{.columns = std::vector<RawColumn>(
                       header.names.empty() ? shape.width : std::min(header.names.size(), limits::tableColumns)),
                   .headerLine = header.line};
    for (std::size_t i = 0; i < table.columns.size() && !header.names.empty(); ++i) {
        table.columns[i].heading = header.names[i];
    }
    readRows(table, rows, shape.delimiter);
    return table;
}

} // namespace ionfront
