#include "core/tables/table_formats.h"

#include "core/tables/delimited_text.h"

#include <QRegularExpression>

namespace ionfront {

/// Reads an RDB table, whose fields are separated by tabs. It has a row of names, a row of widths and types such as 10N
/// or S, and then the data.
std::optional<TableLayout> rdbLayout(const TableLines& lines) {
    static const QRegularExpression types(R"(^\d*[NS](?:\t\d*[NS])+\s*$)", QRegularExpression::CaseInsensitiveOption);
    if (lines.rows.size() < 3 || !QString::fromUtf8(lines.rows[1].text).contains(types)) {
        return std::nullopt;
    }
    const std::vector<std::string_view> names = fieldsOfLine(lines.rows[0].text, '\t');
    if (names.size() != fieldsOfLine(lines.rows[1].text, '\t').size()) {
        return std::nullopt;
    }
    return TableLayout{.headings = {names.begin(), names.end()},
                       .headerLine = lines.rows[0].number,
                       .rows = lines.rowsAfter(lines.rows[1].number),
                       .delimiter = '\t'};
}

} // namespace ionfront
