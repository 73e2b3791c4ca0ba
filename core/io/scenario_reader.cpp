#include "core/io/scenario_reader.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/editing/cosmic_edits.h"
#include "core/io/file_values.h"
#include "core/io/text_file.h"
#include "core/io/toml_guard.h"
#include "core/io/toml_values.h"
#include "core/parameters/validation.h"
#include "core/scenario/cosmology.h"

#include <QFileInfo>

#include <map>

namespace ionfront {
namespace {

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

void setValue(Scenario& scenario, const Address& address, const Value& value, TableFolder* tables) {
    if (tables == nullptr || !repeatsUnitOfFile(address, value, *tables)) {
        address.set(scenario, value);
    }
}

void setFromNode(Scenario& scenario, const Address& address, const toml::node& node, TableFolder* tables) {
    if (const auto entries = tables != nullptr ? fileEntriesIn(node, address) : std::nullopt) {
        setFromFile(scenario, address, *entries, *tables);
    } else {
        setValue(scenario, address, valueFrom(node, address), tables);
    }
}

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
        for (const Address& address : addresses) {
            if (tables_ != nullptr && node.as_table()->contains(address.parameter->name)) {
                tables_->givenKeys.insert(address.key());
            }
        }
        for (const auto& [key, value] : *node.as_table()) {
            const std::string_view name = key.str();
            const auto address =
                std::ranges::find(addresses, name, [](const Address& known) { return known.parameter->name; });
            const auto child = std::ranges::find_if(
                subsections, [=](const Subsection& known) { return known.parent == section && known.name == name; });
            if (address != addresses.end()) {
                note(address->key(), value);
                setFromNode(scenario_, *address, value, tables_);
                keysRead_.push_back(*address);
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
        for (const Address& address : keysRead_) {
            if (const Relevance relevance = address.relevance(scenario_); relevance.use == Use::Foreign) {
                throw InputError(address.key(), std::string(relevance.reason));
            }
        }
    }

    /// Returns the line of a key or, if the key was left out, the line of the nearest section around it.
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
        // A known key in the wrong section is a better suggestion than a similar word.
        for (const Parameter& parameter : parameterTable()) {
            nearest = parameter.name == name ? Address{&parameter}.key() : nearest;
        }
        const std::string key = (path.empty() ? "" : path + ".") + std::string(name.substr(0, 80));
        note(key, node);
        throw InputError(key, "unknown key; the nearest known key is " + inQuotes(nearest));
    }

    Scenario& scenario_;
    TableFolder* tables_;
    std::map<std::string, std::size_t> lines_;
    std::vector<Address> keysRead_;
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

/// Reads and validates the scenario in a TOML table. An error message has `place` before the key.
Scenario scenarioIn(const toml::node& root, const std::string& place, TableFolder* tables) {
    Scenario scenario;
    Reader reader(scenario, tables);
    if (tables != nullptr) {
        tables->givenKeys.clear();
        tables->unitsOfFiles.clear();
    }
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

/// Adds the entries under a node with their dotted keys, since TOML reads light.range as a nested table.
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

void refuseTableAfterItsUnit(const Address& address, TableFolder& tables) {
    const std::string key = address.key();
    if (key == "gas.table" && tables.lastTableUnit) {
        throw InputError(key, "a new table is in kpc and cm^-3, so set " + tables.lastTableUnit->key() + " after it");
    }
    if (key == "gas.table_x_unit" || key == "gas.table_unit") {
        tables.lastTableUnit = address;
    }
}

/// Returns the value of a setting as a table with the one key "value". What is not written as TOML is text.
toml::table tomlOfSetting(const Address& address, const std::string& key, std::string_view text) {
    const bool bracketed = address.parameter->form != Form::Text && (text.starts_with('[') || text.starts_with('{'));
    try {
        return bracketed || text.starts_with('"') ? parseToml("value = " + std::string(text))
                                                  : toml::table{{"value", std::string(text)}};
    } catch (const InputError&) {
        throw InputError(key, inQuotes(text) + " is not a valid TOML value");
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

ScenarioFile readScenario(const QString& path, const MovedFiles& moved, const JobControl& control) {
    TableFolder tables{.path = QFileInfo(path).path(), .moved = moved, .control = control};
    try {
        return parseScenarioFile(readTextFile(path), &tables);
    } catch (const InputError& error) {
        if (!tables.missing.isEmpty()) {
            throw MissingFileError(path.toStdString() + ": " + error.what(), tables.missing);
        }
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

void applySetting(Scenario& scenario, std::string_view setting, TableFolder* tables) {
    const auto [name, text] = keyAndValue(setting);
    const std::string key(name);
    const bool wholeSpectrum = key.ends_with(".spectrum");
    const Address address = addressOf(wholeSpectrum ? key + ".kind" : key, scenario);
    if (const Relevance relevance = address.relevance(scenario); relevance.use == Use::Foreign) {
        throw InputError(address.key(), std::string(relevance.reason));
    }
    if (tables != nullptr) {
        refuseTableAfterItsUnit(address, *tables);
    }
    const toml::table parsed = tomlOfSetting(address, key, text);
    if (wholeSpectrum && text.find_first_of("[{\"") == 0) {
        scenario.sources[address.item].spectrum = {};
        Reader reader(scenario, tables);
        reader.read(*parsed.get("value"), Section::Spectrum, address.item);
        reader.refuseForeignKeys();
    } else {
        const Scenario before = scenario;
        setFromNode(scenario, address, *parsed.get("value"), tables);
        // If that has ended the expansion, comoving lengths and multiples of the mean keep their present size.
        if (before.expands() && !scenario.expands()) {
            keepProperValues(scenario, before);
        }
    }
}

} // namespace ionfront
