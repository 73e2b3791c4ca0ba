#include "ui/web/pages/scenario_page.h"

#include "core/base/input_error.h"
#include "core/base/thread_pool.h"
#include "core/io/sweep_table.h"
#include "ui/common/wording.h"
#include "ui/web/frames/frame_drawer.h"
#include "ui/web/frames/job_parts.h"
#include "ui/web/pages/html.h"

#include <QFileInfo>

namespace ionfront {
namespace {

/// Unless the user says otherwise, all runs together have at most about so many times, and the page this size. The
/// size leaves room below 10 MB for the error of its estimate.
constexpr std::size_t momentsOfAScenario = 300;
constexpr double usualPageBytes = 8.5e6;

/// Returns the run of a sweep whose values are nearest to the scenario's own.
std::size_t runNearest(const Sweep& sweep, const Scenario& scenario) {
    std::vector<double> distances(sweep.size());
    for (std::size_t i = 0; i < sweep.variations.size(); ++i) {
        const Value own = sweep.variations[i].address.get(scenario);
        for (std::size_t run = 0; run < distances.size() && std::holds_alternative<Quantity>(own); ++run) {
            const double value = sweep.valueOf(i, run).cgs();
            const double wanted = std::get<Quantity>(own).cgs();
            distances[run] += wanted == 0 ? std::abs(value) : relativeChange(value, wanted);
        }
    }
    return std::ranges::min_element(distances) - distances.begin();
}

/// Returns the scenario file with only the names of the data files, since the author's folders are nobody else's
/// business.
std::string fileTextForOthers(Setup setup) {
    const auto dropFolder = [](FileReference& file) { file.path = QFileInfo(qt(file.path)).fileName().toStdString(); };
    for (Scenario* const scenario : {&setup.scenario, setup.pinned ? &*setup.pinned : &setup.scenario}) {
        dropFolder(scenario->gas.cube.file);
        std::ranges::for_each(scenario->sources, [&](Source& source) { dropFolder(source.catalogue.file); });
    }
    return fileTextOf(setup);
}

} // namespace

ScenarioPage::ScenarioPage(const Setup& setup, const std::vector<PlotChoice>& plots, Sweep sweep,
                           std::optional<int> times)
    : sweep_(std::move(sweep)),
      plan_{.setup = {setup.scenario, setup.view, setup.pinned}, .plots = plots, .reference = setup.scenario},
      choosesTimes_(!times) {
    if (plots.empty()) {
        throw InputError("choose at least one plot");
    }
    plan_.times = frameTimesOf(setup, times.value_or(timesPerRun(sweep_.size(), momentsOfAScenario)),
                               times ? std::vector<double>() : std::vector{setup.view.time});
    requireFewEnoughFrames(sweep_.size() * plan_.times.size() * plots.size(), "choose fewer values, times or plots");
    for (const Variation& each : sweep_.variations) {
        plan_.sliders.push_back(PageSlider::of(each.address, {each.values.begin(), each.values.end()}, setup.scenario));
    }
    openingRun_ = runNearest(sweep_, setup.scenario);
}

std::vector<PlotChoice> ScenarioPage::usualPlotsOf(const Setup& setup) {
    using enum PlotKind;
    const View& view = setup.view;
    if (view.presented != View().presented) {
        return presentedPlotsOf(view);
    }
    if (needsDepth.metBy(setup.scenario)) {
        return {{Scene}, {Cut}, {IonisedVolume}};
    }
    return {{Scene}, {Map, view.maps.front()}, {Profile, view.maps.front()}};
}

PlotInputs ScenarioPage::openingInputs(RunStore& runs, const JobControl& control) const {
    return runs.inputsOf(plan_, openingRun_, control);
}

ScenarioPage::Estimated ScenarioPage::estimated(RunStore& runs, const JobControl& control) const {
    const auto withCost = [&](const FramePlan& plan) {
        PageCost cost{.bytes = bytesOfEmptyPage() + static_cast<double>(fileTextOf(plan.setup).size())};
        cost.add({plan}, runs, control);
        return Estimated{plan, cost};
    };
    Estimated full = withCost(plan_);
    if (!choosesTimes_ || full.cost.bytes <= usualPageBytes) {
        return full;
    }
    const double fitting = static_cast<double>(plan_.times.size()) * usualPageBytes / full.cost.bytes;
    FramePlan smaller = plan_;
    smaller.times =
        frameTimesOf(plan_.setup, timesPerRun(1, static_cast<std::size_t>(fitting)), {plan_.setup.view.time});
    return withCost(smaller);
}

PageCost ScenarioPage::cost(RunStore& runs, const JobControl& control) const {
    PageCost cost = estimated(runs, control).cost;
    // The summary comes from a sweep of its own, which shares its runs among the cores.
    cost.otherSeconds += cost.solveSeconds / std::min<double>(threadLimit(), static_cast<double>(sweep_.size()));
    return cost;
}

ScenarioPage::Made ScenarioPage::make(RunStore& runs, const JobControl& control) const {
    constexpr double shareOfSummary = 0.1;
    const Scenario& scenario = plan_.setup.scenario;
    const FramePlan plan = choosesTimes_ ? estimated(runs, partOfJob(control, {0, 0})).plan : plan_;
    PieceStore pieces;
    const QJsonArray series = FrameDrawer(runs, pieces).draw({plan}, partOfJob(control, {0, 1 - shareOfSummary}));
    runs = {};
    const SweepResults results = solveSweep(scenario, sweep_, partOfJob(control, {1 - shareOfSummary, 1}));
    reportOrStop(control, 1);
    const QString title = qt(scenario.title).trimmed().isEmpty() ? "Untitled" : qt(scenario.title);
    const QJsonObject json{{"notes", qt(scenario.notes)},
                           {"series", series},
                           {"start", jsonOf({.run = openingRun_, .time = plan.timeNearest(plan.setup.view.time)})},
                           {"file", qt(fileTextForOthers(plan_.setup))},
                           {"summary", qt(sweepCsv(results))}};
    return {scriptedHtmlFile(
                title,
                {{"title", title}, {"fileStem", fileStemOf(title)}, {"pieces", pieces.pieces()}, {"scenario", json}}),
            sweep_.variations.empty() ? std::string() : results.noticesText()};
}

} // namespace ionfront
