#pragma once

#include "core/parameters/parameter.h"

namespace ionfront {

/// One value of a scenario: a parameter and, for clumps and sources, which of them.
struct Address {
    const Parameter* parameter = nullptr;
    std::size_t item = 0;

    [[nodiscard]] Section section() const { return parameter->access.section; }
    [[nodiscard]] std::string key() const;   ///< "source.2.flux"
    [[nodiscard]] std::string label() const; ///< "Source 2 flux"
    [[nodiscard]] bool existsIn(const Scenario& scenario) const;
    [[nodiscard]] Relevance relevance(const Scenario& scenario) const;
    [[nodiscard]] Value get(const Scenario& scenario) const;

    /// Throws InputError if the value lies outside the parameter's limits.
    void set(Scenario& scenario, const Value& value) const;

    bool operator==(const Address&) const = default;
};

/// A section's name in a file: "gas.clump".
std::string_view sectionPath(Section section);

/// A section's part of a key: "gas.clump.1".
std::string sectionKey(Section section, std::size_t item);

std::size_t itemCount(const Scenario& scenario, Section section);
std::vector<Address> addressesOf(Section section, std::size_t item);
std::vector<Address> addressesIn(const Scenario& scenario);

/// Throws InputError, naming the nearest known key. The clump or source need not exist.
Address addressOf(std::string_view key);

/// As above, for a clump or source that must exist.
Address addressOf(std::string_view key, const Scenario& scenario);

} // namespace ionfront
