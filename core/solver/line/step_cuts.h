#pragma once

#include "core/solver/line/diagonal_array.h"
#include "core/solver/stepping/grid.h"

#include <span>

namespace ionfront {

/// The steps of a band, cut at the grid's times, so that a quantity can be summed from one of those to the next.
class StepCuts {
public:
    /// A place within the band's steps.
    struct Position {
        int step = 0;
        double share = 0;
    };

    /// What a value counts for: an amount by the share of its own step, a rate by the share of the grid's.
    enum class Weight : std::uint8_t { Amount, Rate };

    /// The band's `times` up to `until` lie `shift` before the grid's, of whose steps `done` have ended before.
    void cut(std::span<const double> times, double until, const Grid& grid, double shift, int done);

    /// The same, far faster, for a band of the grid's own steps: each is cut once, and all at the same share.
    void cutEvenly(std::span<const double> times, const Grid& grid, double shift, int done);

    /// How many of the grid's steps end.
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
        std::size_t pieces = 0; ///< before it
        Position at;
    };

    std::vector<Piece> pieces_;
    std::vector<End> ends_;
    std::optional<double> evenShare_;
    int endCount_ = 0;
    Position last_;
};

} // namespace ionfront
