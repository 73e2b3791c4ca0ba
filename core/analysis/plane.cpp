#include "core/analysis/plane.h"

#include <cmath>

namespace ionfront {
namespace {

template <class ValueOfCell>
void keepLargest(std::vector<float>& samples, const Thinning& thinning, ValueOfCell valueOf) {
    const int perColumn = thinning.cellsPerColumn();
    samples.resize(thinning.columns());
    int cell = 0;
    for (float& sample : samples) {
        for (const int end = std::min(cell + perColumn, thinning.grid.cells); cell < end; ++cell) {
            const auto value = static_cast<float>(valueOf(cell));
            sample = std::abs(value) > std::abs(sample) ? value : sample;
        }
    }
}

} // namespace

int Thinning::columnAt(double x) const {
    return static_cast<int>(std::clamp(x / grid.dx(), 0.0, grid.cells - 1.0)) / cellsPerColumn();
}

int Thinning::rowAt(double time) const {
    return static_cast<int>(std::clamp(time / grid.dt() - 1e-6, 0.0, grid.steps - 1.0)) / stepsPerRow();
}

double Thinning::centreOf(int column) const {
    return (grid.face(column * cellsPerColumn()) + grid.face(std::min((column + 1) * cellsPerColumn(), grid.cells))) /
           2;
}

double Thinning::timeAfter(int rowsDone) const {
    return grid.time(std::min(rowsDone * stepsPerRow(), grid.steps));
}

void RowCollector::add(const Band& band) {
    const Thinning thinning{band.grid};
    for (int step = 0; step < band.steps; ++step) {
        auto& [neutral, rate, intensity] = (open_ ? *open_ : open_.emplace()).samples;
        keepLargest(rate, thinning, [&](int cell) { return band.rateOfChange(step, cell); });
        keepLargest(intensity, thinning, [&](int cell) { return band.at(Recorded::Intensity, step, cell); });
        const int done = band.firstStep + step + 1;
        if (done % thinning.stepsPerRow() == 0 || done == band.grid.steps) {
            keepLargest(neutral, thinning,
                        [&](int cell) { return band.density[cell] * band.neutralFraction(step, cell); });
            finished_.push_back(std::make_shared<const Row>(std::move(*open_)));
            open_.reset();
        }
    }
}

std::vector<float> densityColumns(const Band& band) {
    std::vector<float> columns;
    keepLargest(columns, Thinning{band.grid}, [&band](int cell) { return band.density[cell]; });
    return columns;
}

} // namespace ionfront
