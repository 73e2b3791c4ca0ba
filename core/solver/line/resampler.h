#pragma once

#include "core/solver/line/pass.h"
#include "core/solver/line/step_cuts.h"
#include "core/solver/stepping/light_travel.h"

#include <functional>
#include <span>

namespace ionfront {

/// Turns bands of the march's own steps into bands of the grid's steps: the gas at each reported time, and the light as
/// its mean since the last. In retarded time (33) of docs/methods.md, a cell's results are due later by the time that
/// light takes to reach it, and wait in a queue until then. Rates count as constant within a step, so the budget still
/// closes.
class Resampler {
public:
    /// The resampler keeps the same quantities as `like`, which is a band of the solver.
    Resampler(const Scenario& scenario, const Band& like, LightTravel travel);

    /// Adds a band that was solved without light, and in real time. A march in retarded time begins with such bands,
    /// since each cell lies in the dark until the light can reach it.
    void addDark(const Band& solved, const CellAmounts& amounts, std::span<const double> times);

    /// Calls `set` with the gas of each cell as the light reaches it.
    void forGasAfterDark(const std::function<void(Recorded what, int cell, double value)>& set) const;

    /// Adds a solved band, and returns a band of the grid's steps that it completes, or null if there are none. They
    /// follow the first `gridStepsDone` steps.
    const Band* add(const Band& solved, const CellAmounts& amounts, std::span<const double> times, int gridStepsDone);

private:
    enum class Stage : std::uint8_t { Dark, Lit, LitInGridSteps };

    /// A quantity that the bands keep for each cell.
    struct KeptQuantity {
        std::optional<Recorded> what; ///< This is empty for the light of the wavelength group `group`.
        std::size_t group = 0;
        bool ofGas = false; ///< A quantity of the gas is taken at the end of a step, and not as its mean.
        /// For each cell, this holds the gas now, or the light summed since the last reported time.
        std::vector<double> running;
        std::vector<double> queues;
    };

    /// The sums over the cells for one of the grid's steps.
    struct Sums {
        double neutralColumn = 0, light = 0;
        std::array<double, 1 + gasTerms.size()> amounts{}; ///< The absorbed light, followed by each GasTerm.
    };

    /// The cells that one thread takes. Their sums stay apart, so that results do not depend on the threads.
    struct alignas(64) Stretch {
        int firstCell = 0, endCell = 0;
        StepCuts cuts;
        std::vector<Sums> sums; ///< A ring buffer with a slot for each step that is not yet handed out.
        std::vector<Arrival> arrivals;
    };

    void resampleCells(const Band& solved, const CellAmounts& amounts, std::span<const double> times, Stage stage);
    void resampleStretch(Stretch& stretch, const Band& solved, const CellAmounts& amounts,
                         std::span<const double> times, Stage stage);
    void resample(Stretch& stretch, KeptQuantity& kept, const Band& solved, int cell);
    void noteArrival(Stretch& stretch, const Band& solved, int cell, std::span<const double> times,
                     double distance) const;
    [[nodiscard]] Sums takeSums(std::size_t slot);
    void resampleEscape(const Band& solved, std::span<const double> times);
    void closeTotals(const Band& solved, std::span<const double> times);
    [[nodiscard]] RetardedTimes reportedAt(double distance) const {
        return {band_.grid, paths_, conformalTimes_, distance / paths_.speed()};
    }
    [[nodiscard]] std::size_t slotOf(int step) const { return static_cast<std::size_t>(step) & (slots_ - 1); }

    bool retarded_;
    LightPaths paths_;
    std::vector<double> conformalTimes_;
    Band band_;
    std::vector<KeptQuantity> kept_;
    std::vector<double> volume_, distance_;
    std::vector<int> stepsDone_; ///< The number of the grid's steps that each cell has completed.
    std::vector<std::size_t> queueStart_;
    std::vector<std::array<double, 1 + gasTerms.size()>> runningAmounts_;
    std::size_t slots_ = 1;
    std::vector<Stretch> stretches_;
    std::vector<double> escaping_; ///< The escaping light for each slot, group and edge.
    std::vector<double> runningEscape_;
    int edgeStepsDone_ = 0;
    PhotonBudget budget_;
    double absorbed_ = 0;
};

} // namespace ionfront
