#include "ui/charts/field_scales.h"

#include "core/base/lookup.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "ui/charts/map_reader.h"
#include "ui/common/wording.h"

#include <numeric>

namespace ionfront {
namespace {

struct SubjectStyle {
    Subject subject;
    Colours colours;
    CurveStyle curve;
};

constexpr auto subjectStyles = std::to_array<SubjectStyle>({
    {Subject::HydrogenI, Colours::Viridis, {Ink::Gas}},
    {Subject::HeliumI, Colours::Viridis, {Ink::Gas}},
    {Subject::HeliumII, Colours::Viridis, {Ink::Gas}},
    {Subject::HeliumIII, Colours::Viridis, {Ink::Gas}},
    {Subject::Change, Colours::Magma, {Ink::Purple}},
    {Subject::Light, Colours::Cividis, {Ink::Light}},
    {Subject::Heat, Colours::Inferno, {Ink::Red}},
    {Subject::TimeScale, Colours::Inferno, {Ink::Gas}},
});

/// Even about 1, and wide enough for all but the most extreme samples.
Interval ratiosOf(std::vector<float> samples) {
    std::ranges::transform(samples, samples.begin(),
                           [](float ratio) { return ratio > 0 ? std::max(ratio, 1 / ratio) : 1e6F; });
    samples.push_back(1);
    const auto high = samples.begin() + std::ssize(samples) * 995 / 1000;
    std::ranges::nth_element(samples, high);
    double top = 1e6;
    for (const double enough : {1e4, 1e3, 100.0, 10.0, 5.0, 2.0, 1.25, 1.1}) {
        top = *high <= enough ? enough : top;
    }
    return {1 / top, top};
}

double largestSize(const std::vector<float>& samples, double least) {
    return std::accumulate(samples.begin(), samples.end(), least,
                           [](double most, double value) { return std::max(most, std::abs(value)); });
}

Axis automaticAxis(const PlotInputs& inputs, const MapSettings& map) {
    const Field field = map.channel.field;
    AxisQuantity measure = measureOf(inputs.scenario(), field);
    const auto survey = [&] { return MapReader(inputs.whole(), map, inputs.pinned).survey(); };
    if (map.comparison == Comparison::Ratio) {
        return {{"ratio", "", qt(info(field).column) + "_ratio"}, ratiosOf(survey()), Scale::Logarithmic};
    }
    if (map.comparison == Comparison::Difference) {
        const double largest = largestSize(survey(), 0) / measure.cgs;
        const double top = measure.cgs * decadesAround({1, largest > 0 ? largest : 1}).to;
        return {
            {"Δ" + measure.symbol, measure.unit, "delta_" + measure.column, measure.cgs}, {-top, top}, Scale::Signed};
    }
    return {measure, info(field).range(*inputs.run.runInfo, inputs.whole().rows), info(field).scale};
}

} // namespace

QString titleOf(const PlotInputs& inputs, const MapSettings& map) {
    QString title = qt(info(map.channel.field).title);
    if (map.channel.group) {
        title +=
            " at " + pretty(inputs.run.runInfo->groups.wavelengths.at(*map.channel.group) / constants::angstrom) + " Å";
    }
    return map.comparison == Comparison::None ? title : title + " " + qt(info(map.comparison).sign) + " pinned";
}

AxisQuantity lengthMeasure(const Scenario& scenario) {
    return AxisQuantity::in(scenario.lengthUnit(), qt(geometryOf(scenario).words.coordinate), "x");
}

AxisQuantity timeMeasure(const Scenario& scenario) {
    return AxisQuantity::in(scenario.timeUnit(), "t", "t");
}

AxisQuantity measureOf(const Scenario& scenario, Field field) {
    const FieldInfo& row = info(field);
    return AxisQuantity::in(info(row.unit).dimension == Dimension::Time ? scenario.timeUnit() : row.unit,
                            qt(row.symbol.empty() ? row.axisName : row.symbol), qt(row.column));
}

Axis xAxisOf(const PlotInputs& inputs) {
    return {lengthMeasure(inputs.scenario()), inputs.view.xZoom.scaled(inputs.scenario().length())};
}

Axis timeAxisOf(const PlotInputs& inputs) {
    return {timeMeasure(inputs.scenario()), inputs.view.timeZoom.scaled(inputs.scenario().duration())};
}

Axis axisOf(const PlotInputs& inputs, const MapSettings& map) {
    Axis axis = automaticAxis(inputs, map);
    if (map.range && axis.scale == Scale::Signed) {
        axis.range = {-map.range->to, map.range->to};
    } else if (map.range) {
        axis.range = *map.range;
        axis.scale = axis.range.from > 0 ? axis.scale : Scale::Linear;
    }
    return axis;
}

Colours coloursOf(const MapSettings& map) {
    const Colours usual = rowWith(subjectStyles, &SubjectStyle::subject, info(map.channel.field).subject).colours;
    return map.colours.value_or(map.comparison == Comparison::None ? usual : Colours::Diverging);
}

CurveStyle curveStyleOf(Subject subject) {
    return rowWith(subjectStyles, &SubjectStyle::subject, subject).curve;
}

} // namespace ionfront
