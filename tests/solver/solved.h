#pragma once

#include "core/solver/march.h"

#include <set>

namespace ionfront {

/// The steps of a run that a test wants to look at, by the number of steps done.
struct Solved {
    Grid grid;
    std::vector<double> density;
    std::vector<std::array<std::vector<double>, recordedCount>> rows;
    PhotonBudget budget;

    /// Keeps all steps unless some are named.
    explicit Solved(const Scenario& scenario, const std::set<long>& wanted = {})
        : grid(Grid::of(scenario)), rows(grid.steps + 1) {
        March march(scenario);
        while (const Band* band = march.next()) {
            density = band->density;
            for (int step = 0; step < band->steps; ++step) {
                if (const int done = band->firstStep + step + 1; wanted.empty() || wanted.contains(done)) {
                    keep(*band, step, rows[done]);
                }
            }
        }
        budget = march.budget();
    }

    [[nodiscard]] const std::vector<double>& at(Recorded what, long done) const {
        return rows.at(done).at(static_cast<std::size_t>(what));
    }
    [[nodiscard]] const std::vector<double>& neutral(long done) const { return at(Recorded::NeutralFraction, done); }

private:
    static void keep(const Band& band, int step, std::array<std::vector<double>, recordedCount>& row) {
        for (std::size_t i = 0; i < recordedCount; ++i) {
            for (int cell = 0; band.has(static_cast<Recorded>(i)) && cell < band.grid.cells; ++cell) {
                row[i].push_back(band.of(static_cast<Recorded>(i), step)[cell]);
            }
        }
    }
};

} // namespace ionfront
