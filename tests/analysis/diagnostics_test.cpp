#include "core/analysis/runs/accuracy.h"
#include "core/analysis/runs/solve_report.h"
#include "core/analysis/runs/solve_sampled.h"
#include "core/physics/constants.h"
#include "tests/near.h"
#include "tests/scenarios.h"

#include <QTest>

using namespace ionfront;
using constants::kiloparsec;
using constants::megayear;

namespace {

const StepSummary& summaryAt(const SampledRun& run, double myr) {
    return run.rows.at(run.thinning().rowNearest(myr * megayear))->summary;
}

} // namespace

class DiagnosticsTest : public QObject {
    Q_OBJECT

private slots:
    void frontsHaveThePapersSpeedsAndDelaysInBothSchemes() {
        for (const char* scheme : {"solver.scheme=exponential", "solver.scheme=backward"}) {
            for (const auto& [name, speed] : {std::pair{"b", 0.99e9}, {"c", 0.099e9}, {"d", 0.297e9}}) {
                const std::optional<double> ours = reportOf(example(name, {scheme})).measurements.frontSpeed;
                qInfo("%s, %s: %.4g cm/s", name, scheme, ours.value_or(0));
                QVERIFY(near(ours, speed, 0.03));
            }
            for (const auto& [name, delay, inside] :
                 {std::tuple{"b1", 8.4e12, 0.10e9}, {"b2", 30.5e12, 0.11e9}, {"b3", 35.0e12, 0.19e9}}) {
                const ClumpPassage passage = reportOf(example(name, {scheme})).measurements.clumps.at(0);
                qInfo("%s, %s: %.3g, %.3g, %.3g cm/s; %.4g s", name, scheme, *passage.before, *passage.inside,
                      *passage.after, passage.delay->seconds);
                QVERIFY(near(passage.delay->seconds, delay, 0.05));
                QVERIFY(near(passage.inside, inside, 0.1));
                QVERIFY(near(passage.after, 1e5 / loadExample(name).gas.ambient.cgs(), 0.05));
            }
        }
    }

    void aFrontFromTheRightIsMeasuredAlike() {
        const FrontMeasurements left = reportOf(example("b3", {"gas.clump.1.centre=8"})).measurements;
        const FrontMeasurements right =
            reportOf(example("b3", {"gas.clump.1.centre=12", "source.1.position=right"})).measurements;
        QVERIFY(near(right.frontSpeed, *left.frontSpeed, 1e-3));
        QVERIFY(near(right.clumps[0].before, *left.clumps[0].before, 1e-2));
        QVERIFY(near(right.clumps[0].delay->seconds, left.clumps[0].delay->seconds, 1e-8));
    }

    void delaysOfAFineGridComeFromAModestOne() {
        QVERIFY(
            near(reportOf(example("b2", {"domain.cells=3000"})).measurements.clumps[0].delay->seconds, 30.5e12, 0.01));
    }

    void bothKindsOfFrontAgreeInThickGas() {
        for (const char* side : {"source.1.position=left", "source.1.position=right"}) {
            const StepSummary end = reportOf(example("d", {side, "domain.steps=597"})).end;
            const Front front = end.frontsOf(Species::Hydrogen).at(0);
            QCOMPARE_LT(std::abs(*end.fastestChange - front.x), 0.02 * kiloparsec);
            QVERIFY(near(front.speed, 2.96e8, 0.01));
            QVERIFY(near(end.fastestChangeSpeed, 2.96e8, 0.01));
            QVERIFY(near(end.expectedSpeeds.at(0), 2.96e8, 0.01));
        }
    }

    void severalFrontsOrNoneAreReportedAsSuch() {
        const SampledRun facing = sampledRunOf({example("facing", {"domain.cells=150", "domain.steps=200"})});
        const std::vector<Front>& two = summaryAt(facing, 2).frontsOf(Species::Hydrogen);
        QCOMPARE(two.size(), 2U);
        QCOMPARE(two[0].ionisedSide, Edge::Left);
        QCOMPARE(two[1].ionisedSide, Edge::Right);
        QCOMPARE(two[0].track, summaryAt(facing, 0.5).frontsOf(Species::Hydrogen).at(0).track);
        QCOMPARE_NE(two[1].track, two[0].track);
        QCOMPARE_GT(two[1].speed.value_or(NAN), 0.0);
        QVERIFY(!summaryAt(facing, 4).firstFront());
        QVERIFY2(!facing.measurements->clumps[0].delay, "no front passes through");
        QVERIFY2(!facing.measurements->clumps[0].after, "no front passes through");

        const RunReport dark = reportOf(example("b3", {"source.1.flux=0"}));
        QVERIFY(!dark.end.firstFront());
        QVERIFY(!dark.end.fastestChange);
        QVERIFY(!dark.end.theta);
        QVERIFY(!dark.measurements.frontSpeed);
        QVERIFY(!dark.measurements.arrival);
        QVERIFY2(!reportOf(example("a")).end.fastestChange, "thin gas changes fastest at an edge");
        const SampledRun relic = sampledRunOf({example("relic")});
        const Front retreating = summaryAt(relic, 120).frontsOf(Species::Hydrogen).at(0);
        QCOMPARE_LT(retreating.speed.value_or(NAN), 0.0);
    }

    void thetaFollowsThePapersCurve() {
        const SampledRun b4 = sampledRunOf({example("b4")});
        QVERIFY(near(summaryAt(b4, 0.5).theta, 0.028, 0.03));
        QVERIFY(near(summaryAt(b4, 4).theta, 0.042, 0.02));
        QVERIFY(near(reportOf(example("b4", {"domain.duration=1 kyr"})).end.theta, 4.6, 0.02));
        const double column = b4.rows.front()->summary.neutralColumn;
        QVERIFY(near(column, 4.86e18, 1e-3));
        QVERIFY(near(summaryAt(b4, 4).photonsPerIon, 1e5 * 4 * megayear / column, 1e-3));
    }

    void theColumnSetsTheLightThatEmerges() {
        const StepSummary summary = summaryAt(sampledRunOf({example("b3", {"domain.steps=2000"})}), 1);
        QVERIFY(near(summary.emergentRight, 1e5 * std::exp(-summary.opticalDepth), 0.005));
        QCOMPARE_EQ(summary.emergentLeft, 0.0);
        QCOMPARE_LT(summary.budget.error(), 1e-12);
    }

    void eachColourIsAbsorbedByItsOwnCrossSection() {
        const SampledRun run = sampledRunOf({example("b-three-colours")});
        const Row& row = *run.rows.at(150);
        const double depth = (row.summary.opticalDepth + run.rows.at(149)->summary.opticalDepth) / 2;
        double rate = 0;
        for (const auto& [group, angstroms] : {std::pair{0, 911}, {1, 422}, {2, 196}}) {
            const double share = std::pow(angstroms / 911.75, 3);
            QVERIFY(near(row.emergentByGroup[group], 1e5 / 3 * std::exp(-depth * share), 1e-4));
            rate += 1e-18 * share * row.groupLight[group][300];
        }
        QVERIFY(near(FieldReader(run, {Field::PhotoionisationTime}).at(150, 300), 1 / rate, 1e-5));
    }

    /// The time scales are related by 1/t_total = |1/t_phot - 1/t_rec|.
    void theTimeScalesAddUp() {
        for (const auto& [scenario, row, column] :
             {std::tuple{example("steady-state", {"domain.steps=2000"}), 1150, 300},
              {example("iliev2-helium", {"physics.collisional_ionisation=false"}), 400, 36}}) {
            const SampledRun run = sampledRunOf({scenario});
            const auto rate = [&run, r = row, c = column](Field field) {
                return 1 / FieldReader(run, {field}).at(r, c);
            };
            QCOMPARE_GT(rate(Field::RecombinationTime), 0.2 * rate(Field::PhotoionisationTime));
            QVERIFY(
                near(rate(Field::TotalTime) + rate(Field::RecombinationTime), rate(Field::PhotoionisationTime), 0.01));
        }
    }

    void theSteadyStateMatchesTheClosedFormAndALongRun() {
        const SampledRun slab = sampledRunOf(
            {example("c", {"gas.ambient=0.01", "domain.length=4", "domain.cells=2000", "domain.steps=1"})});
        const auto g = [](double q) { return 2 * std::log(q / (1 - q)) + 1 / (1 - q); };
        for (const int column : {0, 700, 1500, 1700}) {
            const double depth =
                g(2 / (1 + std::sqrt(1.04))) - g(1 - slab.runInfo->steadyState->neutralFraction[column]);
            QCOMPARE_LT(std::abs(depth - 1e-20 * slab.thinning().spanOf(column).middle()), 2e-3);
        }
        for (const Scenario& scenario :
             {example("b3", {"domain.duration=100", "source.1.position=right"}),
              example("b-three-colours", {"domain.duration=100"}),
              example("iliev1", {"domain.duration=30000", "domain.length=5", "physics.collisional_ionisation=true",
                                 "gas.temperature=15000"})}) {
            const SampledRun run = sampledRunOf({scenario});
            for (const int column : {30, 130, 230}) {
                QVERIFY(near(FieldReader(run, {Field::NeutralFraction}).at(run.lastRow(), column),
                             run.runInfo->steadyState->neutralFraction[column], 1e-3));
                QVERIFY(near(run.rows.back()->light[column], run.runInfo->steadyState->light[column], 1e-3));
            }
        }
    }

    void exactSolutionsMatchTheMarch() {
        for (const auto& [settings, tolerance] : std::vector<std::pair<Settings, double>>{
                 {{}, 1e-5},
                 {{"source.1.position=right", "gas.ionised_fraction=0.3", "source.1.off=1", "source.1.repeat=1.5"},
                  1e-5},
                 {{"physics.light_speed=0.1"}, 1e-4},
                 {{"source.1.flux=0", "gas.ionised_fraction=0.9", "physics.recombination=1e-10"}, 1e-4}}) {
            const SampledRun run = sampledRunOf({example("no-recombination", settings)});
            for (int column = 0; column < 600; column += 7) {
                const double exact = run.runInfo->exact->neutralFraction(column, 300).value();
                QCOMPARE_LT(std::abs(FieldReader(run, {Field::NeutralFraction}).at(300, column) - exact), tolerance);
            }
        }
        const SampledRun plain = sampledRunOf({example("no-recombination")});
        QVERIFY(near(plain.runInfo->exact->front(300), *plain.rows[300]->summary.firstFront(), 1e-5));
        QVERIFY(near(plain.runInfo->exact->light(400, 300), plain.rows[300]->light[400], 0.02));
    }

    void overlaysAreRefusedWhereTheyDoNotHold() {
        const auto runInfoOf = [](const char* name, Settings settings) {
            settings.insert(settings.end(), {"domain.cells=8", "domain.steps=8"});
            return sampledRunOf({example(name, settings)}).runInfo;
        };
        QVERIFY(!runInfoOf("b", {})->exact);
        QVERIFY(!runInfoOf("facing", {"physics.recombination=0"})->exact);
        QVERIFY(!runInfoOf("b-three-colours", {"physics.recombination=0"})->exact);
        const std::optional<double> uniformLight = runInfoOf("b", {"physics.source_function=1e5"})->exact->light(3, 3);
        QCOMPARE_EQ(uniformLight.value_or(NAN), 1e5);
        QVERIFY(!runInfoOf("s1", {})->steadyState);
        QVERIFY(!runInfoOf("iliev2", {})->steadyState);
        QVERIFY(!runInfoOf("b", {"source.1.off=3"})->steadyState);
        QVERIFY(!StromgrenSphere::of(example("b")));
        QVERIFY(!StromgrenSphere::of(example("iliev1", {"gas.table=[[0,0],[1,1]]"})));
    }

    void aSharpFrontFollowsTheAnalyticGrowthCurve() {
        for (const char* speed : {"physics.light_speed=infinite", "physics.light_speed=0.002"}) {
            const Scenario scenario =
                example("o-star", {"gas.helium=0", "source.1.spectrum.kind=lines", "domain.steps=1000", speed});
            const SampledRun run = sampledRunOf({scenario});
            for (const double myr : {0.003, 0.006}) {
                QVERIFY(near(summaryAt(run, myr).firstFront(), *StromgrenSphere::of(scenario)->radiusAt(myr * megayear),
                             0.005));
            }
        }
    }

    /// In a first-order scheme, doubling the cells and the steps changes the result by half of its error.
    void theAccuracyCheckFindsTheChange() {
        const AccuracyCheck check =
            checkAccuracy(example("b3", {"solver.scheme=backward", "domain.cells=100", "domain.steps=100"}), {});
        QVERIFY(near(check.changes.front().size, 2.7e-2 / 2, 0.15));
        const AccuracyCheck converged = checkAccuracy(example("b3"), {});
        QCOMPARE_LT(converged.changes.front().size.value_or(NAN), 1e-6);
    }

    void theAccuracyCheckSeesTemperaturesAndDerivedNumbers() {
        const auto changeOf = [](const Scenario& scenario, const std::string& name) {
            const AccuracyCheck check = checkAccuracy(scenario, {});
            const auto change = std::ranges::find(check.changes, name, &AccuracyCheck::Change::name);
            return change == check.changes.end() ? std::nan("") : change->size.value_or(NAN);
        };
        const Settings fast{"source.1.rate=5e51", "domain.steps=200", "solver.scheme=backward"};
        const std::string gridNotice = checkAccuracy(example("iliev2", fast), {}).gridNotice;
        QVERIFY2(gridNotice.starts_with("The steps are too long"), gridNotice.c_str());
        QCOMPARE_GT(
            changeOf(example("iliev2", {"domain.cells=8", "solver.groups=6"}), "Temperature in nine cells of ten"),
            0.01);
        QVERIFY(!checkAccuracy(example("c", {"gas.ambient=1"}), {}).gridNotice.empty());
        QCOMPARE_LT(changeOf(example("iliev2"), "Temperature in nine cells of ten"), 0.002);
        QCOMPARE_GT(changeOf(example("b3", {"domain.duration=1000", fast.back()}), "Speed inside clump 1"), 0.05);
        QCOMPARE_LT(changeOf(example("b3"), "Delay by clump 1"), 1e-3);
    }

    void aFrontThatEndsIsNotJoinedToOneThatBeginsElsewhere() {
        const Grid grid{.cells = 8, .length = 8};
        FrontTracker tracker(Species::Hydrogen);
        const std::vector<Front> before = tracker.advance(grid, std::vector<float>{0, 1, 0, 0, 1, 1, 1, 1});
        const std::vector<Front> now = tracker.advance(grid, std::vector<float>{0, 0, 0, 0, 0, 1, 1, 0});
        QCOMPARE(now.size(), 2);
        QCOMPARE(now[0].track, before[2].track);
        QCOMPARE_NE(now[1].track, before[1].track);
        QVERIFY(!now[1].speed);
    }
};

QTEST_GUILESS_MAIN(DiagnosticsTest)
#include "diagnostics_test.moc"
