#include "core/analysis/runs/sweep_results.h"
#include "core/base/input_error.h"
#include "core/io/examples.h"
#include "tests/near.h"
#include "tests/text_checks.h"
#include "tests/ui/solved_inputs.h"
#include "ui/charts/model/auto_range.h"
#include "ui/charts/model/ticks.h"
#include "ui/charts/plots/pages.h"
#include "ui/charts/plots/sweep_chart.h"
#include "ui/charts/plots/view_checks.h"
#include "ui/render/curve_names.h"
#include "ui/workbench/setup.h"

#include <QTest>

using namespace ionfront;

/// Tests what the charts say, apart from how they are drawn.
class ChartsTest : public QObject {
    Q_OBJECT

    static PlotInputs solved(const std::string& example, const std::string& link = "") {
        const std::string grid = needsDepth.metBy(loadExample(example)) ? "&domain.cells=16&domain.steps=20&"
                                                                        : "&domain.cells=150&domain.steps=120&";
        return solvedInputs(afterLink({}, "example=" + example + grid + link));
    }

    static const Curve& curveOf(const Chart& chart, const QString& key) {
        return chart.curves.at(std::ranges::find(chart.curves, key, &Curve::key) - chart.curves.begin());
    }

private slots:
    void anIonHasOneColourAndMarker() {
        const PlotInputs inputs = solved("iliev2-helium");
        std::map<QString, std::set<std::pair<Ink, Marker>>> looks;
        for (const char* name : {"ions", "front", "speed", "spectrum", "he1", "he2", "he3"}) {
            for (const Curve& curve : chartOf(inputs, plotNamed(name)).curves) {
                looks[curve.key().remove("σ of ").remove(" front")].insert({curve.look.ink, curve.look.marker});
            }
        }
        std::set<Ink> inks;
        for (const char* ion : {"H I", "He I", "He II", "He III"}) {
            QCOMPARE(looks[ion].size(), 1U);
            inks.insert(looks[ion].begin()->first);
        }
        QCOMPARE(inks.size(), 4U);
        QCOMPARE(chartOf(inputs, plotNamed("he2-profile")).curves[0].look.ink, looks["He II"].begin()->first);
    }

    void neutralGasIsGreyAndIonisedGasPinkEverywhere() {
        const PlotInputs inputs = solved("d", "view.time=2"); // The front is then at a third of the slab.
        for (const char* name : {"scene", "neutral", "fraction", "ionised"}) {
            const Chart chart = chartOf(inputs, plotNamed(name));
            const QImage image = chart.raster->image({200, 40}, chart.axes());
            const QColor ionised = image.pixelColor(chart.picture ? 40 : 10, 2);
            const QColor neutral = image.pixelColor(180, 2);
            const QString colours = name + (" " + ionised.name() + " " + neutral.name());
            QVERIFY2(Interval({305, 350}).contains(ionised.hue()), qPrintable(colours));
            QVERIFY2(Interval({200, 240}).contains(neutral.hue()), qPrintable(colours));
        }
        // In the shadow of this clump the gas is neutral, though 200 times thinner than the clump.
        const Chart shadow = chartOf(solved("iliev3"), plotNamed("neutral"));
        const QColor thin = shadow.raster->image({200, 40}, shadow.axes()).pixelColor(195, 30);
        QCOMPARE_GT(thin.blue(), thin.red());
    }

    void uniformGasIsNotDrawnLumpy() {
        const Chart chart = chartOf(solved("b", "source.1.flux=0"), plotNamed("scene"));
        const QImage blocks = chart.raster->image({1100, 160}, chart.axes())
                                  .copy(100, 0, 920, 160)
                                  .scaled(23, 4, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        std::set<int> greys;
        for (int i = 0; i < 23 * 4; ++i) {
            greys.insert(qGray(blocks.pixel(i % 23, i / 23)));
        }
        QCOMPARE_LT(*greys.rbegin(), 1.25 * *greys.begin());
    }

    void theSceneNamesItsClumps() {
        for (const auto& [example, link, name, count] : {std::tuple{"b3", "", "clump", 1},
                                                         {"b", "", "clump", 0},
                                                         {"b3", "view.x-range=0:4", "clump", 0},
                                                         {"b3", "domain.geometry=spherical", "shell", 1},
                                                         {"clumpy", "", "clump 3", 1},
                                                         {"shadow", "domain.cells=30&domain.steps=4", "clump", 1}}) {
            const Chart chart = chartOf(solved(example, link), plotNamed("scene"));
            QCOMPARE(std::ranges::count(chart.labels, QStringList(name), &Label::texts), count);
        }
    }

    void aSpectrumHasAProximityZoneOnlyWhileItsSourceShines() {
        const auto namesIn = [](const Chart& chart) {
            QStringList names;
            for (const Region& region : chart.regions) {
                names << region.names.front();
            }
            for (const LegendEntry& entry : legendOf(chart)) {
                names << entry.label;
            }
            return names.join(", ");
        };
        const std::string ionised = "gas.ionised_fraction=1&physics.heating=false&physics.recombination=0&view.time=3";
        const PlotInputs dark = solved("quasar-z7.5", ionised + "&source.1.rate=0");
        QCOMPARE(namesIn(chartOf(dark, plotNamed("quasar-spectrum"))),
                 "blue side, red side, line centre, without absorption");
        QVERIFY(lacks(chartOf(dark, plotNamed("lyman-alpha")).caption, "zone"));
        const Chart lit = chartOf(solved("quasar-z7.5", "view.time=3"), plotNamed("lyman-alpha"));
        QCOMPARE(namesIn(lit),
                 "Gunn–Peterson trough, proximity zone, damping wing, line centre, edge of the proximity zone");
        QCOMPARE(lit.y.range.to, 1.0);
    }

    void aSweepsMapHasTheColoursOfItsGas() {
        const Scenario scenario = afterLink({}, "example=two-bubbles&domain.cells=12&domain.steps=4").scenario;
        const SweepResults table =
            solveSweep(scenario, Sweep::parse({"source.1.rate=1e48,1e49", "gas.ambient=1e-3,2e-3"}, scenario), {});
        const Chart chart = sweepChart(table, sweepQuantities(scenario).front());
        QCOMPARE(chart.raster.value().colours, chartOf(solved("b"), plotNamed("ionised")).raster.value().colours);
    }

    void mapsOfNeutralGasTurnPinkWhereItIsAboutHalfIonised() {
        const auto isPink = [](const Chart& chart, double value) {
            const Axis& bar = chart.right.value();
            const QRgb colour = colourMapOf(chart.raster.value().colours, bar)
                                    .at(std::min(static_cast<int>(256 * bar.shareOf(value)), 255));
            return qRed(colour) > qBlue(colour);
        };
        for (const char* example : {"b3", "galaxy"}) {
            const PlotInputs inputs = solved(example);
            const double thinnest =
                std::ranges::min(inputs.run.runInfo->density) * inputs.run.rows.back()->epoch.dilution;
            for (const auto& [name, whole] : {std::pair{"neutral", thinnest}, {"fraction", 1.0}}) {
                const Chart chart = chartOf(inputs, plotNamed(name));
                QVERIFY2(!isPink(chart, 0.8 * whole) && isPink(chart, 0.3 * whole), name);
            }
        }
    }

    void twoFrontsDiffer() {
        const PlotInputs inputs = solved("facing");
        for (const char* name : {"front", "speed"}) {
            const Chart chart = chartOf(inputs, plotNamed(name));
            QCOMPARE_NE(curveOf(chart, "rightward").look.ink, curveOf(chart, "leftward").look.ink);
        }
        const Chart front = chartOf(inputs, plotNamed("front"));
        QCOMPARE_GT(curveOf(front, "leftward").points.front().y, 0.9 * inputs.scenario().length());
        QCOMPARE(front.csvText().find("leftward"), std::string::npos); // Scripts know both as "half ionised".
    }

    void theTableSaysWhichWayAFrontPassesAClump() {
        const Chart table =
            chartOf(solved("facing", "domain.cells=600&pin=on&gas.clump.1.centre=3.6"), plotNamed("findings"));
        QCOMPARE(table.table.at(0), QStringList({"", "Clump 1 →", "pinned ←"}));
    }

    void aPinnedSliceLendsASlabOnlyWhatItHas() {
        PlotInputs inputs = solved("b3");
        inputs.pinned = solved("patch", "domain.cells=24&domain.steps=10").run;
        const CellLine sightCells = inputs.pinned->runInfo->sightCells;
        inputs.followSightLine();
        QCOMPARE(inputs.pinned->runInfo->sightCells, sightCells);
        QCOMPARE(chartOf(inputs, plotNamed("findings")).table.at(0).size(), 2);
        for (const char* name : {"speed", "column", "depth"}) {
            QCOMPARE(std::ranges::count(chartOf(inputs, plotNamed(name)).curves, Legend::Pinned, &Curve::legend), 0);
        }
    }

    void aLineHasOneMarkerWithItsNameAndALayerNone() {
        const PlotInputs inputs = solved("iliev2-helium", "view.time=100");
        const auto marksOn = [&](const char* name) {
            const Chart chart = chartOf(inputs, plotNamed(name));
            const PlotArea area{.inside = {0, 0, 500, 300}, .axes = chart.axes()};
            return curveNames(chart, area, area.samplesOf(chart), {}, {.font = fontOfSize(12)});
        };
        const Marks ions = marksOn("ions");
        QCOMPARE(ions.size(), 8U);
        for (std::size_t i = 0; i < ions.size(); i += 2) {
            QVERIFY(std::holds_alternative<SymbolMark>(ions[i]));
            QVERIFY(std::get<TextMark>(ions[i + 1]).text.startsWith('H'));
        }
        const Marks budget = marksOn("budget");
        QVERIFY(!budget.empty());
        QVERIFY(std::ranges::all_of(budget, [](const Mark& mark) { return std::holds_alternative<TextMark>(mark); }));
    }

    void aComparisonNamesTheValueThatDiffers() {
        const PlotInputs inputs = solved("b4", "pin.source.1.flux=9e4");
        const std::vector<LegendEntry> legend = legendOf(chartOf(inputs, plotNamed("column")), Medium::Figure);
        QCOMPARE(legend.at(0).label, "flux 10⁵ cm⁻² s⁻¹");
        QCOMPARE(legend.at(1).label, "flux 9×10⁴ cm⁻² s⁻¹");
        QCOMPARE(chartOf(inputs, plotNamed("neutral-difference")).heading(),
                 "Neutral gas (cm⁻³) − run with flux 9×10⁴ cm⁻² s⁻¹");
        QCOMPARE(solved("s1", "pin.source.2.on=16&pin.solver.scheme=backward").runNames().pinned,
                 "source 2 on 16 Myr, scheme Backward");
        QCOMPARE(solved("b4", "pin.source.1.flux=9e4&domain.cells=99&domain.steps=99").runNames().pinned,
                 "flux 9×10⁴ cm⁻² s⁻¹, …");
    }

    void aFiguresLegendLeavesOutHiddenCurves() {
        const Chart chart =
            chartOf(solved("b4", "pin.source.1.flux=9e4&view.front.hide=pinned,fastest change"), plotNamed("front"));
        QCOMPARE(legendOf(chart).size(), 3U);
        QCOMPARE(legendOf(chart, Medium::Figure).size(), 1U);
    }

    void theEmergentSpectrumIsWhatEscapes() {
        // At first the gas is neutral, and each line keeps exp(-τ) of its third of the photons.
        const PlotInputs early = solved("b-three-colours", "domain.duration=1e-4");
        const Chart chart = chartOf(early, plotNamed("emergent-spectrum"));
        for (const Point line : curveOf(chart, "escapes").points) {
            const double depth = 1e-18 * std::pow(line.x / 911.75e-8, 3) * 1e-4 * early.scenario().length();
            QVERIFY(near(3 * line.y, std::exp(-depth), 1e-3));
        }
        for (const auto& [example, link] : {std::pair{"iliev2", ""},
                                            {"quasar", "view.time=20"},
                                            {"b", "source.1.on=2&view.time=4"},
                                            {"s1", "view.time=20"}}) {
            const Chart other = chartOf(solved(example, link), plotNamed("emergent-spectrum"));
            QVERIFY2(std::ranges::equal(curveOf(other, "escapes").points, curveOf(other, "emitted").points,
                                        [](Point out, Point in) { return out.x == in.x && out.y <= in.y; }),
                     example);
        }
    }

    void automaticLimitsShowMostOfEveryCurve() {
        for (const Example& example : examples()) {
            PlotInputs inputs = solved(std::string(example.name));
            std::vector<PlotChoice> plots;
            for (const PageInfo& page : pageTable()) {
                std::ranges::copy(page.plots(inputs), std::back_inserter(plots));
            }
            for (const Field field : fieldsOf(inputs.scenario())) {
                plots.insert(plots.end(), {{PlotKind::Profile, {{field}}}, {PlotKind::History, {{field}}}});
            }
            for (const double share : {0.05, 0.5, 1.0}) {
                inputs.view.time = inputs.view.place = share;
                for (const PlotChoice& plot : plots) {
                    const Chart chart = chartOf(inputs, plot);
                    for (const Curve& curve : chart.y.whole ? std::vector<Curve>() : chart.curves) {
                        QVERIFY2(curve.look.stroke != Stroke::Solid || visibleShare(curve, chart) >= 0.5,
                                 (std::string(example.name) + " " + nameOf(plot)).c_str());
                    }
                }
            }
        }
    }

    void aSpikeDoesNotHideTheRestOfItsCurve() {
        Chart chart{.x = {.range = {0, 3}}, .curves = {{"speed", {{0, 1e21}, {1, 3e9}, {2, 2e9}, {3, 1e9}}}}};
        fitDecades(chart, {}, 5);
        revealCurves(chart);
        QVERIFY(chart.y.range.contains(1e21));
        QVERIFY(chart.y.range.contains(1e9));
    }

    void everyAxisGivesItsScale() {
        for (const Scale scale : {Scale::Linear, Scale::Logarithmic, Scale::Signed}) {
            for (const double ratio : {1.0002, 1.3, 4.0, 13.0, 300.0, 1e9, 1e80}) {
                for (const double room : {1.0, 3.0, 12.0}) {
                    const Axis axis{.range = {3.3e-7, 3.3e-7 * ratio}, .scale = scale, .linearWidth = 1e-8};
                    std::set<QString> labels;
                    for (const Tick& tick : ticksOf(axis, room)) {
                        QCOMPARE_LT(std::abs(axis.shareOf(tick.value) - 0.5), 0.5 + 1e-5);
                        QVERIFY2(tick.label.isEmpty() || labels.insert(tick.label).second, qPrintable(tick.label));
                    }
                    QCOMPARE_GE(labels.size(), 2U);
                    QCOMPARE_LE(static_cast<double>(labels.size()), 2 * room + 4);
                }
            }
        }
    }

    void viewSettingsSetScalesRangesAndHiddenCurves() {
        const PlotInputs inputs =
            solved("iliev2-helium", "view.x-scale=log&view.t-range=1:100&view.t-scale=log&view.temperature.scale=log&"
                                    "view.ions.hide=He II,H I&view.t-rec.range=1 kyr:10&view.spectrum.x-range=200:50 "
                                    "nm&view.light-history.range=0:5");
        const auto chart = [&inputs](const char* name) { return chartOf(inputs, plotNamed(name)); };
        const double megayear = Quantity{1, Unit::Megayear}.cgs();
        QCOMPARE(chart("front").y.scale, Scale::Logarithmic);
        QCOMPARE(chart("temperature-profile").y.scale, Scale::Logarithmic);
        QCOMPARE(chart("temperature").y.valueAt(0.5), 10 * megayear);
        QCOMPARE(chart("temperature").right->range.from, 100.0);
        QCOMPARE(chart("t-rec").right->range.from, 1e-3 * megayear);
        QCOMPARE(chart("spectrum").x.range.to, 5e-6);
        QCOMPARE(chart("light-profile").y.scale, Scale::Linear);
        QCOMPARE(chart("light-profile").y.range.to, 5);
        QCOMPARE(std::ranges::count_if(chart("ions").curves, &Curve::hidden), 2);
    }

    void viewSettingsThatDoNotFitAreRefused() {
        for (const char* setting : {"x-scale=cubic", "light.range=5:1", "lite.range=1:5", "light.size=3",
                                    "t-rec.range=1 kpc:5", "light.range=1:1e200"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, solved("b", std::string("view.") + setting));
        }
        for (const auto& [plot, link] : {std::pair{"front", "view.front.hide=He II"},
                                         {"column", "view.column.right-scale=log"},
                                         {"light", "view.light.scale=log&view.light.range=-2:-1"}}) {
            QVERIFY_THROWS_EXCEPTION(InputError, requireViewFits(solved("b", link), plotNamed(plot)));
        }
    }
};

QTEST_MAIN(ChartsTest)
#include "charts_test.moc"
