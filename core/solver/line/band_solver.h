#pragma once

#include "core/solver/line/discretise.h"

namespace ionfront {

enum class Sources : std::uint8_t { Shine, Dark };

/// Solves equations (25) to (31) of docs/methods.md for one band of steps of any lengths, iterating between the two
/// streams where both shine, and sums the budget (5). A band is then either accepted or undone.
class BandSolver {
public:
    enum class Outcome : std::uint8_t { Solved, Stopped, StreamsUnsettled };

    BandSolver(const Scenario& scenario, const std::vector<int>& watchedGroups, LightTravel travel);

    /// Solves a band. `times` are the boundaries of its steps, of which there are at most depth(). If there are fewer,
    /// the gas is left undefined afterwards.
    Outcome solve(std::span<const double> times, Sources sources, const std::stop_token& stop);
    void undo();
    void accept();

    /// Sets one quantity of the gas in a cell, which counts from the left.
    void setGas(Recorded what, int cell, double value);

    [[nodiscard]] int depth() const { return coefficients_.depth; }
    [[nodiscard]] const StepSums& sums() const { return sums_; }
    [[nodiscard]] const CellAmounts& amounts() const { return amounts_; }
    [[nodiscard]] Band& band() { return band_; }

private:
    struct StreamState {
        std::vector<Injection> injections;
        GroupLanes escaped;
    };

    DiagonalArray& array(Recorded what) { return band_.arrays.at(static_cast<std::size_t>(what)); }
    StreamState& stateOf(Stream stream) { return stream == Stream::Rightward ? rightward_ : leftward_; }
    [[nodiscard]] bool facesAlong(Stream stream) const { return gas_.mirrored == (stream == Stream::Leftward); }
    [[nodiscard]] std::vector<double> cellsFromLeft(const CellValues& values) const;
    bool shines(Stream stream);
    bool pass(Stream stream, std::vector<DiagonalArray>& inflow, const std::stop_token& stop);
    Outcome iterateStreams(const std::stop_token& stop);
    void guessInflow();
    [[nodiscard]] double imbalance() const;
    void addStep(PhotonBudget& budget, int step) const;

    Scenario scenario_;
    WavelengthGroups groups_;
    Coefficients coefficients_;
    GasState gas_;
    GasState start_; ///< The changing part of the gas as it was at the start of the band.
    Band band_;
    CellAmounts amounts_;
    StreamState rightward_, leftward_;
    std::vector<DiagonalArray> inflow_;
    /// The lengths of the steps that `inflow_` belongs to. This is empty if `inflow_` is no guide to the next band.
    LaneValues inflowSteps_;
    StepSums sums_;
    PhotonBudget budget_;
};

} // namespace ionfront
