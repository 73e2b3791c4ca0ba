#include "core/io/examples.h"
#include "core/io/scenario_writer.h"
#include "core/scenario/validation.h"
#include "tests/solver/solved.h"

#include <QTest>
#include <hwy/targets.h>

#include <numeric>
#include <random>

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

/// Against N0/Ntot = e^τ / (e^τ + e^φ - 1), whose average over a cell is a difference of ln(e^τ + e^φ - 1).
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

class RandomScenarios {
public:
    Scenario next() {
        Scenario scenario;
        Domain& domain = scenario.domain;
        domain = {.length = {decades(0.01, 100), Unit::Kiloparsec},
                  .duration = {decades(0.01, 100), Unit::Megayear},
                  .cells = static_cast<int>(decades(1, 70)),
                  .steps = static_cast<int>(decades(1, 70))};
        scenario.gas.ambient.number = decades(1e-9, 1e3);
        while (chance(0.4)) {
            scenario.gas.clumps.push_back({{decades(1e-9, 1e3), Unit::PerCubicCentimetre},
                                           {share() * domain.length.number, Unit::Kiloparsec},
                                           {decades(1e-3, 1) * domain.length.number, Unit::Kiloparsec}});
        }
        if (chance(0.3)) {
            scenario.gas.table = Table({{0, decades(1e-9, 1e3)}, {share() * domain.length.number, decades(1e-9, 1e3)}});
        }
        scenario.sources = {source(domain)};
        scenario.solver.scheme = chance(0.5) ? Scheme::Backward : Scheme::Exponential;
        return scenario;
    }

    Scenario nextWithAllPhysics() {
        Scenario scenario = next();
        Physics& physics = scenario.physics;
        scenario.solver.groups = 6;
        scenario.gas.ionisedFraction = chance(0.3) ? share() : 0;
        scenario.domain.geometry = chance(0.3) ? Geometry::Spherical : Geometry::Planar;
        if (chance(0.4)) {
            scenario.sources.push_back(source(scenario.domain));
        }
        for (Source& each : scenario.sources) {
            each.rate.number = each.flux.number * scenario.length() * scenario.length();
            each.spectrum.kind = chance(0.5) ? SpectrumKind::Lines : SpectrumKind::BlackBody;
            if (scenario.spherical()) {
                each.position = Edge::Left;
            } else if (chance(0.5)) {
                each.position = Quantity{share() * scenario.domain.length.number, Unit::Kiloparsec};
            }
        }
        physics.sourceFunction.number = !scenario.spherical() && chance(0.15) ? decades(1, 1e9) : 0;
        if (chance(0.3)) {
            physics.lightSpeed = Quantity{decades(1e-3, 1), Unit::LightSpeed};
        }
        if (chance(0.5)) {
            physics.crossSection = CrossSectionFit::Verner;
            physics.recombination = RecombinationCase::B;
            physics.heating = chance(0.6);
            physics.collisionalIonisation = chance(0.5);
            scenario.gas.helium = chance(0.5) ? 0.08 : 0;
            scenario.gas.temperature.number = decades(10, 1e6);
        }
        return scenario;
    }

private:
    double share() { return std::ldexp(static_cast<double>(engine_()), -32); }
    bool chance(double probability) { return share() < probability; }
    double decades(double from, double to) { return from * std::pow(to / from, share()); }

    Source source(const Domain& domain) {
        Source source{.position = chance(0.8) ? Edge::Left : Edge::Right};
        source.flux.number = chance(0.1) ? 0 : decades(1e-3, 1e12);
        if (chance(0.5)) {
            source.on.number = share() * domain.duration.number;
            source.off = Quantity{source.on.number + decades(1e-4, 1) * domain.duration.number, Unit::Megayear};
        }
        return source;
    }

    std::mt19937 engine_{2005};
};

/// The first thing that is unphysical, or nothing.
std::string faultIn(const Scenario& scenario) {
    validate(scenario);
    const Solved solved(scenario);
    for (const auto& row : solved.rows) {
        for (std::size_t i = 0; i < recordedCount; ++i) {
            const auto what = static_cast<Recorded>(i);
            const Interval allowed =
                what == Recorded::Intensity || what == Recorded::Temperature ? Interval{0, 1e100} : Interval{0, 1};
            if (!std::ranges::all_of(row[i], [=](double value) { return allowed.contains(value); })) {
                return "a value is out of range";
            }
        }
    }
    // A fraction near 1 cannot register less than a rounding error of the atoms in each step.
    double atoms = std::accumulate(solved.density.begin(), solved.density.end(), 0.0) * solved.grid.dx();
    atoms *= scenario.spherical() ? 4 * std::numbers::pi * scenario.length() * scenario.length() : 1;
    const double rounding = 1e-15 * atoms * solved.grid.steps;
    const PhotonBudget& budget = solved.budget;
    const bool closes = budget.error() <= 1e-8 || budget.imbalance() <= rounding;
    return closes ? "" : "the budget is off by " + QString::number(budget.error()).toStdString();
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
        QVERIFY(std::abs(std::log2(coarse / fine) - 1) < 0.1);
    }

    void exponentialConvergesAtSecondOrderOrBetter() {
        const double coarse = errorWithoutRecombination(40, Scheme::Exponential);
        const double fine = errorWithoutRecombination(80, Scheme::Exponential);
        qInfo("errors %.2e and %.2e: order %.2f", coarse, fine, std::log2(coarse / fine));
        QVERIFY(std::log2(coarse / fine) > 1.9);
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
                    QVERIFY(std::abs(neutral - before[cell] - rate * solved.grid.dt()) < 1e-9 * neutral);
                    const double slope = (light[cell] - (cell == 0 ? flux : light[cell - 1])) / solved.grid.dx() +
                                         (general ? (light[cell] - lightBefore[cell]) / (1e9 * solved.grid.dt()) : 0);
                    QVERIFY(std::abs(slope + sigma * neutral * (light[cell] - glow)) * solved.grid.dx() <
                            1e-9 * light[cell]);
                    before[cell] = neutral;
                }
                lightBefore = light;
            }
        }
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
        QVERIFY(std::abs(1 - Solved(scenario).neutral(600)[1] - 1 / (1 + alpha * 0.1 * scenario.duration())) < 1e-6);
    }

    /// With finite c, the solution is that for infinite c at the retarded time t - x/c.
    void finiteLightSpeedConvergesOnTheRetardedSolution() {
        const auto errorOn = [](int n) {
            Scenario scenario = modelB3(n, 4 * n, Scheme::Exponential);
            const Solved instant(scenario);
            scenario.physics.lightSpeed =
                Quantity{instant.grid.dx() / (2 * instant.grid.dt()), Unit::CentimetrePerSecond};
            const Solved slow(scenario, {3 * n});
            double error = 0;
            for (int cell = 0; cell < n; ++cell) { // light takes two steps over a cell, so 2 cell + 1 to its centre
                error =
                    std::max(error, std::abs(slow.neutral(3 * n)[cell] - instant.neutral(3 * n - 2 * cell - 1)[cell]));
            }
            return error;
        };
        const double coarse = errorOn(200);
        const double fine = errorOn(400);
        qInfo("errors %.2e and %.2e", coarse, fine);
        QVERIFY(fine < 0.01 && fine < 0.6 * coarse);
    }

    void aSourceFunctionEqualToTheFluxKeepsTheLightUniform() {
        Scenario scenario = modelB3(30, 20, Scheme::Exponential);
        scenario.physics.sourceFunction.number = flux;
        const Solved solved(scenario);
        for (const double light : solved.at(Recorded::Intensity, 3)) {
            QVERIFY(std::abs(light / flux - 1) < 1e-10);
        }
    }

    void everyInstructionSetGivesTheSameAnswer() {
        Scenario scenario = modelB3(37, 43, Scheme::Exponential);
        scenario.sources.push_back({.position = Edge::Right, .on = {3, Unit::Megayear}});
        const Solved best(scenario);
        for (std::int64_t targets = hwy::SupportedTargets(); targets != 0; targets &= targets - 1) {
            useTargets(targets);
            const Solved other(scenario);
            useTargets(0);
            for (int cell = 0; cell < 37; ++cell) {
                QVERIFY(std::abs(other.neutral(43)[cell] / best.neutral(43)[cell] - 1) < 1e-9);
            }
        }
    }

    void randomScenariosStayPhysical_data() {
        QTest::addColumn<bool>("allPhysics");
        QTest::addColumn<int>("count");
        QTest::newRow("the paper's physics") << false << 3000;
        QTest::newRow("all physics") << true << 600;
    }

    void randomScenariosStayPhysical() {
        QFETCH(const bool, allPhysics);
        QFETCH(const int, count);
        RandomScenarios random;
        int faults = 0;
        for (int i = 0; i < count; ++i) {
            const Scenario scenario = allPhysics ? random.nextWithAllPhysics() : random.next();
            std::string fault;
            try {
                fault = faultIn(scenario);
            } catch (const SolverError& error) {
                fault = error.what();
            }
            if (!fault.empty()) {
                qWarning("scenario %d: %s\n%s", i, fault.c_str(), scenarioText(scenario).c_str());
                ++faults;
            }
        }
        QCOMPARE(faults, 0);
    }
};

QTEST_GUILESS_MAIN(MarchTest)
#include "march_test.moc"
