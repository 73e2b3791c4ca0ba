#include "ui/web/frames/frame_drawer.h"

#include "core/editing/differences.h"
#include "ui/charts/view/field_scales.h"
#include "ui/common/wording.h"
#include "ui/web/frames/chart_description.h"
#include "ui/web/frames/frame_charts.h"
#include "ui/web/frames/job_parts.h"

namespace ionfront {
namespace {

std::string keyOfArrangement(const FramePlan& plan) {
    std::string key = std::to_string(static_cast<int>(plan.setup.scenario.domain.geometry));
    for (const PlotChoice& plot : plan.plots) {
        key += ',' + nameOf(plot);
    }
    return key;
}

QJsonArray jsonOfSize(QSize size) {
    return {size.width(), size.height()};
}

QStringList noticeTextsOf(const SampledRun& run) {
    QStringList texts;
    for (const std::vector<Notice>& notices : {noticesFor(run.scenario()), run.notices}) {
        std::ranges::transform(notices, std::back_inserter(texts), [](const Notice& each) { return qt(each.text); });
    }
    return texts;
}

/// Calls a function for each run of each plan, with a control for that run's part of the job.
void forEachRun(const std::vector<FramePlan>& plans, const JobControl& control,
                const std::function<void(std::size_t plan, std::size_t run, const JobControl&)>& visit) {
    std::size_t count = 0;
    std::ranges::for_each(plans, [&count](const FramePlan& plan) { count += plan.runs(); });
    std::size_t done = 0;
    for (std::size_t plan = 0; plan < plans.size(); ++plan) {
        for (std::size_t run = 0; run < plans[plan].runs(); ++run) {
            visit(plan, run, partOfJob(control, done++, count));
        }
    }
}

} // namespace

QJsonArray FrameDrawer::draw(const std::vector<FramePlan>& plans, const JobControl& control) {
    constexpr double shareOfSurvey = 0.3;
    runs_.keepOnly(plans);
    forEachRun(plans, partOfJob(control, {0, shareOfSurvey}),
               [&](std::size_t plan, std::size_t run, const JobControl& part) {
                   survey(plans[plan], runs_.inputsOf(plans[plan], run, partOfJob(part, 0, 2)), partOfJob(part, 1, 2));
               });
    std::vector<QJsonArray> drawn(plans.size());
    forEachRun(plans, partOfJob(control, {shareOfSurvey, 1}),
               [&](std::size_t plan, std::size_t run, const JobControl& part) {
                   drawn[plan] << drawRun(plans[plan], runs_.inputsOf(plans[plan], run, partOfJob(part, {0, 0})), part);
               });
    QJsonArray series;
    for (std::size_t plan = 0; plan < plans.size(); ++plan) {
        series << describe(plans[plan], drawn[plan]);
    }
    return series;
}

FrameDrawer::Arrangement& FrameDrawer::arrangementOf(const FramePlan& plan, const PlotInputs& inputs) {
    Arrangement& arrangement = arrangements_[keyOfArrangement(plan)];
    if (arrangement.rooms.empty()) {
        std::vector<Chart> charts;
        std::ranges::transform(plan.plots, std::back_inserter(charts),
                               [&inputs](const PlotChoice& plot) { return frameChartOf(inputs, plot); });
        arrangement.whole = wideSizeOf(charts);
        for (const Screen screen : allScreens) {
            std::ranges::transform(plotSizesOn(screen, charts), charts, std::back_inserter(arrangement.rooms[screen]),
                                   [](QSize size, const Chart& chart) { return Room{size, chart.hasAxes()}; });
        }
    }
    return arrangement;
}

void FrameDrawer::survey(const FramePlan& plan, const PlotInputs& inputs, const JobControl& control) {
    Arrangement& arrangement = arrangementOf(plan, inputs);
    const Style style = Recording::style();
    for (std::size_t time = 0; time < plan.times.size(); ++time) {
        PlotInputs now = inputs; // It has the whole run even if the plan is stopped, so that the scales hold all of it.
        now.view.time = plan.times[time];
        for (std::size_t plot = 0; plot < plan.plots.size(); ++plot) {
            if (time > 0 && info(plan.plots[plot].kind).follows != Follows::TimeCursor) {
                continue;
            }
            const std::vector chart{frameChartOf(now, plan.plots[plot])};
            scales_[plan.scaleGroup].include(nameOf(plan.plots[plot]), chart.front());
            for (auto& [screen, rooms] : arrangement.rooms) {
                const PanelLayout layout = panelLayouts(chart, layoutOfOnePlot(rooms[plot].size), style).front();
                rooms[plot].top = std::max(rooms[plot].top, layout.frame.margins.value().top());
            }
        }
        reportOrStop(control, static_cast<double>(time + 1) / static_cast<double>(plan.times.size()));
    }
    std::vector<Room>& wide = arrangement.rooms[Screen::Wide];
    for (Room& room : wide) { // The axes of plots that stand side by side line up.
        for (const Room& other : wide) {
            const bool besideIt = room.hasAxes && other.hasAxes && other.size == room.size &&
                                  room.size.width() < arrangement.whole.width();
            room.top = besideIt ? std::max(room.top, other.top) : room.top;
        }
    }
}

Chart FrameDrawer::steadyChartOf(const FramePlan& plan, const PlotInputs& inputs, const PlotChoice& plot) const {
    Chart chart = frameChartOf(inputs, plot);
    scales_.at(plan.scaleGroup).applyTo(nameOf(plot), chart);
    return chart;
}

QJsonObject FrameDrawer::drawFrame(const FramePlan& plan, const PlotInputs& inputs, std::size_t plot,
                                   const std::stop_token& stop) {
    Chart chart = steadyChartOf(plan, inputs, plan.plots[plot]);
    QJsonObject frame{{"description", pieces_.indexOf(descriptionOf(chart, inputs, plan.plots[plot]))},
                      {"caption", pieces_.indexOf(chart.wholeCaption())}};
    chart.caveat.clear(); // The page sets the two as text, beneath the picture.
    chart.caption.clear();
    const auto drawIn = [&](const Room& room) {
        const auto marks = [&](const PlotArea& area) { return marksOverFrame(inputs, plan, plan.plots[plot], area); };
        return pieces_.pictureOf(Recording({chart}, layoutOfOnePlot(room.size, room.top), stop, marks), chart);
    };
    const Arrangement& arrangement = arrangementOf(plan, inputs);
    const Room& wide = arrangement.rooms.at(Screen::Wide)[plot];
    const Room& narrow = arrangement.rooms.at(Screen::Narrow)[plot];
    frame["wide"] = drawIn(wide);
    if (narrow.size != wide.size) {
        frame["narrow"] = drawIn(narrow);
    }
    return frame;
}

QJsonObject FrameDrawer::drawRun(const FramePlan& plan, const PlotInputs& inputs, const JobControl& control) {
    std::vector<QJsonArray> frames(plan.plots.size());
    std::vector<std::vector<TimeCursor>> cursors(plan.plots.size());
    QJsonArray clock;
    QJsonArray numbers;
    for (std::size_t time = 0; time < plan.times.size(); ++time) {
        const PlotInputs now = inputsAtTime(inputs, plan, time);
        for (std::size_t plot = 0; plot < plan.plots.size(); ++plot) {
            if (time == 0 || changesWithTime(plan, plan.plots[plot])) {
                frames[plot] << drawFrame(plan, now, plot, control.stop);
            }
            if (const std::optional<TimeCursor> cursor = cursorOverFrame(now, plan.plots[plot])) {
                cursors[plot].push_back(*cursor);
            }
        }
        clock << pieces_.indexOf(momentText(now.scenario(), now.time()));
        QJsonObject texts;
        for (const NamedNumber* const number : plan.numbers) {
            texts[qt(number->key)] = number->textFor(now).replace(' ', QChar::Nbsp);
        }
        numbers << texts;
        reportOrStop(control, static_cast<double>(time + 1) / static_cast<double>(plan.times.size()));
    }
    QJsonArray plots;
    for (std::size_t plot = 0; plot < plan.plots.size(); ++plot) {
        QJsonObject drawn{{"frames", frames[plot]}};
        if (!cursors[plot].empty()) {
            const Side side = cursors[plot].front().side;
            const Axis axis = steadyChartOf(plan, inputs, plan.plots[plot]).axes().on(side);
            QJsonArray shares;
            std::ranges::for_each(
                cursors[plot], [&](const TimeCursor& each) { shares << roundedToDigits(axis.shareOf(each.value), 4); });
            drawn["cursor"] = QJsonObject{{"upright", side == Side::Bottom}, {"shares", shares}};
        }
        plots << drawn;
    }
    return {{"plots", plots},
            {"clock", clock},
            {"numbers", numbers},
            {"notices", QJsonArray::fromStringList(noticeTextsOf(inputs.run))},
            {"isReference", samePhysics(inputs.scenario(), plan.reference)}};
}

QJsonObject FrameDrawer::describe(const FramePlan& plan, const QJsonArray& runs) const {
    const Arrangement& arrangement = arrangements_.at(keyOfArrangement(plan));
    QJsonArray plots;
    for (std::size_t plot = 0; plot < plan.plots.size(); ++plot) {
        plots << QJsonObject{{"name", qt(nameOf(plan.plots[plot]))},
                             {"wide", jsonOfSize(arrangement.rooms.at(Screen::Wide)[plot].size)},
                             {"narrow", jsonOfSize(arrangement.rooms.at(Screen::Narrow)[plot].size)}};
    }
    QJsonArray sliders;
    for (const PageSlider& slider : plan.sliders) {
        QJsonArray stops;
        std::ranges::for_each(slider.stops, [&stops](const SliderStop& stop) { stops << stop.text; });
        sliders << QJsonObject{{"label", slider.label}, {"stops", stops}, {"turnsTheCube", slider.turnsTheCube}};
    }
    QJsonArray times;
    std::ranges::copy(plan.times, std::back_inserter(times));
    return {{"size", jsonOfSize(arrangement.whole)}, {"plots", plots}, {"sliders", sliders}, {"times", times},
            {"stopped", plan.setup.stopped},         {"runs", runs}};
}

QJsonObject jsonOf(PagePosition position) {
    return {{"series", static_cast<qint64>(position.plan)},
            {"run", static_cast<qint64>(position.run)},
            {"time", static_cast<qint64>(position.time)}};
}

} // namespace ionfront
