#include "core/analysis/sampling/run_sampler.h"

#include "core/analysis/sampling/mesh_cuts.h"
#include "core/scenario/geometry.h"

#include <numeric>
#include <tuple>

namespace ionfront {

namespace {

template <class T>
void keepOutermost(std::vector<T>& fronts) {
    if (std::ssize(fronts) > Row::mostFronts) {
        fronts.erase(fronts.begin() + Row::mostFronts / 2, fronts.end() - Row::mostFronts / 2);
        fronts.shrink_to_fit();
    }
}

/// Returns the densest of a volume's cells that stand out from their neighbours and from the mean, in order.
std::vector<int> densestPeaksOf(const Samples& density, int side, double mean) {
    constexpr std::ptrdiff_t most = 100;
    const auto cells = static_cast<int>(density.size());
    std::vector<int> peaks;
    for (int cell = 0; cell < cells; ++cell) {
        const auto isLower = [&](int stride) {
            return density[(cell + stride) % cells] < density[cell] &&
                   density[(cell + cells - stride) % cells] < density[cell];
        };
        if (density[cell] > 1.2 * mean && std::ranges::all_of(std::array{1, side, side * side}, isLower)) {
            peaks.push_back(cell);
        }
    }
    const auto end = peaks.begin() + std::min(most, std::ssize(peaks));
    std::ranges::partial_sort(peaks, end, std::greater(), [&density](int cell) { return density[cell]; });
    return {peaks.begin(), end};
}

} // namespace

struct CellChange {
    const double* density;
    StridedValues after, before;
    double perSecond;

    double operator[](int cell) const { return density[cell] * (after[cell] - before[cell]) * perSecond; }
};

struct CellNeutralDensity {
    const double* density;
    StridedValues fraction;
    double dilution;

    double operator[](int cell) const { return density[cell] * dilution * fraction[cell]; }
};

/// Says from which values of the cells some samples are to be taken.
template <class Values>
struct CellReading {
    Values values;
    Samples* target;
    bool isFirst; ///< The samples hold nothing yet.

    /// Replaces each sample from `first` up to `end` by the value of one of its cells, if that has a larger magnitude.
    void keepLargest(int first, int end, int perColumn, int cells) const {
        const Values source = values; // A copy stays in registers.
        Samples& samples = *target;
        if (isFirst && perColumn == 1) {
            for (int cell = first; cell < end; ++cell) {
                samples[cell] = static_cast<float>(source[cell]);
            }
            return;
        }
        for (int column = first, cell = first * perColumn; column < end; ++column) {
            float largest = samples[column];
            for (const int last = std::min(cell + perColumn, cells); cell < last; ++cell) {
                const auto value = static_cast<float>(source[cell]);
                largest = std::abs(value) > std::abs(largest) ? value : largest;
            }
            samples[column] = largest;
        }
    }
};

/// Gathers what is to be read from several snapshots, and then reads it a few cells at a time. In a band the steps of a
/// cell lie close together and the cells of a step far apart, so a whole step at a time would keep missing the cache.
class RunSampler::Readings {
public:
    Readings(int cells, int perColumn)
        : cells_(cells), perColumn_(perColumn), columns_((cells + perColumn - 1) / perColumn) {}

    template <class Values>
    void add(Samples& samples, Values values) {
        const bool isFirst = samples.capacity() == 0;
        samples.reserve(columns_); // They are filled later, since each allocation would wait for the last one's zeros.
        std::get<std::vector<CellReading<Values>>>(byKind_).push_back({values, &samples, isFirst});
    }

    void addIfRecorded(Samples& samples, StridedValues values) {
        if (!values.empty()) {
            add(samples, values);
        }
    }

    void take() const {
        constexpr int cellsAtATime = 64;
        const int columnsAtATime = std::max(cellsAtATime / perColumn_, 1);
        forEach([this](const auto& reading) { reading.target->resize(columns_); });
        for (int first = 0; first < columns_; first += columnsAtATime) {
            const int end = std::min(first + columnsAtATime, columns_);
            forEach([&](const auto& reading) { reading.keepLargest(first, end, perColumn_, cells_); });
        }
    }

private:
    template <class Action>
    void forEach(const Action& action) const {
        std::apply([&action](const auto&... readings) { (std::ranges::for_each(readings, action), ...); }, byKind_);
    }

    int cells_, perColumn_, columns_;
    std::tuple<std::vector<CellReading<CellChange>>, std::vector<CellReading<CellNeutralDensity>>,
               std::vector<CellReading<StridedValues>>>
        byKind_;
};

RunSampler::RunSampler(std::shared_ptr<RunInfo> runInfo)
    : runInfo_(std::move(runInfo)), expansion_(runInfo_->scenario.expansion()), epochs_(runInfo_->scenario) {}

void RunSampler::observe(const ReportedTimes& times) {
    Readings readings(times.snapshots.front().mesh.size(), runInfo_->thinning.cellsPerColumn());
    for (std::size_t i = 0; i < times.snapshots.size(); ++i) {
        const Snapshot& snapshot = times.snapshots[i];
        if (snapshot.stepsDone == 0) {
            mesh_ = snapshot.mesh;
            readings.addIfRecorded(runInfo_->density, {snapshot.density.data()});
        }
        addLight(snapshot, readings);
        if (snapshot.stepsDone % runInfo_->thinning.stepsPerRow() == 0 || snapshot.isLast()) {
            closeRow(snapshot, times.summaries[i], readings, times.threadPool);
        }
    }
    readings.take();
    if (const Samples& density = runInfo_->density; times.snapshots.front().stepsDone == 0) {
        runInfo_->densest = std::ranges::max(density);
        runInfo_->meanDensity =
            std::accumulate(density.begin(), density.end(), 0.0) / static_cast<double>(density.size());
        if (const Scenario& scenario = runInfo_->scenario; std::ranges::any_of(
                scenario.sources, [&scenario](const Source& source) { return followsHaloes(scenario, source); })) {
            runInfo_->densestCells = densestPeaksOf(density, mesh_.columns, runInfo_->meanDensity);
        }
    }
}

/// Adds the light and dN0/dt of one step to the open row.
void RunSampler::addLight(const Snapshot& snapshot, Readings& readings) {
    Row& row = *openRow_;
    readings.add(row.rateOfChange,
                 CellChange{snapshot.density.data(), snapshot.neutralAfterStep, snapshot.neutralBeforeStep,
                            expansion_.meanPower(snapshot.step(), -3) / snapshot.grid.dt()});
    readings.addIfRecorded(row.light, snapshot.of(Recorded::Intensity));
    readings.addIfRecorded(row.photoRate, snapshot.of(Recorded::PhotoRate));
    row.groupLight.resize(snapshot.groupLight.size());
    for (std::size_t group = 0; group < snapshot.groupLight.size(); ++group) {
        readings.addIfRecorded(row.groupLight[group], snapshot.groupLight[group]);
    }
    if (const StepTotals* const totals = snapshot.totals) {
        const double spreading =
            expansion_.meanPower(snapshot.step(), -geometryOf(runInfo_->scenario).brightnessSpreads);
        row.emergentByGroup.resize(totals->escapingRight.size());
        std::ranges::transform(totals->escapingRight, totals->escapingLeft, row.emergentByGroup.begin(),
                               [spreading](double right, double left) { return (right + left) * spreading; });
    }
}

void RunSampler::closeRow(const Snapshot& snapshot, const StepSummary& summary, Readings& readings,
                          ThreadPool& threadPool) {
    Row& row = *openRow_;
    row.epoch = epochs_.at(summary.time);
    if (const Scenario& scenario = runInfo_->scenario; hasStatistics(scenario)) {
        row.statistics =
            std::make_shared<const VolumeStatistics>(statisticsOf(scenario, snapshot, row.epoch, threadPool));
    }
    readings.add(row.neutral, CellNeutralDensity{snapshot.density.data(), snapshot.of(Recorded::NeutralFraction),
                                                 row.epoch.dilution});
    readings.addIfRecorded(row.temperature, snapshot.of(Recorded::Temperature));
    readings.addIfRecorded(row.heliumI, snapshot.of(Recorded::HeliumI));
    readings.addIfRecorded(row.heliumII, snapshot.of(Recorded::HeliumII));
    readings.addIfRecorded(row.heliumIII, snapshot.of(Recorded::HeliumIII));
    readings.addIfRecorded(row.neutralOnLightCone, snapshot.neutralOnLightCone);
    readings.addIfRecorded(row.temperatureOnLightCone, snapshot.temperatureOnLightCone);
    row.summary = summary;
    std::ranges::for_each(row.summary.fronts, keepOutermost<Front>);
    keepOutermost(row.summary.expectedSpeeds);
    rows_.push_back(std::exchange(openRow_, std::make_shared<Row>()));
    arrivals_.assign(snapshot.arrivals.begin(), snapshot.arrivals.end());
}

SampledRun RunSampler::run() const {
    SampledRun all{runInfo_, rows_};
    if (geometryOf(runInfo_->scenario).isLine() || rows_.empty()) {
        return all;
    }
    return cutAlongCells(
        {.sampledMesh = std::make_shared<const SampledMesh>(SampledMesh{std::move(all), mesh_, arrivals_})},
        rows_.size(), mesh_.cellsAlong(usualSight(runInfo_->scenario)));
}

} // namespace ionfront
