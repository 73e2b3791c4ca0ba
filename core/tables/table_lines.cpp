#include "core/tables/table_lines.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/tables/delimited_text.h"

#include <algorithm>

namespace ionfront {
namespace {

/// Returns the text up to the first line break. It goes past line breaks inside a quoted field, if that field closes
/// within the limit on a line's length.
std::string_view firstRecord(std::string_view text) {
    std::string_view record = text.substr(0, text.find('\n'));
    while (std::ranges::count(record, '"') % 2 == 1 && !commentOf(record)) {
        const std::size_t open = record.rfind('"');
        const std::size_t close = text.substr(0, limits::tableLineBytes).find('"', record.size());
        const bool opensField = open == 0 || delimiters.find(record[open - 1]) != std::string_view::npos;
        if (!opensField || close == std::string_view::npos) {
            break;
        }
        record = text.substr(0, text.find('\n', close));
    }
    return record;
}

/// Throws InputError if a quotation runs on over a line that looks like a row, which would otherwise vanish unsaid.
void refuseSwallowedRows(const TableLine& record) {
    const std::vector<std::string_view> lines = split(record.text, '\n');
    for (std::size_t i = 1; i < lines.size(); ++i) {
        if (startsWithNumbers(lines[i].substr(0, lines[i].find('"')))) {
            throw InputError(record.place() + "a quotation mark is not closed before the row in line " +
                             std::to_string(record.number + i));
        }
    }
}

} // namespace

TableLines TableLines::of(std::string_view text) {
    // This many lines are allowed for each of titles, comments and rules.
    constexpr std::size_t mostHeaderLines = 1000;
    TableLines lines;
    const bool onlyHashComments = text.starts_with("# %ECSV");
    for (int number = 1; !text.empty();) {
        const TableLine line{number, firstRecord(text)};
        number += 1 + static_cast<int>(std::ranges::count(line.text, '\n'));
        text.remove_prefix(std::min(line.text.size() + 1, text.size()));
        if (line.text.size() > limits::tableLineBytes) {
            throw InputError(line.place() + "a line may be at most " + std::to_string(limits::tableLineBytes) +
                             " bytes long");
        }
        refuseSwallowedRows(line);
        if (const std::optional<std::string_view> comment = commentOf(line.text);
            comment && (!onlyHashComments || trimmed(line.text).starts_with('#'))) {
            if (startsWithNumbers(*comment)) {
                lines.commentedRows.push_back(line.number);
            }
            if (lines.comments.size() < mostHeaderLines) {
                lines.comments.push_back({line.number, *comment});
            }
        } else if (!isEmptyRow(line.text)) {
            lines.rows.push_back(line);
        } else if (line.text.find("--") != std::string_view::npos && lines.rules.size() < mostHeaderLines) {
            lines.rules.push_back(line);
        }
        if (lines.rows.size() > limits::tableRows + mostHeaderLines) {
            throw InputError("a table may have at most " + std::to_string(limits::tableRows) + " rows");
        }
    }
    return lines;
}

std::vector<TableLine> TableLines::rowsAfter(int number) const {
    return {std::ranges::upper_bound(rows, number, {}, &TableLine::number), rows.end()};
}

} // namespace ionfront
