#pragma once

#include "core/solver/mesh_march.h"
#include "core/solver/volume/transport.h"

namespace ionfront {

/// Solves one step of a volume. Light and gas take turns: the light is swept with the opacity fixed, and then every
/// cell is solved with the light that enters it fixed. That is repeated until the gas absorbs the photons that the
/// sweep has lost.
class VolumeSolver final : public MeshSolver {
public:
    /// Starts from the gas in `start`.
    VolumeSolver(const Scenario& scenario, const MeshState& start);

    std::optional<StepSums> solve(const StepPlanner& planner, const std::stop_token& stop) override;
    void accept(Interval step, MeshState& state) override;
    [[nodiscard]] ThreadPool& threadPool() override { return threadPool_; }

private:
    /// Holds the sums over all cells. Photons and atoms are counted for the whole step and volume.
    struct GasTotals {
        std::array<double, gasTerms.size()> terms{};
        double absorbed = 0;
        double mismatch = 0;
        StepSums sums{1};
    };

    VolumeSolver(const Scenario& scenario, const MeshState& start, const WavelengthGroups& groups);

    /// Calls `work` with the first and the end of each block of cells. The blocks are the same for any number of
    /// threads.
    void forEachBlock(const std::function<void(int block, int first, int end)>& work);
    [[nodiscard]] GasTotals solveGas(const std::stop_token& stop);

    Expansion expansion_;
    Mesh mesh_;
    Coefficients coefficients_;
    std::vector<Recorded> quantities_;
    VolumeCells cells_;
    Transport transport_;
    ThreadPool threadPool_;
    GasTotals gas_;
    SweepTotals light_;
};

} // namespace ionfront
