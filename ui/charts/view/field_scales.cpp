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
    {Subject::HydrogenI, Colours::GlowReversed, {Ink::Gas, Stroke::Solid, Marker::Circle}},
    {Subject::HydrogenII, Colours::Glow, {Ink::Purple}},
    {Subject::HeliumI, Colours::GlowReversed, {Ink::Green, Stroke::Solid, Marker::Triangle}},
    {Subject::HeliumII, Colours::Cividis, {Ink::Red, Stroke::Solid, Marker::Square}},
    {Subject::HeliumIII, Colours::Cividis, {Ink::Purple, Stroke::Solid, Marker::Diamond}},
    {Subject::Change, Colours::Aurora, {Ink::Green}},
    {Subject::Light, Colours::Sunlight, {Ink::Light}},
    {Subject::Heat, Colours::Inferno, {Ink::Red}},
    {Subject::Radio, Colours::Diverging, {Ink::Green}},
    {Subject::TimeScale, Colours::InfernoReversed, {Ink::Gas}},
});

/// Returns the symbol that papers use for a field, or nothing if that is the one in the window.
QString paperSymbolOf(Field field) {
    static const std::map<Field, QString> symbols{{Field::NeutralFraction, "x_{HI}"},
                                                  {Field::IonisedFraction, "x_{HII}"},
                                                  {Field::HeliumI, "x_{HeI}"},
                                                  {Field::HeliumII, "x_{HeII}"},
                                                  {Field::HeliumIII, "x_{HeIII}"},
                                                  {Field::RecombinationTime, "t_{rec}"},
                                                  {Field::PhotoionisationTime, "t_{phot}"},
                                                  {Field::TotalTime, "t_{total}"},
                                                  {Field::Brightness21cm, "δT_{b}"}};
    return symbols.contains(field) ? symbols.at(field) : QString();
}

/// Returns the range of a map of change, with more decades at the bottom if nearly all of it would be black. That is so
/// where the front is sharp, and the extra decades then show the slow change of the gas behind it.
Interval withSlowChange(Interval range, std::vector<float> samples) {
    const double negligible = 1e-11 * range.to;
    const auto coloured = std::ranges::count_if(samples, [range](float value) { return value > 10 * range.from; });
    if (5 * coloured >= std::ssize(samples)) {
        return range;
    }
    std::erase_if(samples, [negligible](float value) { return value < negligible; });
    if (samples.empty()) {
        return range;
    }
    const auto median = samples.begin() + std::ssize(samples) / 2;
    std::ranges::nth_element(samples, median);
    return {std::min(range.from, decadesAround({*median / 50, range.to}).from), range.to};
}

/// Returns the values of N0 or of its share within which gas of this density counts as about half ionised.
Interval aroundHalfOf(double whole) {
    return Interval{0.3, 0.7}.scaled(whole);
}

/// Returns the least density that the gas has at any time, or nothing if there is no gas. It leaves out the far tails
/// of clumps in empty space. It is rounded down, so that a colour bar need not be redrawn at every move of a slider.
std::optional<double> thinnestGasOf(const RunInfo& run) {
    std::vector<double> some;
    for (std::size_t i = 0; i < run.density.size(); i += 1 + run.density.size() / 1000) {
        some.push_back(run.density[i]);
    }
    std::erase(some, 0.0);
    if (some.empty()) {
        return std::nullopt;
    }
    const auto [least, most] = std::ranges::minmax(some);
    const double dilution = run.scenario.expansion().dilutionAt(run.scenario.duration());
    return std::pow(10, std::floor(10 * std::log10(std::max(least, 1e-6 * most) * dilution)) / 10);
}

/// Makes a bar of N0 turn pink where the thinnest gas is half ionised, and leaves some decades of pink beneath that.
void turnBeneathThinnestGas(Axis& bar, const RunInfo& run) {
    if (const std::optional<double> thinnest = thinnestGasOf(run)) {
        bar.turn = aroundHalfOf(*thinnest);
        bar.range.from = std::min(bar.range.from, decadesAround({*thinnest / 100, bar.range.to}).from);
    }
}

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
    return {.measure = {"Δ" + measure.symbol, measure.unit, "delta_" + measure.column, measure.cgs,
                        measure.paperSymbol.isEmpty() ? "" : "Δ" + measure.paperSymbol},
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

QString redshiftText(double redshift) {
    return "z = " + pretty(std::round(100 * redshift) / 100);
}

AxisQuantity redshiftMeasure() {
    return {"redshift z", "", "z"};
}

QString momentText(const Scenario& scenario, double time) {
    QString redshift = redshiftText(scenario.expansion().redshiftAt(time));
    if (geometryOf(scenario).hasDepth()) { // There z is also an axis.
        redshift.replace("z =", "redshift");
    }
    return "t = " + qt(scenario.timeText(time)) + (scenario.expands() ? ", " + redshift : "");
}

QString titleOf(const PlotInputs& inputs, FieldChoice field) {
    const QString title = qt(info(field.field).title);
    return field.group
               ? title + " at " +
                     pretty(inputs.run.runInfo->groups.wavelengths.at(*field.group) / constants::angstrom) + " Å"
               : title;
}

QString coordinateText(const Scenario& scenario, Coordinate along, double value) {
    return qt(nameOf(along)) + " = " + qt(prettyText(scenario.placeUnit().withRounded(value)));
}

AxisQuantity lengthMeasure(const Scenario& scenario, Coordinate along) {
    const bool atStart = scenario.expands() && !followsRedshift(scenario.placeUnit().unit);
    const QString symbol = qt(along == Coordinate::X ? geometryOf(scenario).words.coordinate : nameOf(along));
    return AxisQuantity::like(scenario.placeUnit(), symbol + (atStart ? " at the start" : ""), qt(nameOf(along)));
}

AxisQuantity timeMeasure(const Scenario& scenario) {
    return AxisQuantity::in(scenario.timeUnit(), "t", "t");
}

AxisQuantity measureOf(const Scenario& scenario, Field field) {
    const FieldInfo& row = info(field);
    return AxisQuantity::in(info(row.unit).dimension == Dimension::Time ? scenario.timeUnit() : row.unit,
                            qt(row.symbol.empty() ? row.title : row.symbol), qt(row.column))
        .printedAs(paperSymbolOf(field));
}

Axis xAxisOf(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    return sharedAxis(spaceAxis, lengthMeasure(scenario, inputs.sight().plane.across()),
                      Thinning::of(scenario).spanOf(0).middle(), scenario.length());
}

Axis timeAxisOf(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    Axis axis = sharedAxis(timeAxis, timeMeasure(scenario), Thinning::of(scenario).timeOf(1), scenario.duration());
    axis.expansion = scenario.expansion();
    return axis;
}

Interval frequenciesOf(const Scenario& scenario) {
    const Expansion expansion = scenario.expansion();
    return {radioFrequencyAt(expansion.redshiftAt(0)), radioFrequencyAt(expansion.redshiftAt(scenario.duration()))};
}

/// A run that goes on long after reionisation shows its late part only on request.
Axis frequencyAxisOf(const PlotInputs& inputs) {
    constexpr double lastRedshift = 4;
    const Interval run = frequenciesOf(inputs.scenario());
    const Interval shown{run.from, std::min(run.to, std::max(radioFrequencyAt(lastRedshift), 1.5 * run.from))};
    return {.measure = {"frequency", "MHz", "frequency_MHz", 1, "ν"},
            .range = shown,
            .otherRange = shown,
            .holding = Holding::Never,
            .ofRadioLine = true};
}

Axis colourBarOf(const PlotInputs& inputs, const MapSettings& map) {
    const FieldInfo& field = info(map.channel.field);
    const auto survey = [&] { return MapReader(inputs.whole(), map, inputs.pinned).survey(); };
    Axis axis{measureOf(inputs.scenario(), field.field)};
    if (map.comparison == Comparison::Ratio) {
        const QString printed = axis.measure.paperSymbol;
        axis = {{axis.measure.symbol + " ratio", "", qt(field.column) + "_ratio"},
                ratioRangeOf(survey()),
                Scale::Logarithmic};
        axis.measure.paperSymbol = printed.isEmpty() ? "" : printed + " ratio";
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
        } else if (field.field == Field::NeutralDensity) {
            turnBeneathThinnestGas(axis, *PlotInputs::everywhere(inputs.run).runInfo);
            axis.holding = Holding::UntilRefitted;
        } else if (field.field == Field::NeutralFraction) {
            axis.turn = aroundHalfOf(1);
        } else if (field.field == Field::RateOfChange) {
            const bool known = inputs.whole().complete();
            // A volume's light is not exact enough for the slow change of ionised gas.
            axis.range =
                known && !needsDepth.metBy(inputs.scenario()) ? withSlowChange(axis.range, survey()) : axis.range;
            axis.holding = known ? Holding::UntilRefitted : Holding::NotYet;
        }
        axis.scale = field.scale;
        axis.otherRange = field.scale == Scale::Linear ? decadesBeneath(axis.range.to, survey())
                                                       : Interval{std::min(axis.range.from, 0.0), axis.range.to};
        axis.linearWidth = field.scale == Scale::Signed ? axis.range.to / 25 : 0;
    }
    axis.id = nameOf(map);
    return axis;
}

Colours coloursOf(Subject subject) {
    return rowWith(subjectStyles, &SubjectStyle::subject, subject).colours;
}

Colours coloursOf(const MapSettings& map) {
    return map.colours.value_or(map.comparison == Comparison::None ? coloursOf(info(map.channel.field).subject)
                                                                   : Colours::Diverging);
}

CurveStyle curveStyleOf(Subject subject) {
    return rowWith(subjectStyles, &SubjectStyle::subject, subject).curve;
}

} // namespace ionfront
