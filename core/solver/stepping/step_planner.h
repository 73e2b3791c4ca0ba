#pragma once

#include "core/solver/stepping/grid.h"
#include "core/solver/stepping/step_record.h"
#include "core/solver/stepping/step_sums.h"

#include <span>

namespace ionfront {

/// Chooses the steps of each band, by rule (11) of docs/model.md. They are the grid's own wherever those are short
/// enough, and always end on the grid's times. The backward scheme's are shortened only where an equation does not
/// converge.
class StepPlanner {
public:
    /// `strictness` divides the changes that a step may make.
    StepPlanner(const Scenario& scenario, const Grid& grid, int depth, double strictness);

    [[nodiscard]] bool finished() const { return times_.size() == 1; }

    /// Before, between and after the steps of the band that is to be solved.
    [[nodiscard]] std::span<const double> times() const { return times_; }

    /// The grid's steps that are done before that band.
    [[nodiscard]] int gridStepsDone() const { return done_; }
    [[nodiscard]] bool followsGrid() const;

    enum class Verdict : std::uint8_t {
        Accept, ///< call advance() next
        Redo,   ///< the band has been planned again
        Fail,   ///< a step has not converged, and cannot be shortened
    };

    Verdict judge(const StepSums& sums);

    /// For a band in which the two streams have not settled.
    Verdict shortenAll();

    /// Plans the next band.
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
    double mostCells_; ///< that a front may cross in a step, however far it has come
    long long effortLeft_;
    std::vector<double> times_{0};
    int done_ = 0;
    double length_; ///< wanted for the next step
    double growth_ = 1;
    StepRecord record_;
};

} // namespace ionfront
