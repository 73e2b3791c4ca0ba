#pragma once

#include "core/parameters/address.h"

namespace ionfront {

enum class Spacing : std::uint8_t { Even, Logarithmic };

/// Of a number that is given without a unit: that of files and commands, or the one that the scenario's value has.
enum class BareUnit : std::uint8_t { OfTheKey, AsShown };

/// The values that one number of a scenario takes.
struct Variation {
    Address address;
    std::vector<Quantity> values;
    Spacing spacing = Spacing::Even; ///< for a list, the one that suits it

    /// From "KEY=FROM:TO:N[:log]" or "KEY=A,B,C". Throws InputError.
    static Variation parse(std::string_view text, const Scenario& scenario, BareUnit bare);
};

/// A run for each value of one number, or for each pair of values of two. The first varies fastest.
struct Sweep {
    static constexpr int mostRuns = 10'000;
    std::vector<Variation> variations;

    /// Every run has a valid scenario, or it throws InputError.
    static Sweep parse(const std::vector<std::string>& texts, const Scenario& scenario,
                       BareUnit bare = BareUnit::OfTheKey);

    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] Quantity valueOf(std::size_t variation, std::size_t run) const;
    [[nodiscard]] Scenario scenarioAt(Scenario scenario, std::size_t run) const;

    /// "Ambient = 10⁻⁴ cm⁻³"
    [[nodiscard]] std::string nameOf(std::size_t run) const;
};

bool canBeSwept(const Address& address, const Scenario& scenario);

} // namespace ionfront
