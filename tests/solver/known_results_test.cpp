#include "core/analysis/runs/solve_report.h"
#include "core/physics/constants.h"
#include "core/solver/line/line_march.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/solved.h"

#include <QTest>

using namespace ionfront;

namespace {

/// Returns the position of the first half-ionised point from the left, or NaN if there is none.
double frontOf(const Solved& solved, long done) {
    const std::vector<double>& y = solved.neutral(done);
    for (int cell = 1; cell < solved.grid.cells; ++cell) {
        if (y[cell - 1] < 0.5 && y[cell] >= 0.5) {
            return solved.grid.centre(cell - 1) + solved.grid.dx() * (0.5 - y[cell - 1]) / (y[cell] - y[cell - 1]);
        }
    }
    return std::nan("");
}

} // namespace

class KnownResultsTest : public QObject {
    Q_OBJECT

private slots:
    void mirroringAScenarioMirrorsItsResult() {
        for (const Scheme scheme : {Scheme::Exponential, Scheme::Backward}) {
            Scenario scenario = loadExample("facing");
            scenario.solver.scheme = scheme;
            scenario.domain.cells = 50;
            scenario.domain.steps = 45;
            scenario.physics.lightSpeed = Quantity{0.1, Unit::LightSpeed};
            scenario.sources.push_back({.position = Quantity{6, Unit::Kiloparsec}});
            const Solved original(scenario);
            scenario.gas.clumps[0].centre.number = 8;
            std::swap(scenario.sources[0].position, scenario.sources[1].position);
            scenario.sources[2].position = Quantity{14, Unit::Kiloparsec};
            const Solved mirrored(scenario);
            for (const int done : {10, 45}) {
                for (int cell = 0; cell < 50; ++cell) {
                    QVERIFY(near(mirrored.neutral(done)[49 - cell], original.neutral(done)[cell], 1e-8));
                }
            }
        }
    }

    void aStoppedMarchStaysStopped() {
        LineMarch march(loadExample("b"));
        std::stop_source stop;
        const Band* first = march.nextBand(stop.get_token());
        QVERIFY(first != nullptr);
        QCOMPARE_LT(first->steps, first->grid.steps);
        const long long taken = march.steps().taken;
        stop.request_stop();
        QVERIFY(march.nextBand(stop.get_token()) == nullptr);
        QVERIFY(march.nextBand() == nullptr);
        QCOMPARE(march.steps().taken, taken);
    }

    void slowLightSlowsTheFront() {
        Scenario scenario = loadExample("c");
        const double c = 2e8;
        scenario.physics.lightSpeed = Quantity{c, Unit::CentimetrePerSecond};
        scenario.physics.recombination = Quantity{0, Unit::CubicCentimetrePerSecond};
        scenario.domain = {.length = {10, Unit::Kiloparsec}, .duration = {10, Unit::Megayear}, .steps = 2000};
        const Solved solved(scenario, {1500, 2000});
        const double speed = (frontOf(solved, 2000) - frontOf(solved, 1500)) / solved.grid.time(500);
        const double error = speed / (c * 1e5 / (1e5 + c * 1e-3)) - 1;
        qInfo("relative error in the speed %.1e", error);
        QCOMPARE_LT(std::abs(error), 1e-6);
    }

    /// In the steady state, the ionised fraction q obeys σ I (1 - q) = α Ntot q² at the lit edge, and σ Ntot x =
    /// g(q(0)) - g(q) behind it.
    void aLongRunSettlesOnTheSteadyState() {
        Scenario scenario = loadExample("c");
        scenario.domain.duration = {1000, Unit::Megayear};
        const Solved solved(scenario, {scenario.domain.steps});
        const double ratio = 1e-18 * 1e5 / (1e-13 * 1e-3);
        const auto g = [](double q) { return 2 * std::log(q / (1 - q)) + 1 / (1 - q); };
        const double edge = g(2 / (1 + std::sqrt(1 + 4 / ratio)));
        for (int cell = 0; cell < solved.grid.cells; ++cell) {
            const double ours = g(1 - solved.neutral(scenario.domain.steps)[cell]);
            QVERIFY(near(ours + 1e-18 * 1e-3 * solved.grid.centre(cell), edge, 1e-6));
        }
    }

    /// In the steady state, the ionised fraction q obeys σ Ntot x = g(q(0)) - g(q), with g = 2 ln(q/(1 - q)) + 1/(1 -
    /// q).
    void aLongRunSettlesOnTheSteadyStateThroughTheFront() {
        constexpr double density = 0.01;
        constexpr double sigma = 1e-18;
        const Scenario scenario{.domain = {.length = {4, Unit::Kiloparsec},
                                           .duration = {2000, Unit::Megayear},
                                           .cells = 1000,
                                           .steps = 1000},
                                .gas = {.ambient = {density, Unit::PerCubicCentimetre}},
                                .sources = {Source{}}};
        const Solved solved(scenario, {1000});
        const auto g = [](double q) { return 2 * std::log(q / (1 - q)) + 1 / (1 - q); };
        const double ratio = sigma * 1e5 / (1e-13 * density);
        const double atEdge = (std::sqrt(ratio * ratio + 4 * ratio) - ratio) / 2;
        for (const int cell : {0, 300, 600, 800, 900}) {
            const double depth = g(atEdge) - g(1 - solved.neutral(1000)[cell]);
            QCOMPARE_LT(std::abs(depth - sigma * density * solved.grid.centre(cell)), 0.01);
        }
    }

    void ilievTest1HasThePublishedRadii() {
        const Solved solved(loadExample("iliev1"), {10, 30, 100, 200, 500}); // A step lasts 1 Myr.
        for (const auto& [myr, kpc] : {std::pair{10, 2.310}, {30, 3.255}, {100, 4.489}, {200, 5.118}, {500, 5.593}}) {
            const double error = frontOf(solved, myr) / (kpc * constants::kiloparsec) - 1;
            qInfo("%d Myr: relative error %.1e", myr, error);
            QCOMPARE_LT(std::abs(error), 5e-4);
        }
    }

    void heatedSpheresHaveTheReferencesFronts() {
        // Each species has its radii in kpc at 10, 100 and 500 Myr.
        using Radii = std::vector<std::array<double, 3>>;
        for (const auto& [name, kpc] :
             {std::pair{"iliev2", Radii{{2.107, 4.399, 5.877}}},
              {"iliev2-helium", Radii{{2.066, 4.254, 5.514}, {2.580, 5.151, 7.224}, {0.911, 1.390, 1.390}}}}) {
            const std::vector<StepSummary> summaries = summariesOf(loadExample(name));
            double worst = 0;
            for (std::size_t species = 0; species < kpc.size(); ++species) {
                for (const auto& [time, step] : {std::pair{0, 40}, {1, 400}, {2, 2000}}) {
                    const double ours = summaries.at(step).firstFront(allSpecies.at(species)).value();
                    worst = std::max(worst, std::abs(ours / (kpc[species].at(time) * constants::kiloparsec) - 1));
                }
            }
            qInfo("%s: largest relative error %.1e", name, worst);
            QCOMPARE_LT(worst, 5e-4);
        }
    }

    void heatedSpheresConvergeAndStayPhysicalOnFiftySteps() {
        for (const char* name : {"iliev2", "iliev2-helium"}) {
            const Solved fine(loadExample(name), {2000});
            for (const int steps : {50, 200}) {
                const Solved coarse(example(name, {"domain.steps=" + std::to_string(steps)}));
                const double error = std::abs(frontOf(coarse, steps) / frontOf(fine, 2000) - 1);
                qInfo("%s on %d steps: the front is off by %.1e", name, steps, error);
                QCOMPARE_LT(error, 1e-5);
                QCOMPARE_LT(coarse.budget.error(), 1e-8);
                for (int done = 1; done <= steps; ++done) {
                    const auto [coldest, hottest] = std::ranges::minmax(coarse.at(Recorded::Temperature, done));
                    QCOMPARE_GT(coldest, 99.0);
                    QCOMPARE_LT(hottest, 6e4);
                    QVERIFY(std::ranges::is_sorted(coarse.neutral(done)));
                    QCOMPARE_GT(coarse.neutral(done).front(), 0.0);
                }
            }
        }
    }

    void doublingTheGroupsHardlyMovesAFront() {
        for (const auto& [name, settings] : {std::pair{"iliev2", Settings{}},
                                             {"iliev2-helium", {}},
                                             {"o-star", {"domain.cells=500"}},
                                             {"quasar", {"domain.cells=300", "domain.steps=200"}}}) {
            Scenario scenario = example(name, settings);
            const std::vector<StepSummary> usual = summariesOf(scenario);
            scenario.solver.groups *= 2;
            const std::vector<StepSummary> doubled = summariesOf(scenario);
            double worst = 0;
            for (const std::size_t step : {usual.size() / 50, usual.size() / 5, usual.size() - 1}) {
                for (const Species species : std::span(allSpecies).first(scenario.hasHelium() ? 3 : 1)) {
                    worst = std::max(worst, std::abs(doubled[step].firstFront(species).value() /
                                                         usual[step].firstFront(species).value() -
                                                     1));
                }
            }
            qInfo("%s: fronts move by %.1e", name, worst);
            QCOMPARE_LT(worst, 1e-4);
        }
    }

    void doublingTheGroupsHardlyChangesThePreheatingByXRays() {
        Scenario scenario = example("quasar", {"domain.cells=300", "domain.steps=200"});
        const double usual = Solved(scenario, {200}).at(Recorded::Temperature, 200).at(298);
        scenario.solver.groups *= 2;
        const double doubled = Solved(scenario, {200}).at(Recorded::Temperature, 200).at(298);
        qInfo("%.0f K and %.0f K", usual, doubled);
        QVERIFY(near(usual, doubled, 0.03));
        QVERIFY(near(doubled, 2791, 0.02));
    }

    /// At 1 cm⁻³ hot gas cools within thousands of years, and a step lasts a million.
    void coolingFarFasterThanAStepIsStable() {
        const Settings settings{"gas.ambient=1",
                                "gas.temperature=1e6",
                                "gas.ionised_fraction=0.5",
                                "source.1.flux=0",
                                "domain.cells=1",
                                "domain.duration=10",
                                "physics.recombination=case-b",
                                "physics.heating=true",
                                "physics.collisional_ionisation=true"};
        Scenario scenario = example("b", settings);
        scenario.domain.steps = 100'000;
        const double settled = Solved(scenario, {100'000}).at(Recorded::Temperature, 100'000)[0];
        scenario.domain.steps = 10;
        const Solved coarse(scenario);
        for (int done = 2; done <= 10; ++done) {
            QCOMPARE_LT(coarse.at(Recorded::Temperature, done)[0], coarse.at(Recorded::Temperature, done - 1)[0]);
        }
        qInfo("%.0f K on 10 steps, %.0f K on 100,000", coarse.at(Recorded::Temperature, 10)[0], settled);
        QVERIFY(near(coarse.at(Recorded::Temperature, 10)[0], settled, 0.03));
    }
};

QTEST_GUILESS_MAIN(KnownResultsTest)
#include "known_results_test.moc"
