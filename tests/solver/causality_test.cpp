#include "core/scenario/sources.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/solved.h"

#include <QTest>

using namespace ionfront;

class CausalityTest : public QObject {
    Q_OBJECT

private slots:
    void nothingIsLitAheadOfTheCone() {
        for (const Scenario& scenario :
             {example("slow-light"), example("slow-light", {"source.1.position=right", "source.1.on=0.7"}),
              example("slow-light", {"domain.steps=7"}), example("quasar", {"domain.cells=200", "domain.steps=300"})}) {
            const Solved solved(scenario);
            const Grid& grid = solved.grid;
            for (int done = 1; done <= grid.steps; ++done) {
                const double cone = lightSpeedOf(scenario) * (grid.time(done) - scenario.sources[0].on.cgs());
                for (int cell = 0; cell < grid.cells; ++cell) {
                    const double ahead = std::abs(grid.centre(cell) - positionOf(scenario, scenario.sources[0])) - cone;
                    const double light = solved.at(Recorded::Intensity, done)[cell];
                    if (ahead >= 1e-6 * grid.dx()) {
                        QCOMPARE_EQ(light, 0.0);
                        QCOMPARE_GT(solved.neutral(done)[cell], 0.999);
                    }
                    if (cone >= grid.dx() && ahead <= -grid.dx()) {
                        QCOMPARE_GT(light, 0.0);
                    }
                }
            }
            QCOMPARE_LT(solved.budget.error(), 1e-12);
        }
    }

    /// The closed form is N0/Ntot = e^τ / (e^τ + e^φ - 1), with φ = σ I (t - x/c).
    void slabsMatchTheRetardedClosedForm() {
        for (const char* speed : {"physics.light_speed=0.03", "physics.light_speed=0.004", "physics.light_speed=1"}) {
            const Scenario scenario = example("slow-light", {"physics.recombination=0", "domain.steps=300", speed});
            const Solved solved(scenario);
            double error = 0;
            for (int done = 1; done <= 300; ++done) {
                for (int cell = 0; cell < solved.grid.cells; ++cell) {
                    const double x = solved.grid.centre(cell);
                    const double dose = 1e-13 * std::max(solved.grid.time(done) - x / lightSpeedOf(scenario), 0.0);
                    const double exact = 1 / (1 + std::expm1(dose) * std::exp(-1e-22 * x));
                    error = std::max(error, std::abs(solved.neutral(done)[cell] - exact));
                }
            }
            qInfo("%s: %.1e", speed, error);
            QCOMPARE_LT(error, 2.1e-4);
        }
    }

    /// In the dark, the density of electrons falls as Ne = Ne(0) / (1 + α Ne(0) t).
    void gasRecombinesWhileItWaitsForTheLight() {
        const Solved solved(example("slow-light", {"gas.ionised_fraction=1", "physics.recombination=1e-9"}));
        QCOMPARE_LT(std::abs(1 - solved.neutral(300).back() - 1 / (1 + 1e-13 * solved.grid.time(300))), 1e-4);
        QCOMPARE_LT(solved.budget.error(), 1e-12);
    }

    void lightFromBothSidesConvergesAtFirstOrder() {
        const auto errorOn = [](int n) {
            Scenario scenario =
                example("slow-light", {"domain.cells=" + std::to_string(n), "domain.steps=" + std::to_string(n)});
            const Solved retarded(scenario, {n / 2});
            scenario.sources.push_back({.position = Edge::Right, .flux = {1e-9, Unit::PerSquareCentimetreSecond}});
            const Solved both(scenario, {n / 2});
            return std::abs(both.neutral(n / 2)[n / 2] - retarded.neutral(n / 2)[n / 2]);
        };
        QVERIFY(near(errorOn(200) / errorOn(400), 2, 0.1));
    }
};

QTEST_GUILESS_MAIN(CausalityTest)
#include "causality_test.moc"
