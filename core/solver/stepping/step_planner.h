#pragma once

#include "core/solver/stepping/grid.h"
#include "core/solver/stepping/step_record.h"
#include "core/solver/stepping/step_sums.h"

#include <span>

namespace ionfront {

/// Chooses the steps of each band, by rule (32) of docs/methods.md. They are the grid's own wherever those are short
/// enough, and always end on the grid's times. The backward scheme's are shortened only where an equation does not
/// converge.
class StepPlanner {
public:
    /// `strictness` divides the changes that a step may make.
    StepPlanner(const Scenario& scenario, const Grid& grid, int depth, double strictness);

    [[nodiscard]] bool finished() const { return times_.size() == 1; }

    /// Returns the times at which the steps of the planned band begin, followed by the time at which the last ends.
    [[nodiscard]] std::span<const double> times() const { return times_; }

    [[nodiscard]] Interval firstStep() const { return {times_[0], times_[1]}; }
    [[nodiscard]] double strictness() const { return strictness_; }

    /// Returns the number of the grid's steps that are complete before the planned band.
    [[nodiscard]] int gridStepsDone() const { return gridStepsDone_; }
    [[nodiscard]] bool followsGrid() const;

    enum class Verdict : std::uint8_t {
        Accept, ///< The band is good, and the caller should call advance() next.
        Redo,   ///< The band has been planned again with shorter steps, and must be solved again.
        Fail,   ///< A step has not converged, and cannot be shortened.
    };

    Verdict judge(const StepSums& sums);

    /// Returns whether one of the band's steps changes too much, and would be shortened.
    [[nodiscard]] bool isTooLong(const StepSums& sums, int step) const;

    /// Plans the whole band again with shorter steps, after the iteration between the two streams has not converged.
    Verdict shortenAll();

    /// Records the accepted band, and plans the next one.
    void advance(const StepSums& sums);

    [[nodiscard]] const StepRecord& record() const { return record_; }

private:
    [[nodiscard]] int steps() const { return static_cast<int>(times_.size()) - 1; }
    [[nodiscard]] int laneOf(int step) const { return depth_ - 1 - step; }
    [[nodiscard]] double lengthOf(int step) const { return times_[step + 1] - times_[step]; }
    [[nodiscard]] double shortest() const;
    [[nodiscard]] double longestAt(double time) const;
    [[nodiscard]] bool followsFronts() const;
    [[nodiscard]] double cellsAllowed() const;
    [[nodiscard]] double loadOf(const StepSums& sums, int step) const;
    [[nodiscard]] double nextBreak(double time, double gridTime) const;
    Verdict shorten(int step, double factor, double growth);
    void planFrom(int step);

    Scenario scenario_;
    Expansion expansion_;
    Grid grid_;
    int depth_;
    double strictness_;
    double mostCells_; ///< The most cells per step that a front is allowed on account of the way that it has come.
    long long extraStepsLeft_;
    std::vector<double> times_{0};
    int gridStepsDone_ = 0;
    double wantedLength_; ///< The length that the next step should have, in seconds.
    double growth_ = 1;
    StepRecord record_;
};

} // namespace ionfront
