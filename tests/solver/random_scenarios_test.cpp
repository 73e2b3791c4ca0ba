#include "core/analysis/runs/solve_report.h"
#include "core/io/scenario_writer.h"
#include "core/parameters/validation.h"
#include "core/scenario/cosmology.h"
#include "tests/solver/solved.h"

#include <QTest>

#include <numeric>
#include <random>

using namespace ionfront;

namespace {

#ifdef __SANITIZE_ADDRESS__
constexpr int count = 400; // Each scenario takes thirty times as long under the address sanitiser.
#else
constexpr int count = 3000;
#endif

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
        scenario.domain.geometry = chance(0.3) ? Geometry::Sphere : Geometry::Slab;
        while (chance(0.35) && scenario.sources.size() < 4) {
            scenario.sources.push_back(source(scenario.domain));
        }
        for (Source& each : scenario.sources) {
            each.rate.number = each.flux.number * scenario.length() * scenario.length();
            each.spectrum = spectrum();
            if (each.off && chance(0.4)) {
                each.repeat = Quantity{(each.off->number - each.on.number) * decades(1.01, 10), Unit::Megayear};
            }
            if (chance(0.2)) {
                each.lightCurve = Table({{0, share()}, {share() * scenario.domain.duration.number, decades(0.1, 10)}});
            }
            if (scenario.domain.geometry == Geometry::Sphere) {
                each.position = Edge::Left;
            } else if (chance(0.5)) {
                each.position = Quantity{share() * scenario.domain.length.number, Unit::Kiloparsec};
            }
        }
        physics.sourceFunction.number =
            scenario.domain.geometry == Geometry::Slab && chance(0.15) ? decades(1, 1e9) : 0;
        if (chance(0.3)) {
            physics.lightSpeed = Quantity{decades(1e-3, 1), Unit::LightSpeed};
        }
        if (chance(0.5)) {
            physics.crossSection = CrossSectionFit::Verner;
            physics.recombination = chance(0.5) ? RecombinationCase::A : RecombinationCase::B;
            physics.heating = chance(0.6);
            physics.collisionalIonisation = chance(0.5);
            scenario.gas.helium = chance(0.5) ? 0.08 : 0;
            scenario.gas.temperature.number = decades(10, 1e6);
        }
        return scenario;
    }

    Scenario nextInTheUniverse() {
        Scenario scenario = nextWithAllPhysics();
        Gas& gas = scenario.gas;
        Physics& physics = scenario.physics;
        if (chance(0.7)) {
            scenario.cosmology.redshift = Quantity{decades(1, 100)};
            physics.sourceFunction.number = 0;
            scenario.sources[0].starFormation = chance(0.15) ? StarFormation::Robertson : StarFormation::None;
        }
        gas.clumping = chance(0.4) ? decades(1, 100) : 1;
        gas.heliumII = scenario.hasHelium() && chance(0.4) ? share() : 0;
        gas.heliumIII = scenario.hasHelium() && chance(0.4) ? share() * (1 - gas.heliumII) : 0;
        for (Clump& clump : gas.clumps) {
            clump.shape = static_cast<ClumpShape>(3 * share());
            clump.temperature =
                physics.heating && chance(0.5) ? std::optional(Quantity{decades(1, 1e6), Unit::Kelvin}) : std::nullopt;
        }
        for (Source& each : scenario.sources) {
            each.spectrum.cutoff =
                chance(0.3) ? std::optional(Quantity{decades(110, 1e4), Unit::ElectronVolt}) : std::nullopt;
            each.spectrum.lowCutoff =
                chance(0.3) ? std::optional(Quantity{decades(14, 100), Unit::ElectronVolt}) : std::nullopt;
        }
        physics.background.number = chance(0.3) ? decades(1e-17, 1e-9) : 0;
        physics.secondaryIonisation = chance(0.4);
        if (scenario.hasHelium() && chance(0.6)) {
            physics.recombination = RecombinationCase::B;
            physics.heliumPhotons = true;
        }
        if (chance(0.25)) {
            physics.meanFreePath = Quantity{scenario.domain.length.number * decades(0.01, 100), Unit::Kiloparsec};
        }
        resolve(scenario);
        return scenario;
    }

    Scenario nextSlice() {
        Scenario scenario = nextInTheUniverse();
        const auto within = [&](double size) { return Quantity{share() * size, Unit::Kiloparsec}; };
        Domain& domain = scenario.domain;
        domain.geometry = Geometry::Slice;
        domain.cells = static_cast<int>(decades(1, 20));
        domain.steps = static_cast<int>(decades(1, 12));
        domain.height = Quantity{domain.length.number * decades(0.3, 2), Unit::Kiloparsec};
        scenario.physics.lightSpeed.reset();
        scenario.physics.sourceFunction.number = 0;
        scenario.gas.webContrast = chance(0.4) ? 2 * share() : 0;
        scenario.gas.webScale = within(domain.length.number);
        for (Clump& clump : scenario.gas.clumps) {
            clump.y = within(domain.height->number);
        }
        for (Source& each : scenario.sources) {
            each.starFormation = StarFormation::None;
            each.position = chance(0.7) ? decltype(each.position)(within(domain.length.number)) : each.position;
            each.y = within(domain.height->number);
        }
        return scenario;
    }

    Scenario nextVolume() {
        Scenario scenario = nextSlice();
        Domain& domain = scenario.domain;
        const auto inside = [&] {
            return Quantity{chance(0.1) ? 0 : share() * domain.length.number, Unit::Kiloparsec};
        };
        domain.geometry = Geometry::Volume;
        domain.cells = static_cast<int>(decades(1, 10));
        domain.periodic = chance(0.5);
        scenario.solver.directions = static_cast<Directions>(4 * share());
        for (Clump& clump : scenario.gas.clumps) {
            clump.z = inside();
        }
        for (Source& each : scenario.sources) {
            each.position = domain.periodic ? inside() : each.position;
            each.y = inside();
            each.z = inside();
        }
        return scenario;
    }

private:
    double share() { return std::ldexp(static_cast<double>(engine_()), -32); }
    bool chance(double probability) { return share() < probability; }
    double decades(double from, double to) { return from * std::pow(to / from, share()); }

    Spectrum spectrum() {
        Spectrum spectrum{.kind = static_cast<SpectrumKind>(3 * share()),
                          .temperature = {decades(1e4, 1e6), Unit::Kelvin},
                          .index = decades(0.5, 5)};
        while (chance(0.4)) {
            spectrum.wavelengths.push_back({decades(10, 1000), Unit::Angstrom});
        }
        return spectrum;
    }

    Source source(const Domain& domain) {
        Source source{.position = chance(0.8) ? Edge::Left : Edge::Right};
        source.flux.number = chance(0.1) ? 0 : decades(1e-3, 1e12);
        if (chance(0.5)) {
            source.on.number = share() * domain.duration.number;
            source.off = Quantity{source.on.number + decades(1e-4, 1) * domain.duration.number, Unit::Megayear};
        }
        return source;
    }

    std::mt19937 engine_ = std::mt19937(2005 + qEnvironmentVariableIntValue("IONFRONT_SEED"));
};

bool isAllowed(Recorded what, const std::vector<double>& values) {
    const bool unbounded = what == Recorded::Intensity || what == Recorded::PhotoRate || what == Recorded::Temperature;
    return std::ranges::all_of(values,
                               [=](double value) { return Interval{0, unbounded ? 1e100 : 1}.contains(value); });
}

/// Solves the scenario and describes the first unphysical result. The text is empty if there is none.
std::string faultIn(const Scenario& scenario) {
    validate(scenario);
    const Solved solved(scenario);
    for (const auto& row : solved.rows) {
        for (std::size_t i = 0; i < recordedCount; ++i) {
            if (!isAllowed(static_cast<Recorded>(i), row[i])) {
                return "a value is out of range";
            }
        }
    }
    // The diagnostics search for fronts with vector instructions, and must find as many as a plain search does.
    const std::vector<double>& last = solved.neutral(solved.grid.steps);
    const auto crossings = std::inner_product(last.begin() + 1, last.end(), last.begin(), std::size_t{0}, std::plus(),
                                              [](double right, double left) { return (left < 0.5) != (right < 0.5); });
    if (solveForReport(scenario)->end.frontsOf(Species::Hydrogen).size() != crossings) {
        return "the fronts are miscounted";
    }
    // A fraction near 1 cannot register less than a rounding error of the atoms in each step.
    double atoms = std::accumulate(solved.density.begin(), solved.density.end(), 0.0) * solved.grid.dx();
    atoms *=
        scenario.domain.geometry == Geometry::Sphere ? 4 * std::numbers::pi * scenario.length() * scenario.length() : 1;
    const double rounding = 1e-15 * atoms * solved.grid.steps;
    const PhotonBudget& budget = solved.budget;
    const bool closes = budget.error() <= 1e-8 || budget.imbalance() <= rounding;
    return closes ? "" : "the budget is off by " + QString::number(budget.error()).toStdString();
}

} // namespace

/// The environment variable IONFRONT_SEED chooses other scenarios, and IONFRONT_EFFORT multiplies their number.
class RandomScenariosTest : public QObject {
    Q_OBJECT

private slots:
    void randomSlicesStayBounded() {
        RandomScenarios random;
        for (int i = 0; i < count / 6 * std::max(qEnvironmentVariableIntValue("IONFRONT_EFFORT"), 1); ++i) {
            const Scenario scenario = random.nextSlice();
            validate(scenario);
            for (const auto& row : Solved(scenario).rows) {
                for (std::size_t what = 0; what < recordedCount; ++what) {
                    QVERIFY2(isAllowed(static_cast<Recorded>(what), row.at(what)), scenarioText(scenario).c_str());
                }
            }
        }
    }

    void randomVolumesCloseTheirBudget() {
        RandomScenarios random;
        for (int i = 0; i < count / 10 * std::max(qEnvironmentVariableIntValue("IONFRONT_EFFORT"), 1); ++i) {
            const Scenario scenario = random.nextVolume();
            validate(scenario);
            const Solved solved(scenario);
            for (const auto& row : solved.rows) {
                for (std::size_t what = 0; what < recordedCount; ++what) {
                    QVERIFY2(isAllowed(static_cast<Recorded>(what), row.at(what)), scenarioText(scenario).c_str());
                }
            }
            // A fraction near 1 cannot register less than a rounding error of the atoms in each step.
            const double atoms =
                std::accumulate(solved.density.begin(), solved.density.end(), 0.0) * std::pow(solved.mesh.dx, 3);
            QVERIFY2(solved.budget.error() < 0.01 || solved.budget.imbalance() <= 1e-15 * atoms * solved.grid.steps,
                     qPrintable(QString("%1 is off by %2\n").arg(i).arg(solved.budget.error()) +
                                scenarioText(scenario).c_str()));
        }
    }

    void randomScenariosStayPhysical_data() {
        QTest::addColumn<int>("kind");
        QTest::newRow("the paper's physics") << 0;
        QTest::newRow("spectra, helium and heat") << 1;
        QTest::newRow("expansion and further processes") << 2;
    }

    void randomScenariosStayPhysical() {
        QFETCH(const int, kind);
        RandomScenarios random;
        int faults = 0;
        for (int i = 0; i < count * std::max(qEnvironmentVariableIntValue("IONFRONT_EFFORT"), 1); ++i) {
            const Scenario scenario = kind == 2   ? random.nextInTheUniverse()
                                      : kind == 1 ? random.nextWithAllPhysics()
                                                  : random.next();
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

QTEST_GUILESS_MAIN(RandomScenariosTest)
#include "random_scenarios_test.moc"
