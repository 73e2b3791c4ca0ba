#pragma once

#include "core/base/thread_pool.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/slice/cone.h"
#include "core/solver/stepping/mesh_state.h"

namespace ionfront {

/// Solves one step of a slice. It sweeps each source in turn, with the light that the others last sent into each cell,
/// and then takes every cell to the end of the step. The step changes the gas only once it is accepted.
class SliceSolver {
public:
    /// Starts from the gas of a plane.
    SliceSolver(const Scenario& scenario, const MeshState& start);

    /// Nothing once stopped. Of the sums, only those by which a step is judged are set.
    std::optional<StepSums> solve(Interval step, const std::stop_token& stop);

    /// Gives the plane the new gas and its arrivals, and adds to its light the step's share of the grid's.
    void accept(Interval step, MeshState& state);

    [[nodiscard]] ThreadPool& threadPool() { return threadPool_; }

private:
    static constexpr int tasks = 4;

    struct SourceLight {
        std::vector<Cone> cones;
        bool on = false;
    };

    void putOutDarkSources(const std::vector<double>& brightness);
    void sweep(std::size_t source, double brightness, const std::stop_token& stop);
    void finishRows(int task, const std::stop_token& stop);
    [[nodiscard]] StepSums sums();

    Scenario scenario_;
    Mesh mesh_;
    WavelengthGroups groups_;
    Coefficients coefficients_;
    std::vector<Recorded> quantities_; ///< in the order of CellLayout
    SliceCells cells_;
    std::vector<SourceLight> sourceLights_;
    std::vector<Ring> rings_;               ///< one for each task
    std::vector<std::vector<double>> ends_; ///< by a ring's line of results, and then by cell
    ThreadPool threadPool_;
};

} // namespace ionfront
