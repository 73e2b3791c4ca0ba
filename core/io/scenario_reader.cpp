#include "core/io/scenario_reader.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/io/table_file.h"
#include "core/io/text_file.h"
#include "core/io/toml_guard.h"
#include "core/parameters/validation.h"
#include "core/parameters/values.h"
#include "core/scenario/cosmology.h"
#include "core/tables/matrix_formats.h"

#include <QDir>
#include <toml++/toml.h>

#include <map>

namespace ionfront {
namespace {

std::optional<double> numberIn(const toml::node& node) {
    if (const auto* const whole = node.as_integer()) {
        return static_cast<double>(whole->get());
    }
    return node.is_floating_point() ? node.value<double>() : std::nullopt;
}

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

QString pathOf(std::string_view name, const TableFolder& tables) {
    return QDir::cleanPath(QDir(tables.path).filePath(QString::fromUtf8(name)));
}

Table tableFromFile(std::string_view path, const TableChoices& choices, const Address& address, TableFolder& tables) {
    try {
        return importTable(pathOf(path, tables), kindOf(address), tables.notices, choices);
    } catch (const InputError& error) {
        throw InputError(address.key(), error.what());
    }
}

/// From { file = "halo.dat", x = "radius", y = 4, … }.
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

template <class Read>
Value underKey(const Address& address, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(address.key(), error.what());
    }
}

Value valueFromText(std::string_view text, const Address& address, TableFolder* tables) {
    if (address.parameter->form == Form::Matrix && tables != nullptr) {
        return underKey(address, [&] { return importMatrix(pathOf(text, *tables), tables->notices); });
    }
    if (address.parameter->form != Form::Table || tables == nullptr) {
        return parseValue(address, text, address.parameter->unit);
    }
    return tableFromFile(text, {}, address, *tables);
}

Value valueFrom(const toml::node& node, const Address& address, TableFolder* tables) {
    const Parameter& parameter = *address.parameter;
    if (const auto* const text = node.as_string()) {
        return valueFromText(text->get(), address, tables);
    }
    if (const std::optional<double> number = numberIn(node);
        number && (parameter.form == Form::Number || parameter.form == Form::Count)) {
        return Quantity{*number, parameter.unit};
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
                                  "rows such as [[1, 2], [3, 4]], or a path in quotes"};
    throw InputError(address.key(), std::string("expected ") + expected.at(static_cast<std::size_t>(parameter.form)));
}

struct Subsection {
    Section parent;
    std::string_view name;
    Section section;
};

constexpr std::array<Subsection, 8> subsections{{{Section::Top, "cosmology", Section::Cosmology},
                                                 {Section::Top, "domain", Section::Domain},
                                                 {Section::Top, "gas", Section::Gas},
                                                 {Section::Top, "source", Section::Source},
                                                 {Section::Top, "physics", Section::Physics},
                                                 {Section::Top, "solver", Section::Solver},
                                                 {Section::Gas, "clump", Section::Clump},
                                                 {Section::Source, "spectrum", Section::Spectrum}}};

/// Walks TOML tables into a scenario, and remembers the line of every key.
class Reader {
public:
    Reader(Scenario& scenario, TableFolder* tables) : scenario_(scenario), tables_(tables) {}

    void read(const toml::node& node, Section section, std::size_t item) {
        const std::string path = sectionKey(section, item);
        note(path, node);
        if (!node.is_table()) {
            throw InputError(path, "expected a table of keys");
        }
        const std::vector<Address> addresses = addressesOf(section, item);
        for (const auto& [key, value] : *node.as_table()) {
            const std::string_view name = key.str();
            const auto address =
                std::ranges::find(addresses, name, [](const Address& known) { return known.parameter->name; });
            const auto child = std::ranges::find_if(
                subsections, [=](const Subsection& known) { return known.parent == section && known.name == name; });
            if (address != addresses.end()) {
                note(address->key(), value);
                address->set(scenario_, valueFrom(value, *address, tables_));
                given_.push_back(*address);
            } else if (child != subsections.end()) {
                readSubsection(value, child->section, item);
            } else if (section != Section::Top || name != "format") {
                refuseUnknown(section, path, name, value);
            }
        }
    }

    void checkFormat(const toml::node* format) {
        if (format == nullptr) {
            return;
        }
        note("format", *format);
        const std::int64_t version = format->value_exact<std::int64_t>().value_or(0);
        if (version < 1) {
            throw InputError("format", "expected the number " + std::to_string(scenarioFormat) + ", without quotes");
        }
        if (version > scenarioFormat) {
            throw InputError("format", "format " + std::to_string(version) +
                                           " needs a newer Ionfront; this one reads format " +
                                           std::to_string(scenarioFormat));
        }
    }

    void refuseForeignKeys() const {
        for (const Address& address : given_) {
            if (const Relevance relevance = address.relevance(scenario_); relevance.use == Use::Foreign) {
                throw InputError(address.key(), std::string(relevance.reason));
            }
        }
    }

    /// Of the key or, if it was left out, of the nearest section around it.
    [[nodiscard]] std::size_t lineOf(std::string key) const {
        while (!lines_.contains(key) && key.find('.') != std::string::npos) {
            key.erase(key.rfind('.'));
        }
        return lines_.contains(key) ? lines_.at(key) : 1;
    }

private:
    void note(const std::string& key, const toml::node& node) { lines_[key] = node.source().begin.line; }

    void readSubsection(const toml::node& node, Section section, std::size_t item) {
        if (section != Section::Clump && section != Section::Source) {
            read(node, section, item);
            return;
        }
        const std::string path(sectionPath(section));
        const std::size_t most = section == Section::Clump ? limits::clumps : limits::sources;
        note(path, node);
        const toml::array* const items = node.as_array();
        if (items == nullptr) {
            throw InputError(path, "write each one under [[" + path + "]], in double brackets");
        }
        if (items->size() > most) {
            throw InputError(path,
                             "there may be at most " + std::to_string(most) + ", not " + std::to_string(items->size()));
        }
        section == Section::Clump ? scenario_.gas.clumps.resize(items->size())
                                  : scenario_.sources.resize(items->size());
        for (std::size_t i = 0; i < items->size(); ++i) {
            read((*items)[i], section, i);
        }
    }

    [[noreturn]] void refuseUnknown(Section section, const std::string& path, std::string_view name,
                                    const toml::node& node) {
        std::vector<std::string> known;
        for (const Address& address : addressesOf(section, 0)) {
            known.emplace_back(address.parameter->name);
        }
        for (const Subsection& child : subsections) {
            if (child.parent == section) {
                known.emplace_back(child.name);
            }
        }
        if (section == Section::Top) {
            known.insert(known.end(), {"format", "view", "pinned"});
        }
        std::string nearest = nearestWord(name, known);
        for (const Parameter& parameter : parameterTable()) { // the right key in the wrong section
            nearest = parameter.name == name ? Address{&parameter}.key() : nearest;
        }
        const std::string key = (path.empty() ? "" : path + ".") + std::string(name.substr(0, 80));
        note(key, node);
        throw InputError(key, "unknown key; the nearest known key is " + inQuotes(nearest));
    }

    Scenario& scenario_;
    TableFolder* tables_;
    std::map<std::string, std::size_t> lines_;
    std::vector<Address> given_;
};

toml::table parseToml(std::string_view text) {
    checkTomlSize(text);
    try {
        return toml::parse(text);
    } catch (const toml::parse_error& error) {
        const std::size_t line = std::max<std::size_t>(error.source().begin.line, 1);
        const std::vector<std::string_view> lines = split(text, '\n');
        const std::string_view place = trimmed(lines[std::min(line, lines.size()) - 1]);
        throw InputError("line " + std::to_string(line) + ": " + inQuotes(place) + " is not valid TOML. " +
                         std::string(error.description()));
    }
}

/// `place` goes before the key in a message.
Scenario scenarioIn(const toml::node& root, const std::string& place, TableFolder* tables) {
    Scenario scenario;
    Reader reader(scenario, tables);
    try {
        reader.checkFormat(root.is_table() ? root.as_table()->get("format") : nullptr);
        reader.read(root, Section::Top, 0);
        resolve(scenario);
        reader.refuseForeignKeys();
        validate(scenario);
    } catch (const InputError& error) {
        throw InputError("line " + std::to_string(reader.lineOf(error.key())) + ": " + place + error.what());
    }
    return scenario;
}

std::string viewValue(const toml::node& node, const std::string& key) {
    if (const std::optional<double> number = numberIn(node); number || node.is_string()) {
        return number ? exactNumber(*number) : node.as_string()->get();
    }
    if (!node.is_array()) {
        throw InputError("line " + std::to_string(node.source().begin.line) + ": view " + key +
                         ": expected text in quotes, a number or a list");
    }
    std::vector<std::string> items;
    for (const toml::node& item : *node.as_array()) {
        items.push_back(viewValue(item, key));
    }
    return joined(items, key.ends_with("range") ? ":" : ",");
}

/// TOML makes a table of the "light" in light.range.
void addViewEntries(std::vector<ViewEntry>& entries, const toml::node& node, const std::string& key) {
    if (const toml::table* const table = node.as_table()) {
        for (const auto& [name, value] : *table) {
            addViewEntries(entries, value, (key.empty() ? "" : key + ".") + std::string(name.str()));
        }
    } else if (key.empty()) {
        throw InputError("line " + std::to_string(node.source().begin.line) + ": view: expected a table of keys");
    } else {
        entries.push_back({key, viewValue(node, key), node.source().begin.line});
    }
}

} // namespace

ScenarioFile parseScenarioFile(std::string_view toml, TableFolder* tables) {
    toml::table root = parseToml(toml);
    const auto take = [&root](std::string_view key) {
        toml::array taken;
        if (toml::node* const node = root.get(key)) {
            node->visit([&taken](auto& value) { taken.push_back(std::move(value)); });
            root.erase(key);
        }
        return taken;
    };
    const toml::array view = take("view");
    const toml::array pinned = take("pinned");
    ScenarioFile file{scenarioIn(root, "", tables)};
    if (!view.empty()) {
        addViewEntries(file.view, view.front(), "");
        std::ranges::stable_sort(file.view, {}, &ViewEntry::line);
    }
    if (!pinned.empty()) {
        file.pinned = scenarioIn(pinned.front(), "in the pinned run, ", tables);
    }
    file.notices = tables != nullptr ? tables->notices : file.notices;
    return file;
}

Scenario parseScenario(std::string_view toml, TableFolder* tables) {
    return parseScenarioFile(toml, tables).scenario;
}

ScenarioFile readScenario(const QString& path) {
    try {
        TableFolder tables{QFileInfo(path).path()};
        return parseScenarioFile(readTextFile(path), &tables);
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

void applySetting(Scenario& scenario, std::string_view setting, TableFolder* tables) {
    const auto [name, text] = keyAndValue(setting);
    const std::string key(name);
    const bool wholeSpectrum = key.ends_with(".spectrum");
    const Address address = addressOf(wholeSpectrum ? key + ".kind" : key, scenario);
    const bool bracketed = address.parameter->form != Form::Text && (text.starts_with('[') || text.starts_with('{'));
    if (const Relevance relevance = address.relevance(scenario); relevance.use == Use::Foreign) {
        throw InputError(address.key(), std::string(relevance.reason));
    }
    if (!bracketed && !text.starts_with('"')) {
        address.set(scenario, valueFromText(text, address, tables));
        return;
    }
    toml::table parsed;
    try {
        parsed = parseToml("value = " + std::string(text));
    } catch (const InputError&) {
        throw InputError(key, inQuotes(text) + " is not a valid TOML value");
    }
    if (wholeSpectrum) {
        scenario.sources[address.item].spectrum = {};
        Reader reader(scenario, tables);
        reader.read(*parsed.get("value"), Section::Spectrum, address.item);
        reader.refuseForeignKeys();
    } else {
        address.set(scenario, valueFrom(*parsed.get("value"), address, tables));
    }
}

} // namespace ionfront
