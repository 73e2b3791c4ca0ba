#pragma once

#include "core/solver/line/pass.h"
#include "core/solver/line/step_cuts.h"
#include "core/solver/stepping/light_travel.h"

#include <functional>
#include <span>

namespace ionfront {

/// Turns bands of the march's own steps into bands of the grid's steps: the gas at each reported time, and the light as
/// its mean since the last. In retarded time (12) of docs/model.md, a cell's results are due later by the time that
/// light takes to reach it, and wait in a queue until then. Rates count as constant within a step, so the budget still
/// closes.
class Resampler {
public:
    /// `like` is a band of the solver, of which this keeps the same quantities.
    Resampler(const Scenario& scenario, const Band& like, LightTravel travel);

    /// In retarded time, each cell first lies in the dark until the light can reach it. These bands are in real time.
    void addDark(const Band& solved, const CellAmounts& amounts, std::span<const double> times);

    /// Calls `set` with the gas of each cell as the light reaches it.
    void forGasAfterDark(const std::function<void(Recorded what, int cell, double value)>& set) const;

    /// Returns the grid's steps that this band completes, if any. They follow on `gridStepsDone`.
    const Band* add(const Band& solved, const CellAmounts& amounts, std::span<const double> times, int gridStepsDone);

private:
    enum class Stage : std::uint8_t { Dark, Lit, LitInGridSteps };

    /// A quantity that the bands keep for each cell.
    struct Kept {
        std::optional<Recorded> what; ///< or else the light of a group
        std::size_t group = 0;
        bool ofGas = false;          ///< and so taken at the end of a step, not as its mean
        std::vector<double> running; ///< by cell: the gas now, or the light summed since the last reported time
        std::vector<double> queues;
    };

    /// The sums over the cells for one of the grid's steps.
    struct Sums {
        double neutralColumn = 0, light = 0;
        std::array<double, 1 + gasTerms.size()> amounts{}; ///< the light that is absorbed, and then the gas's terms
    };

    /// The cells that one thread takes. Their sums stay apart, so that results do not depend on the threads.
    struct alignas(64) Stretch {
        int firstCell = 0, endCell = 0;
        StepCuts cuts;
        std::vector<Sums> sums; ///< a ring, with a slot for each step that is not yet handed out
        std::vector<Arrival> arrivals;
    };

    void resampleCells(const Band& solved, const CellAmounts& amounts, std::span<const double> times, Stage stage);
    void resampleStretch(Stretch& stretch, const Band& solved, const CellAmounts& amounts,
                         std::span<const double> times, Stage stage);
    void resample(Stretch& stretch, Kept& kept, const Band& solved, int cell);
    void noteArrival(Stretch& stretch, const Band& solved, int cell, std::span<const double> times, double shift) const;
    [[nodiscard]] Sums takeSums(std::size_t slot);
    void resampleEscape(const Band& solved, std::span<const double> times);
    void closeTotals(const Band& solved, std::span<const double> times);
    [[nodiscard]] std::size_t slotOf(int step) const { return static_cast<std::size_t>(step) & (slots_ - 1); }

    bool retarded_;
    double lightSpeed_;
    Band band_;
    std::vector<Kept> kept_;
    std::vector<double> volume_, travelTime_;
    std::vector<int> stepsDone_; ///< by cell
    std::vector<std::size_t> queueStart_;
    std::vector<std::array<double, 1 + gasTerms.size()>> runningAmounts_;
    std::size_t slots_ = 1;
    std::vector<Stretch> stretches_;
    std::vector<double> escaping_; ///< by slot, edge and group
    std::vector<double> runningEscape_;
    int edgeStepsDone_ = 0;
    PhotonBudget budget_;
    double absorbed_ = 0;
};

} // namespace ionfront
