#include "ui/charts/field_charts.h"
#include "ui/charts/field_scales.h"
#include "ui/charts/pane_reader.h"
#include "ui/charts/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

constexpr Look exactLook{Ink::Strong, Stroke::Dotted};
constexpr Look steadyLook{Ink::Green, Stroke::DashDot};

Ink inkOf(Field field) {
    return field == Field::Intensity      ? Ink::Light
           : field == Field::Temperature  ? Ink::Red
           : field == Field::RateOfChange ? Ink::Purple
                                          : Ink::Gas;
}

QString atTime(const Scene& scene) {
    return " at t = " + qt(scene.scenario().timeText(scene.time()));
}

QString atPlace(const Scene& scene) {
    return " at " + lengthMeasure(scene.scenario()).symbol + " = " + qt(scene.scenario().lengthText(scene.place()));
}

/// With room above the top of a colour range, which is often the very value.
Axis withHeadroom(Axis axis, const Pane& pane) {
    if (pane.comparison == Comparison::None && !pane.range) {
        axis.range.to *= axis.scale == Scale::Logarithmic ? 2 : 1.05;
    }
    return axis;
}

/// What is known without the march, for a pane that shows it.
class Known {
public:
    Known(const Scene& scene, const Pane& pane)
        : basis_(*scene.run.basis),
          field_(pane.channel.field),
          plain_(pane.comparison == Comparison::None && !pane.channel.group && !basis_.density.empty()),
          exact_(plain_ && basis_.exact && scene.shows(Overlay::Exact)),
          steady_(plain_ && scene.shows(Overlay::SteadyState)) {}

    [[nodiscard]] std::optional<double> allHydrogen(int column) const {
        return plain_ && field_ == Field::NeutralDensity ? std::optional(basis_.density[column]) : std::nullopt;
    }

    [[nodiscard]] std::optional<double> exact(int column, int row) const {
        return exact_ ? pick(column, basis_.exact->neutralFraction(column, row), basis_.exact->light(column, row))
                      : std::nullopt;
    }

    [[nodiscard]] std::optional<double> steady(int column) const {
        return steady_ ? pick(column, basis_.steadyState->neutralFraction[column], basis_.steadyState->light[column])
                       : std::nullopt;
    }

private:
    [[nodiscard]] std::optional<double> pick(int column, std::optional<double> fraction,
                                             std::optional<double> light) const {
        if (field_ == Field::NeutralDensity && fraction) {
            return *fraction * basis_.density[column];
        }
        return field_ == Field::Intensity ? light : field_ == Field::NeutralFraction ? fraction : std::nullopt;
    }

    const Basis& basis_;
    Field field_;
    bool plain_, exact_, steady_;
};

void addProfile(Chart& chart, const Scene& scene, const Pane& pane, double time, Curve curve) {
    curve.points = PaneReader(scene.pictureAt(time), pane, scene.pinned).profile(time);
    chart.add(curve);
    if (scene.pinned && pane.comparison == Comparison::None) {
        chart.add(pinnedTwin(curve, PaneReader(*scene.pinned, pane, std::nullopt).profile(time)));
    }
}

void addHistory(Chart& chart, const Scene& scene, const Pane& pane, const Curve& curve) {
    addWithPinned(chart, scene, curve, [&](const Picture& picture) {
        const bool againstItself = pane.comparison != Comparison::None && &picture != &scene.whole();
        return againstItself ? std::vector<Point>() : PaneReader(picture, pane, scene.pinned).history(scene.place());
    });
}

/// Says why a cut shows nothing.
void explainIfEmpty(Chart& chart, const Scene& scene, Field field) {
    const auto shows = [&chart](const Curve& curve) {
        return curve.look.stroke == Stroke::Solid &&
               std::ranges::any_of(curve.points, [&chart](Point point) { return chart.y.range.contains(point.y); });
    };
    if (std::ranges::none_of(chart.curves, shows)) {
        const bool computed = scene.whole().hasRow(scene.whole().thinning().rowNearest(scene.time()));
        chart.notice = !computed                   ? "Not computed at this time"
                       : field == Field::Intensity ? "Dark"
                                                   : "Outside this range";
    }
}

constexpr std::array timeScales{std::pair{Field::PhotoionisationTime, "photoionisation"},
                                std::pair{Field::RecombinationTime, "recombination"},
                                std::pair{Field::TotalTime, "total"}};

Axis timeScaleAxis(const Scene& scene) {
    Axis axis = axisOf(scene, {{Field::RecombinationTime}});
    axis.measure.column = "time_scale_" + qt(info(scene.scenario().timeUnit()).written);
    return axis;
}

} // namespace

Chart profileChart(const Scene& scene, const Pane& pane) {
    const Scenario& scenario = scene.scenario();
    const Thinning& thinning = scene.run.thinning();
    const Known known(scene, pane);
    std::set<int> rows{scene.cursorRow()};
    for (const double share : scene.view.markedTimes) {
        rows.insert(thinning.rowNearest(share * scenario.duration()));
    }
    const bool single = rows.size() == 1;
    Chart chart{.title = titleOf(scene, pane) + (single ? atTime(scene) : QString(" at %1 times").arg(rows.size())),
                .x = xAxisOf(scene),
                .y = withHeadroom(axisOf(scene, pane), pane)};
    if (!rows.contains(0) || scenario.gas.ionisedFraction > 0) {
        chart.add({"all hydrogen",
                   alongColumns(thinning, [&](int column) { return known.allHydrogen(column); }),
                   {Ink::Faint, Stroke::Thin}});
    }
    std::size_t marked = 0;
    for (const int row : rows) {
        const Fill fill = single && pane.comparison == Comparison::None ? Fill::Tint : Fill::None;
        const Look look = row == scene.cursorRow()
                              ? Look{single ? inkOf(pane.channel.field) : Ink::Gas, Stroke::Solid, Marker::None, fill}
                              : Look::nth(++marked);
        addProfile(chart, scene, pane, thinning.timeOf(row),
                   {qt(scenario.timeText(thinning.timeOf(row))), {}, look, single ? Legend::Unlisted : Legend::Listed});
    }
    for (const int row : rows) {
        chart.add({"exact", alongColumns(thinning, [&](int column) { return known.exact(column, row); }), exactLook});
    }
    chart.add({"steady state",
               alongColumns(thinning, [&](int column) { return known.steady(column); }),
               {single ? steadyLook.ink : Ink::Strong, steadyLook.stroke}});
    explainIfEmpty(chart, scene, pane.channel.field);
    return chart;
}

Chart historyChart(const Scene& scene, const Pane& pane) {
    const Thinning& thinning = scene.run.thinning();
    const Known known(scene, pane);
    const int column = thinning.columnAt(scene.place());
    Chart chart{.title = titleOf(scene, pane) + atPlace(scene),
                .x = timeAxisOf(scene),
                .y = withHeadroom(axisOf(scene, pane), pane)};
    addHistory(chart, scene, pane,
               {qt(scene.scenario().lengthText(scene.place())), {}, {inkOf(pane.channel.field)}, Legend::Unlisted});
    Curve exact{"exact", {}, exactLook};
    for (int row = 0; row <= thinning.rows(); ++row) {
        exact.points.push_back({thinning.timeOf(row), known.exact(column, row).value_or(NAN)});
    }
    chart.add(exact);
    if (const std::optional<double> level = known.steady(column)) {
        chart.add({"steady state", {{0, *level}, {thinning.grid().duration, *level}}, steadyLook});
    }
    explainIfEmpty(chart, scene, pane.channel.field);
    return chart;
}

Chart timeScaleProfileChart(const Scene& scene) {
    Chart chart{.title = "Time scales" + atTime(scene), .x = xAxisOf(scene), .y = timeScaleAxis(scene)};
    for (std::size_t i = 0; i < timeScales.size(); ++i) {
        addProfile(chart, scene, {{timeScales.at(i).first}}, scene.time(),
                   {timeScales.at(i).second, {}, Look::nth(i + 1)});
    }
    explainIfEmpty(chart, scene, Field::TotalTime);
    return chart;
}

Chart timeScaleHistoryChart(const Scene& scene) {
    Chart chart{.title = "Time scales" + atPlace(scene), .x = timeAxisOf(scene), .y = timeScaleAxis(scene)};
    for (std::size_t i = 0; i < timeScales.size(); ++i) {
        addHistory(chart, scene, {{timeScales.at(i).first}}, {timeScales.at(i).second, {}, Look::nth(i + 1)});
    }
    explainIfEmpty(chart, scene, Field::TotalTime);
    return chart;
}

Chart ionsChart(const Scene& scene) {
    constexpr std::array ions{std::pair{Field::NeutralFraction, "H I"}, std::pair{Field::HeliumI, "He I"},
                              std::pair{Field::HeliumII, "He II"}, std::pair{Field::HeliumIII, "He III"}};
    Chart chart{
        .title = "Fractions" + atTime(scene), .x = xAxisOf(scene), .y = {{"fraction", "", "fraction"}, {0, 1.05}}};
    for (std::size_t i = 0; i < ions.size(); ++i) {
        addProfile(chart, scene, {{ions.at(i).first}}, scene.time(), {ions.at(i).second, {}, Look::nth(i)});
    }
    explainIfEmpty(chart, scene, Field::HeliumI);
    return chart;
}

} // namespace ionfront
