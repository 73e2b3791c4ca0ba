#include "core/analysis/runs/solve_report.h"
#include "core/solver/line/line_march.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/solved.h"

#include <QTest>
#include <hwy/targets.h>

using namespace ionfront;

namespace {

constexpr double sigma = 1e-18;
constexpr double alpha = 1e-13;
constexpr double flux = 1e5;

Scenario modelB3(int cells, int steps, Scheme scheme) {
    Scenario scenario = loadExample("b3");
    scenario.domain.cells = cells;
    scenario.domain.steps = steps;
    scenario.solver.scheme = scheme;
    return scenario;
}

/// Returns the largest error on n cells and n steps against the closed form N0/Ntot = e^τ / (e^τ + e^φ - 1), whose
/// average over a cell is a difference of ln(e^τ + e^φ - 1).
double errorWithoutRecombination(int n, Scheme scheme) {
    Scenario scenario = modelB3(n, n, scheme);
    scenario.physics.recombination = Quantity{0, Unit::CubicCentimetrePerSecond};
    const Solved solved(scenario);
    double error = 0;
    for (int done = 1; done <= n; ++done) {
        const double lit = std::expm1(sigma * flux * solved.grid.time(done));
        double tau = 0;
        for (int cell = 0; cell < n; ++cell) {
            const double depth = sigma * solved.density[cell] * solved.grid.dx();
            const double exact = std::log1p(std::exp(tau) * std::expm1(depth) / (std::exp(tau) + lit)) / depth;
            error = std::max(error, std::abs(solved.neutral(done)[cell] - exact));
            tau += depth;
        }
    }
    return error;
}

void useTargets(std::int64_t targets) {
    hwy::SetSupportedTargetsForTest(targets);
    hwy::GetChosenTarget().Update(hwy::SupportedTargets());
}

} // namespace

class MarchTest : public QObject {
    Q_OBJECT

private slots:
    void backwardConvergesAtFirstOrder() {
        const double coarse = errorWithoutRecombination(200, Scheme::Backward);
        const double fine = errorWithoutRecombination(400, Scheme::Backward);
        qInfo("errors %.2e and %.2e: order %.2f", coarse, fine, std::log2(coarse / fine));
        QCOMPARE_LT(std::abs(std::log2(coarse / fine) - 1), 0.1);
    }

    void exponentialConvergesAtFourthOrderWithoutRecombination() {
        const double coarse = errorWithoutRecombination(160, Scheme::Exponential);
        const double fine = errorWithoutRecombination(320, Scheme::Exponential);
        qInfo("errors %.2e and %.2e: order %.2f", coarse, fine, std::log2(coarse / fine));
        QCOMPARE_GT(std::log2(coarse / fine), 3.9);
    }

    void backwardSatisfiesThePapersEquations() {
        Scenario scenario = modelB3(37, 53, Scheme::Backward);
        for (const bool general : {false, true}) {
            const double glow = general ? 2e4 : 0;
            scenario.physics.sourceFunction.number = glow;
            scenario.physics.lightSpeed =
                general ? std::optional(Quantity{1e9, Unit::CentimetrePerSecond}) : std::nullopt;
            const Solved solved(scenario);
            std::vector<double> before = solved.density;
            std::vector<double> lightBefore(37);
            for (int done = 1; done <= 53; ++done) {
                const std::vector<double>& light = solved.at(Recorded::Intensity, done);
                for (int cell = 0; cell < 37; ++cell) {
                    const double total = solved.density[cell];
                    const double neutral = total * solved.neutral(done)[cell];
                    const double rate = -sigma * neutral * light[cell] + alpha * (total - neutral) * (total - neutral);
                    QCOMPARE_LT(std::abs(neutral - before[cell] - rate * solved.grid.dt()), 1e-9 * neutral);
                    const double slope = (light[cell] - (cell == 0 ? flux : light[cell - 1])) / solved.grid.dx() +
                                         (general ? (light[cell] - lightBefore[cell]) / (1e9 * solved.grid.dt()) : 0);
                    QCOMPARE_LT(std::abs(slope + sigma * neutral * (light[cell] - glow)) * solved.grid.dx(),
                                1e-9 * light[cell]);
                    before[cell] = neutral;
                }
                lightBefore = light;
            }
        }
    }

    void stepsAreShortenedOnlyWhereAFrontNeedsIt() {
        const auto stepsTaken = [](const Scenario& scenario) {
            LineMarch march(scenario);
            int reported = 0;
            double error = 1;
            while (const Band* const band = march.nextBand()) {
                reported += band->firstStep == reported ? band->steps : 0;
                error = band->totals.back().budget.error();
            }
            return reported == scenario.domain.steps && error < 1e-12 ? march.steps().taken : -1;
        };
        QCOMPARE(stepsTaken(example("b3")), 600);
        QCOMPARE(stepsTaken(example("b3", {"domain.duration=1000", "solver.scheme=backward"})), 600);
        const long long taken = stepsTaken(example("b3", {"domain.duration=1000"}));
        QCOMPARE_GT(taken, 610);
        QCOMPARE_LT(taken, 1200);
    }

    void hotNeutralGasConverges() {
        const Solved solved(
            example("iliev2-helium", {"gas.ionised_fraction=0", "domain.duration=10", "gas.temperature=2.15e5"}),
            {2000});
        QCOMPARE_LT(solved.budget.error(), 1e-10);
        QCOMPARE_LT(solved.neutral(2000).back(), 0.5);
    }

    void aPulseShorterThanAStepDeliversItsPhotons() {
        Scenario scenario = modelB3(20, 4, Scheme::Exponential);
        scenario.sources[0].on.number = 1.25;
        scenario.sources[0].off = Quantity{1.5, Unit::Megayear};
        QCOMPARE(Solved(scenario).budget.emitted, flux * Quantity({0.25, Unit::Megayear}).cgs());
    }

    void darkGasRecombines() {
        const Scenario scenario{.domain = {.cells = 2},
                                .gas = {.ambient = {0.1, Unit::PerCubicCentimetre}, .ionisedFraction = 1}};
        QCOMPARE_LT(std::abs(1 - Solved(scenario).neutral(600)[1] - 1 / (1 + alpha * 0.1 * scenario.duration())), 1e-6);
    }

    void aSourceFunctionEqualToTheFluxKeepsTheLightUniform() {
        Scenario scenario = modelB3(30, 20, Scheme::Exponential);
        scenario.physics.sourceFunction.number = flux;
        const Solved solved(scenario);
        for (const double light : solved.at(Recorded::Intensity, 3)) {
            QVERIFY(near(light, flux, 1e-10));
        }
    }

    void everyInstructionSetGivesTheSameAnswer() {
        const Settings odd{"domain.cells=37", "domain.steps=43"};
        const auto with = [&odd](const char* setting) { return Settings{odd[0], odd[1], setting}; };
        for (const Scenario& scenario :
             {example("b3", odd), example("d", with("solver.scheme=backward")),
              example("facing", with("domain.duration=2")), example("iliev2-helium", with("physics.light_speed=0.01")),
              example("c", {"domain.cells=3", "domain.steps=1"}), example("galaxy", odd)}) {
            const Solved best(scenario);
            const StepSummary bestEnd = solveForReport(scenario)->end;
            for (std::int64_t targets = hwy::SupportedTargets(); targets != 0; targets &= targets - 1) {
                useTargets(targets);
                const Solved other(scenario);
                const StepSummary end = solveForReport(scenario)->end;
                useTargets(0);
                for (std::size_t what = 0; what < recordedCount; ++what) {
                    const std::vector<double>& values = other.rows.back()[what];
                    const std::vector<double>& expected = best.rows.back()[what];
                    QCOMPARE(values.size(), expected.size());
                    for (std::size_t cell = 0; cell < values.size(); ++cell) {
                        QCOMPARE_LE(std::abs(values[cell] - expected[cell]), 1e-9 * expected[cell]);
                    }
                }
                QCOMPARE_LT(other.budget.error(), 1e-11);
                QVERIFY(near(end.firstFront().value_or(1), bestEnd.firstFront().value_or(1), 1e-9));
                QVERIFY(near(end.fastestChange.value_or(1), bestEnd.fastestChange.value_or(1), 1e-9));
            }
        }
    }

    /// A slice has no photon budget and no fronts, so only the values of its cells are compared.
    void everyInstructionSetGivesTheSameSlice() {
        // A slice keeps its sources' light in single precision, whose rounding adds up along a ray and grows at a
        // front. The tolerance is a share of the largest value of each quantity.
        constexpr double tolerance = 1e-4;
        const Scenario hydrogen = example("two-bubbles", {"domain.cells=21", "domain.steps=7"});
        Scenario heated = example("iliev2-helium", {"domain.cells=19", "domain.steps=7", "solver.groups=6"});
        heated.domain.geometry = Geometry::Slice;
        heated.sources[0].position = heated.domain.length;
        heated.domain.length.number *= 2;
        for (const Scenario& scenario : {hydrogen, heated}) {
            const Solved best(scenario);
            for (std::int64_t targets = hwy::SupportedTargets(); targets != 0; targets &= targets - 1) {
                useTargets(targets);
                const Solved other(scenario);
                useTargets(0);
                for (std::size_t what = 0; what < recordedCount; ++what) {
                    const std::vector<double>& values = other.rows.back()[what];
                    const std::vector<double>& expected = best.rows.back()[what];
                    QCOMPARE(values.size(), expected.size());
                    const double largest = expected.empty() ? 0.0 : std::ranges::max(expected);
                    for (std::size_t cell = 0; cell < values.size(); ++cell) {
                        QCOMPARE_LE(std::abs(values[cell] - expected[cell]), tolerance * largest);
                    }
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(MarchTest)
#include "march_test.moc"
