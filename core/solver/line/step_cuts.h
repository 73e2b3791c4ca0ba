#pragma once

#include "core/scenario/light_paths.h"
#include "core/solver/line/diagonal_array.h"
#include "core/solver/stepping/grid.h"

#include <span>

namespace ionfront {

/// The grid's times on the march's own clock, for a cell that light reaches after covering some distance.
struct RetardedTimes {
    const Grid& grid;
    const LightPaths& paths;
    std::span<const double> conformal; ///< η at each of the grid's times. This is empty if light's paths are steady.
    double conformalLag = 0;           ///< The distance over the speed of light.

    [[nodiscard]] double at(int stepsDone) const {
        const double time = grid.time(stepsDone);
        return conformal.empty() || conformalLag == 0
                   ? time - conformalLag
                   : std::min(paths.timeAt(conformal[stepsDone] - conformalLag), time);
    }
};

/// Cuts the steps of a band at the grid's times, so that a quantity can be summed over each of the grid's steps.
class StepCuts {
public:
    /// A time within a band, given as a step and the share of that step that has passed.
    struct Position {
        int step = 0;
        double share = 0;
    };

    /// Says how a piece of a step is weighted: an amount by its share of that step, and a rate by its share of the
    /// grid's step.
    enum class Weight : std::uint8_t { Amount, Rate };

    /// Cuts the band's `times` up to `until` at the reported times. `done` of the grid's steps have ended before.
    void cut(std::span<const double> times, double until, const RetardedTimes& reported, int done);

    /// Does what cut() does, but far faster, for a band of the grid's own steps. Each is cut once, at the same share.
    void cutEvenly(std::span<const double> times, const Grid& grid, double shift, int done);

    /// Returns how many of the grid's steps end within the band.
    [[nodiscard]] int endCount() const { return endCount_; }
    [[nodiscard]] Position end(int i) const { return evenShare_ ? Position{i, *evenShare_} : ends_[i].at; }
    [[nodiscard]] Position last() const { return last_; }

    /// Calls `finish` with the sum over each of the grid's steps that ends, and leaves the rest in `carried`.
    template <class Finish>
    void sumUp(CellSteps values, Weight weight, double& carried, Finish finish) const {
        double sum = carried;
        if (evenShare_) {
            const double share = *evenShare_;
            for (int step = 0; step < endCount_; ++step) {
                finish(std::exchange(sum, (1 - share) * values[step]) + share * values[step]);
            }
        } else {
            std::size_t next = 0;
            const auto addUpTo = [&](std::size_t end) {
                for (; next < end; ++next) {
                    const Piece& piece = pieces_[next];
                    sum += values[piece.step] * (weight == Weight::Amount ? piece.share : piece.shareOfGrid);
                }
            };
            for (const End& end : ends_) {
                addUpTo(end.pieces);
                finish(std::exchange(sum, 0));
            }
            addUpTo(pieces_.size());
        }
        carried = sum;
    }

private:
    struct Piece {
        int step = 0;
        double share = 0;
        double shareOfGrid = 0;
    };

    struct End {
        std::size_t pieces = 0; ///< The number of pieces before this end.
        Position at;
    };

    std::vector<Piece> pieces_;
    std::vector<End> ends_;
    std::optional<double> evenShare_;
    int endCount_ = 0;
    Position last_;
};

} // namespace ionfront
