#include "core/tables/table_formats.h"

#include "core/base/text.h"
#include "core/tables/delimited_text.h"

#include <QRegularExpression>

namespace ionfront {
namespace {

std::vector<double> numbersOfRow(std::string_view line) {
    std::vector<double> numbers;
    for (const std::string_view field : fieldsOfLine(line, ' ')) {
        const std::optional<double> number = numberInField(field);
        if (!number) {
            return {};
        }
        numbers.push_back(*number);
    }
    return numbers;
}

std::string cloudyHeading(std::string_view name, bool isContinuum) {
    const auto isOneOf = [name](std::string_view names) { return std::ranges::count(split(names, ','), name) > 0; };
    if (isContinuum) {
        return isOneOf("incident,nFn,trans,DiffOut,net trans,reflc,total,reflin,outlin") ? headingOf(name, "erg/s/cm2")
                                                                                         : std::string(name);
    }
    return name == "Htot" ? "heating [erg/cm3/s]"
                          : headingOf(name, isOneOf("depth,radius") ? "cm"
                                            : isOneOf("hden,eden")  ? "cm^-3"
                                                                    : "");
}

} // namespace

/// Reads one of Cloudy's save files, whose first line names the columns after a # and between tabs, without units.
std::optional<TableLayout> cloudyOutputLayout(const TableLines& lines) {
    if (lines.comments.empty() || lines.comments.front().number != 1) {
        return std::nullopt;
    }
    const std::vector<std::string_view> names = fieldsOfLine(lines.comments.front().text, '\t');
    const bool isContinuum = replaced(std::string(names.front()), " ", "") == "Contnu" || names.front() == "Enr";
    if (!isContinuum && (names.front() != "depth" || std::ranges::count(names, "hden") == 0)) {
        return std::nullopt;
    }
    TableLayout layout{.headerLine = 1, .rows = lines.rows, .delimiter = '\t', .restartHeading = "iteration"};
    std::erase_if(layout.rows, [](const TableLine& line) { return line.text.starts_with('#'); });
    for (const std::string_view name : names) {
        layout.headings.push_back(cloudyHeading(name, isContinuum));
    }
    if (isContinuum) {
        layout.headings.front() = "nu [Ryd]";
        layout.remarks.emplace_back("Cloudy's default unit, the Rydberg, was assumed.");
    }
    return layout;
}

/// Reads one of Cloudy's SED tables. It gives F_ν against the energy in Rydbergs, unless keywords on the first row say
/// otherwise. A row of asterisks ends it.
std::optional<TableLayout> cloudySedLayout(const TableLines& lines, SedName named) {
    static const QRegularExpression firstRow(
        R"(^\s*[-+.\d]\S*\s+[-+.\d]\S*((?:\s+(?:units\s+\w+|nufnu|flambda|extrapolate))*)\s*(#.*)?$)",
        QRegularExpression::CaseInsensitiveOption);
    if (lines.rows.empty()) {
        return std::nullopt;
    }
    const QRegularExpressionMatch match = firstRow.match(QString::fromLatin1(lines.rows.front().text));
    const auto stars =
        std::ranges::find_if(lines.rows, [](const TableLine& line) { return line.text.starts_with("***"); });
    const QStringList keywords = match.captured(1).toLower().simplified().split(' ', Qt::SkipEmptyParts);
    const auto saysSo = [](const TableLine& line) {
        return lowerCase(line.text).find("cloudy sed") != std::string::npos;
    };
    if (!match.hasMatch() || (keywords.isEmpty() && stars == lines.rows.end() && named == SedName::No &&
                              std::ranges::none_of(lines.comments, saysSo))) {
        return std::nullopt;
    }
    const QString unit = keywords.contains("units") ? keywords.value(keywords.indexOf("units") + 1) : "Ryd";
    TableLayout layout{.headings = {headingOf("nu", unit.toStdString()), keywords.contains("nufnu")     ? "nuFnu"
                                                                         : keywords.contains("flambda") ? "F_lambda"
                                                                                                        : "F_nu"},
                       .headerLine = lines.rows.front().number,
                       .rows = {lines.rows.begin(), stars},
                       .remarks = {"It was read as one of Cloudy's tables, which ends at a row of stars."}};
    layout.rows.front().text = layout.rows.front().text.substr(0, match.capturedStart(1));
    return layout;
}

/// Reads Starburst99's output of spectra or of ionising photons.
std::optional<TableLayout> starburst99Layout(const TableLines& lines) {
    if (lines.rows.empty() || !trimmed(lines.rows.front().text).starts_with("MODEL DESIGNATION")) {
        return std::nullopt;
    }
    const auto first =
        std::ranges::find_if(lines.rows, [](const TableLine& line) { return numbersOfRow(line.text).size() > 1; });
    const auto says = [&](std::string_view words) {
        return std::any_of(lines.rows.begin(), first,
                           [words](const TableLine& line) { return line.text.find(words) != std::string_view::npos; });
    };
    TableLayout layout{.headerLine = (first - 1)->number, .rows = {first, lines.rows.end()}};
    const std::size_t width = layout.rows.empty() ? 0 : numbersOfRow(first->text).size();
    if (width == 5 && says("WAVELENGTH") && says("STELLAR")) {
        layout.headings = {"time [yr]", "wavelength [A]", "log total [erg/s/A]", "log stellar [erg/s/A]",
                           "log nebular [erg/s/A]"};
    } else if (width == 8 && (says("PHOTONS") || says("QUANTA"))) {
        layout.headings = {"time [yr]",      "log Q [1/s]",
                           "log HI share",   "log HeI photons [1/s]",
                           "log HeI share",  "log HeII photons [1/s]",
                           "log HeII share", "log bolometric [erg/s]"};
    } else {
        return std::nullopt;
    }
    return layout;
}

/// Reads a table of the ultraviolet background. Its first row lists redshifts, and each further row has a wavelength
/// and a value for every redshift.
std::optional<TableLayout> redshiftGridLayout(const TableLines& lines) {
    const auto speaksOfRedshifts = [](const TableLine& line) {
        return QString::fromUtf8(line.text).contains(
            QRegularExpression("redshift|background", QRegularExpression::CaseInsensitiveOption));
    };
    if (lines.rows.size() < 3) {
        return std::nullopt;
    }
    const std::vector<double> redshifts = numbersOfRow(lines.rows[0].text);
    const bool saysSo = std::ranges::any_of(lines.comments, speaksOfRedshifts);
    if (redshifts.size() < (saysSo ? 2 : 5) || !std::ranges::is_sorted(redshifts) || redshifts.back() > 100 ||
        numbersOfRow(lines.rows[1].text).size() != redshifts.size() + 1) {
        return std::nullopt;
    }
    return TableLayout{.headings = std::vector<std::string>(redshifts.size() + 1),
                       .rows = lines.rowsAfter(lines.rows[0].number),
                       .redshifts = redshifts};
}

} // namespace ionfront
