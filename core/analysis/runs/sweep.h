#pragma once

#include "core/parameters/address.h"

namespace ionfront {

enum class Spacing : std::uint8_t { Even, Logarithmic };

/// Says which unit a number has if it is given without one: the unit of its key in files and commands, or the unit of
/// the scenario's present value.
enum class BareUnit : std::uint8_t { OfTheKey, AsShown };

/// The values that one number of a scenario takes.
struct Variation {
    Address address;
    std::vector<Quantity> values;
    Spacing spacing = Spacing::Even; ///< A list of values gets the spacing that suits it best.

    /// Parses "KEY=FROM:TO:N[:log]" or "KEY=A,B,C". Throws InputError.
    static Variation parse(std::string_view text, const Scenario& scenario, BareUnit bare);
};

/// A sweep has a run for each value of one parameter, or for each pair of values of two. The first varies fastest.
/// With no parameter, it has the scenario's own run.
struct Sweep {
    static constexpr int mostRuns = 10'000;
    std::vector<Variation> variations;

    /// Parses one text for each variation. Throws InputError unless every run has a valid scenario.
    static Sweep parse(const std::vector<std::string>& texts, const Scenario& scenario,
                       BareUnit bare = BareUnit::OfTheKey);

    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] Quantity valueOf(std::size_t variation, std::size_t run) const;
    [[nodiscard]] Scenario scenarioAt(Scenario scenario, std::size_t run) const;

    /// Returns a name for a run, such as "Ambient = 10⁻⁴ cm⁻³".
    [[nodiscard]] std::string nameOf(std::size_t run) const;
};

bool canBeSwept(const Address& address, const Scenario& scenario);

} // namespace ionfront
