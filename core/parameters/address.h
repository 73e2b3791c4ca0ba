#pragma once

#include "core/parameters/parameter.h"

namespace ionfront {

/// Identifies one value of a scenario by its parameter and, for a clump or a source, by the index of that item.
struct Address {
    const Parameter* parameter = nullptr;
    std::size_t item = 0;

    [[nodiscard]] Section section() const { return parameter->access.section; }
    [[nodiscard]] std::string key() const;   ///< Returns a key such as "source.2.flux".
    [[nodiscard]] std::string label() const; ///< Returns a label such as "Source 2 flux".
    [[nodiscard]] bool existsIn(const Scenario& scenario) const;
    [[nodiscard]] Relevance relevance(const Scenario& scenario) const;
    [[nodiscard]] Value get(const Scenario& scenario) const;

    /// Throws InputError if the value lies outside the parameter's limits.
    void set(Scenario& scenario, const Value& value) const;

    bool operator==(const Address&) const = default;
};

/// Returns a section's name in a file, such as "gas.clump".
std::string_view sectionPath(Section section);

/// Returns a section's part of a key, such as "gas.clump.1".
std::string sectionKey(Section section, std::size_t item);

std::size_t itemCount(const Scenario& scenario, Section section);
std::vector<Address> addressesOf(Section section, std::size_t item);
std::vector<Address> addressesIn(const Scenario& scenario);

/// Returns the address of a key, whose clump or source need not exist. Throws InputError for an unknown key, naming the
/// nearest known one.
Address addressOf(std::string_view key);

/// Returns the address of a key, and also throws InputError if the scenario lacks its clump or source.
Address addressOf(std::string_view key, const Scenario& scenario);

} // namespace ionfront
