#include "core/analysis/rows.h"

#include "core/scenario/geometry.h"

namespace ionfront {
namespace {

template <class ValueOfCell>
void keepLargest(Samples& samples, const Thinning& thinning, ValueOfCell valueOf) {
    const int perColumn = thinning.cellsPerColumn();
    const int cells = thinning.grid().cells;
    const bool nothingToCompare = samples.empty() && perColumn == 1;
    samples.resize(thinning.columns());
    int cell = 0;
    if (nothingToCompare) {
        std::ranges::generate(samples, [&] { return static_cast<float>(valueOf(cell++)); });
        return;
    }
    for (float& sample : samples) {
        for (const int end = std::min(cell + perColumn, cells); cell < end; ++cell) {
            const auto value = static_cast<float>(valueOf(cell));
            sample = std::abs(value) > std::abs(sample) ? value : sample;
        }
    }
}

void keepArray(Samples& samples, const Thinning& thinning, const Band& band, const DiagonalArray& array, int step) {
    if (!array.empty()) {
        keepLargest(samples, thinning, [values = array.step(step, band.mirrored)](int cell) { return values[cell]; });
    }
}

template <class T>
void keepOutermost(std::vector<T>& fronts) {
    if (std::ssize(fronts) > Row::mostFronts) {
        fronts.erase(fronts.begin() + Row::mostFronts / 2, fronts.end() - Row::mostFronts / 2);
        fronts.shrink_to_fit();
    }
}

} // namespace

RowCollector::RowCollector(const Scenario& scenario)
    : thinning_(Grid::of(scenario)), scenario_(scenario), expansion_(scenario.expansion()) {}

void RowCollector::add(const Band& band, const std::vector<StepSummary>& summaries) {
    const int first = band.firstStep == 0 ? -1 : 0;
    for (int step = first; step < band.steps; ++step) {
        addLight(band, std::max(step, 0));
        const int done = band.firstStep + step + 1;
        if (done % thinning_.stepsPerRow() == 0 || done == band.grid.steps) {
            close(band, step, summaries[step - first]);
        }
    }
}

void RowCollector::addLight(const Band& band, int step) {
    const Interval span{band.timeAfter(step - 1), band.timeAfter(step)};
    const double spreading = expansion_.meanPower(span, -geometryOf(scenario_).brightnessSpreads);
    keepLargest(open_.rateOfChange, thinning_,
                [density = band.density.data(), now = band.neutralFraction(step),
                 before = band.neutralFraction(step - 1), perSecond = expansion_.meanPower(span, -3) / band.grid.dt()](
                    int cell) { return density[cell] * (now[cell] - before[cell]) * perSecond; });
    keepArray(open_.light, thinning_, band, band.array(Recorded::Intensity), step);
    keepArray(open_.photoRate, thinning_, band, band.array(Recorded::PhotoRate), step);
    const StepTotals& totals = band.totals[step];
    open_.groupLight.resize(band.groupLight.size());
    open_.emergentByGroup.resize(band.groupLight.size());
    for (std::size_t group = 0; group < band.groupLight.size(); ++group) {
        keepArray(open_.groupLight[group], thinning_, band, band.groupLight[group], step);
        open_.emergentByGroup[group] = (totals.escapingRight[group] + totals.escapingLeft[group]) * spreading;
    }
}

void RowCollector::close(const Band& band, int step, const StepSummary& summary) {
    open_.epoch = Epoch::at(expansion_, summary.time);
    keepLargest(open_.neutral, thinning_,
                [density = band.density.data(), fraction = band.neutralFraction(step),
                 dilution = open_.epoch.dilution](int cell) { return density[cell] * dilution * fraction[cell]; });
    const auto keepGas = [&](Samples& samples, Recorded what) {
        if (step >= 0) {
            keepArray(samples, thinning_, band, band.array(what), step);
        } else if (band.has(what)) {
            keepLargest(samples, thinning_,
                        [&](int cell) { return initialValue(scenario_, what, band.grid.spanOf(cell)); });
        }
    };
    keepGas(open_.temperature, Recorded::Temperature);
    keepGas(open_.heliumI, Recorded::HeliumI);
    keepGas(open_.heliumII, Recorded::HeliumII);
    keepGas(open_.heliumIII, Recorded::HeliumIII);
    open_.summary = summary;
    std::ranges::for_each(open_.summary.fronts, keepOutermost<Front>);
    keepOutermost(open_.summary.expectedSpeeds);
    finished_.push_back(std::make_shared<const Row>(std::exchange(open_, {})));
}

Samples densityColumns(const Band& band) {
    Samples columns;
    keepLargest(columns, Thinning(band.grid), [&band](int cell) { return band.density[cell]; });
    return columns;
}

} // namespace ionfront
