#pragma once

#include "ui/charts/view.h"

#include <functional>

namespace ionfront {

/// Reads what a pane shows: the size of its channel, or that against the pinned run.
class PaneReader {
public:
    PaneReader(const Picture& picture, const Pane& pane, const std::optional<Picture>& pinned);

    /// Whether the pictures hold what it needs.
    [[nodiscard]] bool possible() const { return possible_; }

    /// Not a number where the pinned run does not reach.
    [[nodiscard]] float at(int row, int column) const;

    /// Against x at the nearest row, and against t in the nearest column; empty where nothing is computed.
    [[nodiscard]] std::vector<Point> profile(double time) const;
    [[nodiscard]] std::vector<Point> history(double x) const;

    /// Over a few thousand evenly spread samples, of those that are finite.
    [[nodiscard]] std::vector<float> survey() const;

private:
    const Picture& picture_;
    Comparison comparison_;
    ChannelReader own_;
    std::optional<ChannelReader> other_;
    bool sameGrid_ = false;
    bool possible_;
};

/// A value for each column as a curve.
std::vector<Point> alongColumns(const Thinning& thinning,
                                const std::function<std::optional<double>(int column)>& value);

} // namespace ionfront
