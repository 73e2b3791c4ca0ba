#include "core/analysis/runs/results.h"
#include "core/analysis/runs/solve_sampled.h"
#include "core/editing/notices.h"
#include "core/io/scenario_reader.h"
#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "core/universe/redshifting_light.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/text_checks.h"

#include <QFile>

#include <numbers>
#include <random>

using namespace ionfront;
using std::numbers::pi;

namespace {

/// Returns one of the columns of a run's history.csv against the redshift.
Table historyColumn(const SampledRun& run, std::string_view name) {
    std::vector<Point> points;
    for (const auto& row : run.rows) {
        const std::vector<ResultColumn> columns = historyRow(run.scenario(), row->summary);
        points.push_back(
            {row->epoch.redshift,
             columns.at(std::ranges::find(columns, name, &ResultColumn::name) - columns.begin()).value.value()});
    }
    return Table({points.rbegin(), points.rend()});
}

Table meanSignalOf(const Scenario& scenario) {
    return historyColumn(sampledRunOf({scenario}), "mean_Tb21_mK");
}

template <class ValueAt>
FourierCube cubeOf(int side, ValueAt valueAt) {
    FourierCube cube(side);
    for (int row = 0; row < side * side; ++row) {
        std::ranges::generate(cube.valuesOf(row),
                              [&, x = 0]() mutable { return valueAt(x++, row % side, row / side); });
    }
    return cube;
}

/// Returns neutral gas with one ionised ball, whose centre and radius are in cells.
std::vector<double> ballIn(const Mesh& mesh, double centre, double radius) {
    std::vector<double> neutral(mesh.size());
    const auto offset = [&](double along) { return std::remainder(along - centre, mesh.columns); };
    for (int cell = 0; cell < mesh.size(); ++cell) {
        const Place place = mesh.placeOf(cell);
        neutral[cell] = std::hypot(offset(place.x), offset(place.y), offset(place.z)) < radius ? 0 : 1;
    }
    return neutral;
}

} // namespace

class RadioSkyTest : public QObject {
    Q_OBJECT

private slots:
    void cosmicDawnMatchesItsReference() {
        const SampledRun run =
            sampledRunOf({readScenario(IONFRONT_SOURCE_DIR "/tests/data/reference/dawn.toml").scenario});
        QFile file(IONFRONT_SOURCE_DIR "/tests/data/reference/dawn.csv");
        QVERIFY(file.open(QIODevice::ReadOnly));
        const QStringList lines = QString(file.readAll()).trimmed().split('\n');
        const QStringList names = lines.front().split(',');
        QCOMPARE(lines.size(), 51);
        // Each column has an absolute and a relative tolerance.
        const std::array<Point, 7> tolerances{
            {{1e-9, 0.02}, {0.003, 0}, {0, 0.01}, {0, 0.01}, {1e-3, 0.02}, {0, 0.01}, {0.5, 0}}};
        for (int column = 1; column < names.size(); ++column) {
            const Table ours = historyColumn(run, names[column].toStdString());
            const auto [absolute, relative] = tolerances.at(column - 1);
            double worst = 0;
            for (const QString& line : lines.mid(1)) {
                const double expected = line.section(',', column, column).toDouble();
                const double error = std::abs(ours.at(line.section(',', 0, 0).toDouble()) - expected);
                QVERIFY2(error <= absolute + relative * expected, qPrintable(names[column] + " in " + line));
                worst = std::max(worst, relative > 0 ? error / (expected + absolute / relative) : error);
            }
            qInfo("%s: %.2g", qPrintable(names[column]), worst);
        }
    }

    /// A steady source has 1/E photons for each unit of ln E and of ln a, between 0.5 and 10 keV. A photon that has the
    /// energy E now was emitted at up to E a/a₀.
    void withNoAbsorbersTheRedshiftedSpectrumIsTheExactOne() {
        constexpr int steps = 150;
        constexpr int bins = 500;
        constexpr double width = DawnHistory::stepWidth;
        RedshiftingLight light(1e4, width, bins);
        std::vector<double> emitted(bins);
        for (int bin = 0; bin < 300; ++bin) {
            emitted[bin] = width * width / light.energyOf(bin);
        }
        for (int step = 0; step < steps; ++step) {
            QCOMPARE(std::ranges::max(light.step(emitted, std::vector<double>(bins))), 0.0);
        }
        for (int bin = 0; bin < bins; ++bin) {
            const double energy = light.energyOf(bin) * std::exp(-width / 2);
            const double exact =
                std::max(1 / std::max(energy, 500.0) - 1 / std::min(energy * std::exp(steps * width), 1e4), 0.0);
            QCOMPARE_LE(std::abs(light.photons()[bin] / width - exact), 1e-5 * exact + 1e-15);
        }
    }

    void theDawnDoesNotDependOnTheStartOrTheSteps() {
        const Table usual = meanSignalOf(loadExample("dawn"));
        for (const char* setting :
             {"cosmology.redshift=14", "cosmology.redshift=100", "domain.steps=4", "domain.length=0.5 cMpc"}) {
            const Table other = meanSignalOf(example("dawn", {setting}));
            for (const auto [z, brightness] : other.points()) {
                QVERIFY2(z > 34 || std::abs(brightness - usual.at(z)) < 3.5,
                         qPrintable(QString("%1: %2 at %3").arg(setting).arg(brightness).arg(z)));
            }
        }
    }

    void theTroughIsGivenOnlyWhereTheStepsFindIt() {
        const Trough trough = reportOf(loadExample("dawn")).end.trough.value();
        QVERIFY(near(trough.brightness, -0.167, 0.005) && near(trough.megahertz, radioFrequencyAt(12.5), 0.005));
        QVERIFY(!reportOf(example("dawn", {"domain.steps=10"})).end.trough);
        QVERIFY(!reportOf(example("dawn", {"cosmology.end_redshift=14"})).end.trough);
    }

    void starsThatAreOffGiveNoDawn() {
        const Table late = meanSignalOf(example("dawn", {"source.1.on=300"}));
        QCOMPARE_GT(late.at(12.5), -1);
        QCOMPARE_LT(late.at(10), -50);
    }

    void withHeatingTheSameXRaysActOnEachCell() {
        const Settings common{"source.1.escape_fraction=0", "source.1.x_rays=3e40", "domain.cells=4"};
        const SampledRun between = sampledRunOf({example("dawn", common)});
        for (const char* helium : {"gas.helium=0", "gas.helium=0.0819"}) {
            Settings heated{"physics.recombination=case-b",
                            "physics.cross_section=verner",
                            "physics.heating=true",
                            "gas.temperature=adiabatic",
                            "gas.ionised_fraction=2e-4",
                            "gas.clumping=1",
                            helium};
            heated.insert(heated.end(), common.begin(), common.end());
            const SampledRun own = sampledRunOf({example("dawn", heated)});
            QCOMPARE_LT(own.rows.back()->summary.budget.error(), 1e-6);
            for (const double z : {20, 13, 9, 6}) {
                QVERIFY(near(historyColumn(own, "neutral_gas_T_K").at(z),
                             historyColumn(between, "neutral_gas_T_K").at(z), 0.015));
            }
            QVERIFY(near(1 - own.rows.back()->summary.reionisation.value().neutralByVolume,
                         between.rows.back()->summary.sky.value().ionised, 0.03));
        }
    }

    void everySliderOfTheDawnGivesARightOrAFlaggedRunAtItsEnds() {
        for (const char* setting :
             {"source.1.x_rays=0", "source.1.x_rays=1e41", "source.1.x_rays=1e45", "source.1.lyman_alpha=0",
              "source.1.lyman_alpha=1e9", "source.1.minimum_mass=1e4", "source.1.minimum_mass=1e14",
              "source.1.star_fraction=0", "cosmology.end_redshift=0", "source.1.star_formation=robertson"}) {
            const SampledRun run = sampledRunOf({example("dawn", {"domain.cells=40", "domain.steps=60", setting})});
            for (const auto& row : run.rows) {
                const MeanSky sky = row->summary.sky.value();
                const Interval temperatures = Interval{sky.temperature, sky.temperature}.joinedWith(
                    {backgroundTemperature(row->epoch.redshift), backgroundTemperature(row->epoch.redshift)});
                QVERIFY2(near(temperatures.clamp(sky.spinTemperature), sky.spinTemperature, 1e-12), setting);
                QVERIFY2((Interval{-0.5, 0.06}.contains(sky.brightness) && Interval{0, 1}.contains(sky.ionised)),
                         setting);
                QVERIFY2(sky.ionised < 0.021 || row->summary.reionisation.value().reionised || !run.notices.empty(),
                         setting);
            }
        }
    }

    void inAVolumeTheDawnTurnsAbsorptionIntoEmission() {
        const SampledRun run = sampledRunOf(
            {example("universe", {"domain.cells=10", "source.1.x_rays=3e40", "source.1.lyman_alpha=9690"})});
        const Table signal = historyColumn(run, "mean_Tb21_mK");
        QVERIFY(near(signal.at(14), meanSignalOf(example("dawn", {"source.1.x_rays=3e40"})).at(14), 0.02));
        QCOMPARE_LT(signal.at(14), -80);
        QCOMPARE_GT(signal.at(8.5), 10);
    }

    /// A wave of amplitude A has the variance A²/2, which is the sum of 2π² Δ²/(k³ V) over the modes.
    void aSineWaveHasItsExactPower() {
        for (const int side : {15, 16}) {
            const std::vector<PowerBin> bins = powerSpectrumOf(
                cubeOf(side,
                       [side](int x, int y, int z) {
                           return static_cast<float>(5 + 3 * std::sin(2 * pi * (2 * x - y + 2 * z) / side));
                       }),
                50);
            for (const auto& [k, power, modes] : bins) {
                const bool holdsTheWave = std::abs(std::log2(k * 50 / (2 * pi * 3))) < 0.2;
                QCOMPARE_LT(std::abs(modes * power * 2 * pi * pi / std::pow(50 * k, 3) - (holdsTheWave ? 4.5 : 0)),
                            1e-5);
            }
            QCOMPARE(bins.front().modes, 6);
            QVERIFY(near(bins.front().wavenumber, 2 * pi / 50, 1e-12));
            QCOMPARE_LE(bins.back().wavenumber, pi * side / 50);
        }
    }

    /// White noise has P = σ² V/N. One bright cell has exactly that in every mode, and random values on average.
    void whiteNoiseHasItsExactPower() {
        constexpr int side = 32;
        const auto expectedAt = [](double k, double variance) {
            return std::pow(k * 80 / side, 3) * variance / (2 * pi * pi);
        };
        for (const PowerBin& bin :
             powerSpectrumOf(cubeOf(side, [](int x, int y, int z) { return x + y + z == 0 ? 1.0F : 0.0F; }), 80)) {
            QVERIFY(near(bin.power, expectedAt(bin.wavenumber, std::pow(side, -3)), 1e-6));
        }
        std::mt19937 engine(21);
        for (const PowerBin& bin :
             powerSpectrumOf(cubeOf(side, [&engine](int, int, int) { return engine() % 2 == 0 ? 2.0F : -2.0F; }), 80)) {
            QCOMPARE_LT(std::abs(bin.power / expectedAt(bin.wavenumber, 4) - 1), 3.5 * std::sqrt(2.0 / bin.modes));
        }
    }

    /// A share 3u/2 - u³/2 of the rays in a ball is shorter than u times its diameter.
    void oneBallHasItsExactSizes() {
        const Mesh mesh{.columns = 96, .rows = 96, .layers = 96, .periodic = true};
        constexpr double radius = 36;
        const auto shorterThan = [](double size) {
            const double u = std::min(size / (2 * radius), 1.0);
            return u * (3 - u * u) / 2;
        };
        for (const double centre : {48.0, 3.0}) {
            const std::vector<double> neutral = ballIn(mesh, centre, radius);
            const BubbleSizes sizes = bubbleSizesOf(mesh, {neutral.data()}, 96);
            double worst = 0;
            for (const BubbleSizes::Bin& bin : sizes.bins) {
                const double exact =
                    (shorterThan(bin.size * std::exp2(1.0 / 6)) - shorterThan(bin.size * std::exp2(-1.0 / 6))) * 3 /
                    std::numbers::ln2;
                worst = std::max(worst, std::abs(bin.sharePerLogarithm - exact));
            }
            qInfo("The shares are within %.3f, and the median is %.4f radii.", worst, sizes.median.value() / radius);
            QCOMPARE_LT(worst, 0.015);
            QVERIFY(near(sizes.median, 4 * std::sin(pi / 18) * radius, 0.015));
            QCOMPARE(sizes.unended, 0.0);
        }
    }

    void raysThatDoNotEndGiveNoSize() {
        const Mesh open{.columns = 8, .rows = 8, .layers = 8};
        const std::vector<double> values{0, 1};
        const BubbleSizes allIonised = bubbleSizesOf(open, {values.data(), 0}, 1);
        QVERIFY(near(allIonised.unended, 1, 1e-9) && !allIonised.median);
        QVERIFY(bubbleSizesOf(open, {&values[1], 0}, 1).bins.empty());
    }
};

QTEST_GUILESS_MAIN(RadioSkyTest)
#include "radio_sky_test.moc"
