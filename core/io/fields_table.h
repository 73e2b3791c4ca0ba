#pragma once

#include "core/analysis/local_state.h"
#include "core/solver/band.h"

namespace ionfront {

enum class FieldColumns : std::uint8_t {
    Standard,
    WithDiagnostics, ///< also the neutral fraction, the time scales, the light of each wavelength group and the 21 cm
                     ///< line
};

/// The text of fields.csv.
class FieldsTable {
public:
    FieldsTable(const Scenario& scenario, FieldColumns columns);

    /// At most; takes no time to find.
    static std::size_t columnCount(const Scenario& scenario, FieldColumns columns);

    [[nodiscard]] const std::vector<int>& watchedGroups() const { return watchedGroups_; }
    [[nodiscard]] std::string header() const;

    /// A row for each cell. Step -1 of the first band is t = 0.
    [[nodiscard]] std::string rows(const Band& band, int step) const;

private:
    Scenario scenario_;
    FieldColumns columns_;
    Recombination recombination_;
    double firstCrossSection_;
    std::vector<int> watchedGroups_;
    std::vector<std::string> names_;
};

} // namespace ionfront
