#include "ui/web/frames/page_cost.h"

#include "core/editing/differences.h"
#include "ui/common/wording.h"
#include "ui/export/file_size.h"
#include "ui/web/frames/frame_drawer.h"

#include <QElapsedTimer>
#include <QJsonDocument>

namespace ionfront {
namespace {

double cellsTimesSteps(const Scenario& scenario) {
    return static_cast<double>(Mesh::of(scenario).size()) * scenario.domain.steps;
}

/// Returns the different scenarios that the plans solve.
std::vector<Scenario> scenariosIn(const std::vector<FramePlan>& plans) {
    std::vector<Scenario> scenarios;
    const auto note = [&scenarios](const Scenario& scenario) {
        if (std::ranges::none_of(scenarios, [&](const Scenario& known) { return samePhysics(known, scenario); })) {
            scenarios.push_back(scenario);
        }
    };
    for (const FramePlan& plan : plans) {
        for (std::size_t run = 0; run < plan.runs(); ++run) {
            note(plan.setupAt(run).scenario);
        }
        note(plan.setup.pinned.value_or(scenarios.back()));
    }
    return scenarios;
}

struct DrawingCost {
    double bytes = 0;
    double seconds = 0;
};

/// Draws two runs at a few times, and returns what all frames of the plan will cost. The very first frame brings the
/// axes, each run the plots that do not change with the time, and each later time the others.
DrawingCost costOfDrawing(const FramePlan& plan, const std::array<PlotInputs, 2>& runs, FrameDrawer& drawer,
                          const PieceStore& pieces, const JobControl& control) {
    const auto costOf = [&](const PlotInputs& inputs, const std::vector<double>& shares) {
        FramePlan sample = plan;
        sample.times.clear();
        for (const double share : shares) {
            sample.times.push_back(plan.times[std::lround(share * static_cast<double>(plan.times.size() - 1))]);
        }
        const double before = pieces.bytes();
        QElapsedTimer timer;
        timer.start();
        drawer.survey(sample, inputs, control);
        const QByteArray json = QJsonDocument(drawer.drawRun(sample, inputs, control)).toJson(QJsonDocument::Compact);
        return DrawingCost{pieces.bytes() - before + static_cast<double>(json.size()),
                           1e-9 * static_cast<double>(timer.nsecsElapsed())};
    };
    for (const PlotInputs& inputs : runs) {
        drawer.survey(plan, inputs, control);
    }
    const DrawingCost first = costOf(runs.front(), {0.5});
    const DrawingCost eachRun = costOf(runs.back(), {0.5});
    const std::array samples{costOf(runs.front(), {0.5, 0.05, 0.35, 0.75}), costOf(runs.back(), {0.5, 0.2, 0.6, 0.95})};
    constexpr double newTimes = 6;
    const auto laterRuns = static_cast<double>(plan.runs() - 1);
    const auto laterTimes = static_cast<double>(plan.runs() * (plan.times.size() - 1));
    return {first.bytes + laterRuns * eachRun.bytes + laterTimes * (samples[0].bytes + samples[1].bytes) / newTimes,
            first.seconds + laterRuns * eachRun.seconds +
                laterTimes * std::max(samples[0].seconds + samples[1].seconds - 2 * eachRun.seconds, 0.0) / newTimes};
}

QString durationText(double seconds) {
    constexpr double minute = 60;
    const bool inSeconds = seconds < 100;
    return pretty(std::max(std::round(inSeconds ? seconds : seconds / minute), 2.0), 2) +
           (inSeconds ? " seconds" : " minutes");
}

} // namespace

void PageCost::add(const std::vector<FramePlan>& plans, RunStore& runs, const JobControl& control) {
    runs.keepOnly(plans);
    const FramePlan& main = plans.front();
    const PlotInputs typical = runs.inputsOf(main, main.runs() / 4, control);
    const std::vector<Scenario> scenarios = scenariosIn(plans);
    const std::size_t kept = RunStore::roomFor(typical.run);
    for (std::size_t i = 0; i < scenarios.size(); ++i) {
        const double once =
            runs.secondsFor(typical.scenario()) * cellsTimesSteps(scenarios[i]) / cellsTimesSteps(typical.scenario());
        solveSeconds += once;
        otherSeconds += i < kept ? 0 : once;
    }
    PieceStore pieces; // The plans share it, as they will on the page, since they have many pictures in common.
    FrameDrawer drawer(runs, pieces);
    for (const FramePlan& plan : plans) {
        const DrawingCost drawing = costOfDrawing(
            plan, {runs.inputsOf(plan, plan.runs() / 4, control), runs.inputsOf(plan, 3 * plan.runs() / 4, control)},
            drawer, pieces, control);
        frames += plan.frames();
        bytes += drawing.bytes;
        otherSeconds += drawing.seconds;
    }
}

QString PageCost::text() const {
    return QString("The page has %1 frames. It will be about %2, and take about %3 to make.")
        .arg(frames)
        .arg(sizeText(roundedToDigits(bytes, 2)), durationText(seconds()));
}

} // namespace ionfront
