#include "core/base/input_error.h"
#include "core/editing/edits.h"
#include "core/editing/galaxies.h"
#include "core/io/summary_file.h"
#include "core/scenario/mesh_gas.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/references.h"
#include "tests/solver/solved.h"

#include <QTest>

#include <numbers>

using namespace ionfront;

namespace {

std::vector<double> valuesAfter(const Scenario& scenario, int steps, Recorded what = Recorded::NeutralFraction) {
    return Solved(scenario, {steps}).at(what, steps);
}

std::vector<double> finalValues(const Scenario& scenario, Recorded what = Recorded::NeutralFraction) {
    return valuesAfter(scenario, scenario.domain.steps, what);
}

/// Returns a slice of 129 × 129 cells that has the sphere's gas, with the sphere's source in its middle.
Scenario sliceThrough(Scenario sphere) {
    sphere.domain.geometry = Geometry::Slice;
    sphere.sources[0].position = sphere.domain.length;
    sphere.domain.length.number *= 2;
    sphere.domain.cells = 129;
    return sphere;
}

/// Returns the distance in cells from the middle to the half-ionised point, with the fraction linear between the
/// centres of the cells.
double radiusTowards(const std::vector<double>& neutral, double angle) {
    const auto fractionAt = [&](double radius) {
        const double x = 64 + radius * std::cos(angle);
        const double y = 64 + radius * std::sin(angle);
        const auto at = [&](int dx, int dy) {
            return neutral.at((static_cast<int>(y) + dy) * 129 + static_cast<int>(x) + dx);
        };
        return std::lerp(std::lerp(at(0, 0), at(1, 0), x - std::floor(x)),
                         std::lerp(at(0, 1), at(1, 1), x - std::floor(x)), y - std::floor(y));
    };
    double radius = 0;
    while (fractionAt(radius) < 0.5) {
        radius += 0.005;
    }
    return radius;
}

double meanDifference(const std::vector<double>& one, const std::function<double(int)>& other) {
    double sum = 0;
    for (int cell = 0; cell < std::ssize(one); ++cell) {
        sum += std::abs(one[cell] - other(cell));
    }
    return sum / static_cast<double>(one.size());
}

/// Returns a square slice with no symmetry. Its gas is a clump and not a random web, so that it can be mirrored.
Scenario unevenSlice() {
    return example("two-bubbles",
                   {"domain.height=12", "domain.cells=60", "domain.steps=20", "source.1.position=3.3", "source.1.y=3.7",
                    "source.2.position=8.7", "source.2.y=4.7", "gas.clump.1.shape=halo"});
}

} // namespace

/// The tolerances are the errors in the table "Slices" of docs/validation.md, plus half a unit of the last digit that
/// is printed there.
class SliceTest : public QObject {
    Q_OBJECT

private slots:
    void oneSourceMakesTheSphere_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("steps");
        QTest::addColumn<double>("tolerance");
        QTest::newRow("hydrogen") << "iliev1" << 50 << 0.00245;
        QTest::newRow("in long steps") << "iliev1" << 5 << 0.00365;
        QTest::newRow("helium and heating") << "iliev2-helium" << 50 << 0.00225;
        QTest::newRow("expansion") << "galaxy" << 50 << 0.00575;
    }

    void oneSourceMakesTheSphere() {
        QFETCH(const QString, name);
        QFETCH(const int, steps);
        QFETCH(const double, tolerance);
        const Scenario sphere =
            example(name.toStdString(), {"domain.steps=" + std::to_string(steps), "solver.groups=12"});
        const std::vector<StepSummary> expected = summariesOf(sphere);
        const std::set<long> times{steps / 5, 2 * steps / 5, 3 * steps / 5, 4 * steps / 5, steps};
        const Solved slice(sliceThrough(sphere), times);
        double error = 0;
        for (const long done : times) {
            for (int degrees = 0; degrees < 360; degrees += 7) {
                const double radius =
                    radiusTowards(slice.neutral(done), degrees * std::numbers::pi / 180) * slice.mesh.dx;
                error = std::max(error, std::abs(radius / expected.at(done).firstFront().value() - 1));
            }
        }
        qInfo("%.4f", error);
        QCOMPARE_LT(error, tolerance);
    }

    void aPlaneWaveIsASlab_data() {
        QTest::addColumn<QString>("settings");
        QTest::newRow("from the left") << "solver.scheme=exponential";
        QTest::newRow("from the right") << "source.1.position=right";
        QTest::newRow("the paper's scheme") << "solver.scheme=backward";
    }

    void aPlaneWaveIsASlab() {
        QFETCH(const QString, settings);
        Scenario scenario =
            example("iliev3", {"gas.clump.1.peak=0", "gas.table=[[2, 0], [3, 0.02], [5, 0]]", "domain.cells=66",
                               "domain.steps=60", "solver.groups=8", settings.toStdString()});
        const Solved slab(scenario);
        scenario.domain.geometry = Geometry::Slice;
        scenario.domain.height = Quantity{0.5, Unit::Kiloparsec};
        const Solved slice(scenario, {60});
        for (const Recorded what : {Recorded::NeutralFraction, Recorded::Temperature, Recorded::Intensity}) {
            const std::vector<double>& expected = slab.at(what, 60);
            const double error = meanDifference(slice.at(what, 60), [&](int cell) { return expected[cell % 66]; }) /
                                 std::ranges::max(expected);
            qInfo("%.1e", error);
            QCOMPARE_LT(error, 3.5e-5);
        }
    }

    void twoBubblesAgreeWithRaysToEveryCell() {
        const Scenario scenario = referenceScenario("overlap");
        const auto rows = referenceRows("overlap");
        for (const int time : {0, 1}) {
            const std::vector<double> ours = valuesAfter(scenario, 100 * (time + 1));
            const auto theirs = [&](int cell) {
                return rows.at(time * ours.size() + cell)[4] / rows.at(time * ours.size() + cell)[3];
            };
            const double area = meanDifference(ours, [](int) { return 1; });
            const double expectedArea = meanDifference(std::vector<double>(ours.size(), 1), theirs);
            qInfo("mean error %.4f, area %.4f", meanDifference(ours, theirs), area / expectedArea);
            QCOMPARE_LT(meanDifference(ours, theirs), 0.00205);
            QVERIFY(near(area, expectedArea, 0.0025));
        }
    }

    void mirroringAndTransposingDoTheSameToTheResult() {
        const Scenario scenario = unevenSlice();
        const std::vector<double> plain = finalValues(scenario);
        Scenario mirrored = scenario;
        Scenario transposed = scenario;
        for (std::size_t i = 0; i < 2; ++i) {
            std::get<Quantity>(mirrored.sources[i].position).number =
                12 - std::get<Quantity>(scenario.sources[i].position).number;
            std::swap(std::get<Quantity>(transposed.sources[i].position), transposed.sources[i].y.value());
        }
        mirrored.gas.clumps[0].centre.number = 12 - scenario.gas.clumps[0].centre.number;
        std::swap(transposed.gas.clumps[0].centre, transposed.gas.clumps[0].y.value());
        const double inMirror =
            meanDifference(finalValues(mirrored), [&](int cell) { return plain[cell / 60 * 60 + 59 - cell % 60]; });
        const double across =
            meanDifference(finalValues(transposed), [&](int cell) { return plain[cell % 60 * 60 + cell / 60]; });
        qInfo("%.1e %.1e", inMirror, across);
        QCOMPARE_LT(inMirror, 1e-9);
        QCOMPARE_LT(across, 1e-9);
    }

    void theOrderOfTheSourcesHardlyMatters() {
        Scenario scenario = example("patch", {"domain.cells=96"});
        const std::vector<double> forward = valuesAfter(scenario, 55);
        std::ranges::reverse(scenario.sources);
        const double change = meanDifference(valuesAfter(scenario, 55), [&](int cell) { return forward[cell]; });
        qInfo("%.1e", change);
        QCOMPARE_LT(change, 1e-3);
    }

    void theTimesOfOverlapDoNotDependOnTheReportedSteps() {
        const auto reportOver = [](const std::string& duration) {
            return reportOf(
                example("two-bubbles", {"domain.steps=50", "source.1.rate=1e52", "domain.duration=" + duration}));
        };
        const RunReport inOneStep = reportOver("30");
        const MeshTotals resolved = reportOver("0.12").end.meshTotals.value();
        QVERIFY(near(inOneStep.end.meshTotals.value().halfIonised, resolved.halfIonised.value(), 0.02));
        QVERIFY(near(inOneStep.end.meshTotals.value().clear, resolved.clear.value(), 0.02));
        QCOMPARE(inOneStep.notices.size(), 1U);
        QVERIFY2(inOneStep.notices[0].starts_with("The front outruns light"), inOneStep.notices[0].c_str());
    }

    /// The history of a plane wave in a slice must be that of the same wave in a slab.
    void aSliceWithARedshiftHasAHistoryOfReionisation() {
        Scenario scenario = withValue(example("b", {"domain.cells=100", "domain.steps=400"}),
                                      addressOf("cosmology.redshift"), Quantity{10});
        const ReionisationState slab = reportOf(scenario).end.reionisation.value();
        scenario.domain.geometry = Geometry::Slice;
        scenario.domain.height = scenario.domain.length.withCgs(scenario.length() / 25);
        const ReionisationState slice = reportOf(scenario).end.reionisation.value();
        QVERIFY(near(slice.thomsonDepth, slab.thomsonDepth, 2e-3));
        QVERIFY(near(slice.halfIonised, slab.halfIonised.value(), 2e-3));

        const Scenario patch = example("patch", {"domain.cells=48"});
        const QString summary = QString::fromStdString(summaryText(patch, reportOf(patch)));
        for (const char* words :
             {"\"thomson_depth\": 0.0", "\"half_ionised_redshift\"", "more ionised than the volume"}) {
            QVERIFY2(summary.contains(words), words);
        }
    }

    void resultsDoNotDependOnTheThreads() {
        std::vector<std::vector<double>> results;
        for (const int threads : {1, 2, 5}) {
            limitThreads(threads);
            results.push_back(finalValues(unevenSlice(), Recorded::Intensity));
            for (const Scenario& scenario :
                 {example("iliev2", {"domain.cells=300", "domain.steps=600"}), example("facing"),
                  example("b3", {"domain.cells=2100", "domain.steps=2100"})}) {
                std::ranges::copy(Solved(scenario, {scenario.domain.steps}).neutral(scenario.domain.steps),
                                  std::back_inserter(results.back()));
            }
        }
        limitThreads(0);
        for (const std::vector<double>& result : results) {
            QCOMPARE(result.size(), results[0].size());
            for (std::size_t i = 0; i < result.size(); ++i) {
                QCOMPARE_EQ(result[i], results[0][i]);
            }
        }
    }

    void gasIsDarkOnceItsSourcesAreOff() {
        const Solved run(example("two-bubbles", {"domain.cells=48", "source.1.off=10", "source.2.off=20"}));
        const int end = run.grid.steps;
        QCOMPARE(std::ranges::max(run.at(Recorded::Intensity, end)), 0.0);
        QCOMPARE_GT(std::ranges::min(run.neutral(end)), std::ranges::min(run.neutral(end - 1)));
    }

    void aWebIsTheSameGasOnAnyGrid() {
        const std::vector<double> coarse = meshDensities(example("patch", {"domain.cells=64"}));
        const std::vector<double> fine = meshDensities(example("patch", {"domain.cells=192"}));
        const double mean = example("patch").gas.ambient.cgs();
        // Each grid scales the web to its own mean, by factors that hardly differ.
        const double factor = coarse[0] / fine[193];
        QVERIFY(near(factor, 1, 1e-3));
        const auto fineAtCentreOf = [&](int cell) {
            return factor * fine[(cell / 64 * 3 + 1) * 192 + cell % 64 * 3 + 1];
        };
        QCOMPARE_LT(meanDifference(coarse, fineAtCentreOf), 1e-9 * mean);
        const std::vector<double> wide = meshDensities(example("patch", {"gas.web_scale=0.5 cMpc"}));
        QVERIFY(near(meanDifference(wide, [](int) { return 0; }), mean, 1e-12));
        QVERIFY(
            near(std::sqrt(meanDifference(std::vector<double>(wide.size()),
                                          [&](int cell) { return std::pow(std::log(wide[cell] / mean) + 0.405, 2); })),
                 0.9, 0.03));
        // This value is pinned, because a saved scenario must keep the shape of its gas in later versions.
        QVERIFY(near(coarse[1000] / coarse[2000], 6.6571243208, 1e-9));
    }

    void roundClumpsAndMatricesKeepTheirMass() {
        const auto massOf = [](const Settings& settings) {
            const Scenario scenario = example("two-bubbles", settings);
            return meanDifference(meshDensities(scenario), [](int) { return 3e-4; }) * 12 * 8;
        };
        for (const char* cells : {"domain.cells=9", "domain.cells=96"}) {
            QVERIFY(near(massOf({cells}), 3e-3 * std::numbers::pi * 0.25, 1e-6));
            QVERIFY(near(massOf({cells, "gas.clump.1.shape=flat"}), 3e-3 * std::numbers::pi * 0.25, 0.01));
            QVERIFY(near(massOf({cells, "gas.clump.1.peak=0", "gas.plane=[[1, 2, 3, 4, 0], [0, 0, 0, 0, 0]]",
                                 "gas.plane_unit=1e-4"}),
                         1e-4 * 96, 1e-9));
        }
    }

    void galaxiesSitOnTheDensestPeaksAndSwitchOnInTurn() {
        const Scenario scenario = withGalaxiesOnPeaks(example("patch"), 64);
        validate(scenario);
        const std::vector<double> densities = meshDensities(scenario);
        const auto densityAt = [&](const Source& source) {
            return densities[Mesh::of(scenario).cellHolding(placeOf(scenario, source).value())];
        };
        QCOMPARE(scenario.sources.size(), 64U);
        QCOMPARE_GT(densityAt(scenario.sources[0]), 0.9 * std::ranges::max(densities));
        QCOMPARE_GT(densityAt(scenario.sources[20]), scenario.gas.ambient.cgs());
        QVERIFY(std::ranges::is_sorted(scenario.sources, {}, [](const Source& source) { return source.on.cgs(); }));
        QCOMPARE(withGalaxiesOnPeaks(example("shadow"), 5).sources.size(), 5U);
    }

    void whatASliceCannotHaveIsRefused() {
        for (const auto& [setting, words] : {std::pair{"domain.cells=700", "262144 cells"},
                                             {"domain.steps=2e5", "at most 100000"},
                                             {"physics.light_speed=1", "no light in flight"},
                                             {"physics.source_function=1", "no other geometry has"},
                                             {"source.1.y=9", "inside the slice"},
                                             {"source.1.flux=1", "has a rate"},
                                             {"gas.plane=[[1, 2], [3]]", "row 2 has 1 values"},
                                             {"gas.plane=[[1, -2]]", "row 1, column 2"}}) {
            try {
                example("two-bubbles", {setting});
                QFAIL(setting);
            } catch (const InputError& error) {
                QVERIFY2(QString(error.what()).contains(words), error.what());
            }
        }
    }
};

QTEST_GUILESS_MAIN(SliceTest)

#include "slice_test.moc"
