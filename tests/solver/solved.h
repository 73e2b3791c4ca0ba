#pragma once

#include "core/analysis/runs/solve.h"

#include <set>

namespace ionfront {

/// Solves a scenario and holds the values that a test wants to look at, indexed by the number of steps done.
struct Solved {
    Grid grid;
    Mesh mesh;
    std::vector<double> density;
    std::vector<std::array<std::vector<double>, recordedCount>> rows;
    PhotonBudget budget;

    /// Keeps the values after every step, or only after the steps in `wanted` if that names any.
    explicit Solved(const Scenario& scenario, const std::set<long>& wanted = {}, const MarchOptions& options = {})
        : grid(Grid::of(scenario)), mesh(Mesh::of(scenario)), rows(grid.steps + 1) {
        const auto keepWanted = [&](const ReportedTimes& times) {
            for (const Snapshot& snapshot : times.snapshots) {
                if (snapshot.stepsDone == 0) {
                    density.assign(snapshot.density.begin(), snapshot.density.end());
                } else if (wanted.empty() || wanted.contains(snapshot.stepsDone)) {
                    keep(snapshot);
                }
            }
        };
        budget = solve(scenario, {keepWanted}, {}, options).value().end.budget;
    }

    [[nodiscard]] const std::vector<double>& at(Recorded what, long done) const {
        return rows.at(done).at(static_cast<std::size_t>(what));
    }
    [[nodiscard]] const std::vector<double>& neutral(long done) const { return at(Recorded::NeutralFraction, done); }

private:
    void keep(const Snapshot& snapshot) {
        for (std::size_t i = 0; i < recordedCount; ++i) {
            for (int cell = 0; !snapshot.values[i].empty() && cell < mesh.size(); ++cell) {
                rows[snapshot.stepsDone][i].push_back(snapshot.values[i][cell]);
            }
        }
    }
};

} // namespace ionfront
