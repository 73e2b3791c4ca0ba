#include "core/analysis/picture_job.h"

#include "core/editing/differences.h"
#include "core/scenario/wavelength_groups.h"
#include "core/solver/march.h"

#include <chrono>

namespace ionfront {
namespace {

Basis basisOf(const PictureRequest& request) {
    constexpr int fewGroups = 3; // are all kept, so that choosing among them needs no new solve
    const Scenario& scenario = request.scenario;
    Basis basis{.scenario = scenario,
                .thinning = Thinning(request.previewGrid.value_or(Grid::of(scenario))),
                .groups = wavelengthGroups(scenario)};
    const auto count = static_cast<int>(basis.groups.wavelengths.size());
    for (int group = 0; count > 1 && group < count; ++group) {
        if (count <= fewGroups || std::ranges::find(request.groups, group) != request.groups.end()) {
            basis.watchedGroups.push_back(group);
        }
    }
    basis.steadyState = steadyStateOf(scenario, basis.groups, basis.thinning);
    basis.exact = ExactSolution::of(scenario, basis.groups, basis.thinning);
    return basis;
}

} // namespace

void solvePicture(const PictureRequest& request, const std::stop_token& stop,
                  const std::function<void(const Picture&)>& show) {
    using Clock = std::chrono::steady_clock;
    const auto basis = std::make_shared<Basis>(basisOf(request));
    Scenario solved = request.scenario;
    solved.domain.cells = basis->thinning.grid().cells;
    solved.domain.steps = basis->thinning.grid().steps;
    March march(solved, basis->watchedGroups);
    Chronicle chronicle(solved);
    RowCollector collector(solved);
    Picture picture{basis};
    Clock::time_point shown = Clock::now();
    const auto showRows = [&] {
        std::ranges::move(collector.take(), std::back_inserter(picture.rows));
        if (!stop.stop_requested()) {
            show(picture);
        }
        shown = Clock::now();
    };
    try {
        while (const Band* const band = march.next(stop)) {
            if (band->firstStep == 0) {
                basis->density = densityColumns(*band);
            }
            collector.add(*band, chronicle.add(*band));
            if (band->firstStep + band->steps < band->grid.steps &&
                Clock::now() - shown > std::chrono::milliseconds(30)) {
                showRows();
            }
        }
    } catch (const SolverError&) {
        showRows();
        throw;
    }
    picture.findings = findingsOf(solved, chronicle.arrivals());
    picture.delaysMeasured = solved.gas.clumps.empty();
    showRows();
    if (!picture.delaysMeasured && !picture.isPreview()) {
        measureDelays(solved, chronicle.arrivals(), *picture.findings, stop);
        picture.delaysMeasured = true;
        showRows();
    }
}

Picture solvedPicture(const PictureRequest& request, const std::stop_token& stop) {
    Picture last;
    solvePicture(request, stop, [&last](const Picture& picture) { last = picture; });
    return last;
}

Picture finishedRun(Picture known, const PictureRequest& request, const JobControl& control) {
    if (!known.complete() || known.isPreview() || !known.delaysMeasured || !known.keeps(request.groups) ||
        !samePhysics(known.scenario(), request.scenario)) {
        solvePicture(request, control.stop, [&](const Picture& picture) {
            known = picture;
            control.progress(static_cast<double>(picture.lastRow()) / picture.thinning().rows());
        });
    }
    return known;
}

} // namespace ionfront
