#include "core/io/toml_values.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/io/table_file.h"
#include "core/io/volume_files.h"
#include "core/parameters/values.h"
#include "core/tables/matrix_formats.h"

#include <QDir>

#include <map>

namespace ionfront {
namespace {

Table tableFrom(const toml::array& rows, const std::string& key) {
    std::vector<Point> points;
    for (const toml::node& row : rows) {
        const toml::array* const pair = row.as_array();
        if (pair == nullptr || pair->size() != 2 || !numberIn((*pair)[0]) || !numberIn((*pair)[1])) {
            throw InputError(key,
                             "point " + std::to_string(points.size() + 1) + " is not a pair of numbers such as [0, 1]");
        }
        points.push_back({*numberIn((*pair)[0]), *numberIn((*pair)[1])});
    }
    return Table(std::move(points));
}

std::vector<Quantity> listFrom(const toml::array& entries, const Address& address) {
    std::vector<Quantity> list;
    for (const toml::node& entry : entries) {
        if (const std::optional<double> number = numberIn(entry)) {
            list.push_back({*number, address.parameter->unit});
        } else if (const auto* const text = entry.as_string(); text != nullptr && !trimmed(text->get()).empty()) {
            std::ranges::copy(
                std::get<std::vector<Quantity>>(parseValue(address, text->get(), address.parameter->unit)),
                std::back_inserter(list));
        } else {
            throw InputError(address.key(), "entry " + std::to_string(list.size() + 1) + " is not a number");
        }
    }
    return list;
}

QString pathOf(std::string_view name, TableFolder& tables) {
    QString path = QDir::cleanPath(QDir(tables.path).filePath(QString::fromUtf8(name)));
    if (const auto moved = tables.moved.find(path); moved != tables.moved.end()) {
        return moved->second;
    }
    tables.missing = QFileInfo::exists(path) ? tables.missing : path;
    return path;
}

/// Returns the entries of a table such as { file = "halo.dat", y = 4 }, each as text.
std::map<std::string, std::string> entriesAsText(const toml::table& entries) {
    std::map<std::string, std::string> texts;
    for (const auto& [key, node] : entries) {
        const std::optional<double> number = numberIn(node);
        if (!number && !node.is_string()) {
            throw InputError("cannot use " + inQuotes(key.str()) + "; give it as text or a number");
        }
        texts.emplace(key.str(), number ? exactNumber(*number) : node.as_string()->get());
    }
    return texts;
}

/// Reads the cube or the catalogue that these entries name. A scenario goes on referring to its file.
Value referredFile(Form form, std::map<std::string, std::string> entries, TableFolder& tables) {
    const std::string name = entries["file"];
    if (name.empty()) {
        throw InputError("needs file = \"…\"");
    }
    entries.erase("file");
    const FileReference file{QDir::cleanPath(QFileInfo(pathOf(name, tables)).absoluteFilePath()).toStdString(),
                             entries};
    return form == Form::Cube ? Value(importCube(file, tables.notices)) : importCatalogue(file, tables.notices);
}

bool refersToAFile(const Address& address) {
    return address.parameter->form == Form::Cube || address.parameter->form == Form::Catalogue;
}

Table tableFromFile(std::string_view path, const TableChoices& choices, const Address& address, TableFolder& tables) {
    try {
        ImportedTable imported = importTable(pathOf(path, tables), kindOf(address), tables.notices, choices);
        if (kindOf(address) == TableKind::Density) {
            tables.spentUnitKeys = {imported.convertedX ? "gas.table_x_unit" : "",
                                    imported.convertedY ? "gas.table_unit" : ""};
        }
        return std::move(imported.table);
    } catch (const InputError& error) {
        throw InputError(address.key(), error.what());
    }
}

/// Reads the table that an entry such as { file = "halo.dat", x = "radius", y = 4, … } names.
Table tableFromChoices(const toml::table& entries, const Address& address, TableFolder& tables) {
    std::string file;
    TableChoices choices;
    const std::map<std::string_view, std::string*> keys{{"file", &file},
                                                        {"x", &choices.x},
                                                        {"y", &choices.y},
                                                        {"x_unit", &choices.xUnit},
                                                        {"y_unit", &choices.yUnit},
                                                        {"block", &choices.block}};
    for (const auto& [key, node] : entries) {
        const std::optional<double> number = numberIn(node);
        if (!keys.contains(key.str()) || !(number || node.is_string())) {
            throw InputError(address.key(), "cannot use " + inQuotes(key.str()) +
                                                "; give file, x, y, x_unit, y_unit or block, each as text or a number");
        }
        *keys.at(key.str()) = number ? exactNumber(*number) : node.as_string()->get();
    }
    if (file.empty()) {
        throw InputError(address.key(), "needs file = \"…\"");
    }
    return tableFromFile(file, choices, address, tables);
}

Matrix matrixFrom(const toml::array& rows) {
    MatrixBuilder builder;
    for (std::size_t i = 0; i < rows.size(); ++i) {
        const std::string place = "row " + std::to_string(i + 1);
        const toml::array* const row = rows[i].as_array();
        if (row == nullptr || row->empty() ||
            !std::ranges::all_of(*row, [](const toml::node& entry) { return entry.is_number(); })) {
            throw InputError(place + " is not a list of numbers such as [1, 2]");
        }
        std::vector<double> values;
        std::ranges::transform(*row, std::back_inserter(values),
                               [](const toml::node& entry) { return numberIn(entry).value_or(0); });
        builder.addRow(values, place);
    }
    return rows.empty() ? Matrix() : builder.finish();
}

void refuseSecondUnit(const Address& address, TableFolder* tables) {
    if (tables != nullptr && address.key() == "gas.table") {
        tables->spentUnitKeys.clear();
    }
    if (tables != nullptr && std::ranges::count(tables->spentUnitKeys, address.key()) > 0) {
        throw InputError(address.key(),
                         "the table's column has been converted from a unit of its own, so it cannot take another");
    }
}

template <class Read>
Value underKey(const Address& address, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(address.key(), error.what());
    }
}

} // namespace

std::optional<double> numberIn(const toml::node& node) {
    if (const auto* const whole = node.as_integer()) {
        return static_cast<double>(whole->get());
    }
    return node.is_floating_point() ? node.value<double>() : std::nullopt;
}

Value valueFromText(std::string_view text, const Address& address, TableFolder* tables) {
    refuseSecondUnit(address, tables);
    if (address.parameter->form == Form::Matrix && tables != nullptr) {
        return underKey(address, [&] { return importMatrix(pathOf(text, *tables), tables->notices); });
    }
    if (refersToAFile(address) && tables != nullptr) {
        return underKey(address,
                        [&] { return referredFile(address.parameter->form, {{"file", std::string(text)}}, *tables); });
    }
    if (address.parameter->form != Form::Table || tables == nullptr) {
        return parseValue(address, text, address.parameter->unit);
    }
    return tableFromFile(text, {}, address, *tables);
}

Value valueFrom(const toml::node& node, const Address& address, TableFolder* tables) {
    const Parameter& parameter = *address.parameter;
    refuseSecondUnit(address, tables);
    if (const auto* const text = node.as_string()) {
        return valueFromText(text->get(), address, tables);
    }
    if (const std::optional<double> number = numberIn(node);
        number && (parameter.form == Form::Number || parameter.form == Form::Count)) {
        return Quantity{*number, parameter.unit};
    }
    if (const auto* const whole = node.as_integer();
        whole != nullptr && parameter.form == Form::Word && isDigit(parameter.words.back().written.front())) {
        return parseValue(address, std::to_string(whole->get()), parameter.unit);
    }
    if (node.is_table() && refersToAFile(address) && tables != nullptr) {
        return underKey(address,
                        [&] { return referredFile(parameter.form, entriesAsText(*node.as_table()), *tables); });
    }
    if (node.is_boolean() && parameter.form == Form::Switch) {
        return node.as_boolean()->get();
    }
    if (node.is_table() && parameter.form == Form::Table && tables != nullptr) {
        return tableFromChoices(*node.as_table(), address, *tables);
    }
    if (node.is_array() && parameter.form == Form::Table) {
        return tableFrom(*node.as_array(), address.key());
    }
    if (node.is_array() && parameter.form == Form::Matrix) {
        return underKey(address, [&] { return matrixFrom(*node.as_array()); });
    }
    if (node.is_array() && parameter.form == Form::List) {
        return listFrom(*node.as_array(), address);
    }
    constexpr std::array expected{"a number, or a quantity in quotes",
                                  "a whole number",
                                  "a word in quotes",
                                  "true or false",
                                  "text in quotes",
                                  "a list such as [1, 2]",
                                  "points such as [[0, 1], [2, 3]], or a path in quotes",
                                  "rows such as [[1, 2], [3, 4]], or a path in quotes",
                                  "a path in quotes",
                                  "a path in quotes"};
    throw InputError(address.key(), std::string("expected ") + expected.at(static_cast<std::size_t>(parameter.form)));
}

} // namespace ionfront
