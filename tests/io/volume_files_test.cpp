#include "core/arrays/hdf5_handle.h"
#include "core/editing/edits.h"
#include "core/io/atomic_file.h"
#include "core/io/run_files.h"
#include "core/io/scenario_writer.h"
#include "core/io/text_file.h"
#include "core/io/volume_files.h"
#include "core/scenario/place.h"
#include "tests/io/simulation_files.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/solver/solved.h"

#include <hdf5.h>
#include <hdf5_hl.h>

using namespace ionfront;

class VolumeFilesTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    FileReference written(const QString& name, const std::string& bytes) {
        writeFile(folder_.filePath(name), bytes);
        return {folder_.filePath(name).toStdString()};
    }

    static Cube importCube(const FileReference& file) {
        const ImportedCube imported = readCube(file, {.unitIsGiven = true});
        refuseDoubts(imported.questions);
        return imported.cube;
    }

    static ImportedCatalogue importCatalogue(const FileReference& file) {
        return catalogueIn(readSourceList(file), file, {.unitIsGiven = true});
    }

    void runInto(const QString& name, const Scenario& scenario, const RunOptions& options) {
        RunFiles files(scenario, folder_.filePath(name), options);
        files.commit(
            solveForReport(scenario, {[&files](const ReportedTimes& times) { files.observe(times, {}); }}).value());
    }

private slots:
    void aCubeIsIndexedByXYAndZInEitherOrder() {
        const Cube byZ = importCube(written("c.npy", npyOf("(2, 1, 3)", {0, 1, 2, 10, 11, 12})));
        const Cube byX = importCube(written("f.npy", npyOf("(2, 1, 3)", {0, 10, 1, 11, 2, 12}, true)));
        for (const Cube& cube : {byZ, byX}) {
            QCOMPARE(sidesText(cube.sides()), "2 × 1 × 3");
            QVERIFY(std::ranges::equal(cube.values(), std::array{0.F, 10.F, 1.F, 11.F, 2.F, 12.F}));
        }
    }

    void aBadCubeIsRefusedWithItsCause() {
        for (const auto& [bytes, cause] : std::vector<std::pair<std::string, std::string>>{
                 {npyOf("(2, 2)", {1, 2, 3, 4}), "three dimensions"},
                 {npyOf("(999999, 999999, 999999)", {1}), "ends before its 999999 × 999999 × 999999 values"},
                 {npyOf("(1, 2, 1)", {1, -0.5}), "−0.5, which is no density"},
                 {npyOf("(1, 1, 1)", {NAN}), "is no density"},
                 {"1 2 3", "is text, but a cube must be"}}) {
            const FileReference file = written("bad.npy", bytes);
            QVERIFY(mentions(refusalOf([&] { importCube(file); }), cause));
        }
    }

    void aCatalogueFindsItsColumnsAndUnits() {
        const SourceCatalogue named =
            importCatalogue(written("a.csv", "id,log10 rate,z [cMpc],y [cMpc],x [cMpc]\n1,50,3,2,1\n2,51,6,5,4\n"))
                .catalogue;
        QVERIFY(near(named.totalRate(), 1.1e51, 1e-12));
        QVERIFY(named.entries().front().place == (std::array{4.F, 5.F, 6.F}));
        QCOMPARE(named.unit.value().unit, Unit::ComovingMegaparsec);
        const ImportedCatalogue bare = importCatalogue(written("b.txt", "1 2 3 1e50\n4 5 6 2e50\n"));
        QCOMPARE(bare.catalogue.entries().size(), 2U);
        QVERIFY(mentions(bare.account, "The first four columns"));
        for (const auto& [text, cause] : {std::pair{"x,y,rate\n1,2,3\n4,5,6\n", "there is no column z"},
                                          {"x,y,z,rate\n1,2,3,4\n1,2,3,-4\n", "line 3: -4 is no rate"},
                                          {"x [kpc],y [pc],z [kpc],rate\n1,2,3,4\n1,2,3,4\n", "the same unit"},
                                          {"x,y,z,rate [erg/s]\n1,2,3,4\n1,2,3,4\n", "must count photons"}}) {
            const FileReference file = written("bad.csv", text);
            QVERIFY(mentions(refusalOf([&] { importCatalogue(file); }), cause));
        }
    }

    void aScenarioRefersToItsFilesByRelativePaths() {
        const Scenario scenario = readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-volume.toml").scenario;
        QCOMPARE(scenario.gas.cubeUnit.cgs(), 2.0);
        QCOMPARE(scenario.sources[0].rate.cgs(), 3 * scenario.sources[0].catalogue.totalRate());
        QCOMPARE(scenario.solver.directions, Directions::ThirtyTwo);
        QVERIFY(mentions(scenarioText(scenario, IONFRONT_SOURCE_DIR "/tests"),
                         "catalogue = \"data/reference/small-lumpy-box-sources.csv\""));
        runInto("relative", scenario, {.times = {0}});
        QVERIFY(readScenario(folder_.filePath("relative/scenario.toml")).scenario == scenario);
    }

    void aVolumeWithARedshiftWritesItsPowerAndItsBubbles() {
        const Scenario scenario = example("universe", {"domain.cells=8", "domain.steps=4"});
        runInto("sky", scenario, {.times = {0, scenario.duration() / 2}});
        const auto linesOf = [this](const QString& name) {
            QFile file(folder_.filePath("sky/" + name));
            return file.open(QIODevice::ReadOnly) ? QString(file.readAll()).trimmed().split('\n') : QStringList();
        };
        const QStringList power = linesOf("power.csv");
        QCOMPARE(power.size(), 1 + 2 * 5);
        QCOMPARE(power[0], "t_Myr,z,k_per_cMpc,power_mK2,modes");
        QVERIFY(power[1].startsWith("0,16,0.06283185") && power[1].endsWith(",6"));
        const QStringList bubbles = linesOf("bubbles.csv");
        QCOMPARE(bubbles.size(), 1 + 15); // At t = 0 there is no bubble.
        QCOMPARE(bubbles[0], "t_Myr,z,size_cMpc,share_per_ln_size,rays");
        QVERIFY(linesOf("history.csv")[0].endsWith(",z,star_formation_Msun_yr_cMpc3,neutral_gas_xHII,neutral_gas_T_K,"
                                                   "lyman_alpha_coupling,spin_T_K,mean_Tb21_mK"));
    }

    void aLongerBoxTakesItsCatalogueAlongWithItsCube() {
        const Scenario scenario = readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-volume.toml").scenario;
        const Scenario longer = withValue(scenario, addressOf("domain.length"), Quantity{750, Unit::Kiloparsec});
        QCOMPARE(catalogueLength(longer, longer.sources[0]), 2 * catalogueLength(scenario, scenario.sources[0]));
    }

    void aMissingFileIsNamedAndCanBeFoundElsewhere() {
        const QString path = QString::fromStdString(
            written("moved.toml", "[domain]\ngeometry = 'volume'\ncells = 4\n[gas]\ncube = 'gone.npy'\n").path);
        try {
            readScenario(path);
            QFAIL("it was read");
        } catch (const MissingFileError& error) {
            QVERIFY(mentions(error.what(), "line 5: gas.cube: " + folder_.filePath("gone.npy").toStdString()));
            const FileReference found = written("here.npy", npyOf("(1, 1, 1)", {2e-4}));
            QCOMPARE(
                readScenario(path, {{error.path(), QString::fromStdString(found.path)}}).scenario.gas.cube.file.path,
                found.path);
        }
    }

    void theFilesHoldTheCubesAndTheMiddlePlane() {
        constexpr int side = 11;
        const Scenario scenario = example("three-galaxies", {"domain.cells=11", "domain.steps=6"});
        runInto("out", scenario, {.times = parseTimes("40,0", scenario)});
        const Solved solved(scenario);
        const Hdf5Handle file(H5Fopen(qPrintable(folder_.filePath("out/fields.h5")), H5F_ACC_RDONLY, H5P_DEFAULT));
        std::array<hsize_t, 4> shape{};
        QCOMPARE_GE(H5LTget_dataset_info(file.id(), "N0_cm3", shape.data(), nullptr, nullptr), 0);
        QVERIFY(shape == (std::array<hsize_t, 4>{2, side, side, side}));
        std::vector<float> neutral(2UL * side * side * side);
        std::array<double, 2> times{};
        H5LTread_dataset_float(file.id(), "N0_cm3", neutral.data());
        H5LTread_dataset_double(file.id(), "t_Myr", times.data());
        QCOMPARE(times[1], 40.0);
        for (int cell = 0; cell < solved.mesh.size(); ++cell) {
            const int inFile = ((side + cell % side) * side + cell / side % side) * side + cell / side / side;
            QCOMPARE(neutral[inFile], static_cast<float>(solved.density[cell] * solved.neutral(4)[cell]));
        }
        const Hdf5Handle cube(H5Dopen2(file.id(), "I_cm2_s", H5P_DEFAULT));
        const Hdf5Handle z(H5Dopen2(file.id(), "z_kpc", H5P_DEFAULT));
        QCOMPARE_GT(H5DSis_attached(cube.id(), z.id(), 3), 0);
        QCOMPARE_GT(H5Aexists(cube.id(), "units"), 0);

        const QStringList lines =
            QString::fromStdString(readTextFile(folder_.filePath("out/fields.csv"))).trimmed().split('\n');
        QCOMPARE(lines.size(), 1 + 2 * side * side);
        QCOMPARE(lines.front(), "t_Myr,x_kpc,y_kpc,Ntot_cm3,N0_cm3,dN0dt_cm3_s,I_cm2_s");
        const int last = (side / 2 + 1) * side * side - 1;
        QVERIFY(near(lines.back().section(',', 4, 4).toDouble(), solved.density[last] * solved.neutral(4)[last], 1e-9));
        QVERIFY(
            readTextFile(folder_.filePath("out/history.csv"))
                .starts_with("t_Myr,ionised_volume,ionised_mass,median_I_cm2_s,emitted,source_function,collisional_"
                             "ionisations,net_ionisations,recombinations,escaped,in_flight,unresolved_absorptions\n"));
    }

    void aRunThatDoesNotEndLeavesTheOldCubes() {
        const Scenario scenario = example("three-galaxies", {"domain.cells=6", "domain.steps=3"});
        runInto("kept", scenario, {});
        const QByteArray before = readFile(folder_.filePath("kept/fields.h5"));
        {
            const Scenario other = example("three-galaxies", {"domain.cells=8", "domain.steps=3"});
            RunFiles files(other, folder_.filePath("kept"), {});
            solve(other, {[&files](const ReportedTimes& times) { files.observe(times, {}); }});
        }
        QCOMPARE(readFile(folder_.filePath("kept/fields.h5")), before);
        QCOMPARE(QDir(folder_.filePath("kept")).entryList(QDir::Files).size(), 5);
    }
};

QTEST_GUILESS_MAIN(VolumeFilesTest)
#include "volume_files_test.moc"
