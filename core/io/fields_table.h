#pragma once

#include "core/analysis/sampling/local_state.h"
#include "core/io/csv.h"
#include "core/solver/stepping/snapshot.h"

namespace ionfront {

enum class FieldColumns : std::uint8_t {
    Standard,
    /// Adds the neutral fraction, the time scales, the light of each wavelength group and the 21 cm line.
    WithDiagnostics,
};

/// Builds the text of fields.csv from snapshots.
class FieldsTable {
public:
    FieldsTable(const Scenario& scenario, FieldColumns columns);

    /// Returns an upper bound on the number of columns, without the cost of working out the wavelength groups.
    static std::size_t columnCount(const Scenario& scenario, FieldColumns columns);

    [[nodiscard]] const std::vector<int>& watchedGroups() const { return watchedGroups_; }
    [[nodiscard]] std::string header() const;

    /// Returns the lines of the cells in one row of the mesh.
    [[nodiscard]] std::string lines(const Snapshot& snapshot, int row) const;

private:
    [[nodiscard]] double valueAt(const Snapshot& snapshot, Recorded what, int cell) const;

    Scenario scenario_;
    FieldColumns columns_;
    Recombination recombination_;
    std::optional<double> onlyCrossSection_; ///< The cross-section of hydrogen, if the run has only one wavelength.
    std::vector<int> watchedGroups_;
    std::vector<std::string> names_;
};

} // namespace ionfront
