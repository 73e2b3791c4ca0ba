#include "core/parameters/address.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/parameters/values.h"
#include "core/scenario/cosmology.h"

#include <array>
#include <charconv>

namespace ionfront {
namespace {

constexpr std::array sections{Section::Top,      Section::Domain,  Section::Gas,    Section::Clump,    Section::Source,
                              Section::Spectrum, Section::Physics, Section::Solver, Section::Cosmology};

bool isNumbered(Section section) {
    return section == Section::Clump || section == Section::Source || section == Section::Spectrum;
}

std::size_t itemNamedIn(std::string_view key) {
    for (const std::string_view part : split(key, '.')) {
        std::size_t number = 0;
        if (std::from_chars(part.data(), part.data() + part.size(), number).ec == std::errc() && number > 0) {
            return number - 1;
        }
    }
    return 0;
}

} // namespace

std::string Address::key() const {
    return (section() == Section::Top ? "" : sectionKey(section(), item) + ".") + std::string(parameter->name);
}

std::string Address::label() const {
    if (!isNumbered(section())) {
        return std::string(parameter->label);
    }
    return (section() == Section::Clump ? "Clump " : "Source ") + std::to_string(item + 1) + " " +
           withinASentence(parameter->label);
}

bool Address::existsIn(const Scenario& scenario) const {
    return item < itemCount(scenario, section());
}

Relevance Address::relevance(const Scenario& scenario) const {
    return parameter->relevance != nullptr ? parameter->relevance(scenario, item) : Relevance{};
}

Value Address::get(const Scenario& scenario) const {
    return parameter->access.get(scenario, item);
}

void Address::set(Scenario& scenario, const Value& value) const {
    const auto* const quantity = std::get_if<Quantity>(&value);
    checkLimits(*this, quantity != nullptr ? resolved(scenario, *quantity) : value);
    parameter->access.set(scenario, item, value);
    resolve(scenario);
}

std::string_view sectionPath(Section section) {
    constexpr std::array<std::string_view, sections.size()> paths{
        "", "domain", "gas", "gas.clump", "source", "source.spectrum", "physics", "solver", "cosmology"};
    return paths.at(static_cast<std::size_t>(section));
}

std::string sectionKey(Section section, std::size_t item) {
    if (section == Section::Spectrum) {
        return "source." + std::to_string(item + 1) + ".spectrum";
    }
    return std::string(sectionPath(section)) + (isNumbered(section) ? "." + std::to_string(item + 1) : "");
}

std::size_t itemCount(const Scenario& scenario, Section section) {
    if (section == Section::Clump) {
        return scenario.gas.clumps.size();
    }
    return isNumbered(section) ? scenario.sources.size() : 1;
}

std::vector<Address> addressesOf(Section section, std::size_t item) {
    std::vector<Address> addresses;
    for (const Parameter& parameter : parameterTable()) {
        if (parameter.access.section == section) {
            addresses.push_back({&parameter, item});
        }
    }
    return addresses;
}

std::vector<Address> addressesIn(const Scenario& scenario) {
    std::vector<Address> addresses;
    for (const Section section : sections) {
        for (std::size_t item = 0; item < itemCount(scenario, section); ++item) {
            std::ranges::copy(addressesOf(section, item), std::back_inserter(addresses));
        }
    }
    return addresses;
}

Address addressOf(std::string_view key) {
    const std::string wanted = (key.starts_with("clump.") ? "gas." : "") + std::string(key);
    const std::size_t item = itemNamedIn(wanted);
    std::vector<std::string> known;
    for (const Parameter& parameter : parameterTable()) {
        const Address address{&parameter, isNumbered(parameter.access.section) ? item : 0};
        if (known.emplace_back(address.key()) == wanted) {
            return address;
        }
    }
    throw InputError("unknown key " + inQuotes(key) + "; the nearest known key is " +
                     inQuotes(nearestWord(wanted, known)));
}

Address addressOf(std::string_view key, const Scenario& scenario) {
    const Address address = addressOf(key);
    if (!address.existsIn(scenario)) {
        const std::string kind = address.section() == Section::Clump ? "clump" : "source";
        throw InputError(address.key(), "there is no " + kind + " " + std::to_string(address.item + 1) +
                                            "; the scenario has " +
                                            std::to_string(itemCount(scenario, address.section())));
    }
    return address;
}

} // namespace ionfront
