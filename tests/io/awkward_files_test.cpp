#include "core/base/text.h"
#include "core/editing/notices.h"
#include "core/io/scenario_writer.h"
#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density.h"
#include "tests/io/simulation_files.h"
#include "tests/near.h"
#include "tests/scenarios.h"

using namespace ionfront;
using constants::kiloparsec;

/// Each file of tests/data/awkward is of a kind that is easily misread. It must be read rightly, or refused with the
/// cause and the way out.
class AwkwardFilesTest : public QObject {
    Q_OBJECT

    const QString awkward_ = IONFRONT_SOURCE_DIR "/tests/data/awkward/";
    QTemporaryDir folder_;
    std::string notices_;

    Scenario with(const Scenario& start, const Settings& settings) {
        Scenario scenario = start;
        TableFolder tables{awkward_};
        for (const std::string& setting : settings) {
            applySetting(scenario, setting, &tables);
        }
        validate(scenario);
        notices_ = joined(tables.notices, " ");
        return scenario;
    }

    std::string written(const std::string& text) {
        writeFile(folder_.filePath("a.txt"), text);
        return folder_.filePath("a.txt").toStdString();
    }

    Gas plane(const std::string& value) {
        return with(readScenario(awkward_ + "slice.toml").scenario, {"gas.plane=" + value}).gas;
    }
    Scenario profile(const std::string& value) {
        return with(example("b"), {"cosmology.redshift=7", "gas.ambient=0", "gas.table=" + value});
    }

    double meanEnergy(const std::string& value) {
        with(example("b"), {"source.1.spectrum.kind=table", "source.1.spectrum.table=" + value});
        return QString::fromStdString(notices_).section("energy of ", 1).section(' ', 0, 0).toDouble();
    }

    static bool isThePlane(const Matrix& matrix, double factor = 1) {
        return matrix.rows() == 4 && matrix.columns() == 6 && near(matrix.mean(), 0.88375 * factor, 1e-3) &&
               near(matrix.row(0)[1], 1.2 * factor, 1e-3) && near(matrix.row(3)[0], 0.32 * factor, 1e-3);
    }

    /// Returns whether the third point of a profile lies at so many kpc, with this density.
    static bool peaksAt(const Scenario& scenario, double kpc, double density) {
        return near(scenario.gas.table.points()[2].x * scenario.gas.tableLengthUnit.cgs(), kpc * kiloparsec, 1e-3) &&
               near(densityAt(scenario.gas, kpc * kiloparsec), density, 2e-3);
    }

private slots:
    void labelsAndListsAreNoDensities() {
        for (const auto& [file, words] : {std::pair{"column-numbers.csv", "labels of the columns: line 1"},
                                          {"row-numbers.csv", "labels of the rows"},
                                          {"index-and-header.csv", "labels of the rows"},
                                          {"x-y-value-list.txt", "x, y and the value"},
                                          {"{file='several-planes.txt', block=1}", "Only block 1 of 2"},
                                          {"one-plane-of-a-cube.npy", "4 rows of 6"},
                                          {"image.fits", "4 rows of 6"},
                                          {"plane.npz", "4 rows of 6"},
                                          {"plane.h5", "4 rows of 6"}}) {
            QVERIFY2(isThePlane(plane(file).plane), file);
            QVERIFY(mentions(notices_, words));
        }
        QVERIFY(isThePlane(plane("{file='several-planes.txt', block=2}").plane, 2));
        QCOMPARE(plane("{file='column-numbers.csv', labels='none'}").plane.rows(), 5);
        QVERIFY(plane(written("\"V1\" \"V2\" \"V3\"\n\"1\" 5 7 6\n\"2\" 9 8 4\n")).plane ==
                Matrix(3, {5, 7, 6, 9, 8, 4}));
        QVERIFY(plane("{labels='both', file='" + written(",0.5,1.5\n1.5,5,7\n0.5,9,8\n") + "'}").plane ==
                Matrix(2, {9, 8, 5, 7}));
        QVERIFY(plane(written("\t5\t7\t6\n\t9\t8\t4\n")).plane == Matrix(3, {5, 7, 6, 9, 8, 4}));
        QCOMPARE(plane(written("1 2 3 4 5\n2 3 4 5 6\n3 4 5 6 7\n")).plane.rows(), 3);
    }

    void aPlaneInDoubtIsRefusedWithTheCause() {
        const auto refusal = [this](const std::string& value) { return refusalOf([&] { plane(value); }); };
        QVERIFY(mentions(refusal("several-planes.txt"), "several planes, in 2 blocks"));
        QVERIFY(mentions(refusal("spreadsheet-error.csv"), "line 1, column 1: “#DIV/0!”"));
        QVERIFY(mentions(refusal(written("1,2,#N/A\n3,4,#N/A\n")), "line 1, column 3: “#N/A”"));
        QVERIFY(mentions(refusal(written("1,2\n#N/A,#N/A\n3,4\n")), "line 2, column 1: “#N/A”"));
        QVERIFY(mentions(refusal(written("0.5 1.5 2.5 3.5 4.5\n3 1 4 1 5\n")), "may hold labels"));
        QVERIFY(mentions(refusal(written("0,1,2,3\n0.1,0.2,0.3,0.4\n")), "may hold labels"));
        QVERIFY(mentions(refusal(written(",7,2\n3,1,4\n1,5,9\n")), "line 1: the first field is empty"));
        QVERIFY(mentions(refusal("negative-logs.npy"), "may be logarithms"));
    }

    void aPlanesLogarithmAndUnitAreUsed() {
        const Gas logarithmic = plane("comment-says-log.txt");
        QVERIFY(isThePlane(logarithmic.plane, 30) && logarithmic.planeUnit.cgs() == 1);
        const Gas metric = plane("comment-gives-unit.txt");
        QVERIFY(isThePlane(metric.plane, 100) && metric.planeUnit.cgs() == 1e-6);
        QVERIFY(isThePlane(plane("{file='negative-logs.npy', holds='log-density'}").plane, 1e-4));
        QCOMPARE(plane(written("# see the log file\n2 3\n4 7\n")).plane.mean(), 4.0);
        const Scenario slice = readScenario(awkward_ + "slice.toml").scenario;
        QCOMPARE(with(slice, {"gas.plane=comment-gives-unit.txt", "gas.plane_unit=1 m^-3"}).gas.planeUnit.cgs(), 1e-6);
        QVERIFY(mentions(refusalOf([&] { with(slice, {"gas.plane=comment-gives-unit.txt", "gas.plane_unit=1"}); }),
                         "a unit of its own, 1 m^-3"));
    }

    void theDefaultAmbientGasIsNotAddedUnsaid() {
        const Notice notice = noticesFor(readScenario(awkward_ + "plane-on-default-ambient.toml").scenario).at(0);
        QVERIFY(mentions(notice.text, "default ambient gas of 10⁻⁴ cm⁻³ is added to the plane"));
        QCOMPARE(notice.remedied.gas.ambient.number, 0.0);
    }

    void comovingProfilesAreReadAndFollowTheRedshift() {
        QVERIFY(peaksAt(profile("overdensity.txt"), 10, 5.055e-4));
        QVERIFY(peaksAt(profile("comment-says-comoving.txt"), 6.25, 5.2e-4));
        QVERIFY(peaksAt(profile("units-in-a-preamble.txt"), 10, 5.2e-4));
        for (const char* file : {"comoving-heading-dropped.txt", "comoving-units.csv"}) {
            const Scenario scenario = profile(file);
            QVERIFY(peaksAt(scenario, 9.237, 5.055e-4));
            QVERIFY(peaksAt(with(scenario, {"cosmology.redshift=3"}), 2 * 9.237, 5.055e-4 / 8));
            QVERIFY(parseScenario(scenarioText(scenario)) == scenario);
            QVERIFY(mentions(refusalOf([&] { with(example("b"), {std::string("gas.table=") + file}); }),
                             "needs cosmology.redshift"));
        }
        QVERIFY(near(readScenario(awkward_ + "little-h.toml").scenario.length(), 92.37 * kiloparsec, 1e-4));
    }

    void everyUsualSpellingIsUnderstood() {
        for (const std::string length :
             {"x [ckpc/h]", "x [kpc/h]", "r (h^-1 kpc)", "r [h⁻¹ ckpc]", "x [kpc h-1]", "x_ckpc_h", "x [kpccm/h]",
              "x [comoving kpc/h]", "comoving distance [kpc/h]", "x [kpc / littleh]"}) {
            QVERIFY2(peaksAt(profile(written(length + ",Delta\n0,1\n25,1\n50,5.2\n99,1\n")), 9.237, 5.055e-4),
                     length.c_str());
        }
        for (const std::string density :
             {"Δ", "overdensity", "gas overdensity", "1+delta", "rho/rho_mean", "n/<n>", "n [mean]", "Delta_b"}) {
            QVERIFY2(peaksAt(profile(written("x [cMpc]," + density + "\n0,1\n0.04,1\n0.08,5.2\n1,1\n")), 10, 5.055e-4),
                     density.c_str());
        }
        for (const std::string contrast : {"δ", "delta", "overdensity", "density contrast"}) {
            QVERIFY2(peaksAt(profile(written("x," + contrast + "\n0,-0.5\n5,0\n10,4.2\n20,0\n")), 10, 5.055e-4),
                     contrast.c_str());
        }
        QVERIFY(peaksAt(profile(written("x,log10(1+delta)\n0,-1\n5,0\n10,0.716\n20,0\n")), 10, 5.055e-4));
        QVERIFY(
            mentions(refusalOf([this] { profile(written("x,delta\n0,1\n5,2\n")); }), "y_unit may be contrast or mean"));
    }

    void aVelocityIsALengthOnlyOnRequest() {
        QVERIFY(mentions(refusalOf([this] { profile("x-is-no-length.csv"); }), "“velocity_kms” is a velocity"));
        // At z = 7 the Hubble rate is 855.8 km/s/Mpc.
        QVERIFY(peaksAt(profile("{file='x-is-no-length.csv', x_unit='km/s'}"), 11.685, 5.2e-4));
    }

    void aSpectrumWithoutAUnitIsNotTakenForAngstroms() {
        QVERIFY(mentions(refusalOf([this] { meanEnergy("hertz-no-header.txt"); }),
                         "column 1 has no unit, and is too large for Å; it looks like Hz"));
        QVERIFY(mentions(refusalOf([this] { meanEnergy("microns-no-header.txt"); }), "it may be in um"));
        QVERIFY(near(meanEnergy("{file='hertz-no-header.txt', x_unit='Hz', y_unit='F_nu'}"), 18.65, 0.03));
        QVERIFY(near(meanEnergy("{file='microns-no-header.txt', x_unit='um', y_unit='F_nu'}"), 28.35, 0.01));
    }

    void binaryTablesAreReadAndAWorkbookIsNamed() {
        QVERIFY(near(meanEnergy("table.fits"), 18.65, 0.03));
        QVERIFY(near(meanEnergy("spectrum.txt.gz"), 18.65, 0.03));
        QVERIFY(mentions(refusalOf([this] { profile("profile.xlsx"); }), "workbook; save the sheet as CSV"));
        const QString path = folder_.filePath("a.h5");
        Hdf5Writer(path)
            .array("r", {5}, {0, 5e3, 7e3, 1e4, 2e4})
            .text("r", "units", "pc")
            .array("nH", {5}, {1, 1, NAN, 3, 1});
        QVERIFY(peaksAt(profile(path.toStdString()), 10, 3));
        QVERIFY(mentions(notices_, "null or masked: row 3"));
        QVERIFY(peaksAt(profile(written(npyOf("(4, 2)", {0, 1, 5, 1, 10, 3, 20, 1}))), 10, 3));
        QVERIFY(peaksAt(profile(written(npyOf("(2, 4)", {0, 5, 10, 20, 1, 1, 3, 1}))), 10, 3));
    }

    void aRowThatIsPassedOverIsNamed() {
        for (const auto& [file, words] : {std::pair{"null.tbl", "null or masked: line 8."},
                                          {"null.cds", "null or masked: line 12."},
                                          {"mask.ecsv", "null or masked: line 17."}}) {
            QVERIFY2(peaksAt(profile(file), 12, 3e-4), file);
            QVERIFY(mentions(notices_, words));
        }
        QVERIFY(peaksAt(profile(written("x,n\n0,1\n5,1\n% 7,9\n10,3\n20,1\n")), 10, 3));
        QVERIFY(mentions(notices_, "a comment that holds numbers: line 4."));
        QVERIFY(mentions(refusalOf([this] { profile(written("x,n,note\n0,1,\"a\n5,1,b\n10,3,c\"\n20,1,d\n")); }),
                         "line 2: a quotation mark is not closed"));
    }

    void declaredFormatsKeepTheirRowsAndLogarithms() {
        QCOMPARE(profile("not-comments.ecsv").gas.table.points().size(), 6U);
        QVERIFY(peaksAt(profile("log-twice.ecsv"), 8, 5e-4));
        QVERIFY(peaksAt(profile("log-twice.cds"), 8, 5e-4));
    }
};

QTEST_GUILESS_MAIN(AwkwardFilesTest)
#include "awkward_files_test.moc"
