#pragma once

#include "ui/charts/view/view.h"

#include <functional>

namespace ionfront {

/// Reads what a map shows: its field, without the sign unless its scale has one, or its ratio or difference to the
/// pinned run.
class MapReader {
public:
    MapReader(const SampledRun& run, const MapSettings& map, const std::optional<SampledRun>& pinned);

    /// Returns whether the runs have the field and the wavelength group.
    [[nodiscard]] bool possible() const { return possible_; }

    /// Returns one sample, or NaN where the pinned run does not reach.
    [[nodiscard]] float at(int row, int column) const;

    /// These return the values against x in the nearest row, and against t in the nearest column. They return no points
    /// where nothing is computed.
    [[nodiscard]] std::vector<Point> profile(double time) const;
    [[nodiscard]] std::vector<Point> history(double x) const;

    /// Returns the finite values among a few thousand evenly spread samples.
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

/// Returns a curve against x, with one value for each column.
std::vector<Point> alongColumns(const Thinning& thinning,
                                const std::function<std::optional<double>(int column)>& value);

} // namespace ionfront
