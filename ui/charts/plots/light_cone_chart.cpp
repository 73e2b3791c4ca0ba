#include "ui/charts/plots/light_cone_chart.h"

#include "core/base/numbers.h"
#include "core/io/csv.h"
#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "ui/charts/view/field_scales.h"
#include "ui/charts/view/map_image.h"
#include "ui/common/wording.h"

#include <future>
#include <numbers>

namespace ionfront {

namespace {

/// The strip leaves the plane that is shown by this many sides each time that it crosses the box. The golden section
/// keeps it furthest from where it has been.
constexpr double slant = 2 - std::numbers::phi;

/// A column of the strip lies at one distance from the observer.
struct ConeColumn {
    double redshift;
    double travelled; ///< Light has come this many comoving Mpc since the run's start.
};

/// Returns columns that are half a cell apart, or as many as can be drawn.
std::vector<ConeColumn> coneColumnsOf(const Scenario& scenario) {
    constexpr double mostColumns = 4096;
    const Expansion expansion = scenario.expansion();
    const Interval redshifts{expansion.redshiftAt(scenario.duration()), expansion.redshiftAt(0)};
    const auto perRedshift = [&expansion](double redshift) {
        return constants::lightSpeed / expansion.hubbleAt(redshift) / constants::megaparsec;
    };
    const double distance = perRedshift(redshifts.middle()) * redshifts.size();
    const double halfACell = comovingMegaparsecs(scenario, scenario.length()) / scenario.domain.cells / 2;
    const double step = std::clamp(halfACell, distance / mostColumns, distance / 64);
    std::vector<ConeColumn> columns;
    ConeColumn at{redshifts.to, 0};
    do {
        columns.push_back(at);
        at = {at.redshift - step / perRedshift(at.redshift - step / 2 / perRedshift(at.redshift)), at.travelled + step};
    } while (at.redshift > redshifts.from && at.redshift < columns.back().redshift);
    return columns;
}

/// Writes a run's sky into some rows of the strip. Between two of its times, the brightness is linear.
void paintCone(ValueGrid& strip, Interval rowShares, const SampledRun& run, const CutPlane& plane,
               std::span<const ConeColumn> columns) {
    const Mesh& mesh = run.sampledMesh->mesh;
    const int side = mesh.columns;
    const int rows = static_cast<int>(strip.values.size()) / strip.columns;
    const FieldReader sky(run.sampledMesh->run, {Field::Brightness21cm});
    const Thinning& thinning = run.thinning();
    const double length = comovingMegaparsecs(run.scenario(), run.scenario().length());
    for (int column = 0; column < strip.columns; ++column) {
        const double time = run.scenario().expansion().timeOf(columns[column].redshift);
        const int later = thinning.rowHolding(time);
        const double share =
            (time - thinning.timeOf(later - 1)) / (thinning.timeOf(later) - thinning.timeOf(later - 1));
        const double boxes = columns[column].travelled / length / std::hypot(1, slant);
        const auto across = static_cast<int>(std::fmod(boxes * side + 0.25, side));
        const PlaneCells cells(mesh,
                               {plane.normal, std::fmod(plane.depth + slant * boxes * mesh.height(), mesh.height())});
        for (auto row = static_cast<int>(rowShares.from * rows);
             row < rowShares.to * rows && run.hasRow(later) && std::abs(share - 0.5) < 0.501; ++row) {
            const int cell = cells[(2 * row + 1) * side / (2 * rows) * side + across];
            strip.values[row * strip.columns + column] =
                static_cast<float>(std::lerp(sky.at(later - 1, cell), sky.at(later, cell), share));
        }
    }
}

bool hasCone(const SampledRun& run) {
    return run.sampledMesh && hasStatistics(run.scenario());
}

/// Returns a colour bar that reaches somewhat beyond the strongest mean signal. It begins at zero unless the gas
/// absorbs.
Axis coneBarOf(const std::vector<const SampledRun*>& runs) {
    Interval means{0, 0.02};
    for (const SampledRun* const run : runs) {
        for (const auto& row : run->rows) {
            const double mean = row->summary.sky.value_or(MeanSky{}).brightness;
            means = means.joinedWith({mean, mean});
        }
    }
    Axis bar{AxisQuantity::in(Unit::Millikelvin, "δTb", "Tb21").printedAs("δT_{b}"), {0, 1.3 * means.to}};
    if (means.from < 0) {
        bar = {.measure = bar.measure, .range = {-0.4, 0.4}, .scale = Scale::Signed, .linearWidth = 0.016};
    }
    bar.holding = Holding::Never;
    return bar;
}

std::string coneCsv(const ValueGrid& strip, const std::vector<ConeColumn>& columns, const Axis& up, int firstOwnRow) {
    CsvText text;
    for (const std::string& name : {std::string("z"), std::string("frequency_MHz"), up.measure.column.toStdString(),
                                    std::string("Tb21_mK"), std::string("run")}) {
        text.addText(name);
    }
    text.endRow();
    const int rows = static_cast<int>(strip.values.size()) / strip.columns;
    for (int i = 0; i < std::ssize(strip.values); ++i) {
        const auto [row, column] = std::div(i, strip.columns);
        text.add(columns[column].redshift);
        text.add(radioFrequencyAt(columns[column].redshift));
        text.add(up.range.at((row + 0.5) / rows) / up.measure.cgs);
        text.add(1e3F * strip.values[i]);
        text.addText(row < firstOwnRow ? pinnedKey : shownKey);
        text.endRow();
    }
    return text.take();
}

} // namespace

Chart lightConeChart(const PlotInputs& inputs) {
    const SampledRun& run = inputs.whole();
    const Scenario& scenario = inputs.scenario();
    const CutPlane plane = inputs.sight().plane;
    const auto planeIn = [&](const SampledRun& each) {
        return CutPlane{plane.normal, plane.depth / scenario.length() * each.scenario().length()};
    };
    const double length = comovingMegaparsecs(scenario, scenario.length());
    const bool compares =
        inputs.pinned && hasCone(*inputs.pinned) &&
        relativeChange(comovingMegaparsecs(inputs.pinned->scenario(), inputs.pinned->scenario().length()), length) <
            1e-6;
    const std::vector<ConeColumn> columns = coneColumnsOf(scenario);
    const int rows = 2 * scenario.domain.cells;
    Chart chart{.title = "Light cone at 21 cm",
                .x = frequencyAxisOf(inputs),
                .y = {.measure = lengthMeasure(scenario, plane.up()),
                      .range = {0, scenario.length()},

                      .holding = Holding::Never},
                .right = coneBarOf(compares ? std::vector{&run, &*inputs.pinned} : std::vector{&run}),
                .caption = "The strip is " + pretty(columns.back().travelled, 2) +
                           " cMpc long, and crosses the box again and again at a slant.",
                .wide = true};
    const std::shared_future<ValueGrid> strip =
        std::async(std::launch::deferred, [=, own = planeIn(run), pinned = compares ? *inputs.pinned : SampledRun(),
                                           other = compares ? planeIn(*inputs.pinned) : plane, up = chart.y.range,
                                           across = frequenciesOf(scenario)] {
            ValueGrid grid{
                Samples(columns.size() * rows, NAN), static_cast<int>(columns.size()),
                [=](double megahertz) {
                    const auto next = std::ranges::upper_bound(columns, redshiftOfRadioLine(megahertz), std::greater(),
                                                               &ConeColumn::redshift);
                    return across.contains(megahertz) ? static_cast<int>(next - columns.begin()) - 1 : -1;
                },
                [=](double y) { return up.contains(y) ? std::min(static_cast<int>(y / up.to * rows), rows - 1) : -1; }};
            if (hasCone(run)) {
                paintCone(grid, {compares ? 0.5 : 0, 1}, run, own, columns);
            }
            if (compares) {
                paintCone(grid, {0, 0.5}, pinned, other, columns);
            }
            return grid;
        });
    const Colours colours = chart.right->range.from < 0 ? Colours::Diverging : Colours::Inferno;
    chart.raster = {
        .colours = colours,
        .image = [=](QSize pixels, const ChartAxes& axes) { return gridImage(strip.get(), colours, axes, pixels); },
        .valueAt = [=](Point at) { return strip.get().valueAt(at); },
        .hatched = true,
        .slow = true};
    chart.csv = [=, up = chart.y] { return coneCsv(strip.get(), columns, up, compares ? rows / 2 : 0); };
    if (compares) {
        const Interval across = frequenciesOf(scenario);
        const double middle = chart.y.range.middle();
        chart.add({"border to the pinned run",
                   {{across.from, middle}, {across.to, middle}},
                   {Ink::OnMap, Stroke::Thin},
                   Legend::Unlisted});
        chart.labels.push_back({across, middle, {"pinned: " + inputs.runNames().pinned, "pinned"}});
    }
    return chart;
}

} // namespace ionfront
