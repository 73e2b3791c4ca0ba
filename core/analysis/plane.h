#pragma once

#include "core/solver/band.h"

#include <memory>
#include <optional>
#include <utility>

/// A copy of the x–t plane that is small enough to keep and to draw.
namespace ionfront {

enum class Field : std::uint8_t { NeutralDensity, RateOfChange, Intensity };

inline constexpr std::array fields{Field::NeutralDensity, Field::RateOfChange, Field::Intensity};

/// How cells and steps are gathered into columns and rows.
struct Thinning {
    static constexpr int mostSamples = 2048; ///< along either axis

    Grid grid;

    [[nodiscard]] int cellsPerColumn() const { return (grid.cells + mostSamples - 1) / mostSamples; }
    [[nodiscard]] int stepsPerRow() const { return (grid.steps + mostSamples - 1) / mostSamples; }
    [[nodiscard]] int columns() const { return (grid.cells + cellsPerColumn() - 1) / cellsPerColumn(); }
    [[nodiscard]] int rows() const { return (grid.steps + stepsPerRow() - 1) / stepsPerRow(); }
    [[nodiscard]] bool thins() const { return cellsPerColumn() > 1 || stepsPerRow() > 1; }
    [[nodiscard]] int columnAt(double x) const;
    [[nodiscard]] int rowAt(double time) const; ///< the row whose steps hold the time
    [[nodiscard]] double centreOf(int column) const;
    [[nodiscard]] double timeAfter(int rowsDone) const;
};

/// Each sample is the value of largest size among its cells, so that a thin clump stays visible. N0 is taken at the
/// row's end; I and dN0/dt are the largest among its steps too, so that a short pulse stays visible.
struct Row {
    std::array<std::vector<float>, fields.size()> samples;

    [[nodiscard]] const std::vector<float>& of(Field field) const {
        return samples.at(static_cast<std::size_t>(field));
    }
};

using Rows = std::vector<std::shared_ptr<const Row>>;

/// Turns a march's bands into rows.
class RowCollector {
public:
    void add(const Band& band);

    /// The rows finished since the last call.
    Rows take() { return std::exchange(finished_, {}); }

private:
    std::optional<Row> open_;
    Rows finished_;
};

/// Ntot of each column, thinned like N0.
std::vector<float> densityColumns(const Band& band);

} // namespace ionfront
