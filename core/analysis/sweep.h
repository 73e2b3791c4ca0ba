#pragma once

#include "core/parameters/address.h"

namespace ionfront {

enum class Spacing : std::uint8_t { Even, Logarithmic };

/// One number of a scenario, varied over a range.
struct Sweep {
    static constexpr int mostValues = 10'000;

    Address address;
    std::vector<Quantity> values;
    Spacing spacing = Spacing::Even;

    /// From "KEY=FROM:TO:N[:log]". Every value gives a valid scenario, or it throws InputError.
    static Sweep parse(std::string_view text, const Scenario& scenario);

    [[nodiscard]] Scenario scenarioAt(Scenario scenario, std::size_t index) const;
};

bool canBeSwept(const Address& address, const Scenario& scenario);

} // namespace ionfront
