#include "ui/charts/view/field_scales.h"

#include "core/base/lookup.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "ui/charts/view/map_reader.h"
#include "ui/common/wording.h"

#include <numeric>

namespace ionfront {
namespace {

struct SubjectStyle {
    Subject subject;
    Colours colours;
    CurveStyle curve;
};

/// In each of these colour maps, gas that no light has reached is dark.
constexpr auto subjectStyles = std::to_array<SubjectStyle>({
    {Subject::HydrogenI, Colours::ViridisReversed, {Ink::Gas, Stroke::Solid, Marker::Circle}},
    {Subject::HydrogenII, Colours::Magma, {Ink::Purple}},
    {Subject::HeliumI, Colours::ViridisReversed, {Ink::Green, Stroke::Solid, Marker::Triangle}},
    {Subject::HeliumII, Colours::Viridis, {Ink::Red, Stroke::Solid, Marker::Square}},
    {Subject::HeliumIII, Colours::Viridis, {Ink::Purple, Stroke::Solid, Marker::Diamond}},
    {Subject::Change, Colours::Magma, {Ink::Purple}},
    {Subject::Light, Colours::Sunlight, {Ink::Light}},
    {Subject::Heat, Colours::Inferno, {Ink::Red}},
    {Subject::Radio, Colours::Diverging, {Ink::Green}},
    {Subject::TimeScale, Colours::InfernoReversed, {Ink::Gas}},
});

/// Returns a range that is symmetric about 1, and wide enough for all but the most extreme ratios.
Interval ratioRangeOf(std::vector<float> samples) {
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

Axis differenceAxis(const AxisQuantity& measure, const std::vector<float>& samples) {
    const double largest = std::accumulate(samples.begin(), samples.end(), 0.0,
                                           [](double most, double value) { return std::max(most, std::abs(value)); }) /
                           measure.cgs;
    const double top = measure.cgs * decadesAround({1, largest > 0 ? largest : 1}).to;
    const double linearTop = measure.cgs * roundAbove(largest > 0 ? largest : 1);
    return {.measure = {"Δ" + measure.symbol, measure.unit, "delta_" + measure.column, measure.cgs},
            .range = {-top, top},
            .scale = Scale::Signed,
            .otherRange = Interval{-linearTop, linearTop},
            .linearWidth = 2e-6 * top};
}

/// Returns the range from the least sample up to `top`, in at most six decades.
Interval decadesBeneath(double top, const std::vector<float>& samples) {
    const double least = samples.empty() ? 0 : std::ranges::min(samples);
    return {decadesAround({std::clamp(least, 1e-6 * top, top / 10), top}).from, top};
}

/// Returns the axis of x or t. On a logarithmic scale it begins at the first cell or step.
Axis sharedAxis(const char* id, const AxisQuantity& measure, double first, double end) {
    return {.measure = measure,
            .range = {0, end},
            .id = id,
            .otherRange = Interval{std::min(first, end / 10), end},
            .whole = Interval{0, end}};
}

} // namespace

std::string nameOf(const MapSettings& map) {
    const FieldChoice channel = map.channel;
    return std::string(info(channel.field).key)
        .append(channel.group ? "-" + std::to_string(*channel.group + 1) : "")
        .append(info(map.comparison).suffix);
}

QString momentText(const Scenario& scenario, double time) {
    return "t = " + qt(scenario.timeText(time)) +
           (scenario.expands() ? ", z = " + pretty(std::round(100 * scenario.expansion().redshiftAt(time)) / 100) : "");
}

QString titleOf(const PlotInputs& inputs, FieldChoice field) {
    const QString title = qt(info(field.field).title);
    return field.group
               ? title + " at " +
                     pretty(inputs.run.runInfo->groups.wavelengths.at(*field.group) / constants::angstrom) + " Å"
               : title;
}

AxisQuantity lengthMeasure(const Scenario& scenario) {
    const bool atStart = scenario.expands() && !followsRedshift(scenario.placeUnit().unit);
    return AxisQuantity::like(scenario.placeUnit(),
                              qt(geometryOf(scenario).words.coordinate) + (atStart ? " at the start" : ""), "x");
}

AxisQuantity timeMeasure(const Scenario& scenario) {
    return AxisQuantity::in(scenario.timeUnit(), "t", "t");
}

AxisQuantity measureOf(const Scenario& scenario, Field field) {
    const FieldInfo& row = info(field);
    return AxisQuantity::in(info(row.unit).dimension == Dimension::Time ? scenario.timeUnit() : row.unit,
                            qt(row.symbol.empty() ? row.title : row.symbol), qt(row.column));
}

Axis xAxisOf(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    return sharedAxis(spaceAxis, lengthMeasure(scenario), Thinning::of(scenario).spanOf(0).middle(), scenario.length());
}

Axis timeAxisOf(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    Axis axis = sharedAxis(timeAxis, timeMeasure(scenario), Thinning::of(scenario).timeOf(1), scenario.duration());
    axis.expansion = scenario.expansion();
    return axis;
}

Axis colourBarOf(const PlotInputs& inputs, const MapSettings& map) {
    const FieldInfo& field = info(map.channel.field);
    const auto survey = [&] { return MapReader(inputs.whole(), map, inputs.pinned).survey(); };
    Axis axis{measureOf(inputs.scenario(), field.field)};
    if (map.comparison == Comparison::Ratio) {
        axis = {{axis.measure.symbol + " ratio", "", qt(field.column) + "_ratio"},
                ratioRangeOf(survey()),
                Scale::Logarithmic};
        // It is symmetric about 1 too.
        axis.otherRange = {std::max(2 - axis.range.to, 0.0), std::min(axis.range.to, 2.0)};
    } else if (map.comparison == Comparison::Difference) {
        axis = differenceAxis(axis.measure, survey());
    } else {
        const SampledRun& all = PlotInputs::everywhere(inputs.whole());
        axis.range = field.range(*PlotInputs::everywhere(inputs.run).runInfo, all.rows);
        if (inputs.pinned && inputs.pinned->has({field.field})) {
            const SampledRun& pinned = PlotInputs::everywhere(*inputs.pinned);
            axis.range = axis.range.joinedWith(field.range(*pinned.runInfo, pinned.rows));
        }
        if (field.subject == Subject::Light || field.subject == Subject::Heat) {
            axis.holding = staysDark(inputs.scenario()) ? Holding::Never : Holding::UntilRefitted;
        } else if (field.field == Field::NeutralDensity || field.field == Field::RateOfChange) {
            axis.holding = Holding::UntilRefitted;
        }
        axis.scale = field.scale;
        axis.otherRange = field.scale == Scale::Linear ? decadesBeneath(axis.range.to, survey())
                                                       : Interval{std::min(axis.range.from, 0.0), axis.range.to};
        axis.linearWidth = field.scale == Scale::Signed ? axis.range.to / 25 : 0;
    }
    axis.id = nameOf(map);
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
