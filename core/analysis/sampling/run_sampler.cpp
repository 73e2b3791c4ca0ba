#include "core/analysis/sampling/run_sampler.h"

#include "core/analysis/sampling/mesh_cuts.h"
#include "core/scenario/geometry.h"

namespace ionfront {

namespace {

template <class T>
void keepOutermost(std::vector<T>& fronts) {
    if (std::ssize(fronts) > Row::mostFronts) {
        fronts.erase(fronts.begin() + Row::mostFronts / 2, fronts.end() - Row::mostFronts / 2);
        fronts.shrink_to_fit();
    }
}

} // namespace

RunSampler::RunSampler(RunInfo runInfo)
    : runInfo_(std::make_shared<RunInfo>(std::move(runInfo))), expansion_(runInfo_->scenario.expansion()) {}

/// Replaces each sample by the value of one of its cells, if that has a larger magnitude.
template <class ValueOfCell>
void RunSampler::keepLargest(Samples& samples, ValueOfCell valueOf) const {
    const int perColumn = runInfo_->thinning.cellsPerColumn();
    const int cells = mesh_.size();
    const bool nothingToCompare = samples.empty() && perColumn == 1;
    samples.resize((cells + perColumn - 1) / perColumn);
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

void RunSampler::keepLargestOf(Samples& samples, StridedValues values) const {
    if (!values.empty()) {
        keepLargest(samples, [values](int cell) { return values[cell]; });
    }
}

void RunSampler::observe(const ReportedTimes& times) {
    for (std::size_t i = 0; i < times.snapshots.size(); ++i) {
        const Snapshot& snapshot = times.snapshots[i];
        if (snapshot.stepsDone == 0) {
            mesh_ = snapshot.mesh;
            keepLargestOf(runInfo_->density, {snapshot.density.data()});
        }
        addLight(snapshot);
        if (snapshot.stepsDone % runInfo_->thinning.stepsPerRow() == 0 || snapshot.isLast()) {
            closeRow(snapshot, times.summaries[i]);
        }
    }
}

/// Adds the light and dN0/dt of one step to the open row.
void RunSampler::addLight(const Snapshot& snapshot) {
    keepLargest(openRow_.rateOfChange,
                [density = snapshot.density.data(), after = snapshot.neutralAfterStep,
                 before = snapshot.neutralBeforeStep,
                 perSecond = expansion_.meanPower(snapshot.step(), -3) / snapshot.grid.dt()](int cell) {
                    return density[cell] * (after[cell] - before[cell]) * perSecond;
                });
    keepLargestOf(openRow_.light, snapshot.of(Recorded::Intensity));
    keepLargestOf(openRow_.photoRate, snapshot.of(Recorded::PhotoRate));
    openRow_.groupLight.resize(snapshot.groupLight.size());
    for (std::size_t group = 0; group < snapshot.groupLight.size(); ++group) {
        keepLargestOf(openRow_.groupLight[group], snapshot.groupLight[group]);
    }
    if (const StepTotals* const totals = snapshot.totals) {
        const double spreading =
            expansion_.meanPower(snapshot.step(), -geometryOf(runInfo_->scenario).brightnessSpreads);
        openRow_.emergentByGroup.resize(totals->escapingRight.size());
        std::ranges::transform(totals->escapingRight, totals->escapingLeft, openRow_.emergentByGroup.begin(),
                               [spreading](double right, double left) { return (right + left) * spreading; });
    }
}

void RunSampler::closeRow(const Snapshot& snapshot, const StepSummary& summary) {
    openRow_.epoch = Epoch::at(expansion_, summary.time);
    keepLargest(openRow_.neutral,
                [density = snapshot.density.data(), fraction = snapshot.of(Recorded::NeutralFraction),
                 dilution = openRow_.epoch.dilution](int cell) { return density[cell] * dilution * fraction[cell]; });
    keepLargestOf(openRow_.temperature, snapshot.of(Recorded::Temperature));
    keepLargestOf(openRow_.heliumI, snapshot.of(Recorded::HeliumI));
    keepLargestOf(openRow_.heliumII, snapshot.of(Recorded::HeliumII));
    keepLargestOf(openRow_.heliumIII, snapshot.of(Recorded::HeliumIII));
    keepLargestOf(openRow_.neutralOnLightCone, snapshot.neutralOnLightCone);
    keepLargestOf(openRow_.temperatureOnLightCone, snapshot.temperatureOnLightCone);
    openRow_.summary = summary;
    std::ranges::for_each(openRow_.summary.fronts, keepOutermost<Front>);
    keepOutermost(openRow_.summary.expectedSpeeds);
    rows_.push_back(std::make_shared<const Row>(std::exchange(openRow_, {})));
    arrivals_.assign(snapshot.arrivals.begin(), snapshot.arrivals.end());
}

SampledRun RunSampler::run() const {
    SampledRun all{runInfo_, rows_};
    if (geometryOf(runInfo_->scenario).isLine() || rows_.empty()) {
        return all;
    }
    return cutAlongRow(
        {.sampledMesh = std::make_shared<const SampledMesh>(SampledMesh{std::move(all), mesh_, arrivals_})},
        rows_.size(), mesh_.rowAt(usualSightHeight(runInfo_->scenario)));
}

} // namespace ionfront
