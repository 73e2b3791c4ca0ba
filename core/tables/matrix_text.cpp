#include "core/tables/matrix_text.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/tables/delimited_text.h"

#include <QRegularExpression>

#include <set>

namespace ionfront {
namespace {

struct MatrixLine {
    int number = 0;
    std::vector<std::string_view> fields;
    bool afterBreak = false; ///< An empty line or a comment parts the line from the row before it.

    [[nodiscard]] std::string place() const { return "line " + std::to_string(number); }
};

using MatrixLines = std::span<const MatrixLine>;

/// Returns the fields of a line. If semicolons or tabs separate them, they may have decimal commas.
std::vector<std::string_view> matrixFields(std::string_view line) {
    // Spreadsheets leave empty cells at the end of a row.
    line = line.substr(0, line.find_last_not_of(",; \t") + 1);
    const std::string_view inner = trimmed(line);
    const char separator = line.find(';') != std::string_view::npos     ? ';'
                           : inner.find('\t') != std::string_view::npos ? '\t'
                           : line.find(',') != std::string_view::npos   ? ','
                                                                        : ' ';
    return inner.empty() ? std::vector<std::string_view>() : fieldsOfLine(line, separator);
}

/// Returns where a line's comment begins. A spreadsheet's #N/A and a number's % begin none.
std::size_t startOfComment(std::string_view line) {
    for (std::size_t at = 0; (at = line.find_first_of("#%", at)) != std::string_view::npos; ++at) {
        if (line[at] == '#' ? !isSpreadsheetError(line.substr(at)) : at == 0 || !isDigit(line[at - 1])) {
            return at > 0 && line[at - 1] == '"' ? at - 1 : at;
        }
        at = std::min(line.find_first_not_of('#', at + 1), line.size()) - 1;
    }
    return line.size();
}

std::vector<MatrixLine> matrixLines(std::string_view text, std::string& comments, Inquiry& inquiry) {
    std::vector<MatrixLine> lines;
    std::size_t fields = 0;
    std::vector<int> hidden;
    bool broken = false;
    for (int number = 1; !text.empty(); ++number) {
        const std::string_view line = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(line.size() + 1, text.size()));
        if (line.size() > 32 * limits::matrixValues || fields > 4 * limits::matrixValues) {
            throw InputError("a matrix may have at most " + std::to_string(limits::matrixValues) + " values");
        }
        // A spreadsheet's line "sep=;" only names the separator.
        const std::size_t comment = number == 1 && line.starts_with("sep=") ? 0 : startOfComment(line);
        if (MatrixLine row{number, matrixFields(line.substr(0, comment)), broken}; !row.fields.empty()) {
            fields += lines.emplace_back(std::move(row)).fields.size();
            broken = false;
            continue;
        }
        broken = true;
        const std::string_view words = commentOf(line).value_or("");
        if (startsWithNumbers(words)) {
            hidden.push_back(number);
        } else if (lines.empty() && comments.size() < limits::textBytes) {
            comments.append(words).append(" ");
        }
    }
    // An indent of tabs, or a spreadsheet's empty first column, is no column of the matrix.
    auto indent = std::numeric_limits<std::ptrdiff_t>::max();
    for (const MatrixLine& line : lines) {
        indent =
            std::min(indent, std::find_if_not(line.fields.begin(), line.fields.end() - 1, [](std::string_view field) {
                                 return field.empty();
                             }) - line.fields.begin());
    }
    for (MatrixLine& line : lines) {
        line.fields.erase(line.fields.begin(), line.fields.begin() + indent);
    }
    if (!hidden.empty()) {
        inquiry.remark(passedOver(hidden, "line", "a comment that holds numbers"));
    }
    return lines;
}

MatrixRow rowIn(const MatrixLine& line, std::size_t firstField) {
    MatrixRow row{line.place()};
    for (std::size_t i = firstField; i < line.fields.size(); ++i) {
        const std::optional<double> number = numberInField(line.fields[i]);
        if (!number) {
            throw InputError(line.place() + ", column " + std::to_string(i + 1) + ": " + inQuotes(line.fields[i]) +
                             " is not a number" +
                             (isSpreadsheetError(line.fields[i])
                                  ? ", but a spreadsheet's failed formula"
                                  : ". A matrix has no header, and comments begin with #"));
        }
        row.values.push_back(*number);
    }
    return row;
}

bool hasEqualSteps(const std::vector<double>& values, double tolerance) {
    const double step = (values.back() - values.front()) / static_cast<double>(values.size() - 1);
    const auto differs = [=](double one, double next) {
        return !(std::abs(next - one - step) < tolerance * std::abs(step));
    };
    return std::ranges::adjacent_find(values, differs) == values.end();
}

/// Returns the rows of a plane that is listed as x, y and value, or nothing if the lines are no such list.
std::optional<std::vector<MatrixRow>> rowsOfList(MatrixLines lines) {
    if (lines.size() < 4 || !std::ranges::all_of(lines, [](const MatrixLine& line) {
            return line.fields.size() == 3 && numberInField(line.fields[0]) && numberInField(line.fields[1]);
        })) {
        return std::nullopt;
    }
    std::map<std::pair<double, double>, const MatrixLine*> cells;
    std::set<double> xs;
    std::set<double> ys;
    for (const MatrixLine& line : lines) {
        cells[{*ys.insert(*numberInField(line.fields[1])).first, *xs.insert(*numberInField(line.fields[0])).first}] =
            &line;
    }
    const std::size_t places = xs.size() * ys.size();
    const bool whole = places == lines.size() && cells.size() == places;
    if (xs.size() < 2 || ys.size() < 2 ||
        (!whole && (lines.size() < 8 || 4 * places > 5 * lines.size() || 5 * cells.size() < 4 * lines.size()))) {
        return std::nullopt;
    }
    if (!whole || !hasEqualSteps({xs.begin(), xs.end()}, 0.05) || !hasEqualSteps({ys.begin(), ys.end()}, 0.05)) {
        throw InputError(lines.front().place() + ": the columns look like x, y and value, but do not give each place "
                                                 "of an even grid once. If they are a matrix, say labels = \"none\"");
    }
    std::vector<MatrixRow> rows;
    for (const auto& [place, line] : cells) {
        if (place.second == *xs.begin()) {
            rows.push_back({"the row at y = " + exactNumber(place.first)});
        }
        rows.back().values.push_back(rowIn(*line, 2).values.front());
    }
    return rows;
}

/// Returns the lines of one plane, if breaks part the lines into several of one size.
MatrixLines chosenBlock(MatrixLines lines, Inquiry& inquiry) {
    const std::size_t rows =
        std::find_if(lines.begin() + 1, lines.end(), std::mem_fn(&MatrixLine::afterBreak)) - lines.begin();
    bool several = rows > 1 && rows < lines.size() && lines.size() % rows == 0;
    for (std::size_t i = 1; several && i < lines.size(); ++i) {
        several = lines[i].afterBreak == (i % rows == 0);
    }
    if (!several) {
        return lines;
    }
    const std::size_t count = lines.size() / rows;
    Question question{Entry::Block,
                      "Plane",
                      {},
                      "1",
                      "the file holds several planes, in " + std::to_string(count) + " blocks of " +
                          std::to_string(rows) + " rows"};
    for (std::size_t block = 0; block < count; ++block) {
        question.answers.push_back({std::to_string(block + 1), "The block from " + lines[block * rows].place()});
    }
    question.answers.push_back({"all", "All blocks, as one plane"});
    const std::size_t block = inquiry.choose(question);
    if (block < count) {
        inquiry.remark("Only block " + std::to_string(block + 1) + " of " + std::to_string(count) + " is read.");
    }
    return block < count ? lines.subspan(block * rows, rows) : lines;
}

enum class Labelling : std::uint8_t { None, Perhaps, Surely };

/// Tells whether the fields along an edge of a matrix label it, by comparing them with those next to them.
Labelling labellingOf(const std::vector<std::string_view>& edge, const std::vector<std::string_view>& inner) {
    static const QRegularExpression name(R"(^\p{L}[\p{L}_ .=]{0,9}[\d.]+$)");
    if (std::ranges::all_of(edge, [](std::string_view field) { return QString::fromUtf8(field).contains(name); }) &&
        edge.size() > 1) {
        return Labelling::Surely;
    }
    const auto numbersOf = [](const std::vector<std::string_view>& fields) {
        std::vector<double> numbers(fields.size());
        std::ranges::transform(fields, numbers.begin(),
                               [](std::string_view field) { return numberInField(field).value_or(NAN); });
        return numbers;
    };
    const std::vector<double> labels = numbersOf(edge);
    if (edge.size() < 3 || inner.size() < 3 || !hasEqualSteps(labels, 1e-3)) {
        return Labelling::None;
    }
    const auto isWhole = [](std::string_view field) { return std::ranges::all_of(field, isDigit); };
    const bool counts = std::ranges::all_of(edge, isWhole) && labels[0] <= 1 && labels[1] == labels[0] + 1;
    // A gradient goes in equal steps in every row, but then the first is not alone in being whole numbers.
    if (hasEqualSteps(numbersOf(inner), 1e-3)) {
        return counts && edge.size() > 3 && !std::ranges::all_of(inner, isWhole) ? Labelling::Perhaps : Labelling::None;
    }
    return counts && edge.size() > 3 && !std::ranges::all_of(inner, isWhole) ? Labelling::Surely
           : edge.size() > 4 || (counts && labels[0] == 0)                   ? Labelling::Perhaps
                                                                             : Labelling::None;
}

struct MatrixLabels {
    bool top = false;
    bool left = false;
};

MatrixLabels labelsOf(MatrixLines lines, Inquiry& inquiry) {
    const std::vector<std::string_view>& first = lines.front().fields;
    const auto column = [](MatrixLines rows, std::size_t index) {
        std::vector<std::string_view> fields;
        for (const MatrixLine& line : rows) {
            fields.push_back(index < line.fields.size() ? line.fields[index] : "");
        }
        return fields;
    };
    Labelling top = Labelling::None;
    Labelling left = Labelling::None;
    if (lines.size() > 1) {
        const std::vector<std::string_view>& second = lines[1].fields;
        const Labelling below = labellingOf(column(lines.subspan(1), 0), column(lines.subspan(1), 1));
        const Labelling beside = labellingOf({first.begin() + 1, first.end()}, {second.begin() + 1, second.end()});
        // pandas leaves the corner empty, and R leaves it out.
        if (first.size() > 2 && (first.size() == second.size() ? first.front().empty()
                                                               : first.size() + 1 == second.size() &&
                                                                     labellingOf(first, second) != Labelling::None)) {
            const bool numbered = first[1] == "0" && first[2] == "1";
            top = left = numbered || !first.front().empty() || (below != Labelling::None && beside != Labelling::None)
                             ? Labelling::Surely
                             : Labelling::Perhaps;
        } else if (below != Labelling::None && beside != Labelling::None) {
            top = left = std::min(below, beside);
        } else {
            top = labellingOf(first, second);
            left = labellingOf(column(lines, 0), column(lines, 1));
        }
    }
    Question question{Entry::Labels,
                      "Labels",
                      {{"none", "None: all are values"},
                       {"top", "In the first row"},
                       {"left", "In the first column"},
                       {"both", "In the first row and column"}}};
    question.taken = question.answers.at((top != Labelling::None ? 1 : 0) + (left != Labelling::None ? 2 : 0)).written;
    if (top == Labelling::Perhaps && first.front().empty()) {
        question.doubt =
            lines.front().place() +
            ": the first field is empty, so either a value is missing, or the first row and column hold labels";
    } else if (top == Labelling::Perhaps || left == Labelling::Perhaps) {
        question.doubt = lines.front().place() + ": the first " + (top == Labelling::Perhaps ? "row" : "column") +
                         " goes in equal steps, so it may hold labels and not densities";
    }
    const std::size_t answer = inquiry.choose(question);
    return {answer % 2 == 1, answer >= 2};
}

} // namespace

MatrixText parseMatrixText(std::string_view text, Inquiry& inquiry) {
    MatrixText matrix;
    const std::vector<MatrixLine> all = matrixLines(text, matrix.description, inquiry);
    if (all.empty()) {
        return matrix;
    }
    const std::size_t header =
        std::ranges::none_of(all.front().fields,
                             [](std::string_view field) { return numberInField(field) || isSpreadsheetError(field); })
            ? 1
            : 0;
    if (auto listed = inquiry.given(Entry::Labels) ? std::nullopt : rowsOfList(std::span(all).subspan(header))) {
        inquiry.remark("The three columns are taken for x, y and the value, and only the order of x and y is used.");
        matrix.description += header > 0 ? all.front().fields.back() : "";
        matrix.rows = std::move(*listed);
        return matrix;
    }
    const MatrixLines lines = chosenBlock(all, inquiry);
    const MatrixLabels labels = labelsOf(lines, inquiry);
    for (const MatrixLine& line : lines.subspan(labels.top ? 1 : 0)) {
        matrix.rows.push_back(rowIn(line, labels.left ? 1 : 0));
    }
    if (labels.top) {
        inquiry.remark(passedOver({lines.front().number}, "line", "the labels of the columns"));
    }
    if (labels.left && !matrix.rows.empty()) {
        const bool falling = numberInField(lines[labels.top ? 1 : 0].fields[0]) > numberInField(lines.back().fields[0]);
        inquiry.remark(std::string("The first column is taken for the labels of the rows") +
                       (falling ? ", and since they fall, the rows are reversed." : "."));
        if (falling) {
            std::ranges::reverse(matrix.rows);
        }
    }
    return matrix;
}

} // namespace ionfront
