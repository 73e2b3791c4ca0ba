#include "core/io/scenario_writer.h"

#include "core/base/lookup.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/address.h"

#include <QDir>

namespace ionfront {
namespace {

std::string tomlString(std::string_view text) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    std::string quoted = "\"";
    for (const char c : text) {
        const auto code = static_cast<unsigned char>(c);
        if (c == '\n') {
            quoted += "\\n";
        } else if (code < 0x20 || code == 0x7F) {
            quoted += std::string("\\u00") + hex[code / 16] + hex[code % 16];
        } else {
            quoted.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
        }
    }
    return quoted + '"';
}

std::string tomlQuantity(Quantity quantity) {
    return quantity.unit == Unit::None ? exactNumber(quantity.number) : tomlString(exactText(quantity));
}

std::string tomlReference(const FileReference& file, const QString& folder) {
    const QString absolute = QString::fromStdString(file.path);
    const std::string path = tomlString(
        (folder.isEmpty() ? absolute : QDir(QDir(folder).absolutePath()).relativeFilePath(absolute)).toStdString());
    std::string choices;
    for (const auto& [key, text] : file.choices) {
        choices.append(", ").append(key).append(" = ").append(tomlString(text));
    }
    return choices.empty() ? path : "{ file = " + path + choices + " }";
}

/// Returns a value as TOML. A value that is empty gives an empty text, so that its key is left out.
std::string tomlValue(const Parameter& parameter, const Value& value, const QString& folder) {
    if (const auto* const cube = std::get_if<Cube>(&value)) {
        return cube->empty() ? "" : tomlReference(cube->file, folder);
    }
    if (const auto* const catalogue = std::get_if<SourceCatalogue>(&value)) {
        return catalogue->empty() ? "" : tomlReference(catalogue->file, folder);
    }
    if (const auto* const quantity = std::get_if<Quantity>(&value)) {
        return parameter.form == Form::Count ? std::to_string(static_cast<int>(quantity->number))
                                             : tomlQuantity(*quantity);
    }
    if (const auto* const choice = std::get_if<Choice>(&value)) {
        return tomlString(parameter.words.at(choice->index).written);
    }
    if (const auto* const on = std::get_if<bool>(&value)) {
        return *on ? "true" : "false";
    }
    if (const auto* const text = std::get_if<std::string>(&value)) {
        return text->empty() ? "" : tomlString(*text);
    }
    std::vector<std::string> entries;
    if (const auto* const matrix = std::get_if<Matrix>(&value)) {
        for (int row = 0; row < matrix->rows(); ++row) {
            entries.push_back("[" + listOf(matrix->row(row), exactNumber) + "]");
        }
        return entries.empty() ? "" : "[\n    " + joined(entries, ",\n    ") + ",\n]";
    }
    if (const auto* const table = std::get_if<Table>(&value)) {
        for (const Point point : table->points()) {
            entries.push_back("[" + exactNumber(point.x) + ", " + exactNumber(point.y) + "]");
        }
        return entries.empty() ? "" : "[\n    " + joined(entries, ",\n    ") + ",\n]";
    }
    std::ranges::transform(std::get<std::vector<Quantity>>(value), std::back_inserter(entries), tomlQuantity);
    return entries.empty() ? "" : "[" + joined(entries, ", ") + "]";
}

/// Returns one section as TOML. `table` is the prefix of its heading, which is empty or "pinned.".
std::string sectionText(const Scenario& scenario, const std::string& table, Section section, std::size_t item,
                        const QString& folder) {
    const std::string path = table + std::string(sectionPath(section));
    std::string text;
    if (section != Section::Top) {
        text = section == Section::Clump || section == Section::Source ? "\n[[" + path + "]]\n" : "\n[" + path + "]\n";
    }
    for (const Address& address : addressesOf(section, item)) {
        const std::string value = tomlValue(*address.parameter, address.get(scenario), folder);
        if (!value.empty() && address.relevance(scenario).use != Use::Foreign) {
            text.append(address.parameter->name).append(" = ").append(value).append("\n");
        }
    }
    return text;
}

std::string sectionsText(const Scenario& scenario, const std::string& table, const QString& folder) {
    std::string text;
    for (const Section section : {Section::Top, Section::Domain, Section::Cosmology, Section::Gas, Section::Clump,
                                  Section::Source, Section::Physics, Section::Solver}) {
        const bool unused = section == Section::Cosmology && scenario.cosmology == Cosmology();
        for (std::size_t item = 0; !unused && item < itemCount(scenario, section); ++item) {
            text += sectionText(scenario, table, section, item, folder);
            text += section == Section::Source ? sectionText(scenario, table, Section::Spectrum, item, folder) : "";
        }
    }
    return text;
}

} // namespace

std::string scenarioText(const Scenario& scenario, const QString& folder) {
    return "format = " + std::to_string(scenarioFormat) + "\n" + sectionsText(scenario, "", folder);
}

std::string scenarioFileText(const ScenarioFile& file, const QString& folder) {
    std::string text = scenarioText(file.scenario, folder) + (file.view.empty() ? "" : "\n[view]\n");
    for (const ViewEntry& entry : file.view) {
        // TOML would make a table of the first part of a dotted key, which clashes with a plain key of that name.
        text += (entry.key.find('.') == std::string::npos ? entry.key : tomlString(entry.key)) + " = " +
                tomlString(entry.value) + "\n";
    }
    return file.pinned ? text + "\n[pinned]\n" + sectionsText(*file.pinned, "pinned.", folder) : text;
}

} // namespace ionfront
