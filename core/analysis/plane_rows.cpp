#include "core/analysis/plane_rows.h"

namespace ionfront {
namespace {

void keepLargestOf(Samples& samples, const std::vector<double>& values, double factor) {
    samples.resize(values.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
        const auto value = static_cast<float>(values[i] * factor);
        samples[i] = std::abs(value) > std::abs(samples[i]) ? value : samples[i];
    }
}

Samples lineOf(const Samples& plane, const PlaneGrid& grid, int row) {
    const auto first = static_cast<std::ptrdiff_t>(row) * grid.columns;
    return plane.empty() ? Samples() : Samples(plane.begin() + first, plane.begin() + first + grid.columns);
}

/// With so many of the planes' times.
SampledRun cutOf(SampledRun run, std::size_t times, int sightRow) {
    const Planes& planes = *run.planes;
    RunInfo whole = *planes.run.runInfo;
    whole.density = lineOf(whole.density, planes.grid, sightRow);
    whole.sightRow = sightRow;
    run.runInfo = std::make_shared<const RunInfo>(std::move(whole));
    run.rows.clear();
    std::vector<FrontTracker> trackers(allSpecies.begin(), allSpecies.end());
    for (const std::shared_ptr<const Row>& plane : std::span(planes.run.rows).first(times)) {
        Row row{plane->summary, plane->epoch};
        for (Samples Row::* const field : {&Row::neutral, &Row::rateOfChange, &Row::light, &Row::photoRate,
                                           &Row::temperature, &Row::heliumI, &Row::heliumII, &Row::heliumIII}) {
            row.*field = lineOf(*plane.*field, planes.grid, sightRow);
        }
        Samples fractions(row.neutral.size());
        std::ranges::transform(
            row.neutral, run.runInfo->density, fractions.begin(),
            [&row](float neutral, float density) { return density > 0 ? neutral / density / row.epoch.dilution : 0; });
        const std::array bySpecies{&fractions, &row.heliumI, &row.heliumIII};
        for (std::size_t i = 0; i < trackers.size(); ++i) {
            row.summary.fronts.at(i) = trackers[i].advance(run.thinning().grid(), *bySpecies.at(i));
        }
        run.rows.push_back(std::make_shared<const Row>(std::move(row)));
    }
    return run;
}

} // namespace

void PlaneCollector::add(const Plane& plane, const StepSummary& summary) {
    const Expansion expansion = runInfo_->scenario.expansion();
    if (plane.stepsDone == 0) {
        keepLargestOf(runInfo_->density, plane.density, 1);
    }
    keepLargestOf(open_.rateOfChange, plane.rateOfChange, expansion.meanPower(plane.step(), -3));
    keepLargestOf(open_.light, plane.of(Recorded::Intensity), 1);
    keepLargestOf(open_.photoRate, plane.of(Recorded::PhotoRate), 1);
    if (plane.stepsDone % runInfo_->thinning.stepsPerRow() != 0 && plane.stepsDone < plane.grid.steps) {
        return;
    }
    open_.summary = summary;
    open_.epoch = Epoch::at(expansion, plane.time());
    open_.neutral.resize(plane.density.size());
    std::ranges::transform(
        plane.of(Recorded::NeutralFraction), plane.density, open_.neutral.begin(),
        [dilution = open_.epoch.dilution](double fraction, double density) { return fraction * density * dilution; });
    keepLargestOf(open_.temperature, plane.of(Recorded::Temperature), 1);
    keepLargestOf(open_.heliumI, plane.of(Recorded::HeliumI), 1);
    keepLargestOf(open_.heliumII, plane.of(Recorded::HeliumII), 1);
    keepLargestOf(open_.heliumIII, plane.of(Recorded::HeliumIII), 1);
    rows_.push_back(std::make_shared<const Row>(std::exchange(open_, {})));
}

SampledRun PlaneCollector::run(const Plane& last) const {
    Planes planes{{runInfo_, rows_}, last.cells};
    keepLargestOf(planes.arrivals, last.arrivals, 1);
    return cutOf({.planes = std::make_shared<const Planes>(std::move(planes))}, rows_.size(),
                 last.cells.rowAt(usualSightHeight(runInfo_->scenario)));
}

double usualSightHeight(const Scenario& scenario) {
    for (const Source& source : scenario.sources) {
        if (const std::optional<Point> place = pointOf(scenario, source)) {
            return place->y;
        }
    }
    return scenario.height() / 2;
}

SampledRun cutAlong(SampledRun run, double y) {
    const int row = run.planes ? run.planes->grid.rowAt(y) : run.runInfo->sightRow;
    const std::size_t times = run.rows.size();
    return row == run.runInfo->sightRow ? run : cutOf(std::move(run), times, row);
}

} // namespace ionfront
