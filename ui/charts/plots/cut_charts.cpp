#include "ui/charts/plots/field_charts.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/map_reader.h"
#include "ui/charts/view/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

constexpr CurveStyle exactLook{Ink::Strong, Stroke::Dotted};
constexpr CurveStyle steadyLook{Ink::Strong, Stroke::DashDot};

Ink inkOf(Field field) {
    return curveStyleOf(info(field).subject).ink;
}

QString atTime(const PlotInputs& inputs) {
    return " at t = " + qt(inputs.scenario().timeText(inputs.time()));
}

QString atPlace(const PlotInputs& inputs) {
    return " at " + lengthMeasure(inputs.scenario()).symbol + " = " + qt(inputs.scenario().lengthText(inputs.place()));
}

/// Returns the map's colour bar as an axis, with room at the top, since a curve often lies exactly there.
Axis valueAxisOf(const PlotInputs& inputs, const MapSettings& map) {
    Axis axis = inputs.view.adjustments.appliedTo(colourBarOf(inputs, map));
    axis.holding = axis.zoomed ? Holding::Never : Holding::Grows;
    if (!std::exchange(axis.zoomed, false) && map.comparison == Comparison::None) {
        axis.range.to *= axis.scale == Scale::Logarithmic ? 2 : 1.05;
        axis.otherRange->to *= axis.scale == Scale::Logarithmic ? 1.05 : 2;
    }
    return axis;
}

/// Gives the values to compare a field with: all the hydrogen, the exact solution and the steady state.
class KnownSolutions {
public:
    KnownSolutions(const PlotInputs& inputs, const MapSettings& map)
        : runInfo_(*inputs.run.runInfo),
          field_(map.channel.field),
          plain_(map.comparison == Comparison::None && !map.channel.group && !runInfo_.density.empty()),
          exact_(plain_ && runInfo_.exact && inputs.shows(Overlay::Exact)),
          steady_(plain_ && inputs.shows(Overlay::SteadyState)) {}

    [[nodiscard]] std::optional<double> allHydrogen(int column, double dilution) const {
        return plain_ && field_ == Field::NeutralDensity ? std::optional(runInfo_.density[column] * dilution)
                                                         : std::nullopt;
    }

    [[nodiscard]] std::optional<double> exact(int column, int row) const {
        return exact_ ? pick(column, runInfo_.exact->neutralFraction(column, row), runInfo_.exact->light(column, row))
                      : std::nullopt;
    }

    [[nodiscard]] std::optional<double> steady(int column) const {
        return steady_
                   ? pick(column, runInfo_.steadyState->neutralFraction[column], runInfo_.steadyState->light[column])
                   : std::nullopt;
    }

private:
    [[nodiscard]] std::optional<double> pick(int column, std::optional<double> fraction,
                                             std::optional<double> light) const {
        if (field_ == Field::NeutralDensity && fraction) {
            return *fraction * runInfo_.density[column];
        }
        return field_ == Field::Intensity ? light : field_ == Field::NeutralFraction ? fraction : std::nullopt;
    }

    const RunInfo& runInfo_;
    Field field_;
    bool plain_, exact_, steady_;
};

void addProfile(Chart& chart, const PlotInputs& inputs, const MapSettings& map, double time, Curve curve) {
    curve.points = MapReader(inputs.runAt(time), map, inputs.pinned).profile(time);
    chart.add(curve);
    if (inputs.pinned && map.comparison == Comparison::None) {
        chart.add(pinnedTwin(curve, MapReader(*inputs.pinned, map, std::nullopt).profile(time)));
    }
}

void addHistory(Chart& chart, const PlotInputs& inputs, const MapSettings& map, const Curve& curve) {
    addWithPinned(chart, inputs, curve, [&](const SampledRun& run) {
        const bool againstItself = map.comparison != Comparison::None && &run != &inputs.whole();
        return againstItself ? std::vector<Point>() : MapReader(run, map, inputs.pinned).history(inputs.place());
    });
}

void explainIfEmpty(Chart& chart, const PlotInputs& inputs, Field field) {
    const bool computed = inputs.whole().hasRow(inputs.whole().thinning().rowNearest(inputs.time()));
    chart.noticeIfEmpty = !computed                               ? "Not computed at this time"
                          : info(field).subject == Subject::Light ? "Dark"
                                                                  : "Outside this range";
}

constexpr std::array timeScales{std::pair{Field::PhotoionisationTime, "photoionisation"},
                                std::pair{Field::RecombinationTime, "recombination"},
                                std::pair{Field::TotalTime, "total"}};

Axis timeScaleAxis(const PlotInputs& inputs) {
    Axis axis = colourBarOf(inputs, {{Field::RecombinationTime}});
    axis.measure.symbol = "time";
    axis.measure.paperSymbol = "time scale";
    axis.measure.column = "time_scale_" + qt(info(inputs.scenario().timeUnit()).written);
    return axis;
}

} // namespace

Chart profileChart(const PlotInputs& inputs, const MapSettings& map) {
    const Scenario& scenario = inputs.scenario();
    const Thinning& thinning = inputs.run.thinning();
    const KnownSolutions known(inputs, map);
    std::set<int> rows{inputs.cursorRow()};
    for (const double share : inputs.view.markedTimes) {
        rows.insert(thinning.rowNearest(share * scenario.duration()));
    }
    const bool single = rows.size() == 1;
    Chart chart{.title =
                    titleOf(inputs, map.channel) + (single ? atTime(inputs) : QString(" at %1 times").arg(rows.size())),
                .x = xAxisOf(inputs),
                .y = valueAxisOf(inputs, map)};
    if (scenario.expands() ? single : !rows.contains(0) || scenario.gas.ionisedFraction > 0) {
        const double dilution = scenario.expansion().dilutionAt(inputs.time());
        chart.add({"all hydrogen",
                   alongColumns(thinning, [&](int column) { return known.allHydrogen(column, dilution); }),
                   {Ink::Faint, Stroke::Thin}});
    }
    std::size_t marked = 0;
    for (const int row : rows) {
        const Fill fill =
            single && map.comparison == Comparison::None && chart.y.range.from >= 0 ? Fill::Tint : Fill::None;
        const CurveStyle look = row == inputs.cursorRow() ? CurveStyle{single ? inkOf(map.channel.field) : Ink::Gas,
                                                                       Stroke::Solid, Marker::Diamond, fill}
                                                          : CurveStyle::nth(++marked);
        addProfile(chart, inputs, map, thinning.timeOf(row),
                   {qt(scenario.timeText(thinning.timeOf(row))), {}, look, single ? Legend::Unlisted : Legend::Listed});
    }
    for (const int row : rows) {
        chart.add({"exact", alongColumns(thinning, [&](int column) { return known.exact(column, row); }), exactLook});
    }
    chart.add({"steady state", alongColumns(thinning, [&](int column) { return known.steady(column); }), steadyLook});
    explainIfEmpty(chart, inputs, map.channel.field);
    return chart;
}

Chart historyChart(const PlotInputs& inputs, const MapSettings& map) {
    const Thinning& thinning = inputs.run.thinning();
    const KnownSolutions known(inputs, map);
    const int column = thinning.columnAt(inputs.place());
    Chart chart{.title = titleOf(inputs, map.channel) + atPlace(inputs),
                .x = timeAxisOf(inputs),
                .y = valueAxisOf(inputs, map)};
    addHistory(chart, inputs, map,
               {qt(inputs.scenario().lengthText(inputs.place())), {}, {inkOf(map.channel.field)}, Legend::Unlisted});
    Curve exact{"exact", {}, exactLook};
    for (int row = 0; row <= thinning.rows(); ++row) {
        exact.points.push_back({thinning.timeOf(row), known.exact(column, row).value_or(NAN)});
    }
    chart.add(exact);
    if (const std::optional<double> level = known.steady(column)) {
        chart.add({"steady state", {{0, *level}, {thinning.grid().duration, *level}}, steadyLook});
    }
    explainIfEmpty(chart, inputs, map.channel.field);
    return chart;
}

Chart timeScaleProfileChart(const PlotInputs& inputs) {
    Chart chart{.title = "Time scales" + atTime(inputs), .x = xAxisOf(inputs), .y = timeScaleAxis(inputs)};
    for (std::size_t i = 0; i < timeScales.size(); ++i) {
        addProfile(chart, inputs, {{timeScales.at(i).first}}, inputs.time(),
                   {timeScales.at(i).second, {}, CurveStyle::nth(i + 1)});
    }
    explainIfEmpty(chart, inputs, Field::TotalTime);
    return chart;
}

Chart timeScaleHistoryChart(const PlotInputs& inputs) {
    Chart chart{.title = "Time scales" + atPlace(inputs), .x = timeAxisOf(inputs), .y = timeScaleAxis(inputs)};
    for (std::size_t i = 0; i < timeScales.size(); ++i) {
        addHistory(chart, inputs, {{timeScales.at(i).first}}, {timeScales.at(i).second, {}, CurveStyle::nth(i + 1)});
    }
    explainIfEmpty(chart, inputs, Field::TotalTime);
    return chart;
}

Chart ionsChart(const PlotInputs& inputs) {
    constexpr std::array ions{std::pair{Field::NeutralFraction, "H I"}, std::pair{Field::HeliumI, "He I"},
                              std::pair{Field::HeliumII, "He II"}, std::pair{Field::HeliumIII, "He III"}};
    Chart chart{.title = "Fractions" + atTime(inputs),
                .x = xAxisOf(inputs),
                .y = {{"fraction", "", "fraction", 1, "ion fraction x_{i}"}, {0, 1.05}}};
    for (const auto& [field, name] : ions) {
        addProfile(chart, inputs, {{field}}, inputs.time(), {name, {}, curveStyleOf(info(field).subject)});
    }
    explainIfEmpty(chart, inputs, Field::HeliumI);
    return chart;
}

} // namespace ionfront
