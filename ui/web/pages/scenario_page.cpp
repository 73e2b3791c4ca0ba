#include "ui/web/pages/scenario_page.h"

#include "core/base/input_error.h"
#include "core/base/thread_pool.h"
#include "core/io/sweep_table.h"
#include "ui/common/wording.h"
#include "ui/web/frames/frame_drawer.h"
#include "ui/web/frames/job_parts.h"
#include "ui/web/pages/html.h"

namespace ionfront {
namespace {

/// All runs together have about so many times, which keeps the usual page under 10 MB.
constexpr std::size_t momentsOfAScenario = 220;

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

} // namespace

ScenarioPage::ScenarioPage(const Setup& setup, const std::vector<PlotChoice>& plots, Sweep sweep,
                           std::optional<int> times)
    : sweep_(std::move(sweep)),
      plan_{.setup = {setup.scenario, setup.view, setup.pinned}, .plots = plots, .reference = setup.scenario} {
    if (plots.empty()) {
        throw InputError("choose at least one plot");
    }
    plan_.times = frameTimesOf(setup, times.value_or(timesPerRun(sweep_.size(), momentsOfAScenario)),
                               times ? std::vector<double>() : std::vector{setup.view.time});
    requireFewEnoughFrames(sweep_.size() * plan_.times.size() * plots.size(), "choose fewer values, times or plots");
    for (const Variation& each : sweep_.variations) {
        plan_.sliders.push_back(PageSlider::of(each.address, {each.values.begin(), each.values.end()}, setup.scenario));
    }
    opening_ = {.run = runNearest(sweep_, setup.scenario), .time = plan_.timeNearest(setup.view.time)};
}

std::vector<PlotChoice> ScenarioPage::usualPlotsOf(const View& view) {
    std::vector<PlotChoice> plots = presentedPlotsOf(view);
    if (view.presented == View().presented) {
        plots.push_back({PlotKind::Map, view.maps.front()});
        plots.push_back({PlotKind::Profile, view.maps.front()});
    }
    return plots;
}

PlotInputs ScenarioPage::openingInputs(RunStore& runs, const JobControl& control) const {
    return runs.inputsOf(plan_, opening_.run, control);
}

PageCost ScenarioPage::cost(RunStore& runs, const JobControl& control) const {
    PageCost cost{.bytes = bytesOfEmptyPage() + static_cast<double>(fileTextOf(plan_.setup).size())};
    cost.add({plan_}, runs, control);
    // The summary comes from a sweep of its own, which shares its runs among the cores.
    cost.otherSeconds += cost.solveSeconds / std::min<double>(threadLimit(), static_cast<double>(sweep_.size()));
    return cost;
}

ScenarioPage::Made ScenarioPage::make(RunStore& runs, const JobControl& control) const {
    constexpr double shareOfSummary = 0.1;
    const Scenario& scenario = plan_.setup.scenario;
    PieceStore pieces;
    const QJsonArray series = FrameDrawer(runs, pieces).draw({plan_}, partOfJob(control, {0, 1 - shareOfSummary}));
    runs = {};
    const SweepResults results = solveSweep(scenario, sweep_, partOfJob(control, {1 - shareOfSummary, 1}));
    reportOrStop(control, 1);
    const QString title = qt(scenario.title).trimmed().isEmpty() ? "Untitled" : qt(scenario.title);
    const QJsonObject json{{"notes", qt(scenario.notes)},
                           {"series", series},
                           {"start", jsonOf(opening_)},
                           {"file", qt(fileTextOf(plan_.setup))},
                           {"summary", qt(sweepCsv(results))}};
    return {scriptedHtmlFile(
                title,
                {{"title", title}, {"fileStem", fileStemOf(title)}, {"pieces", pieces.pieces()}, {"scenario", json}}),
            sweep_.variations.empty() ? std::string() : results.noticesText()};
}

} // namespace ionfront
