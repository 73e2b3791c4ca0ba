#pragma once

#include "core/analysis/local_state.h"
#include "core/io/csv.h"
#include "core/solver/band.h"
#include "core/solver/plane.h"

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
    [[nodiscard]] std::string rows(const Plane& plane, int row) const;

private:
    /// One cell at one time. Its densities are those of t = 0.
    struct Cell {
        double x = 0;
        std::optional<double> y;
        double density = 0;
        double rateOfChange = 0;
        std::array<double, recordedCount> values{};
        std::vector<double> groupLight;

        [[nodiscard]] double operator[](Recorded what) const { return values[static_cast<std::size_t>(what)]; }
    };

    /// What all cells share.
    struct Moment {
        double time;
        Epoch epoch;
        double meanDilution; ///< over the step
    };

    [[nodiscard]] Moment momentAt(double time, Interval step) const;
    void addRow(CsvText& text, const Moment& moment, const Cell& cell) const;

    Scenario scenario_;
    FieldColumns columns_;
    Recombination recombination_;
    std::optional<double> onlyCrossSection_; ///< if there is one wavelength
    std::vector<int> watchedGroups_;
    std::vector<std::string> names_;
};

} // namespace ionfront
