#include "ui/charts/front_charts.h"

#include "core/io/csv.h"
#include "core/io/reports.h"
#include "core/scenario/sources.h"
#include "ui/charts/field_scales.h"
#include "ui/charts/tracks.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

constexpr Look fastestLook{Ink::Purple, Stroke::Thin, Marker::Circle};

QString whyNoFront(const Picture& picture) {
    const auto hasFront = [](const auto& row) { return row->moment.firstFront().has_value(); };
    if (!picture.complete() || std::ranges::any_of(picture.rows, hasFront)) {
        return {};
    }
    const bool ionised = picture.findings && picture.findings->arrival;
    return ionised ? "No front: the gas is so thin that it is ionised everywhere at once"
                   : "No front: the neutral fraction nowhere passes one half";
}

std::string findingsCsv(const Picture& picture) {
    CsvText text;
    text.addText("name");
    text.addText("value");
    text.endRow();
    if (picture.findings) {
        for (const auto& [name, value] : resultColumns({picture.rows.back()->moment, *picture.findings})) {
            text.addText(name);
            text.add(value);
            text.endRow();
        }
    }
    return text.take();
}

QString shown(std::optional<double> value, const Measure& measure) {
    return value ? measure.text(*value) : "–";
}

} // namespace

Chart frontChart(const Scene& scene) {
    const Scenario& scenario = scene.scenario();
    Chart chart{.title = scenario.spherical() ? "Radius of the front" : "Position of the front",
                .x = timeAxisOf(scene),
                .y = xAxisOf(scene),
                .notice = whyNoFront(scene.whole())};
    if (scene.shows(Overlay::FastestChange) && !scenario.hasHelium()) {
        chart.add({"fastest change", fastestChangeTrack(scene.whole()), fastestLook});
    }
    constexpr std::array names{"half ionised", "He I", "He III"};
    for (std::size_t i = 0; i < allSpecies.size(); ++i) {
        addWithPinned(chart, scene, {scenario.hasHelium() && i == 0 ? "H I" : names.at(i), {}, Look::nth(i)},
                      [i](const Picture& picture) { return frontTrack(picture, allSpecies.at(i)); });
    }
    if (scene.shows(Overlay::Exact)) {
        chart.add(
            {scenario.spherical() ? "analytic growth" : "exact", exactTrack(scene.run), {Ink::Strong, Stroke::Dotted}});
        if (const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scenario);
            sphere && sphere->radius <= scenario.length()) {
            chart.add({"Strömgren radius",
                       {{0, sphere->radius}, {scenario.duration(), sphere->radius}},
                       {Ink::Faint, Stroke::DashDot}});
        }
    }
    if (scene.shows(Overlay::LightCone)) {
        chart.add({"light cone", lightCone(scenario), {Ink::Light, Stroke::DashDot}});
    }
    return chart;
}

Chart speedChart(const Scene& scene) {
    const Scenario& scenario = scene.scenario();
    Chart chart{.title = "Speed of the front", .x = timeAxisOf(scene), .notice = whyNoFront(scene.whole())};
    const auto speeds = [](const Picture& picture, double sign) {
        return alongFronts(picture, Species::Hydrogen, [sign](const Moment& moment, std::size_t i) {
            const double speed = sign * moment.frontsOf(Species::Hydrogen)[i].speed.value_or(0);
            return speed > 0 ? std::optional(speed) : std::nullopt;
        });
    };
    addWithPinned(chart, scene, {"half ionised"}, [&](const Picture& picture) { return speeds(picture, 1); });
    chart.add({"retreating", speeds(scene.whole(), -1), {Ink::Red, Stroke::Solid, Marker::Triangle}});
    chart.add({scenario.physics.lightSpeed ? "cI/(I + cN)" : "I/N",
               alongFronts(scene.whole(), Species::Hydrogen,
                           [](const Moment& moment, std::size_t i) {
                               return moment.expectedSpeeds[i] > 0 ? std::optional(moment.expectedSpeeds[i])
                                                                   : std::nullopt;
                           }),
               {Ink::Strong, Stroke::Dotted}});
    chart.fitDecades(Measure::in(Unit::CentimetrePerSecond, "v", "speed"), 5);
    const std::vector<Point> fastest =
        againstTime(scene.whole(), [](const Moment& moment) { return moment.fastestChangeSpeed; });
    if (scene.shows(Overlay::FastestChange) &&
        std::ranges::any_of(fastest, [&chart](Point point) { return chart.y.range.contains(point.y); })) {
        chart.curves.insert(chart.curves.begin(), {"fastest change", fastest, fastestLook}); // beneath the others
    }
    if (const double light = finiteLightSpeed(scenario); light < chart.y.range.to) {
        chart.add({"light", {{0, light}, {scenario.duration(), light}}, {Ink::Light, Stroke::DashDot}});
    }
    return chart;
}

Chart findingsChart(const Scene& scene) {
    const Picture& picture = scene.run;
    const Scenario& scenario = picture.scenario();
    const bool known = picture.findings && !picture.isPreview();
    const Findings findings =
        known ? *picture.findings : Findings{.clumps = std::vector<ClumpPassage>(scenario.gas.clumps.size())};
    const Measure speed = Measure::in(Unit::CentimetrePerSecond, "", "");
    const Measure bareSpeed{};
    const Measure time = timeMeasure(scenario);
    const auto cell = [known](std::optional<double> value, const Measure& measure) {
        return known ? shown(value, measure) : "…";
    };
    Chart chart{.title = "The front in numbers", .csv = [picture] { return findingsCsv(picture); }};
    if (findings.clumps.empty()) {
        chart.table = {{"", "half ionised"},
                       {"Speed, last third", cell(findings.frontSpeed, speed)},
                       {"At the middle", cell(findings.midpointArrival, time)},
                       {"Through all the gas", cell(findings.arrival, time)},
                       {"Final position", cell(known ? picture.rows.back()->moment.firstFront() : std::nullopt,
                                               lengthMeasure(scenario))}};
        return chart;
    }
    chart.title = "The front at each clump";
    chart.table = {{""}, {"v before (cm s⁻¹)"}, {"v inside"}, {"v after"}, {"Delay"}, {"measured at"}};
    for (std::size_t i = 0; i < findings.clumps.size(); ++i) {
        const ClumpPassage& clump = findings.clumps[i];
        const auto delay = [&](double Delay::* part, const Measure& measure) {
            return picture.delaysMeasured
                       ? cell(clump.delay ? std::optional(*clump.delay.*part) : std::nullopt, measure)
                       : "…";
        };
        const QStringList column{QString("Clump %1").arg(i + 1), cell(clump.before, bareSpeed),
                                 cell(clump.inside, bareSpeed),  cell(clump.after, bareSpeed),
                                 delay(&Delay::seconds, time),   delay(&Delay::measuredAt, lengthMeasure(scenario))};
        for (qsizetype row = 0; row < column.size(); ++row) {
            chart.table[row] << column[row];
        }
    }
    return chart;
}

} // namespace ionfront
