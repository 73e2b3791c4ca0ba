#include "core/analysis/observables/power_spectrum.h"
#include "core/analysis/runs/solve_sampled.h"
#include "core/base/thread_pool.h"
#include "core/editing/edits.h"
#include "core/editing/notices.h"
#include "core/io/scenario_reader.h"
#include "core/io/scenario_writer.h"
#include "core/physics/constants.h"
#include "core/scenario/stars.h"
#include "core/scenario/volume_gas.h"
#include "core/universe/structure.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/text_checks.h"

#include <numbers>
#include <numeric>

using namespace ionfront;

namespace {

const CosmicParameters planck = universeOf(Cosmology());

std::vector<PowerBin> powerOf(const std::vector<double>& values, int side, double length) {
    FourierCube cube(side);
    for (int row = 0; row < side * side; ++row) {
        std::copy_n(values.begin() + static_cast<std::ptrdiff_t>(row) * side, side, cube.valuesOf(row).begin());
    }
    return powerSpectrumOf(std::move(cube), length);
}

double correlationOf(const std::vector<double>& one, const std::vector<double>& other) {
    const auto covariance = [](const std::vector<double>& a, const std::vector<double>& b) {
        const auto count = static_cast<double>(a.size());
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) -
               std::reduce(a.begin(), a.end()) * std::reduce(b.begin(), b.end()) / count;
    };
    return covariance(one, other) / std::sqrt(covariance(one, one) * covariance(other, other));
}

std::vector<double> onSixteenCells(const StructureBox& box) {
    const std::vector<double> fine = zeldovichDensities(box);
    std::vector<double> coarse(16UL * 16 * 16);
    addCube(coarse, {16, 16, 16}, Cube({box.cells, box.cells, box.cells}, {fine.begin(), fine.end()}), 1);
    return coarse;
}

ReionisationState historyOf(const Scenario& scenario) {
    return solve(scenario).value().end.reionisation.value();
}

std::string noticesOf(const Scenario& scenario) {
    std::string all;
    std::ranges::for_each(noticesFor(scenario), [&all](const Notice& notice) { all += notice.text; });
    return all;
}

} // namespace

class HaloesTest : public QObject {
    Q_OBJECT

private slots:
    /// The values are those of the colossus package.
    void thePowerTheGrowthAndTheHaloesHaveTheirSpotValues() {
        const MatterPower power(planck);
        for (const auto [k, expected] : {Point{0.01, 76527}, {0.1, 10262}, {1, 84.35}}) {
            QVERIFY(near(power.at(k), expected, 1e-3));
        }
        for (const auto [mass, expected] : {Point{1e8, 5.8445}, {1e9, 4.8130}, {1e10, 3.8554}, {1e12, 2.2126}}) {
            QVERIFY(near(power.sigmaOf(mass), expected, 1e-3));
        }
        QVERIFY(near(Growth(planck).factorAt(6), 0.181642, 1e-4));
        QVERIFY(near(Growth(planck).factorAt(10), 0.115691, 1e-4));
        for (const auto [z, expected] : {Point{6, 0.05612}, {8, 0.01904}, {10, 0.005387}, {15, 9.903e-5}}) {
            QVERIFY(near(Haloes(planck, 1e9).shareAt(z), expected, 3e-3));
        }
    }

    void theInfallIsTheGrowthOfTheHaloesShare() {
        const Haloes haloes(planck, 3e9);
        for (const double z : {0.0, 2.0, 9.0, 25.0}) {
            const double years = 2e-4 / ((1 + z) * planck.hubbleAt(z)) / constants::year;
            const double gained = haloes.shareAt(z - 1e-4) - haloes.shareAt(z + 1e-4);
            QVERIFY(near(haloes.infallAt(z), planck.baryons * planck.criticalDensity() * gained / years, 1e-5));
        }
    }

    /// So early, the field is linear. Sharing each particle among eight cells smooths it by a known factor.
    void aDrawnFieldHasThePowerWithinItsSamplingError() {
        constexpr int cells = 48;
        constexpr double side = 300;
        const MatterPower power(planck);
        const double growth = Growth(planck).factorAt(60);
        double squaredErrors = 0;
        int bins = 0;
        for (const int seed : {1, 2, 3}) {
            const std::vector<double> densities = zeldovichDensities({planck, side, cells, 60, seed});
            QVERIFY(near(std::reduce(densities.begin(), densities.end()), std::pow(cells, 3), 1e-9));
            for (const auto& [k, measured, modes] : powerOf(densities, cells, side)) {
                if (const double x = k * side / cells; x < 1.1) {
                    const double expected = std::pow(k, 3) * power.at(k) * growth * growth * std::exp(-x * x / 6) /
                                            (2 * std::numbers::pi * std::numbers::pi);
                    const double error = (measured / expected - 1) / std::sqrt(2.0 / modes);
                    QCOMPARE_LT(std::abs(error), 4);
                    squaredErrors += error * error;
                    ++bins;
                }
            }
        }
        qInfo("The power is off by %.2f sampling errors rms, in %d bins.", std::sqrt(squaredErrors / bins), bins);
        QCOMPARE_LT(squaredErrors / bins, 2.2);
    }

    void oneSeedGivesTheSameLargeStructuresOnAnyGridAndThreads() {
        const std::vector<double> fine = onSixteenCells({planck, 100, 64, 8, 1});
        const double correlation = correlationOf(fine, onSixteenCells({planck, 100, 32, 8, 1}));
        qInfo("32³ and 64³ have a correlation of %.3f.", correlation);
        QCOMPARE_GT(correlation, 0.98);
        QCOMPARE_LT(std::abs(correlationOf(fine, onSixteenCells({planck, 100, 32, 8, 2}))), 0.25);
        limitOwnThreads(1);
        const bool same = fine == onSixteenCells({planck, 100, 64, 8, 1});
        limitOwnThreads(0);
        QVERIFY(same);
    }

    void denseCellsGetMoreHaloesAndEmptyOnesNone() {
        const std::vector<double> densities{0, 0.5, 0.8, 1, 1, 1.2, 1.5, 2};
        for (const double mass : {1e5, 1e9, 1e14}) {
            for (const double z : {100.0, 12.0}) {
                const std::vector<float> shares =
                    CellHaloes(Haloes(planck, mass), densities, 8).sharesOfInfall(z, z - 0.1);
                QVERIFY(near(std::reduce(shares.begin(), shares.end(), 0.0), 1, 1e-6));
                QCOMPARE(shares[0], 0.0F);
                QVERIFY(mass < 1e9 || std::ranges::is_sorted(shares));
            }
        }
    }

    void aUniformVolumeHasTheSpheresHistoryWhenNothingRecombines() {
        const ReionisationState inVolume = historyOf(
            example("universe", {"physics.recombination=0", "cosmology.end_redshift=7.6",
                                 "physics.mean_free_path=infinite", "gas.structure_redshift=none", "domain.cells=6"}));
        const ReionisationState inSphere = historyOf(
            example("dawn", {"physics.recombination=0", "cosmology.end_redshift=7.6", "cosmology.redshift=16"}));
        qInfo("The volume ends %.4f neutral, and the sphere %.4f.", inVolume.neutralByVolume, inSphere.neutralByVolume);
        QVERIFY(near(1 - inVolume.neutralByVolume, 1 - inSphere.neutralByVolume, 0.003));
        QVERIFY(near(inVolume.thomsonDepth, inSphere.thomsonDepth, 0.005));
    }

    void theUniverseMeetsTheMeasurements() {
        const SolvedRun run = solve(loadExample("universe")).value();
        const ReionisationState end = run.end.reionisation.value();
        qInfo("Half ionised at z = %.2f, with a Thomson depth of %.4f.", end.halfIonised.value(),
              end.totalThomsonDepth());
        QVERIFY((Interval{6.8, 7.6}.contains(end.halfIonised.value())));
        QCOMPARE_LT(std::abs(end.totalThomsonDepth() - 0.058), 0.004);
        QCOMPARE_LT(run.end.budget.error(), 0.01);
        QCOMPARE(noticesOf(loadExample("universe")), "");
    }

    void everySliderOfTheUniverseGivesARightOrAFlaggedRunAtItsEnds() {
        for (const char* setting :
             {"source.1.escape_fraction=0.01", "source.1.escape_fraction=1", "source.1.minimum_mass=1e7",
              "source.1.minimum_mass=1e11", "source.1.minimum_mass=1e14", "physics.mean_free_path=2 cMpc",
              "physics.mean_free_path=1000 cMpc", "physics.mean_free_path=infinite", "gas.clumping=1",
              "gas.clumping=30", "domain.periodic=false", "domain.steps=1", "domain.cells=1", "gas.ambient=0",
              "gas.structure_redshift=0"}) {
            const SampledRun run = sampledRunOf({example("universe", {"domain.cells=12", "domain.steps=20", setting})});
            const StepSummary& end = run.rows.back()->summary;
            const bool flagged = !run.notices.empty();
            QVERIFY2(end.budget.error() < 0.01 || flagged, setting);
            QVERIFY2(end.reionisation.value().neutralByVolume < 0.05 || flagged, setting);
            QVERIFY2(std::isfinite(end.sky.value().brightness + end.reionisation.value().totalThomsonDepth()), setting);
        }
    }

    void whatTheModelCannotFollowGetsANotice() {
        for (const auto& [setting, words] : {std::pair{"gas.structure_redshift=1", "have collapsed"},
                                             {"source.1.minimum_mass=3e11", "less than the lightest halo"},
                                             {"source.1.minimum_mass=1e13", "fewer than 100 such haloes"},
                                             {"gas.ambient=0.5 mean", "0.5 times the mean density"},
                                             {"physics.mean_free_path=2 cMpc", "shorter than two cells"},
                                             {"cosmology.redshift=9", "leaves out the stars before z = 9"}}) {
            QVERIFY2(mentions(noticesOf(example("universe", {setting})), words), setting);
        }
    }

    void aVolumeCanBecomeASphereAndComeBack() {
        const Scenario volume = loadExample("universe");
        for (const Geometry geometry : {Geometry::Slab, Geometry::Sphere, Geometry::Slice}) {
            const Scenario other = withValue(volume, addressOf("domain.geometry"), Choice{static_cast<int>(geometry)});
            validate(other);
            QCOMPARE(formsStars(other), geometry != Geometry::Slice);
            QVERIFY(!formsStars(other) || mentions(noticesOf(other), "shine from one place"));
            QCOMPARE(scenarioText(other).find("structure_redshift"), std::string::npos);
        }
        validate(withValue(volume, addressOf("cosmology.redshift"), Choice{}));
        validate(withValue(volume, addressOf("source.1.star_formation"), Choice{}));
    }

    void aFileWithEveryNewKeyOpensAndSavesWhole() {
        const Scenario scenario = readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-haloes.toml").scenario;
        const Source& source = scenario.sources.at(0);
        QCOMPARE((std::array{scenario.cosmology.sigma8, scenario.cosmology.tilt,
                             scenario.gas.structureRedshift.value().number, source.starFraction, source.minimumMass,
                             source.xRays, source.lymanAlpha}),
                 (std::array{0.83, 0.95, 9.0, 0.05, 3e8, 1e40, 4800.0}));
        QVERIFY(parseScenarioFile(scenarioText(scenario)).scenario == scenario);
    }
};

QTEST_GUILESS_MAIN(HaloesTest)
#include "haloes_test.moc"
