#include "core/io/csv.h"
#include "core/io/summary_file.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "ui/charts/plots/front_charts.h"
#include "ui/charts/view/field_scales.h"

namespace ionfront {
namespace {

std::string measurementsCsv(const SampledRun& run) {
    CsvText text;
    text.addText("name");
    text.addText("value");
    text.endRow();
    if (run.measurements) {
        for (const auto& [name, value] : resultColumns(run.scenario(), {run.rows.back()->summary, *run.measurements})) {
            text.addText(name);
            text.add(value);
            text.endRow();
        }
    }
    return text.take();
}

QString shortReasonFor(NoSpeed why) {
    return why == NoSpeed::AtOnce          ? "none: all at once"
           : why == NoSpeed::SeveralFronts ? "several fronts"
           : why == NoSpeed::TooFewCells   ? "too few cells"
                                           : "no front";
}

/// Writes one run's numbers as columns of the table, in the units of the scenario on screen.
class MeasuredColumns {
public:
    MeasuredColumns(const SampledRun& run, const Scenario& shown)
        : run_(run),
          known_(run.measurements && !run.isPreview()),
          measured_(known_ ? *run.measurements : FrontMeasurements{}),
          time_(timeMeasure(shown)),
          length_(lengthMeasure(shown)) {}

    [[nodiscard]] QStringList ofWholeFront(const QString& heading) const {
        return {heading,
                known_ && !measured_.frontSpeed ? shortReasonFor(measured_.whyNoSpeed) : cell(measured_.frontSpeed, {}),
                cell(measured_.midpointArrival, time_), cell(measured_.arrival, time_),
                cell(known_ ? run_.rows.back()->summary.firstFront() : std::nullopt, length_)};
    }

    [[nodiscard]] QStringList ofClump(const QString& heading, std::size_t index) const {
        const ClumpPassage clump = index < measured_.clumps.size() ? measured_.clumps[index] : ClumpPassage{};
        const auto delay = [&](double Delay::* part, const AxisQuantity& measure) {
            return run_.hasDelaysAndNotices
                       ? cell(clump.delay ? std::optional(*clump.delay.*part) : std::nullopt, measure)
                       : "…";
        };
        const bool saysWhichWay =
            (clump.before || clump.inside || clump.after) && litSide(run_.scenario()) != Edge::Left;
        return {heading + (!saysWhichWay         ? ""
                           : clump.direction > 0 ? " →"
                                                 : " ←"),
                cell(clump.before, {}),
                cell(clump.inside, {}),
                cell(clump.after, {}),
                delay(&Delay::seconds, time_),
                delay(&Delay::measuredAt, length_)};
    }

private:
    [[nodiscard]] QString cell(std::optional<double> value, const AxisQuantity& measure) const {
        return !known_ ? "…" : value ? measure.text(*value) : "–";
    }

    const SampledRun& run_;
    bool known_;
    FrontMeasurements measured_;
    AxisQuantity time_, length_;
};

} // namespace

Chart measurementsChart(const PlotInputs& inputs) {
    const Scenario& scenario = inputs.scenario();
    const MeasuredColumns own(inputs.run, scenario);
    const bool compares = inputs.pinned && geometryOf(inputs.pinned->scenario()).hasFronts;
    const MeasuredColumns pinned(compares ? *inputs.pinned : inputs.run, scenario);
    Chart chart{.title = "The front at each clump",
                .table = {{""}, {"v before (cm s⁻¹)"}, {"v inside"}, {"v after"}, {"Delay"}, {"measured at"}},
                .csv = [run = inputs.run] { return measurementsCsv(run); }};
    const auto add = [&](const QStringList& column, const QStringList& pinnedColumn) {
        for (qsizetype row = 0; row < column.size(); ++row) {
            chart.table[row] << column[row] << (compares ? QStringList(pinnedColumn[row]) : QStringList());
        }
    };
    if (scenario.gas.clumps.empty()) {
        chart.title = "The front in numbers";
        chart.table = {{""}, {"Late v (cm s⁻¹)"}, {"At the middle"}, {"All through"}, {"Final position"}};
        add(own.ofWholeFront(compares ? "this run" : "half ionised"), pinned.ofWholeFront("pinned"));
    }
    for (std::size_t i = 0; i < scenario.gas.clumps.size(); ++i) {
        add(own.ofClump(QString("Clump %1").arg(i + 1), i), pinned.ofClump("pinned", i));
    }
    return chart;
}

} // namespace ionfront
