#include "core/tables/table_formats.h"

#include "core/base/text.h"
#include "core/tables/column_roles.h"

#include <QRegularExpression>

namespace ionfront {
namespace {

/// Returns the spans in which a pattern matches in a line of ASCII.
std::vector<FieldSpan> spansOf(std::string_view line, const QRegularExpression& field) {
    std::vector<FieldSpan> spans;
    for (const QRegularExpressionMatch& match : field.globalMatch(QString::fromLatin1(line))) {
        spans.push_back(
            {static_cast<std::size_t>(match.capturedStart()), static_cast<std::size_t>(match.capturedLength())});
    }
    return spans;
}

bool keepsWithin(std::string_view line, const std::vector<FieldSpan>& spans) {
    std::size_t end = 0;
    for (const FieldSpan& span : spans) {
        if (!FieldSpan{end, span.first - end}.in(line).empty()) {
            return false;
        }
        end = span.first + span.size;
    }
    return FieldSpan{end, line.size()}.in(line).empty() && line.find('\t') == std::string_view::npos;
}

} // namespace

std::string_view FieldSpan::in(std::string_view line) const {
    return trimmed(line.substr(std::min(first, line.size()), size));
}

/// Reads an IPAC table. It starts with keyword lines that begin with a backslash. Then come up to four lines with the
/// names, types, units and null values of the columns, each between bars.
std::optional<TableLayout> ipacLayout(const TableLines& lines) {
    const auto names =
        std::ranges::find_if(lines.rows, [](const TableLine& line) { return !line.text.starts_with('\\'); });
    const auto rows =
        std::find_if(names, lines.rows.end(), [](const TableLine& line) { return !line.text.starts_with('|'); });
    if (rows == names || rows == lines.rows.end() || rows - names > 4 ||
        rows->text.find('|') != std::string_view::npos) {
        return std::nullopt;
    }
    TableLayout layout{.headerLine = names->number,
                       .rows = {rows, lines.rows.end()},
                       .spans = spansOf(names->text, QRegularExpression("[^|]+(?=\\|)"))};
    for (const FieldSpan& span : layout.spans) {
        if (rows - names > 3) {
            layout.nulls[layout.headings.size()] = span.in(names[3].text);
        }
        const std::string name = replaced(std::string(span.in(names->text)), "-", " ");
        layout.headings.push_back(headingOf(trimmed(name), rows - names > 2 ? span.in(names[2].text) : ""));
    }
    if (!std::ranges::all_of(layout.rows,
                             [&layout](const TableLine& line) { return keepsWithin(line.text, layout.spans); })) {
        // A number that reaches under a bar would be cut in two, so the rows are split at blanks instead.
        layout.spans.clear();
    }
    return layout;
}

/// Reads a table with a byte-by-byte description, as CDS and the AAS journals write it. The data follow its last rule
/// of dashes.
std::optional<TableLayout> cdsLayout(const TableLines& lines) {
    static const QRegularExpression column(
        R"(^\s*(\d{1,4})(?:\s*-\s*(\d{1,4}))?\s+\d*[AIFE]\d+(?:\.\d+)?\s+(\S+)\s+(\S+)(?:\s+\*?(?:[\[\]][^\[\]]*[\[\]])?\s*(\?)(?:=(\S+))?)?)");
    const auto isTitle = [](const TableLine& line) { return line.text.starts_with("Byte-by-byte Description"); };
    const auto title = std::ranges::find_if(lines.rows, isTitle);
    if (title == lines.rows.end() || lines.rules.empty()) {
        return std::nullopt;
    }
    TableLayout layout{.headerLine = title->number, .rows = lines.rowsAfter(lines.rules.back().number)};
    for (auto line = title; line != lines.rows.end() && line->number < lines.rules.back().number; ++line) {
        if (const QRegularExpressionMatch match = column.match(QString::fromUtf8(line->text)); match.hasMatch()) {
            const std::size_t first = std::max(match.captured(1).toUInt(), 1U);
            const std::size_t last = std::max<std::size_t>(match.captured(2).toUInt(), first);
            // An explanation that begins with ? allows a blank, and one with ?=9.99 names the value for a gap.
            if (match.hasCaptured(5)) {
                layout.nulls[layout.spans.size()] = match.captured(6).toStdString();
            }
            layout.spans.push_back({first - 1, last - first + 1});
            // In a CDS unit, brackets mean a logarithm, dashes mean no unit, and 10+3 is a power of ten.
            QString unit = match.captured(3).replace(QRegularExpression(R"(^\[(.*)\]$)"), "log \\1");
            unit.replace(QRegularExpression(R"(\b10([-+]\d+))"), "1e\\1 ").remove(QRegularExpression("-+$"));
            layout.headings.push_back(headingOf(match.captured(4).toStdString(), unit.trimmed().toStdString()));
        }
    }
    return layout.spans.size() >= 2 ? std::optional(layout) : std::nullopt;
}

/// Reads what Astropy's print(table) gives: names, perhaps units and types, and a run of dashes under each column.
std::optional<TableLayout> printedAstropyLayout(const TableLines& lines) {
    if (lines.rules.empty() || lines.rules.front().text.find_first_not_of("- ") != std::string_view::npos) {
        return std::nullopt;
    }
    const TableLine& rule = lines.rules.front();
    TableLayout layout{.rows = lines.rowsAfter(rule.number), .spans = spansOf(rule.text, QRegularExpression("-+"))};
    if (!layout.rows.empty() && layout.rows.back().text.starts_with("Length = ")) {
        layout.rows.pop_back();
    }
    const auto fits = [&layout](const TableLine& line) { return keepsWithin(line.text, layout.spans); };
    static const QRegularExpression type(R"(^(u?int|float|str|bytes|bool|object)\d*$)");
    // The header's lines are listed upwards from the rule.
    std::vector<TableLine> above;
    for (const TableLine& line : lines.rows) {
        if (line.number < rule.number && line.number >= rule.number - 3 && fits(line) &&
            !QString::fromUtf8(layout.spans.front().in(line.text)).contains(type)) {
            above.insert(above.begin(), line);
        }
    }
    if (layout.spans.size() < 2 || above.empty() || !std::ranges::all_of(layout.rows, fits)) {
        return std::nullopt;
    }
    const bool hasUnits = above.size() > 1 && std::ranges::any_of(layout.spans, [&](FieldSpan span) {
                              return span.in(above[0].text).empty() || isUnitOfFirstColumn(span.in(above[0].text));
                          });
    layout.headerLine = above[hasUnits ? 1 : 0].number;
    for (const FieldSpan& span : layout.spans) {
        layout.headings.push_back(
            headingOf(span.in(above[hasUnits ? 1 : 0].text), hasUnits ? span.in(above[0].text) : ""));
    }
    return layout;
}

} // namespace ionfront
