#include "core/tables/raw_table.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/tables/delimited_text.h"

#include <cmath>
#include <map>

namespace ionfront {
namespace {

/// Notes how a file writes its decimals, which decides whether numbers such as 1,500 and 1.500 are ambiguous.
class DecimalMarks {
public:
    void note(std::string_view field, const TableLine& line, std::size_t column) {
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
    std::array<std::map<std::size_t, std::pair<TableLine, std::string_view>>, 2> doubtful_;
};

std::vector<std::string_view> fieldsOfRow(const TableLine& line, const TableLayout& layout) {
    const std::size_t width = layout.headings.size();
    if (!layout.spans.empty()) {
        std::vector<std::string_view> fields(width);
        std::ranges::transform(layout.spans, fields.begin(), [&line](FieldSpan span) { return span.in(line.text); });
        return fields;
    }
    const char delimiter = layout.delimiter;
    std::vector<std::string_view> fields = fieldsOfLine(line.text, delimiter);
    while (fields.size() > width && fields.back().empty()) {
        fields.pop_back();
    }
    // A short row is refused if blanks separate the fields, because nothing shows which field is missing.
    if (fields.size() > width || (fields.size() < width && delimiter == ' ')) {
        throw InputError(
            line.place() + "there are " + std::to_string(fields.size()) + " fields where the table has " +
            std::to_string(width) + " columns: " + inQuotes(trimmed(line.text)) +
            (delimiter == ',' ? "; with commas between the fields, numbers need decimal points or quotes" : ""));
    }
    fields.resize(width);
    return fields;
}

bool isDeclaredMissing(const TableLayout& layout, const std::vector<std::string_view>& fields, std::size_t column) {
    const auto mask = layout.masks.find(column);
    const auto null = layout.nulls.find(column);
    const std::string_view field = fields[column];
    return (mask != layout.masks.end() && fields[mask->second] == "True") ||
           (null != layout.nulls.end() &&
            (field.empty() || field == null->second ||
             (numberInField(null->second) && numberInField(field) == numberInField(null->second))));
}

void readRows(RawTable& table, const TableLayout& layout) {
    const std::size_t width = table.columns.size();
    DecimalMarks marks;
    for (const TableLine& line : layout.rows) {
        const std::vector<std::string_view> fields = fieldsOfRow(line, layout);
        table.lines.push_back(line.number);
        for (std::size_t i = 0; i < width; ++i) {
            RawColumn& column = table.columns[i];
            if (!column.fault && isDeclaredMissing(layout, fields, i)) {
                column.values.push_back(NAN);
            } else if (const std::optional<double> number = column.fault ? std::nullopt : numberInField(fields[i])) {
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

/// If the first column starts over, adds a column that numbers its passes from 1.
void countRestarts(RawTable& table, const std::string& heading) {
    const std::vector<double>& xs = table.columns.front().values;
    RawColumn count{heading, {1}};
    for (std::size_t row = 1; row < xs.size(); ++row) {
        count.values.push_back(count.values.back() +
                               (xs[row] == xs[0] || (xs[row] - xs[row - 1]) * (xs[1] - xs[0]) < 0 ? 1 : 0));
    }
    if (!table.columns.front().fault && count.values.back() > 1) {
        table.columns.push_back(std::move(count));
    }
}

/// Rearranges a table with a column for each redshift into one with a block of rows for each redshift.
void stackByRedshift(RawTable& table, const std::vector<double>& redshifts) {
    std::vector<RawColumn> stacked{{}, {}, {"redshift"}};
    std::vector<int> lines;
    for (const RawColumn& column : table.columns) {
        if (column.fault) {
            throw InputError(*column.fault);
        }
    }
    for (std::size_t i = 0; i < redshifts.size(); ++i) {
        std::ranges::copy(table.columns[0].values, std::back_inserter(stacked[0].values));
        std::ranges::copy(table.columns[i + 1].values, std::back_inserter(stacked[1].values));
        stacked[2].values.resize(stacked[0].values.size(), redshifts[i]);
        std::ranges::copy(table.lines, std::back_inserter(lines));
    }
    table.columns = std::move(stacked);
    table.lines = std::move(lines);
}

void refuseMarkup(const TableLines& lines) {
    for (const auto& [start, name] : {std::pair{"\\begin{", "LaTeX"},
                                      {"<?xml", "XML"},
                                      {"<html", "HTML"},
                                      {"<table border", "HTML"},
                                      {"<!doctype html", "HTML"}}) {
        if (!lines.rows.empty() && lowerCase(trimmed(lines.rows.front().text)).starts_with(start)) {
            throw InputError(lines.rows.front().place() + "this is " + name + "; save the table as CSV or ECSV");
        }
    }
}

TableLayout layoutOf(const TableLines& lines, SedName named) {
    refuseMarkup(lines);
    for (const auto read : {ecsvLayout, ipacLayout, cdsLayout, rdbLayout, printedAstropyLayout, cloudyOutputLayout,
                            starburst99Layout, redshiftGridLayout}) {
        if (std::optional<TableLayout> layout = read(lines)) {
            return std::move(*layout);
        }
    }
    std::optional<TableLayout> sed = cloudySedLayout(lines, named);
    return sed ? std::move(*sed) : delimitedLayout(lines);
}

} // namespace

std::string headingOf(std::string_view name, std::string_view unit) {
    const std::string text(unit);
    return std::string(name) + (unit.empty() ? "" : unit.find_first_of("[(") == 0 ? " " + text : " [" + text + "]");
}

bool RawColumn::countsRows() const {
    const auto skips = [](double value, double next) { return next != value + 1; };
    return !fault && (values.front() == 0 || values.front() == 1) &&
           std::ranges::adjacent_find(values, skips) == values.end();
}

std::string RawTable::nameOf(std::size_t column) const {
    const std::string& heading = columns.at(column).heading;
    return heading.empty() ? "column " + std::to_string(column + 1) : inQuotes(heading);
}

std::string RawTable::placeOf(std::size_t row) const {
    return (storage == TableStorage::Text ? "line " : "row ") + std::to_string(lines.at(row)) + ": ";
}

std::string RawTable::placeOfHeader() const {
    return storage == TableStorage::Binary ? ""
           : headerLine > 0                ? "line " + std::to_string(headerLine) + ": "
                                           : placeOf(0);
}

std::optional<RawTable> RawTable::withoutGapsIn(std::span<const std::size_t> used) const {
    std::vector<bool> gaps(lines.size());
    std::vector<int> dropped;
    for (std::size_t row = 0; row < lines.size(); ++row) {
        gaps[row] = std::ranges::any_of(used, [&](std::size_t column) {
            return row < columns[column].values.size() && std::isnan(columns[column].values[row]);
        });
        if (gaps[row]) {
            dropped.push_back(lines[row]);
        }
    }
    if (dropped.empty()) {
        return std::nullopt;
    }
    if (dropped.size() == lines.size()) {
        throw InputError(placeOf(0) + "every row lacks a value that is needed");
    }
    const auto close = [&gaps](auto& values) {
        std::size_t kept = 0;
        for (std::size_t row = 0; row < values.size(); ++row) {
            values[kept] = values[row];
            kept += gaps[row] ? 0 : 1;
        }
        values.resize(kept);
    };
    RawTable complete = *this;
    close(complete.lines);
    std::ranges::for_each(complete.columns, close, &RawColumn::values);
    complete.remarks.push_back(passedOver(dropped, storage == TableStorage::Text ? "line" : "row", "null or masked"));
    return complete;
}

RawTable parseRawTable(std::string_view text, SedName named) {
    const TableLines lines = TableLines::of(text);
    const TableLayout layout = layoutOf(lines, named);
    if (layout.rows.size() < 2 || layout.rows.size() > limits::tableRows) {
        throw InputError(lines.rows.back().place() + "a table needs from 2 to " + std::to_string(limits::tableRows) +
                         " rows of numbers");
    }
    const std::size_t width = layout.headings.size();
    if (width < 2 || width > limits::tableColumns || width * layout.rows.size() > limits::tableFields) {
        throw InputError("a table may have from 2 to " + std::to_string(limits::tableColumns) +
                         " columns, and at most " + std::to_string(limits::tableFields) + " fields");
    }
    RawTable table{.headerLine = layout.headerLine,
                   .comments = layout.notes,
                   .remarks = layout.remarks,
                   .beginsWithCount = layout.beginsWithCount};
    std::vector<int> commented = lines.commentedRows;
    // Above the header, or well above the rows, such numbers are a model's parameters.
    std::erase_if(commented, [&](int number) {
        return number < (layout.headerLine > 0 ? std::max(layout.headerLine + 1, layout.rows.front().number - 1)
                                               : layout.rows.front().number - 1);
    });
    if (!commented.empty()) {
        table.remarks.push_back(passedOver(commented, "line", "a comment that holds numbers"));
    }
    for (const std::string& heading : layout.headings) {
        table.columns.push_back({replaced(heading, "\n", " ")});
    }
    for (const TableLine& comment : lines.comments) {
        if (comment.number < layout.rows.front().number && table.comments.size() < limits::textBytes) {
            table.comments.append(comment.text).append(" ");
        }
    }
    readRows(table, layout);
    if (!layout.restartHeading.empty()) {
        countRestarts(table, layout.restartHeading);
    }
    if (!layout.redshifts.empty()) {
        stackByRedshift(table, layout.redshifts);
    }
    return table;
}

} // namespace ionfront
