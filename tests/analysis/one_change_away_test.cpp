#include "core/analysis/runs/accuracy.h"
#include "core/analysis/runs/results.h"
#include "core/analysis/runs/run_notices.h"
#include "core/analysis/runs/solve_sampled.h"
#include "core/analysis/sampling/sight_lines.h"
#include "core/base/input_error.h"
#include "core/editing/edits.h"
#include "core/editing/freehand.h"
#include "core/io/scenario_writer.h"
#include "core/io/sweep_table.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density.h"
#include "core/scenario/estimates.h"
#include "core/scenario/light_paths.h"
#include "core/scenario/mesh_gas.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/solved.h"

#include <QTemporaryDir>
#include <QTest>

#include <numeric>

using namespace ionfront;
using constants::megayear;

namespace {

constexpr double megaparsec = 1e3 * constants::kiloparsec;
constexpr double kilometre = 1e5;

Scenario testFile(const QString& name) {
    return readScenario(IONFRONT_SOURCE_DIR "/tests/data/" + name + ".toml").scenario;
}

LymanAlphaSpectrum spectrumOf(const Scenario& scenario, double megayears) {
    SightLineCollector collector(scenario, {megayears * megayear});
    solve(scenario, {[&](const ReportedTimes& times) { collector.observe(times); }});
    return {scenario, collector.lines().at(0)};
}

double meanTransmission(const LymanAlphaSpectrum& spectrum, Interval kilometresPerSecond) {
    std::vector<Point> points = spectrum.depths();
    std::ranges::for_each(points, [](Point& point) { point = {point.x / kilometre, std::exp(-point.y)}; });
    return Table(points).integral(kilometresPerSecond) / kilometresPerSecond.size();
}

std::string noticesOf(const Scenario& scenario) {
    std::string text;
    for (const Notice& notice : noticesFor(scenario)) {
        text += notice.text + "\n";
    }
    return text;
}

/// Returns the distance at t = 0 that light covers between two times, by the midpoint rule for c ∫dt/s.
double wayOfLight(const Scenario& scenario, Interval times) {
    double way = 0;
    for (int i = 0; i < 2000; ++i) {
        way += scenario.physics.lightSpeed->cgs() * times.size() / 2000 /
               scenario.expansion().scaleAt(times.at((i + 0.5) / 2000));
    }
    return way;
}

} // namespace

/// Changes one value of an example, and checks that no assumption has stayed behind.
class OneChangeAwayTest : public QObject {
    Q_OBJECT

private slots:
    void theGasBeyondAUniverseFollowsItsHistory() {
        const Scenario early = example("reionisation", {"source.1.escape_fraction=1"});
        QCOMPARE_GT(meanTransmission(spectrumOf(early, 600), {195, 205}), 0.9995);
        QCOMPARE_LT(meanTransmission(spectrumOf(early, 200), {195, 205}), 0.2);
        QCOMPARE_GT(meanTransmission(spectrumOf(example("patch", {"domain.cells=64"}), 500), {195, 205}), 0.99);
        QVERIFY(mentions(gasAssumedBeyond(early, 600 * megayear), "as in this run"));
        QVERIFY(mentions(gasAssumedBeyond(example("galaxy"), 0), "stays 100 % neutral down to z = 6"));
    }

    void theWindowsSpectrumIsThatOfTheFiles() {
        for (const auto& [scenario, time] :
             {std::pair{example("quasar-z6", {"domain.length=28 Mpc", "domain.steps=10"}), 2.0},
              {example("reionisation", {"source.1.escape_fraction=1"}), 600.0},
              {example("quasar-z7.5", {"domain.cells=200", "domain.steps=10"}), 4.0}}) {
            const SampledRun run = sampledRunOf({scenario});
            const double reported = run.thinning().timeOf(run.thinning().rowNearest(time * megayear));
            const LymanAlphaSpectrum shown(scenario, std::get<SightLine>(sightLineOf(run, reported)));
            QVERIFY(
                near(shown.proximityZone(), spectrumOf(scenario, reported / megayear).proximityZone().value(), 1e-4));
        }
    }

    void theForestFollowsTheRedshiftAndTheLength() {
        QVERIFY(near(meanTransmission(spectrumOf(example("quasar-z6", {"cosmology.redshift=3"}), 2), {-7400, -4000}),
                     0.4, 0.2));
        const LymanAlphaSpectrum longer = spectrumOf(example("quasar-z6", {"domain.length=28 Mpc"}), 2);
        QCOMPARE_LT(meanTransmission(longer, {-19000, -11000}), 1e-3);
    }

    void aTableThatBreaksOffIntoVacuumHasANotice() {
        const Scenario scenario = example("b", {"gas.ambient=0", "gas.table=[[0, 1e-4], [8, 2e-4]]"});
        QVERIFY(mentions(noticesOf(scenario), "ends at 8 kpc, and there is only vacuum"));
        QCOMPARE(noticesOf(noticesFor(scenario).front().remedied), std::string());
    }

    void aComovingTableOpensAndSavesWhole() {
        const Scenario scenario = testFile("format-1-comoving-table");
        const double mean = cosmicDensity(scenario.cosmology, 20);
        QVERIFY(near(densityAt(scenario.gas, 2.5 * megaparsec / 21), 4 * mean, 1e-12));
        QVERIFY(near(meanDensity(scenario.gas, {0, scenario.length()}), 2 * mean * (10 + 8.75 + 10) / 20, 1e-12));
        QVERIFY(near(scenario.gas.temperature.cgs(), 9.15, 1e-3));
        QVERIFY(parseScenario(scenarioText(scenario)) == scenario);

        const Scenario still = withValue(scenario, addressOf("cosmology.redshift"), Choice{});
        validate(still);
        QVERIFY(
            near(meanDensity(still.gas, {0, still.length()}), meanDensity(scenario.gas, {0, scenario.length()}), 1e-4));
    }

    void aNewTableIsInProperUnits() {
        const Scenario scenario = example("quasar-z6", {"gas.table=[[0, 1e-4], [14000, 3e-4]]"});
        QVERIFY(near(densityAt(scenario.gas, 7 * megaparsec), 2e-4, 1e-12));
    }

    void aTableTakesEachUnitOnce() {
        const QTemporaryDir folder;
        QFile file(folder.filePath("halo.csv"));
        QVERIFY(file.open(QIODevice::WriteOnly) && file.write("r [Mpc],n\n0,1\n14,3\n") > 0 && file.flush());
        TableFolder tables{folder.path()};
        Scenario scenario = example("quasar-z6");
        applySetting(scenario, "gas.table=halo.csv", &tables);
        QVERIFY_THROWS_EXCEPTION(InputError, applySetting(scenario, "gas.table_x_unit=1 cMpc", &tables));
        applySetting(scenario, "gas.table_unit=1 mean", &tables);
        QVERIFY(near(densityAt(scenario.gas, 7 * megaparsec), 2 * cosmicDensity(scenario.cosmology, 6), 1e-12));
        QVERIFY_THROWS_EXCEPTION(InputError, applySetting(scenario, "gas.table=halo.csv", &tables));
    }

    void aSettingThatEndsTheExpansionKeepsTheSizes() {
        for (const char* name : {"quasar-z6", "x-rays"}) {
            const Scenario still = example(name, {"cosmology.end_redshift=none", "cosmology.redshift=none"});
            QVERIFY(near(still.length(), example(name).length(), 1e-4));
            QVERIFY(near(still.gas.temperature.cgs(), example(name).gas.temperature.cgs(), 5e-3));
        }
    }

    void aBackgroundAlsoIonisesTheGasBeyond() {
        const Scenario scenario = example("quasar-z6", {"cosmology.redshift=7", "gas.ionised_fraction=0"});
        QCOMPARE_GT(meanTransmission(spectrumOf(scenario, 2), {195, 205}), 0.999);
        QVERIFY(mentions(gasAssumedBeyond(scenario, 2 * megayear), "by the UV background"));
    }

    void aGridThatSmoothsTheForestHasANotice() {
        const auto noticesOn = [](const Scenario& scenario) {
            return noticesOfGrid(scenario, solve(scenario).value(), {});
        };
        QCOMPARE(noticesOn(example("quasar-z6")).size(), 0U);
        QVERIFY(mentions(noticesOn(example("quasar-z6", {"domain.length=28 Mpc"})).at(0).text, "smooths the profile"));
    }

    void aDrawnProfileFollowsTheRedshift() {
        for (const char* name : {"galaxy", "quasar-z6"}) {
            Scenario scenario = example(name);
            const Interval untouched{0, scenario.length() / 4};
            const double before = meanDensity(scenario.gas, untouched);
            FreehandStroke stroke(scenario.length());
            stroke.extendTo({0.4 * scenario.length(), 5 * scenario.gas.ambient.cgs()});
            stroke.extendTo({0.6 * scenario.length(), 5 * scenario.gas.ambient.cgs()});
            scenario.gas = stroke.appliedTo(scenario.gas);
            QVERIFY(near(meanDensity(scenario.gas, untouched), before, 1e-6));
            applySetting(scenario, "cosmology.redshift=19");
            QVERIFY(
                near(densityAt(scenario.gas, scenario.length() / 2), 5 * cosmicDensity(scenario.cosmology, 19), 5e-3));
        }
    }

    void unheatedGasFollowsTheRedshift() {
        const SampledRun run = sampledRunOf({example("x-rays", {"cosmology.redshift=20"})});
        const float brightness =
            FieldReader(run, {Field::Brightness21cm}).at(run.thinning().rowNearest(50 * megayear), 199);
        QVERIFY(near(brightness, -0.193, 0.02));
        QVERIFY(near(example("x-rays", {"cosmology.redshift=50"}).gas.temperature.cgs(), 49.6, 1e-3));
    }

    void anAssumptionThatHasStayedBehindHasANotice_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("setting");
        QTest::addColumn<QString>("words");
        QTest::newRow("too cold") << "x-rays" << "gas.temperature=3" << "even unheated gas has 5.4 K";
        QTest::newRow("cold ions") << "quasar-z7.5" << "gas.ionised_fraction=1" << "starts ionised but at 100 K";
        QTest::newRow("a late start") << "reionisation" << "cosmology.redshift=9"
                                      << "leaves out the stars before z = 9";
        QTest::newRow("the dark ages") << "x-rays" << "cosmology.redshift=50" << "no starlight";

        QTest::newRow("a shielded clump") << "iliev3" << "physics.background=1e-13" << "would shield itself";
        QTest::newRow("a shielded forest") << "quasar-z6" << "gas.ambient=30 mean" << "would shield itself";
    }

    void anAssumptionThatHasStayedBehindHasANotice() {
        QFETCH(const QString, name);
        QFETCH(const QString, setting);
        QFETCH(const QString, words);
        QCOMPARE(noticesOf(example(name.toStdString())), std::string());
        const Scenario changed = example(name.toStdString(), {setting.toStdString()});
        QVERIFY(mentions(noticesOf(changed), words.toStdString()));
        for (const Notice& notice : noticesFor(changed)) {
            if (!notice.remedy.empty()) {
                validate(notice.remedied);
                QVERIFY2(noticesOf(notice.remedied).find(notice.text) == std::string::npos, notice.text.c_str());
            }
        }
    }

    void theDarkAgesNeedTheirLeftOverElectrons() {
        const Scenario early = example("x-rays", {"cosmology.redshift=45", "cosmology.lyman_alpha_coupling=0"});
        QCOMPARE(noticesOf(early), std::string());
        QVERIFY(mentions(noticesOf(withValue(early, addressOf("gas.ionised_fraction"), Quantity{0})), "left over"));
    }

    void warmIonisedGasHasTheLargerZone() {
        const Scenario scenario = example("quasar-z7.5", {"gas.ionised_fraction=1"});
        QVERIFY(near(spectrumOf(noticesFor(scenario).at(0).remedied, 3).proximityZone(), 2.72 * megaparsec, 0.005));
    }

    void lightPathsAreThoseOfConformalTime() {
        for (const char* speed : {"physics.light_speed=1", "physics.light_speed=1e-3"}) {
            const Scenario scenario =
                example("reionisation", {speed, "cosmology.redshift=30", "cosmology.end_redshift=0"});
            const LightPaths paths(scenario);
            for (const Interval times : {Interval{0, 1}, {0.01, 0.02}, {0.5, 0.6}}) {
                const Interval span = times.scaled(scenario.duration());
                QVERIFY(near(paths.arrival(span.from, wayOfLight(scenario, span)) - span.from, span.size(), 1e-3));
                QVERIFY(near(span.to - paths.departure(span.to, wayOfLight(scenario, span)), span.size(), 1e-3));
            }
        }
    }

    void aLateFrontKeepsBehindItsLight() {
        const Scenario scenario = example("galaxy", {"physics.light_speed=1", "domain.length=50 cMpc",
                                                     "source.1.rate=1e57", "source.1.on=500", "domain.steps=2000"});
        const std::vector<StepSummary> history = summariesOf(scenario);
        const double halfCell = Grid::of(scenario).dx() / 2;
        int onTheCone = 0;
        for (const StepSummary& summary : history) {
            for (const Front& front : summary.frontsOf(Species::Hydrogen)) {
                const double cone = wayOfLight(scenario, {500 * megayear, summary.time});
                QCOMPARE_LE(front.x, cone + 1.01 * halfCell);
                QCOMPARE_LE(front.speed.value_or(0), 1.001 * constants::lightSpeed);
                onTheCone += front.x > 0.9 * cone ? 1 : 0;
            }
        }
        QCOMPARE_GT(onTheCone, 4);
        QCOMPARE_LT(history.back().budget.error(), 1e-12);
    }

    /// The backward scheme keeps light in its cells, and must converge on the march in retarded time.
    void bothWaysOfDelayingLightAgreeInExpandingSpace() {
        Settings settings{"physics.light_speed=0.02", "source.1.on=300",   "source.1.rate=1e54",
                          "domain.cells=1000",        "domain.steps=4000", "cosmology.end_redshift=7"};
        const StepSummary retarded = summariesOf(example("galaxy", settings)).back();
        settings.emplace_back("solver.scheme=backward");
        const StepSummary firstOrder = summariesOf(example("galaxy", settings)).back();
        QVERIFY(near(firstOrder.firstFront(), retarded.firstFront().value(), 0.03));
        QVERIFY(near(firstOrder.budget.inFlight, retarded.budget.inFlight, 0.01));
        QCOMPARE_LT(firstOrder.budget.error(), 1e-10);
    }

    void noSummaryValueDependsOnTheReportedSteps_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("setting");
        QTest::newRow("a history") << "reionisation" << "title=x";
        QTest::newRow("in retarded time") << "reionisation" << "physics.light_speed=1";
        QTest::newRow("a zone on the light cone") << "quasar-z7.5" << "domain.cells=250";
        QTest::newRow("X-rays") << "x-rays" << "title=x";
        QTest::newRow("a slice") << "patch" << "domain.cells=64";
        QTest::newRow("sources that take turns") << "s1" << "title=x";
    }

    void noSummaryValueDependsOnTheReportedSteps() {
        QFETCH(const QString, name);
        QFETCH(const QString, setting);
        const auto numbersOf = [](const Scenario& scenario) {
            const RunReport report = reportOf(scenario);
            std::vector<ResultColumn> all = headlineNumbers(scenario, report);
            std::ranges::copy(furtherResults(scenario, report), std::back_inserter(all));
            std::ranges::copy(cosmicResults(scenario, report), std::back_inserter(all));
            std::erase_if(all, [](const ResultColumn& column) { return column.name == "photon_budget_error"; });
            return all;
        };
        const std::vector<ResultColumn> expected = numbersOf(example(name.toStdString(), {setting.toStdString()}));
        for (const char* steps : {"domain.steps=1", "domain.steps=5"}) {
            const std::vector<ResultColumn> found =
                numbersOf(example(name.toStdString(), {setting.toStdString(), steps}));
            for (std::size_t i = 0; i < expected.size(); ++i) {
                const bool isShare = expected[i].change == ResultColumn::Change::Absolute;
                const double allowed = isShare ? 1e-3 : 0.01 * expected[i].value.value_or(0);
                const double error = std::abs(found.at(i).value.value_or(-1) - expected[i].value.value_or(-1));
                QVERIFY2(error <= allowed, qPrintable(QString("%1 is off by %2 with %3")
                                                          .arg(QString::fromUtf8(expected[i].name))
                                                          .arg(error)
                                                          .arg(steps)));
            }
        }
    }

    void fiveStepsGiveTheHistoryOfThousands() {
        const ReionisationState end = reportOf(example("reionisation", {"domain.steps=5"})).end.reionisation.value();
        QVERIFY(near(end.reionised, 5.571, 1e-3));
        QVERIFY(near(end.totalThomsonDepth(), 0.0515, 1e-3));
    }

    void aSweepOfTheRedshiftHasComovingColumnsAtItsEnd() {
        const Scenario scenario = example("galaxy");
        const QStringList lines =
            QString::fromStdString(
                sweepCsv(solveSweep(scenario, Sweep::parse({"cosmology.redshift=8,30"}, scenario), {})))
                .split('\n');
        QVERIFY(mentions(lines[0].toStdString(),
                         ",in_flight,final_front_cMpc,final_front_proper_kpc,final_proximity_zone_Mpc"));
        QVERIFY(near(lines[1].section(',', -3, -3).toDouble(), 2.465, 1e-3));
        QVERIFY(near(lines[2].section(',', -3, -3).toDouble(), 2.753, 1e-3));
        QVERIFY(near(lines[2].section(',', -2, -2).toDouble(), 2753.0 / 7, 1e-3));
    }

    void closeSourcesActAsTheirSum() {
        for (const QString name : {"sources-in-one-cell", "cluster-of-sources"}) {
            Scenario scenario = testFile(name);
            const auto areaOn = [&scenario](int steps) {
                scenario.domain.steps = steps;
                return summariesOf(scenario).back().meshTotals.value().ionisedShare;
            };
            const double resolved = areaOn(400);
            QVERIFY(near(areaOn(1), resolved, 0.003));
            QVERIFY(near(areaOn(10), resolved, 0.003));
            // A cluster's sources lie a little off its centre, which widens its bubble in their plane.
            scenario.sources = {testFile("sources-in-one-cell").sources.front()};
            scenario.sources.front().rate.number *= 8;
            QVERIFY(near(resolved, areaOn(10), name.startsWith("cluster") ? 0.025 : 0.003));
        }
    }

    /// A straight ray from the source to each cell leaves 10.5 kpc² neutral.
    void lightDoesNotBendRoundASmallClump() {
        const double neutral =
            12 * 8 * (1 - summariesOf(testFile("thin-shadow")).back().meshTotals.value().ionisedShare);
        qInfo("%.2f", neutral);
        QVERIFY(near(neutral, 10.5, 0.09));
    }

    void aWebHasTheMeanThatWasAskedFor() {
        for (const char* seed : {"gas.web_seed=1", "gas.web_seed=7", "gas.web_seed=12"}) {
            const Scenario scenario = example("patch", {"gas.web_scale=20 cMpc", seed});
            const std::vector<double> densities = meshDensities(scenario);
            QVERIFY(near(std::reduce(densities.begin(), densities.end()) / Mesh::of(scenario).size(),
                         scenario.gas.ambient.cgs(), 1e-12));
        }
    }

    void theCheckComparesEveryNumberOfTheSummary() {
        const std::string history =
            checkAccuracy(example("reionisation", {"domain.cells=60", "domain.steps=20"}), {}).report();
        for (const char* words : {"Thomson depth", "Redshift at which half", "Redshift at which 99 %",
                                  "Final proximity zone", "photon budget"}) {
            QVERIFY(mentions(history, words));
        }
        const std::string slice = checkAccuracy(example("shadow", {"domain.cells=24", "domain.steps=10"}), {}).report();
        for (const char* words :
             {"Neutral fraction in any cell", "in the mean cell", "Time at which half", "Final median light"}) {
            QVERIFY(mentions(slice, words));
        }
    }

    void anExpectedSpeedNeedsAFrontThatUsesUpItsLight() {
        QVERIFY(std::isnan(Estimates::of(example("quasar-z6")).frontSpeed));
        QVERIFY(std::isnan(Estimates::of(example("a")).frontSpeed));
        for (const auto& [name, holds] : {std::pair{"iliev1", true},
                                          {"galaxy", true},
                                          {"quasar-z7.5", true},
                                          {"b3", true},
                                          {"slow-light", true},
                                          {"iliev2", false},
                                          {"b-three-colours", false},
                                          {"s1", false}}) {
            int fronts = 0;
            int withheld = 0;
            for (const StepSummary& summary : summariesOf(example(name))) {
                for (std::size_t i = 0; i < summary.expectedSpeeds.size(); ++i) {
                    const double expected = summary.expectedSpeeds[i];
                    const double speed = summary.frontsOf(Species::Hydrogen)[i].speed.value_or(0);
                    ++fronts;
                    withheld += std::isnan(expected) ? 1 : 0;
                    QVERIFY2(speed <= 0 || !(expected > 1.6 * speed),
                             qPrintable(QString("%1: %2 for %3").arg(name).arg(expected).arg(speed)));
                }
            }
            QVERIFY2(holds ? withheld == 0 : 3 * withheld > fronts,
                     qPrintable(QString("%1: %2 of %3").arg(name).arg(withheld).arg(fronts)));
        }
    }
};

QTEST_GUILESS_MAIN(OneChangeAwayTest)

#include "one_change_away_test.moc"
