#include "core/analysis/solutions/exact.h"
#include "core/physics/constants.h"
#include "core/scenario/density.h"
#include "core/scenario/estimates.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/solved.h"

#include <QTest>

#include <numbers>

using namespace ionfront;
using constants::kiloparsec;
using constants::megayear;

namespace {

std::optional<double> speedIn(const StepSummary& summary) {
    return summary.frontsOf(Species::Hydrogen).at(0).speed;
}

} // namespace

class DerivedNumbersTest : public QObject {
    Q_OBJECT

private slots:
    void aFrontThatCrossesTheGasWithinOneStepIsMeasured() {
        const FrontMeasurements sphere = reportOf(example("iliev1", {"source.1.rate=5e51"})).measurements;
        QVERIFY(near(sphere.frontSpeed, 1.37e9, 0.01));
        QVERIFY(near(sphere.midpointArrival, 0.028 * megayear, 0.01));
        QVERIFY(near(sphere.arrival, 0.223 * megayear, 0.01));
        const ClumpPassage passage = reportOf(example("b3", {"domain.duration=1000"})).measurements.clumps.at(0);
        QVERIFY(near(passage.inside, 2.0e8, 0.03));
        QVERIFY(near(passage.delay->seconds, 1.09 * megayear, 0.01));
    }

    void theExpectedSpeedIsTheLightThatArrivesOverTheNeutralGas() {
        const StepSummary stalling = reportOf(example("iliev1")).end;
        QVERIFY(near(speedIn(stalling), 5.2e4, 0.02));
        QVERIFY(near(stalling.expectedSpeeds.at(0), 5.2e4, 0.25));
        const StepSummary partly = summariesOf(example("c", {"gas.ionised_fraction=0.4"})).at(300);
        QVERIFY(near(speedIn(partly), 1.65e8, 0.01));
        QVERIFY(near(partly.expectedSpeeds.at(0), 1.65e8, 0.01));
        const StepSummary facing = summariesOf(example("facing", {"gas.ambient=1e-3"})).back();
        for (const std::size_t i : {0, 1}) {
            QVERIFY(near(facing.frontsOf(Species::Hydrogen).at(i).speed, facing.expectedSpeeds.at(i), 0.05));
        }
        const Settings halfSoft{"source.1.spectrum.wavelengths=[911.75, 1500]"};
        QVERIFY(near(reportOf(example("d", halfSoft)).end.expectedSpeeds.at(0), 1.49e8, 0.02));
        QVERIFY(std::isnan(reportOf(example("d", {"source.1.off=3"})).end.expectedSpeeds.at(0)));
    }

    void theExpectedSpeedHoldsAsAWideFrontLeavesTheGas() {
        for (const double ionised : {0.0, 0.3}) {
            const Scenario scenario = example("inside", {"gas.ionised_fraction=" + std::to_string(ionised)});
            double nearest = scenario.length();
            for (const StepSummary& summary : summariesOf(scenario)) {
                if (const std::vector<Front>& fronts = summary.fronts.front();
                    !fronts.empty() && fronts[0].direction() < 0) {
                    QVERIFY(near(summary.expectedSpeeds[0], 1e5 / 3e-4 / (1 - ionised), 0.02));
                    nearest = fronts[0].x;
                }
            }
            QCOMPARE_LT(nearest, 0.01 * scenario.length());
        }
    }

    void theExpectedSpeedDoesNotDependOnTheGasFarAhead() {
        for (const char* setting : {"gas.clump.1.centre=18", "physics.background=1e-14"}) {
            const std::vector<StepSummary> shorter = summariesOf(example("b3", {setting}));
            const std::vector<StepSummary> longer =
                summariesOf(example("b3", {setting, "domain.length=40", "domain.cells=1200"}));
            int compared = 0;
            for (std::size_t step = 0; step < shorter.size(); ++step) {
                if (shorter[step].expectedSpeeds.size() == 1) {
                    QVERIFY2(near(shorter[step].expectedSpeeds[0], longer[step].expectedSpeeds.at(0), 0.02), setting);
                    ++compared;
                }
            }
            QCOMPARE_GT(compared, 100);
        }
    }

    void theEstimatesOfAFrontTakeOnlyTheLightThatGoesItsWay() {
        for (const char* name : {"facing", "inside"}) {
            const Scenario uniform =
                example(name, {"gas.clump.1.peak=0", "gas.ambient=1e-3", "physics.recombination=0"});
            double fastest = 0;
            const StepSummary end = reportOf(uniform).end;
            for (const Front& front : end.frontsOf(Species::Hydrogen)) {
                fastest = std::max(fastest, front.speed.value());
            }
            QVERIFY2(near(Estimates::of(uniform).frontSpeed, fastest, 0.02), name);
        }
        const Scenario dense = example("facing", {"gas.clump.1.peak=0", "gas.ambient=0.03", "domain.duration=100",
                                                  "physics.cross_section=2e-17", "domain.cells=3000"});
        const double reach = dense.length() - reportOf(dense).end.fronts.front().at(1).x;
        QVERIFY(near(Estimates::of(dense).stromgrenLength, reach, 0.02));
    }

    void aShellHoldsTheGasOfItsVolume() {
        constexpr double core = 0.005;
        Scenario halo = example("iliev1", {"gas.ambient=0", "domain.steps=1"});
        std::vector<Point> points{{0, 1}};
        for (int i = 0; i < 4000; ++i) {
            const double r = core * std::pow(1.002, i);
            points.push_back({r, std::pow(core / r, 2)});
        }
        halo.gas.table = Table(points);
        const double edge = Grid::of(halo).dx() / kiloparsec;
        const double exact = (std::pow(core, 3) + 3 * core * core * (edge - core)) / std::pow(edge, 3);
        QVERIFY(near(Solved(halo).density.front(), exact, 1e-5));

        // The volume integral of a Gaussian clump is ∫ exp(-r²/w²) 4πr² dr = π^(3/2) w³.
        Scenario clumpy = example("iliev1", {"gas.ambient=0"});
        clumpy.gas.clumps = {{{1, Unit::PerCubicCentimetre}, {0, Unit::Kiloparsec}, {0.1, Unit::Kiloparsec}}};
        QVERIFY(near(densityByVolume(clumpy, {0, kiloparsec}), 0.75 * std::sqrt(std::numbers::pi) * 1e-3, 1e-9));
    }

    void aDelayFollowsTheUsersGrid() {
        const Scenario scenario = example(
            "b3", {"gas.clump.1.width=10 pc", "gas.clump.1.peak=0.1", "domain.duration=8", "domain.cells=20000"});
        QVERIFY(near(reportOf(scenario).measurements.clumps.at(0).delay->seconds, 2.047 * megayear, 1e-3));
    }

    void aClumpOfFewCellsHasNoSpeedInside() {
        const ClumpPassage passage = reportOf(example("b3", {"gas.clump.1.width=70 pc"})).measurements.clumps.at(0);
        QVERIFY(!passage.inside);
        QVERIFY(passage.delay);
    }

    void sourcesThatTakeTurnsGiveNoSpeedOrDelay() {
        const FrontMeasurements measured = reportOf(example("s1")).measurements;
        QCOMPARE(measured.whyNoSpeed, NoSpeed::SeveralFronts);
        QVERIFY(!measured.clumps.at(0).delay);
    }

    void aSharpFrontThatRetreatsOrStallsHasTheRightSpeedOrNone() {
        QVERIFY(near(speedIn(reportOf(example("c", {"gas.ambient=0.01", "source.1.off=2"})).end), -1.07e5, 0.15));
        const std::vector<StepSummary> fine = summariesOf(example("iliev1", {"gas.ambient=0.02", "domain.cells=6000"}));
        const std::vector<StepSummary> coarse = summariesOf(example("iliev1", {"gas.ambient=0.02"}));
        for (std::size_t step = 3; step < 60; ++step) {
            QVERIFY(!speedIn(coarse[step]) || near(speedIn(coarse[step]), speedIn(fine[step]).value(), 0.3));
        }
    }

    void theStromgrenRadiusCountsOnlyIonisingPhotons() {
        const Scenario scenario = example("iliev1", {"source.1.spectrum.wavelengths=[911.75, 1500]"});
        QVERIFY(near(StromgrenSphere::of(scenario)->radius,
                     StromgrenSphere::of(example("iliev1"))->radius / std::cbrt(2), 1e-12));
    }

    void gasThatIonisesAtOnceHasNoFrontSpeed() {
        for (const Scenario& scenario : {example("a"), example("a", {"source.1.flux=1e8"}),
                                         example("a", {"source.1.on=2"}), example("b", {"physics.source_function=1e5"}),
                                         example("b", {"source.1.flux=0", "gas.temperature=1e5", "gas.ambient=1",
                                                       "physics.collisional_ionisation=true"}),
                                         example("iliev2-helium", {"gas.ionised_fraction=0", "domain.duration=10",
                                                                   "gas.temperature=2.15e5", "domain.steps=100"})}) {
            const FrontMeasurements measured = reportOf(scenario).measurements;
            QVERIFY(measured.arrival);
            QVERIFY(!measured.frontSpeed);
            QCOMPARE(measured.whyNoSpeed, NoSpeed::AtOnce);
        }
        for (const StepSummary& summary : summariesOf(example("a", {"domain.steps=20000"}))) {
            QVERIFY(!summary.firstFront() || !speedIn(summary));
        }
        const Settings thinGasSlowLight{"physics.light_speed=1e9 cm/s", "source.1.flux=1e8"};
        QVERIFY(near(reportOf(example("a", thinGasSlowLight)).measurements.frontSpeed, 1e9, 1e-3));
    }

    void aStalledFrontsSpeedDoesNotDependOnTheCells() {
        for (const auto& [name, settings] : {std::pair{"iliev1", Settings{}},
                                             {"iliev1", {"domain.duration=5000"}},
                                             {"c", {"gas.ambient=0.01", "domain.duration=300"}}}) {
            Scenario scenario = example(name, settings);
            scenario.domain.cells = 1000;
            const double fine = reportOf(scenario).measurements.frontSpeed.value();
            for (const int cells : {100, 101, 128, 333}) {
                scenario.domain.cells = cells;
                QVERIFY(near(reportOf(scenario).measurements.frontSpeed, fine, 0.01));
            }
        }
    }

    void norDoesItWhereTheFrontIsFarThinnerThanACell() {
        const double fine =
            reportOf(example("iliev1", {"gas.ambient=0.3", "domain.cells=4000"})).measurements.frontSpeed.value();
        QVERIFY(near(reportOf(example("iliev1", {"gas.ambient=0.3"})).measurements.frontSpeed, fine, 0.05));
    }

    void aSharpFrontsSpeedHasNoGridNoise() {
        const std::vector<StepSummary> slab = summariesOf(
            example("c", {"gas.ambient=0.01", "physics.recombination=0", "domain.duration=100", "domain.cells=50"}));
        for (const StepSummary& summary : std::span(slab).subspan(100)) {
            QVERIFY(near(speedIn(summary), 1e7, 0.02));
            QVERIFY(!summary.fastestChangeSpeed);
        }
        const std::vector<StepSummary> quasar = summariesOf(example("quasar", {"domain.cells=400"}));
        for (std::size_t step = 20; step < quasar.size(); ++step) {
            QVERIFY(near(speedIn(quasar[step]), speedIn(quasar[step - 1]).value(), 0.03));
            const double speed = speedIn(quasar[step]).value();
            QCOMPARE_LE(speed, constants::lightSpeed);
        }
    }
};

QTEST_GUILESS_MAIN(DerivedNumbersTest)
#include "derived_numbers_test.moc"
