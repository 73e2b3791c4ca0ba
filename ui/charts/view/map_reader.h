#pragma once

#include "ui/charts/view/view.h"

#include <functional>

namespace ionfront {

/// Reads what a map shows: its field, without the sign unless its scale has one, or its ratio or difference to the
/// pinned run.
class MapReader {
public:
    MapReader(const SampledRun& run, const MapSettings& map, const std::optional<SampledRun>& pinned);

    /// Whether the runs have the field and the wavelength group.
    [[nodiscard]] bool possible() const { return possible_; }

    /// Not a number where the pinned run does not reach.
    [[nodiscard]] float at(int row, int column) const;

    /// Against x at the nearest row, and against t in the nearest column; empty where nothing is computed.
    [[nodiscard]] std::vector<Point> profile(double time) const;
    [[nodiscard]] std::vector<Point> history(double x) const;

    /// Over a few thousand evenly spread samples, of those that are finite.
    [[nodiscard]] std::vector<float> survey() const;

private:
    const SampledRun& run_;
    Comparison comparison_;
    FieldReader own_;
    std::optional<FieldReader> other_;
    bool sameGrid_ = false;
    bool possible_;
    bool signed_;
};

/// A value for each column as a curve.
std::vector<Point> alongColumns(const Thinning& thinning,
                                const std::function<std::optional<double>(int column)>& value);

} // namespace ionfront
