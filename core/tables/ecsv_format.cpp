#include "core/tables/table_formats.h"

#include "core/tables/delimited_text.h"

#include <QRegularExpression>

namespace ionfront {
namespace {

/// Returns the value of a key in a piece of YAML, which may be in flow or block style.
std::string yamlValue(const QString& yaml, const QString& key) {
    const QRegularExpression entry("(?:^|[\\s{,])" + key + R"re(:\s+(?:'([^']*)'|"([^"]*)"|([^,}\n]*)))re");
    const QRegularExpressionMatch match = entry.match(yaml);
    return (match.captured(1) + match.captured(2) + match.captured(3)).trimmed().toStdString();
}

} // namespace

/// Reads Astropy's enhanced CSV, which has a YAML header in comments, a row of names, and then the data.
std::optional<TableLayout> ecsvLayout(const TableLines& lines) {
    if (lines.comments.empty() || lines.rows.empty() ||
        lines.comments.front().text.find("ECSV") == std::string_view::npos) {
        return std::nullopt;
    }
    TableLayout layout{.headerLine = lines.comments.front().number, .rows = lines.rowsAfter(lines.rows.front().number)};
    QStringList entries;
    bool inDatatype = false;
    for (const TableLine& comment : lines.comments) {
        const QString line = QString::fromUtf8(comment.text).mid(1);
        if (!line.isEmpty() && line.front().isLetter()) {
            inDatatype = line.startsWith("datatype:");
            layout.delimiter = yamlValue(line, "delimiter") == "," ? ',' : layout.delimiter;
        } else if (inDatatype && line.startsWith("- ")) {
            entries << line;
        } else if (inDatatype && !entries.isEmpty()) {
            entries.back() += (entries.back().startsWith("- {") ? ' ' : '\n') + line.trimmed();
        }
    }
    std::vector<std::string> names;
    for (const QString& entry : entries) {
        layout.nulls[names.size()] = "";
        layout.headings.push_back(headingOf(names.emplace_back(yamlValue(entry, "name")), yamlValue(entry, "unit")));
    }
    for (std::size_t column = 0; column < names.size(); ++column) {
        if (const auto mask = std::ranges::find(names, names[column] + ".mask"); mask != names.end()) {
            layout.masks[column] = mask - names.begin();
        }
    }
    return entries.size() >= 2 ? std::optional(layout) : std::nullopt;
}

} // namespace ionfront
