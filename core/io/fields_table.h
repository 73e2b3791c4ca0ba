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

/// Turns snapshots into the columns of fields.csv and the cubes of fields.h5.
class FieldsTable {
public:
    /// A column that has a value for each cell and time, unlike the time, the place and the redshift.
    struct Column {
        std::string name;
        std::string_view unit;
    };

    /// Holds what is the same for all cells of a snapshot.
    struct Moment {
        const Snapshot& snapshot;
        Epoch epoch;
        double meanDilution;
    };

    FieldsTable(const Scenario& scenario, FieldColumns columns);

    /// Returns an upper bound on the number of columns, without the cost of working out the wavelength groups.
    static std::size_t columnCount(const Scenario& scenario, FieldColumns columns);

    [[nodiscard]] const std::vector<int>& watchedGroups() const { return watchedGroups_; }
    [[nodiscard]] const std::vector<Column>& cellColumns() const { return cellColumns_; }
    [[nodiscard]] std::string header() const;
    [[nodiscard]] Moment momentOf(const Snapshot& snapshot) const;

    /// Replaces `values` by those of one cell, in the order of cellColumns().
    void readCell(const Moment& moment, int cell, std::vector<double>& values) const;

    /// Returns the lines of the cells in one row of the mesh. In a volume the row lies just above the middle in z.
    [[nodiscard]] std::string lines(const Snapshot& snapshot, int row) const;

private:
    Scenario scenario_;
    FieldColumns columns_;
    Recombination recombination_;
    Epochs epochs_;
    std::optional<double> onlyCrossSection_; ///< The cross-section of hydrogen, if the run has only one wavelength.
    std::array<double, recordedCount>
        unrecorded_{}; ///< A quantity that the march does not record keeps its value of t = 0.
    double background_;
    std::vector<int> watchedGroups_;
    std::vector<Column> cellColumns_;
};

} // namespace ionfront
