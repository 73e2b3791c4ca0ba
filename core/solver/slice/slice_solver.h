#pragma once

#include "core/base/thread_pool.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/mesh_march.h"
#include "core/solver/slice/cone.h"

namespace ionfront {

/// Solves one step of a slice. It sweeps each source in turn, with the light that the others last sent into each cell,
/// and then takes every cell to the end of the step. That is a Gauss–Seidel iteration over the sources, which is
/// repeated until the gas absorbs the photons that the rays have lost.
class SliceSolver final : public MeshSolver {
public:
    /// Starts from the gas in `start`.
    SliceSolver(const Scenario& scenario, const MeshState& start);

    std::optional<StepSums> solve(const StepPlanner& planner, const std::stop_token& stop) override;
    void accept(Interval step, MeshState& state) override;
    [[nodiscard]] ThreadPool& threadPool() override { return threadPool_; }

private:
    static constexpr int tasks = 4;

    struct SourceLight {
        std::vector<Cone> cones;
        bool on = false;
    };

    void removeDarkSources(const std::vector<double>& brightness);
    [[nodiscard]] bool severalShine() const { return std::ranges::count(sourceLights_, true, &SourceLight::on) > 1; }
    [[nodiscard]] double sweepAll(const std::vector<double>& brightness, const std::stop_token& stop);
    void sweep(std::size_t source, double brightness, const std::stop_token& stop);
    void finishRows(int task, const std::stop_token& stop);
    [[nodiscard]] StepSums sums();

    Scenario scenario_;
    Mesh mesh_;
    WavelengthGroups groups_;
    Coefficients coefficients_;
    std::vector<Recorded> quantities_; ///< The quantities of the gas, in the order of CellLayout.
    RayWeights rayWeights_;
    SliceCells cells_;
    std::vector<SourceLight> sourceLights_;
    std::vector<Ring> rings_; ///< Each task has one ring to work in.
    /// The results of the step, indexed first as Ring::results is, and then by cell.
    std::vector<std::vector<double>> stepResults_;
    ThreadPool threadPool_;
};

} // namespace ionfront
