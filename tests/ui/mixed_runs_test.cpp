#include "core/analysis/runs/solve_sampled.h"
#include "ui/charts/plots/pages.h"
#include "ui/web/pages/scenario_page.h"
#include "ui/workbench/setup.h"
#include "ui/workbench/view_state.h"

#include <QTest>

using namespace ionfront;

/// While a solve streams in, the plots hold three runs at once: that one, the last, and the pinned one. They may be of
/// any kinds. In the window, which of them meet depends on timing, so here they all do.
class MixedRunsTest : public QObject {
    Q_OBJECT

    std::vector<SampledRun> runs_;

    static SampledRun solved(const std::string& link) {
        return sampledRunOf({afterLink({}, "example=" + link).scenario, {0, 1}});
    }

    static SampledRun firstRows(const SampledRun& run, int rows) {
        return {.runInfo = run.runInfo,
                .rows = {run.rows.begin(), run.rows.begin() + rows},
                .sampledMesh = rows > 0 ? run.sampledMesh : nullptr};
    }

    static std::vector<PlotChoice> allPlotsOf(const PlotInputs& inputs) {
        using enum PlotKind;
        std::vector<PlotChoice> plots = plotsToOffer(inputs, {});
        std::erase_if(plots, [](const PlotChoice& plot) { return info(plot.kind).source == PlotSource::Field; });
        std::vector<FieldChoice> fields{{Field::Intensity, 1}};
        std::ranges::transform(fieldsOf(inputs.scenario()), std::back_inserter(fields),
                               [](Field field) { return FieldChoice{field}; });
        for (const PlotKind kind : {Map, Profile, History, Bubble, Plane}) {
            for (const FieldChoice& field : fields) {
                for (const Comparison comparison : {Comparison::None, Comparison::Ratio}) {
                    const PlotChoice plot{kind, inputs.possible({field, comparison})};
                    if (info(kind).needs.metBy(inputs.scenario()) && std::ranges::count(plots, plot) == 0) {
                        plots.push_back(plot);
                    }
                }
            }
        }
        return plots;
    }

    static void drawAll(ViewState& state) {
        for (const double time : {0.1, 0.9}) {
            state.setTime(time);
            for (const PlotChoice& plot : allPlotsOf(state.inputs())) {
                const Chart chart = chartOf(state.inputs(), plot);
                for (const Side side : chart.hasAxes() ? chart.axes().sides() : std::vector<Side>()) {
                    const Interval range = chart.axes().on(side).range;
                    QVERIFY2(std::isnormal(range.size()),
                             (nameOf(plot) + " spans " + std::to_string(range.size())).c_str());
                }
                if (chart.raster) {
                    QCOMPARE(chart.raster->image({12, 8}, chart.axes()).size(), QSize(12, 8));
                }
            }
        }
    }

private slots:
    void initTestCase() {
        const std::string hot = "&physics.cross_section=verner&physics.recombination=case-b&gas.helium=0.08"
                                "&physics.heating=true";
        for (const std::string& link : std::vector<std::string>{
                 "b3", "b-three-colours", "facing", "slow-light", "b3" + hot, "b3&cosmology.redshift=9",
                 "iliev3&cosmology.redshift=9" + hot, "iliev1", "iliev2-helium", "galaxy", "x-rays"}) {
            runs_.push_back(solved(link + "&domain.cells=" + std::to_string(20 + runs_.size()) + "&domain.steps=16"));
        }
        for (const std::string& link : std::vector<std::string>{"two-bubbles", "shadow" + hot, "patch", "patch" + hot,
                                                                "three-galaxies", "universe&source.1.x_rays=3e39",
                                                                "dawn", "three-galaxies&cosmology.redshift=9" + hot}) {
            runs_.push_back(solved(link + "&domain.cells=" + std::to_string(6 + runs_.size()) + "&domain.steps=8"));
        }
        runs_.push_back(
            sampledRunOf({readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-simulation.toml").scenario}));
    }

    void anyRunMakesAWebPageBesideAPinnedOneOfAnotherKind() {
        for (std::size_t i = 0; i < runs_.size(); i += i < 10 ? 5 : 1) {
            const Setup setup{.scenario = runs_[i].scenario(), .pinned = runs_[(i + 7) % runs_.size()].scenario()};
            RunStore store;
            const ScenarioPage page(setup, ScenarioPage::usualPlotsOf(setup), {}, 2);
            const QByteArray file = page.make(store, {}).file;
            QVERIFY(file.contains("data:image/jpeg") && !file.contains(IONFRONT_SOURCE_DIR));
        }
    }

    void anyRunMayFollowAnyOther() {
        for (const SampledRun& run : runs_) {
            for (const SampledRun& previous : runs_) {
                ViewState state;
                state.show(firstRows(run, 3), previous, false);
                drawAll(state);
            }
        }
    }

    void anyRunMayBePinnedBesideAnyOther() {
        for (const SampledRun& run : runs_) {
            for (const SampledRun& pinned : runs_) {
                ViewState state;
                state.pin(pinned);
                for (const SampledRun& shown : {firstRows(run, 0), run}) {
                    state.show(shown, std::nullopt, false);
                    drawAll(state);
                }
            }
        }
    }

    void theLastRunStandsInOnlyForOneOfItsKind() {
        const auto standsIn = [](const std::string& last, const std::string& next) {
            ViewState state;
            const std::string grid = "&domain.cells=16&domain.steps=8";
            state.show(firstRows(solved(next + grid), 2), solved(last + grid), false);
            return state.inputs().whole().complete();
        };
        QVERIFY(standsIn("b3", "b3&source.1.flux=2e5"));
        QVERIFY(!standsIn("two-bubbles", "b3"));
        QVERIFY(!standsIn("iliev1", "b3"));
        QVERIFY(!standsIn("iliev1", "galaxy"));
    }
};

QTEST_MAIN(MixedRunsTest)
#include "mixed_runs_test.moc"
