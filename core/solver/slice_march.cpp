#include "core/solver/slice_march.h"

#include "core/scenario/plane_gas.h"
#include "core/solver/march.h"

#include <numeric>

namespace ionfront {
namespace {

Plane initialPlane(const Scenario& scenario) {
    Plane plane{.grid = Grid::of(scenario), .cells = PlaneGrid::of(scenario), .density = planeDensities(scenario)};
    const std::size_t size = plane.density.size();
    const auto fill = [&](Recorded what, bool wanted) {
        plane.of(what).assign(wanted ? size : 0, initialValue(scenario, what, {}));
    };
    fill(Recorded::NeutralFraction, true);
    fill(Recorded::Intensity, true);
    fill(Recorded::PhotoRate, wavelengthGroups(scenario).wavelengths.size() > 1);
    for (const Recorded stage : {Recorded::HeliumI, Recorded::HeliumII, Recorded::HeliumIII}) {
        fill(stage, scenario.hasHelium());
    }
    if (scenario.physics.heating) {
        plane.of(Recorded::Temperature) = planeTemperatures(scenario, plane.density);
    }
    plane.rateOfChange.resize(size);
    plane.arrivals.assign(size, std::numeric_limits<double>::infinity());
    return plane;
}

} // namespace

SliceMarch::SliceMarch(const Scenario& scenario, double strictness)
    : plane_(initialPlane(scenario)), solver_(scenario, plane_), planner_(scenario, plane_.grid, 1, strictness) {}

const Plane* SliceMarch::next(const std::stop_token& stop) {
    if (start_) { // the first step was solved for its light
        start_.reset();
        return &plane_;
    }
    if (plane_.stepsDone > 0) {
        return !planner_.finished() && solveGridStep(stop) ? &plane_ : nullptr;
    }
    Plane start = plane_;
    if (!solveGridStep(stop)) {
        return nullptr;
    }
    start.rateOfChange = plane_.rateOfChange;
    for (const Recorded light : {Recorded::Intensity, Recorded::PhotoRate}) {
        start.of(light) = plane_.of(light);
    }
    return &start_.emplace(std::move(start));
}

bool SliceMarch::solveGridStep(const std::stop_token& stop) {
    for (std::vector<double>* const mean :
         {&plane_.rateOfChange, &plane_.of(Recorded::Intensity), &plane_.of(Recorded::PhotoRate)}) {
        std::ranges::fill(*mean, 0);
    }
    plane_.ionisedAreas.clear();
    while (planner_.gridStepsDone() == plane_.stepsDone) {
        const Interval step{planner_.times().front(), planner_.times().back()};
        const std::optional<StepSums> sums = solver_.solve(step, stop);
        if (!sums) {
            return false;
        }
        const StepPlanner::Verdict verdict = planner_.judge(*sums);
        if (verdict == StepPlanner::Verdict::Fail) {
            throw SolverError("a cell's equation", step.to);
        }
        if (verdict == StepPlanner::Verdict::Accept) {
            solver_.accept(step, plane_);
            planner_.advance(*sums);
            const std::vector<double>& neutral = plane_.of(Recorded::NeutralFraction);
            plane_.ionisedAreas.push_back(
                {step.to, 1 - std::reduce(neutral.begin(), neutral.end()) / plane_.cells.size()});
        }
    }
    ++plane_.stepsDone;
    return true;
}

} // namespace ionfront
