#include "core/analysis/runs/accuracy.h"
#include "core/base/text.h"
#include "core/base/thread_pool.h"
#include "core/editing/edits.h"
#include "core/editing/notices.h"
#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/volume_needs.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/references.h"
#include "tests/solver/solved.h"

#include <numbers>
#include <numeric>

using namespace ionfront;
using constants::kiloparsec;
using constants::megayear;

namespace {

/// Puts a sphere's source at the centre of a cube that just holds it.
Scenario inACube(Scenario sphere, int cells, int steps) {
    sphere.domain = {.geometry = Geometry::Volume,
                     .length = {2 * sphere.domain.length.number, sphere.domain.length.unit},
                     .duration = sphere.domain.duration,
                     .cells = cells,
                     .steps = steps};
    sphere.sources[0].position = Quantity{sphere.domain.length.number / 2, sphere.domain.length.unit};
    resolve(sphere);
    validate(sphere);
    return sphere;
}

struct Bubble {
    double radius = 0;
    double roughness = 0; ///< The rms spread of the radius, as a share of it.
};

/// Finds where a fraction passes one half along evenly spread rays from the centre, by trilinear interpolation.
Bubble bubbleIn(const Mesh& mesh, const std::vector<double>& fraction) {
    constexpr int rays = 100;
    const int side = mesh.columns;
    const auto at = [&](const std::array<double, 3>& way, double cells) {
        double sum = 0;
        for (unsigned corner = 0; corner < 8; ++corner) {
            double share = 1;
            int cell = 0;
            for (unsigned axis = 0, stride = 1; axis < 3; ++axis, stride *= side) {
                const double along = (side - 1) / 2.0 + cells * way[axis];
                const int index = static_cast<int>(along) + static_cast<int>(corner >> axis & 1U);
                share *= 1 - std::abs(along - index);
                cell += index * static_cast<int>(stride);
            }
            sum += share * fraction[cell];
        }
        return sum;
    };
    double sum = 0;
    double squares = 0;
    for (int ray = 0; ray < rays; ++ray) {
        const double z = 1 - (2 * ray + 1.0) / rays;
        const double angle = ray * std::numbers::pi * (3 - std::sqrt(5.0));
        const std::array way{std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z};
        Interval within{0, side / 2.0 - 0.6};
        for (int halving = 0; halving < 14; ++halving) {
            ((at(way, within.middle()) < 0.5) == (at(way, 0) < 0.5) ? within.from : within.to) = within.middle();
        }
        sum += within.middle() / rays;
        squares += within.middle() * within.middle() / rays;
    }
    return {sum * mesh.dx, std::sqrt(squares - sum * sum) / sum};
}

Scenario smallBox(const Settings& more = {}) {
    Settings settings{"domain.cells=16", "domain.steps=10", "domain.duration=30"};
    settings.insert(settings.end(), more.begin(), more.end());
    return example("three-galaxies", settings);
}

Scenario withPlacesChanged(Scenario scenario, const std::function<Place(Place)>& change) {
    const auto move = [&](auto& thing, Place place) {
        for (const Coordinate axis : coordinates) {
            setCoordinate(thing, axis, Quantity::fromCgs(change(place)[axis], Unit::Kiloparsec));
        }
    };
    for (Source& source : scenario.sources) {
        move(source, placeOf(scenario, source).value());
    }
    for (Clump& clump : scenario.gas.clumps) {
        move(clump, placeOf(scenario, clump));
    }
    return scenario;
}

struct Asymmetry {
    double largest = 0;
    double mean = 0;
};

/// Compares the final neutral fractions of a run and of that with its places changed.
Asymmetry asymmetryOf(const Scenario& scenario, const std::function<Place(Place)>& change, double strictness = 1) {
    const int last = scenario.domain.steps;
    const Solved plain(scenario, {last}, {.strictness = strictness});
    const Solved changed(withPlacesChanged(scenario, change), {last}, {.strictness = strictness});
    Asymmetry found;
    for (int cell = 0; cell < plain.mesh.size(); ++cell) {
        const double difference =
            std::abs(plain.neutral(last)[cell] -
                     changed.neutral(last)[plain.mesh.cellHolding(change(plain.mesh.placeOf(cell)))]);
        found = {std::max(found.largest, difference), found.mean + difference / plain.mesh.size()};
    }
    return found;
}

std::string noticesOf(const Scenario& scenario) {
    return joined(reportOf(scenario).notices, " ");
}

double ionisedShareOf(const Scenario& scenario) {
    return reportOf(scenario).end.meshTotals.value().ionisedShare;
}

} // namespace

class VolumeTest : public QObject {
    Q_OBJECT

private slots:
    void aStromgrenSphereHasItsRadiusAndIsRound_data() {
        QTest::addColumn<int>("cells");
        QTest::newRow("32") << 32;
#ifndef __SANITIZE_ADDRESS__
        QTest::newRow("64") << 64;
#endif
    }

    void aStromgrenSphereHasItsRadiusAndIsRound() {
        QFETCH(const int, cells);
        const Scenario sphere = example("iliev1", {"domain.steps=50"});
        const std::vector<StepSummary> exact = summariesOf(sphere);
        const std::set<long> steps{1, 2, 3, 4, 10, 20, 50};
        const Solved volume(inACube(sphere, cells, 50), steps);
        int compared = 0;
        for (const long step : steps) {
            if (const double radius = exact[step].firstFront().value(); radius >= 8 * volume.mesh.dx) {
                const Bubble bubble = bubbleIn(volume.mesh, volume.neutral(step));
                qInfo("%.1f cells: %.2f %% off, %.1f %% rough", radius / volume.mesh.dx,
                      100 * (bubble.radius / radius - 1), 100 * bubble.roughness);
                QVERIFY(near(bubble.radius, radius, 0.01));
                QCOMPARE_LT(bubble.roughness, 0.04);
                ++compared;
            }
        }
        QCOMPARE_GE(compared, 4);
    }

    void withHeliumAndHeatTheFrontsAreThoseOfTheSphere() {
        const Scenario sphere =
            example("iliev2-helium", {"domain.duration=30", "domain.steps=3", "domain.length=4.6", "solver.groups=9"});
        const StepSummary exact = reportOf(sphere).end;
        const Solved volume(inACube(sphere, 32, 3), {3});
        for (const auto& [species, what] : {std::pair{Species::Hydrogen, Recorded::NeutralFraction},
                                            {Species::HeliumI, Recorded::HeliumI},
                                            {Species::HeliumIII, Recorded::HeliumIII}}) {
            const double radius = bubbleIn(volume.mesh, volume.at(what, 3)).radius;
            qInfo("%.1f cells: %.2f %% off", radius / volume.mesh.dx,
                  100 * (radius / exact.firstFront(species).value() - 1));
            QVERIFY(near(radius, exact.firstFront(species).value(), 0.03));
        }
    }

    void aBubbleGrowsWithExpandingSpaceAsInASphere() {
        const Scenario sphere = example("galaxy", {"domain.steps=10"});
        const double radius = reportOf(sphere).end.firstFront().value();
        const Solved volume(inACube(sphere, 32, 10), {10});
        QVERIFY(near(bubbleIn(volume.mesh, volume.neutral(10)).radius, radius, 0.02));
    }

    void theMarchAgreesWithMonteCarlo_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("ofMass");
        QTest::newRow("three galaxies") << "three-galaxies" << 0.05;
        QTest::newRow("a cube and a catalogue") << "small-lumpy-box" << 0.03;
    }

    void theMarchAgreesWithMonteCarlo() {
        QFETCH(const QString, name);
        QFETCH(const double, ofMass);
        const Scenario scenario = referenceScenario(name);
        const Solved solved(scenario);
        const std::vector<StepSummary> summaries = summariesOf(scenario);
        const std::vector<std::vector<double>> rows = referenceRows(name);
        const std::size_t inPlane = 1UL * solved.mesh.columns * solved.mesh.rows;
        QCOMPARE(rows.size(), 3 * inPlane);
        for (std::size_t first = 0; first < rows.size(); first += inPlane) {
            const long step = std::lround(rows[first][0] * megayear / solved.grid.dt());
            double error = 0;
            for (const std::vector<double>& row : std::span(rows).subspan(first, inPlane)) {
                const int cell =
                    solved.mesh.cellHolding({row[1] * kiloparsec, row[2] * kiloparsec, scenario.length() / 2});
                QVERIFY(near(solved.density[cell], row[3], 0.01));
                error += std::abs(solved.neutral(step)[cell] - row[4] / row[3]) / static_cast<double>(inPlane);
            }
            const MeshTotals totals = summaries[step].meshTotals.value();
            qInfo("volume %+.1f %%, mass %+.1f %%, plane %.3f", 100 * (totals.ionisedShare / rows[first][5] - 1),
                  100 * (totals.ionisedMass / rows[first][6] - 1), error);
            QVERIFY(near(totals.ionisedShare, rows[first][5], 0.05));
            QVERIFY(near(totals.ionisedMass, rows[first][6], ofMass));
            QCOMPARE_LT(error, 0.04);
        }
    }

    void aPlaneWaveIsThatOfTheSlab() {
        const Scenario slab =
            example("b", {"domain.cells=20", "domain.steps=20", "domain.duration=1", "physics.mean_free_path=30"});
        Scenario volume = slab;
        volume.domain.geometry = Geometry::Volume;
        const Solved line(slab);
        const Solved cube(volume);
        for (int cell = 0; cell < cube.mesh.size(); ++cell) {
            QCOMPARE_LT(std::abs(cube.neutral(20)[cell] - line.neutral(20)[cell % 20]), 0.01);
        }
        QVERIFY(near(cube.at(Recorded::Intensity, 20)[0], line.at(Recorded::Intensity, 20)[0], 0.02));
    }

    void mirroringOrSwappingAxesDoesTheSameToTheResult() {
        for (const char* const faces : {"domain.periodic=true", "domain.periodic=false"}) {
            const Scenario scenario = smallBox({faces});
            const double side = scenario.length();
            QCOMPARE_LT(
                asymmetryOf(scenario, [side](Place at) { return Place{side - at.x, at.y, side - at.z}; }).largest,
                1e-4);
            QCOMPARE_LT(asymmetryOf(scenario, [](Place at) { return Place{at.y, at.z, at.x}; }).largest, 1e-4);
        }
    }

    /// The light through the faces settles only within half a per cent, which shows in single cells of a front.
    void shiftingAPeriodicBoxShiftsTheResult() {
        const Scenario scenario = smallBox();
        const auto shifted = [](double along, double by) {
            return std::fmod(along + by * kiloparsec, 16 * kiloparsec);
        };
        const auto shift = [&](Place at) { return Place{shifted(at.x, 7), shifted(at.y, 9), shifted(at.z, 3)}; };
        const Asymmetry usual = asymmetryOf(scenario, shift);
        const Asymmetry strict = asymmetryOf(scenario, shift, 20);
        qInfo("mean %.1e, largest %.1e, and %.1e in a stricter march", usual.mean, usual.largest, strict.largest);
        QCOMPARE_LT(usual.mean, 0.002);
        QCOMPARE_LT(usual.largest, 0.1);
        QCOMPARE_LT(strict.largest, 0.01);
    }

    void theResultDoesNotDependOnTheThreads() {
        const Scenario scenario = smallBox({"domain.cells=21"});
        limitThreads(1);
        const Solved alone(scenario);
        limitThreads(7);
        const Solved shared(scenario);
        limitThreads(0);
        QVERIFY(alone.rows == shared.rows);
        QCOMPARE(alone.budget.inFlight, shared.budget.inFlight);
    }

    void aCatalogueIsItsPoints() {
        const Scenario points = smallBox({"source.3.on=0"});
        std::vector<SourceCatalogue::Entry> entries;
        for (const Source& source : points.sources) {
            const auto [x, y, z] = placeOf(points, source).value();
            entries.push_back({{static_cast<float>(x / kiloparsec), static_cast<float>(y / kiloparsec),
                                static_cast<float>(z / kiloparsec)},
                               source.rate.cgs() / 4});
        }
        Scenario listed = points;
        listed.sources = {{.catalogue = SourceCatalogue(entries), .catalogueFactor = 4}};
        resolve(listed);
        QVERIFY(near(ionisedShareOf(listed), ionisedShareOf(points), 1e-4));
    }

    void aSourceOnAnOpenCornerLosesSevenEighths() {
        Scenario scenario = smallBox({"domain.periodic=false", "source.1.position=0", "source.1.y=16", "source.1.z=0"});
        scenario.sources.resize(1);
        const PhotonBudget budget = reportOf(scenario).end.budget;
        QVERIFY(near(budget.escaped / budget.emitted, 7.0 / 8, 1e-3));
    }

    void theLightOfAnIonisedPeriodicBoxIsItsEmissivityTimesTheMeanFreePath() {
        for (const double path : {2.0, 300.0}) {
            const Scenario scenario = smallBox({"gas.ionised_fraction=1", "physics.recombination=0", "source.3.on=0",
                                                "physics.mean_free_path=" + std::to_string(path)});
            const Solved solved(scenario);
            const std::vector<double>& light = solved.at(Recorded::Intensity, 10);
            QVERIFY(near(std::accumulate(light.begin(), light.end(), 0.0) / solved.mesh.size(),
                         9e49 / std::pow(scenario.length(), 3) * path * kiloparsec, 0.01));
        }
    }

    void lightThatPilesUpIsFlagged() {
        const Scenario scenario = smallBox({"physics.mean_free_path=infinite", "source.1.rate=1e51"});
        const RunReport report = reportOf(scenario);
        QVERIFY(mentions(joined(report.notices, " "), "it piles up"));
        QCOMPARE_LT(report.end.budget.error(), 0.01);
        QCOMPARE(noticesOf(smallBox({"source.1.rate=1e51"})), "");
    }

    void noticesSayWhatTheMarchCannotDo() {
        QVERIFY(mentions(noticesOf(smallBox({"source.1.rate=1e56", "domain.duration=0.01"})), "outruns light"));
        QVERIFY(mentions(noticesOf(smallBox({"gas.ambient=1"})), "The grid is too coarse"));
        Scenario lone = inACube(loadExample("iliev1"), 64, 10);
        QCOMPARE(directionCount(lone), 32);
        QVERIFY(noticesFor(lone).empty());
        lone.solver.directions = Directions::Sixteen;
        QVERIFY(mentions(noticesFor(lone).at(0).text, "keep it round only out to 20"));
        QCOMPARE(noticesFor(lone).at(0).remedy, "Use 32 directions");
        Scenario smoothed = referenceScenario("small-lumpy-box");
        smoothed.domain.cells = 8;
        smoothed.gas.clumping = 5;
        QVERIFY(mentions(noticesOf(smoothed), "The grid is coarser than the cube"));
    }

    void clumpsAndCubesKeepTheirMassOnAnyGrid() {
        const auto meanOf = [](Scenario scenario, int cells) {
            scenario.domain.cells = cells;
            const std::vector<double> densities = meshDensities(scenario);
            return std::accumulate(densities.begin(), densities.end(), 0.0) / static_cast<double>(densities.size());
        };
        const Scenario box = referenceScenario("small-lumpy-box");
        for (const int cells : {5, 17, 31}) {
            QVERIFY(near(meanOf(box, cells), box.gas.cube.mean(), 1e-12));
            for (const auto& [shape, width, volume] : {std::tuple{"gaussian", 1.2, std::pow(std::numbers::pi, 1.5)},
                                                       {"flat", 3, 4 * std::numbers::pi / 3},
                                                       {"flat", 0.001, 4 * std::numbers::pi / 3}}) {
                const Scenario wrapped =
                    smallBox({"gas.ambient=0", "gas.clump.1.centre=0.3", "gas.clump.1.width=" + std::to_string(width),
                              std::string("gas.clump.1.shape=") + shape});
                QVERIFY(near(meanOf(wrapped, cells), 8e-3 * volume * std::pow(width / 16, 3), 0.01));
            }
        }
    }

    void aGridPastTheLimitOfMemoryIsRefused() {
        Scenario scenario = smallBox({"domain.cells=256"});
        applySetting(scenario, "source.1.spectrum.kind=black-body");
        try {
            validate(scenario);
            QFAIL("it was accepted");
        } catch (const InputError& error) {
            QVERIFY(mentions(error.what(), "over the limit of 4 GB"));
        }
        QVERIFY_THROWS_EXCEPTION(InputError, smallBox({"domain.cells=257"}));
    }

    void aSliceKeepsWhatItCanAsAVolume() {
        const Address geometry = addressOf("domain.geometry");
        const Choice volume{static_cast<int>(Geometry::Volume)};
        const Scenario bubbles = withValue(loadExample("two-bubbles"), geometry, volume);
        validate(bubbles);
        QCOMPARE(bubbles.sources[0].rate, loadExample("two-bubbles").sources[0].rate);
        QVERIFY(near(placeOf(bubbles, bubbles.sources[0]).value().y, (3.6 + 2) * kiloparsec, 1e-9));
        const Scenario web = withValue(loadExample("patch"), geometry, volume);
        const std::vector<double> densities = meshDensities(web);
        QVERIFY(densities.front() != densities[Mesh::of(web).strideAlong(Coordinate::Z)]);
        validate(withValue(withValue(loadExample("b3"), geometry, volume), addressOf("domain.periodic"), true));
    }

    void theAccuracyCheckComparesTwoVolumes() {
        const AccuracyCheck check = checkAccuracy(smallBox({"domain.cells=10", "domain.steps=5"}), {});
        QVERIFY(mentions(check.report(), "From 10³ × 5 to 20³ × 10"));
        QVERIFY(mentions(check.report(), "Ionised share of the volume"));
    }

    void absorbersDimTheLightOfEveryGeometry_data() {
        QTest::addColumn<QString>("geometry");
        for (const char* const geometry : {"planar", "spherical", "slice"}) {
            QTest::newRow(geometry) << geometry;
        }
    }

    /// In gas that stays ionised, the light falls by exp(-x/λ), and λ grows as ν^1.5.
    void absorbersDimTheLightOfEveryGeometry() {
        QFETCH(const QString, geometry);
        Scenario clear = example("b", {"domain.geometry=" + geometry.toStdString(), "domain.cells=40", "domain.steps=2",
                                       "gas.ionised_fraction=1", "physics.recombination=0",
                                       "source.1.spectrum.wavelengths=455.875"});
        Scenario cloudy = clear;
        applySetting(cloudy, "physics.mean_free_path=2");
        const Solved dimmed(cloudy);
        const double ratio = dimmed.at(Recorded::Intensity, 2)[30] / Solved(clear).at(Recorded::Intensity, 2)[30];
        QVERIFY(near(ratio, std::exp(-30.5 * 0.5 / (2 * std::pow(2, 1.5))), 1e-3));
        if (geometry != "slice") {
            QVERIFY(near(dimmed.budget.unresolved / dimmed.budget.emitted, -std::expm1(-20 / (2 * std::pow(2, 1.5))),
                         1e-9));
        }
    }

    /// With no recombination a sharp front obeys N dx/dt = I exp(-x/λ).
    void absorbersSlowAFront() {
        const Scenario scenario =
            example("b", {"physics.recombination=0", "physics.cross_section=1e-15", "physics.mean_free_path=5"});
        const double path = 5 * kiloparsec;
        const std::vector<StepSummary> summaries = summariesOf(scenario);
        QVERIFY(near(summaries.back().firstFront(), path * std::log1p(1e5 * scenario.duration() / 1e-4 / path), 0.002));
        QVERIFY(near(summaries.back().expectedSpeeds.at(0),
                     summaries.back().frontsOf(Species::Hydrogen).at(0).speed.value(), 0.03));
    }
};

QTEST_GUILESS_MAIN(VolumeTest)
#include "volume_test.moc"
