#include "core/base/text.h"
#include "core/editing/import_notices.h"
#include "core/io/scenario_writer.h"
#include "core/io/text_file.h"
#include "core/io/volume_files.h"
#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density.h"
#include "core/scenario/mesh_gas.h"
#include "core/simulations/simulation_import.h"
#include "tests/io/simulation_files.h"
#include "tests/near.h"
#include "tests/scenarios.h"

#include <fitsio.h>
#include <zip.h>
#include <zlib.h>

#include <random>

using namespace ionfront;

namespace {

/// Returns Δ in a box of 4³ whose mean is 1, and whose three axes all differ.
double slope(int x, int y, int z) {
    return 1 + 0.3 * (x - 1.5) + 0.1 * (y - 1.5) + 0.02 * (z - 1.5);
}

std::vector<float> slopeAs(const std::function<double(double)>& form, bool xFastest = false) {
    return cubeValues(4, [&](int a, int b, int c) { return form(xFastest ? slope(c, b, a) : slope(a, b, c)); });
}

std::vector<float> slopeValues(bool xFastest = false) {
    return slopeAs([](double value) { return value; }, xFastest);
}

bool isTheSlope(const Cube& cube) {
    const std::vector<float> expected = slopeValues(true);
    return cube.unit == Quantity{1, Unit::MeanDensity} &&
           std::ranges::equal(cube.values(), expected,
                              [](float value, float wanted) { return near(value, wanted, 1e-5); });
}

} // namespace

class SimulationTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    std::string notices_;

    [[nodiscard]] QString at(const QString& name) const { return folder_.filePath(name); }
    void write(const QString& name, const std::string& bytes) const { writeFile(at(name), bytes); }

    void writeGzip(const QString& name, const std::string& bytes, int times = 1) const {
        gzFile file = gzopen(QFile::encodeName(at(name)), "wb1");
        while (times-- > 0) {
            gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
        }
        gzclose(file);
    }

    void writeNpz(const QString& name, const std::map<std::string, std::string>& members) const {
        zip_t* const archive = zip_open(QFile::encodeName(at(name)), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
        for (const auto& [member, bytes] : members) {
            zip_file_add(archive, (member + ".npy").c_str(), zip_source_buffer(archive, bytes.data(), bytes.size(), 0),
                         0);
        }
        zip_close(archive);
    }

    void writeFits(const QString& name, std::vector<float> values,
                   const std::map<std::string, std::string>& keys) const {
        fitsfile* file = nullptr;
        int status = 0;
        std::array<long, 3> sides{4, 4, 4};
        double step = 2.5;
        fits_create_diskfile(&file, QFile::encodeName(at(name)), &status);
        fits_create_img(file, FLOAT_IMG, 3, sides.data(), &status);
        fits_write_key(file, TDOUBLE, "CDELT1", &step, nullptr, &status);
        for (const auto& [key, text] : keys) {
            fits_write_key_str(file, key.c_str(), text.c_str(), nullptr, &status);
        }
        fits_write_img(file, TFLOAT, 1, std::ssize(values), values.data(), &status);
        fits_close_file(file, &status);
        QCOMPARE(status, 0);
    }

    void cutShort(const QString& name, qint64 bytes) const {
        QVERIFY(QFile::resize(at(name), QFileInfo(at(name)).size() - bytes));
    }

    [[nodiscard]] ImportedCube cube(const QString& name, const FileChoices& choices = {},
                                    const JobControl& control = {}) const {
        ImportedCube imported = readCube({at(name).toStdString(), choices}, {}, control);
        refuseDoubts(imported.questions);
        return imported;
    }

    [[nodiscard]] std::string refusal(const QString& name, const FileChoices& choices = {}) const {
        return refusalOf([&] { return cube(name, choices); });
    }

    Scenario scenarioOf(const std::string& toml) {
        TableFolder tables{folder_.path()};
        const Scenario scenario = parseScenario(toml, &tables);
        notices_ = joined(tables.notices, " ");
        return scenario;
    }

    Scenario boxWith(const std::string& catalogue, const std::string& more = "") {
        return scenarioOf("[domain]\ngeometry='volume'\ncells=8\nlength='8 cMpc/h'\n[cosmology]\nredshift=8\n" + more +
                          "\n[[source]]\ncatalogue=" + catalogue);
    }

    static bool liesAt(const Scenario& scenario, Place shares) {
        const Source& source = scenario.sources.at(0);
        const Place place =
            placeOf(source.catalogue.entries().front(), catalogueLength(scenario, source) / scenario.length());
        return near(place.x, shares.x, 1e-5) && near(place.y, shares.y, 1e-5) && near(place.z, shares.z, 1e-5);
    }

    bool reopensAsItIs(const Scenario& scenario) {
        return scenarioOf(scenarioText(scenario, folder_.path())) == scenario;
    }

private slots:
    void everyFormatGivesTheSameCube() {
        const std::string sides = bytesOf<std::int32_t>({4, 4, 4});
        const std::vector<float> inGridUnits = slopeAs([](double value) { return 8 * value; }, true);
        write("c.npy", npyOf("(4, 4, 4)", slopeValues()));
        write("fortran.npy", npyOf("(4, 4, 4)", slopeValues(true), true));
        write("contrast.npy", npyOf("(4, 4, 4)", slopeAs([](double value) { return value - 1; })));
        writeNpz("c.npz", {{"density", npyOf("(4, 4, 4)", slopeValues())}, {"size", npyOf("()", {3})}});
        writeGzip("c.npy.gz", npyOf("(4, 4, 4)", slopeValues()));
        writeFits("c.fits", slopeValues(true), {});
        writeGzip("c.fits.gz", readFile(at("c.fits")).toStdString());
        write("8.000n_all.dat", sides + bytesOf(inGridUnits));
        write("double.dat", sides + bytesOf(std::vector<double>(inGridUnits.begin(), inGridUnits.end())));
        write("c.cbin", sides + bytesOf(slopeValues()));
        write("bare.dat", bytesOf(slopeValues(true)));
        Hdf5Writer(at("any.h5")).array("run/gas", {4, 4, 4}, slopeValues());
        for (const char* name : {"c.npy", "fortran.npy", "contrast.npy", "c.npz", "c.npy.gz", "c.fits", "c.fits.gz",
                                 "8.000n_all.dat", "double.dat", "c.cbin", "bare.dat", "any.h5"}) {
            QVERIFY2(isTheSlope(cube(name).cube), name);
            QVERIFY2(contentOf(at(name)) == FileContent::Cube, name);
        }
    }

    void theCodesFilesGiveTheirSizeAndCosmology() {
        const std::vector<float> contrast = slopeAs([](double value) { return value - 1; });
        write21cmFast3(at("three.h5"), 4, contrast);
        Hdf5Writer(at("four.h5"))
            .text("/", "21cmFAST-version", "4.0")
            .numbers("PerturbedField", "redshift", {9})
            .numbers("InputParameters/simulation_options", "HII_DIM", {32})
            .numbers("InputParameters/cosmo_params", "hlittle", {0.7})
            .numbers("InputParameters/cosmo_params", "OMm", {0.3})
            .numbers("InputParameters/cosmo_params", "OMb", {0.045})
            .array("PerturbedField/OutputFields/density", {4, 4, 4}, contrast)
            .array("PerturbedField/OutputFields/velocity_z", {4, 4, 4}, contrast);
        Hdf5Writer(at("nyx.h5"))
            .text("/", "format", "nyx-lyaf")
            .numbers("domain", "size", {33.6, 33.6, 33.6})
            .numbers("universe", "redshift", {9})
            .numbers("universe", "hubble", {0.7})
            .numbers("universe", "omega_m", {0.3})
            .numbers("universe", "omega_b", {0.045})
            .array("native_fields/baryon_density", {4, 4, 4}, slopeValues())
            .array("native_fields/temperature", {4, 4, 4}, contrast);
        for (const std::string name : {"three.h5", "four.h5", "nyx.h5"}) {
            const Scenario scenario =
                scenarioOf("[domain]\ngeometry='volume'\ncells=4\n[gas]\nambient=0\ncube='" + name + "'");
            QVERIFY2(isTheSlope(scenario.gas.cube), name.c_str());
            QVERIFY(near(scenario.length(), 4800 * constants::kiloparsec, 1e-9));
            QCOMPARE(scenario.cosmology.hubble.number, 70.0);
            QCOMPARE(scenario.cosmology.matter, 0.3);
            QCOMPARE(scenario.cosmology.baryons, 0.045);
            QVERIFY(near(typicalDensity(scenario), cosmicDensity(scenario.cosmology, 9), 1e-6));
            QVERIFY(reopensAsItIs(scenario));
        }
    }

    void whatTheScenarioSaysGoesBeforeTheFile() {
        write21cmFast3(at("three.h5"), 4, slopeAs([](double value) { return value - 1; }));
        const Scenario scenario =
            scenarioOf("[domain]\ngeometry='volume'\ncells=4\n[cosmology]\nredshift=7\n[gas]\ncube='three.h5'");
        QVERIFY(near(scenario.length(), 6000 * constants::kiloparsec, 1e-9));
        QVERIFY(mentions(notices_, "It has cosmology.redshift = 9, but the scenario's own is used"));
        QVERIFY(mentions(ambientBeneathImport(scenario).value().text, "default ambient gas"));
    }

    void aDoubtIsRefusedWithItsChoices() {
        write("log.npy", npyOf("(4, 4, 4)", slopeAs([](double value) { return std::log10(value); })));
        QVERIFY(mentions(refusal("log.npy"), R"(holds may be "density", "multiples", "contrast")"));
        QVERIFY(isTheSlope(cube("log.npy", {{"holds", "log-multiples"}}).cube));
        QVERIFY(mentions(refusal("log.npy", {{"holds", "density"}}), "cell [0, 0, 0]: -0.43"));
        QVERIFY(mentions(refusal("log.npy", {{"holds", "logs"}}), "is not one of density"));
        QVERIFY(mentions(refusal("log.npy", {{"colour", "red"}}), "cannot use “colour”"));

        write("grams.npy", npyOf("(4, 4, 4)", slopeAs([](double value) { return 1e-28 * value; })));
        QVERIFY(mentions(refusal("grams.npy"), "have no unit"));
        const Cube grams = cube("grams.npy", {{"unit", "g/cm^3"}}).cube;
        QVERIFY(near(grams.mean() * grams.unit.cgs(), 4.509e-5, 1e-3));
        QVERIFY(isTheSlope(cube("grams.npy", {{"holds", "relative"}}).cube));

        write("series.npy", npyOf("(2, 4, 4, 4)", std::vector<float>(64, 1)) + bytesOf(slopeValues()));
        QVERIFY(mentions(refusal("series.npy"), "2 cubes, numbered from 0 to 1"));
        QVERIFY(isTheSlope(cube("series.npy", {{"index", "1"}}).cube));
        QVERIFY(mentions(refusal("series.npy", {{"index", "2"}}), "from 0 to 1"));

        Hdf5Writer(at("two.h5")).array("a", {4, 4, 4}, slopeValues(true)).array("b", {4, 4, 4}, slopeValues());
        QVERIFY(mentions(refusal("two.h5"), R"(dataset may be "a", "b")"));
        QVERIFY(isTheSlope(cube("two.h5", {{"dataset", "/b"}}).cube));
        QVERIFY(isTheSlope(cube("two.h5", {{"dataset", "a"}, {"axes", "zyx"}}).cube));

        writeFits("mpc.fits", slopeValues(true), {{"CUNIT1", "Mpc"}, {"BUNIT", "m-3"}});
        QVERIFY(mentions(refusal("mpc.fits"), "comoving or proper"));
        const ImportedCube image = cube("mpc.fits", {{"length_unit", "cMpc/h"}});
        QVERIFY(image.facts.size == (Quantity{10, Unit::ComovingMegaparsecPerH}));
        QCOMPARE(image.cube.unit.cgs(), 1e-6);
    }

    void everyOrderOfTheAxesIsUndone() {
        for (std::string order = "xyz"; std::ranges::next_permutation(order).found;) {
            write("turned.npy", npyOf("(4, 4, 4)", cubeValues(4, [&](int a, int b, int c) {
                                          const std::array index{a, b, c};
                                          return slope(index.at(order.find('x')), index.at(order.find('y')),
                                                       index.at(order.find('z')));
                                      })));
            QVERIFY2(isTheSlope(cube("turned.npy", {{"axes", order}}).cube), order.c_str());
        }
    }

    /// The cube is larger than one piece, and neither its chunks nor the new cells divide it.
    void aReducedCubeKeepsItsMassHoweverItIsStored() {
        const std::vector<float> logs =
            cubeValues(90, [](int x, int y, int z) { return (x >= 45 ? -3 : -4) + (y + z) % 2; });
        write("fine.npy", npyOf("(90, 90, 90)", logs));
        const Hdf5Handle layout(H5Pcreate(H5P_DATASET_CREATE));
        H5Pset_chunk(layout.id(), 3, std::array<hsize_t, 3>{88, 80, 77}.data());
        H5Pset_deflate(layout.id(), 1);
        Hdf5Writer(at("fine.h5")).array("n", {90, 90, 90}, logs, layout.id());
        for (const char* name : {"fine.npy", "fine.h5"}) {
            const Cube coarse = cube(name, {{"holds", "log-density"}, {"cells", "7"}}).cube;
            QCOMPARE(sidesText(coarse.sides()), "7 × 7 × 7");
            QVERIFY(near(coarse.mean(), 5.5 * 5.5e-4, 1e-6));
            QVERIFY(near(coarse.values()[2], 5.5e-4, 0.01) && near(coarse.values()[3], 5.5 * 5.5e-4, 0.01));
        }
    }

    void readingReportsProgressAndCanBeCancelled() {
        write("long.npy", npyOf("(128, 128, 128)", std::vector<float>(128UL * 128 * 128, 1e-4F)));
        std::stop_source stop;
        std::vector<double> shares;
        const auto progress = [&](double share) {
            shares.push_back(share);
            stop.request_stop();
        };
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, (void)cube("long.npy", {}, {stop.get_token(), progress}));
        QCOMPARE(std::exchange(shares, {}).size(), 1U);
        QVERIFY(near(cube("long.npy", {}, {{}, progress}).cube.mean(), 1e-4, 1e-6));
        QVERIFY(shares == (std::vector{0.0, 0.25, 0.5, 0.75}));
    }

    void aPlaneOrALineOfACubeIsTheGasOfASliceOrASlab() {
        write21cmFast3(at("three.h5"), 4, slopeAs([](double value) { return value - 1; }));
        const std::string slice = "[domain]\ngeometry='slice'\ncells=4\n[gas]\nambient=0\nplane=";
        QVERIFY(mentions(refusalOf([&] { scenarioOf(slice + "'three.h5'"); }), R"(cut may be ":, :, 2")"));
        QVERIFY(mentions(refusalOf([&] { scenarioOf(slice + "{file='three.h5', cut=':, 4, :'}"); }),
                         "y must be a whole number from 0 to 3"));
        const Scenario plane = scenarioOf(slice + "{file='three.h5', cut=':, 1, :'}");
        const double mean = cosmicDensity(plane.cosmology, 9);
        QVERIFY(near(meshDensities(plane).at(3 * 4 + 2), slope(2, 1, 3) * mean, 1e-6));
        QVERIFY(reopensAsItIs(plane));
        const Scenario line = scenarioOf("[gas]\nambient=0\ntable={file='three.h5', cut='3, :, 0'}");
        QVERIFY(near(line.length(), 4800 * constants::kiloparsec, 1e-9));
        QVERIFY(near(densityAt(line.gas, 0.6 * line.length()), slope(3, 2, 0) * mean, 1e-6));
        QVERIFY(reopensAsItIs(line));
    }

    void particlesInSeveralPiecesKeepTheirMass() {
        // One particle lies at the centre of a cell, one on a face, and one on the corner of the periodic box.
        gadgetPiece(at("snap.0.hdf5"), {3, 1}, 3)
            .array("PartType0/Coordinates", {2, 3}, {1000, 3000, 5000, 4000, 7000, 3000})
            .array("PartType0/Masses", {2}, {4, 2});
        gadgetPiece(at("snap.1.hdf5"), {3, 1}, 3).array("PartType1/Coordinates", {1, 3}, {3000, 1000, 1000});
        gadgetPiece(at("snap.2.hdf5"), {3, 1}, 3)
            .array("PartType0/Coordinates", {1, 3}, {0, 8000, 0})
            .array("PartType0/Masses", {1}, {2});
        QVERIFY(mentions(refusal("snap.1.hdf5"), R"(BoxSize of 8000 has no unit (length_unit may be "cMpc/h")"));
        const FileChoices choices{{"cells", "4"}, {"length_unit", "ckpc/h"}};
        const ImportedCube gas = cube("snap.1.hdf5", choices);
        const auto massAt = [&gas](int x, int y, int z) { return gas.cube.values()[(z * 4 + y) * 4 + x] / 8; };
        QCOMPARE(gas.cube.mean(), 1.0);
        QCOMPARE(massAt(0, 1, 2), 4.F);
        QVERIFY(massAt(1, 3, 1) == 1 && massAt(2, 3, 1) == 1 && massAt(0, 0, 0) == 0.25 && massAt(3, 0, 3) == 0.25);
        QVERIFY(gas.facts.size == (Quantity{8000, Unit::ComovingKiloparsecPerH}) && gas.facts.redshift == 7);
        QCOMPARE(cube("snap.0.hdf5", {{"cells", "4"}, {"length_unit", "ckpc/h"}, {"particles", "dark-matter"}})
                     .cube.values()[1],
                 64.F);
        gadgetPiece(at("snap.2.hdf5"), {3, 1}, 3);
        QVERIFY(mentions(refusal("snap.0.hdf5", choices), "promises 3 particles, but there are 2"));
        QFile::remove(at("snap.2.hdf5"));
        QVERIFY(mentions(refusal("snap.0.hdf5", choices), "snap.2.hdf5 is missing"));
    }

    void arepoAndSwiftNameTheirUnits() {
        gadgetPiece(at("arepo.hdf5"), {1, 0})
            .numbers("Header", "UnitLength_in_cm", {3.085678e21})
            .array("PartType0/Coordinates", {1, 3}, {1, 2, 3})
            .array("PartType0/Masses", {1}, {4});
        const std::string volume = "[domain]\ngeometry='volume'\ncells=4\n[gas]\nambient=0\ncube=";
        QVERIFY(scenarioOf(volume + "'arepo.hdf5'").domain.length == (Quantity{8, Unit::ComovingMegaparsecPerH}));
        for (const double cosmological : {1, 0}) {
            Hdf5Writer(at("swift.hdf5"))
                .text("Header", "Code", "SWIFT")
                .numbers("Header", "BoxSize", {12, 12, 12})
                .numbers("Header", "Redshift", {6 * cosmological})
                .numbers("Header", "NumPart_Total", {2, 0})
                .numbers("Units", "Unit length in cgs (U_L)", {1e3 * constants::kiloparsec})
                .numbers("Units", "Unit mass in cgs (U_M)", {1e10 * constants::solarMass})
                .numbers("Cosmology", "Cosmological run", {cosmological})
                .numbers("Cosmology", "h", {0.68})
                .numbers("Cosmology", "Omega_cdm", {0.25})
                .numbers("Cosmology", "Omega_b", {0.05})
                .array("PartType0/Coordinates", {2, 3}, {1, 2, 3, 7, 8, 9})
                .array("PartType0/Masses", {2}, {400, 600});
            const Scenario scenario = scenarioOf(volume + "'swift.hdf5'");
            QVERIFY(scenario.domain.length ==
                    (Quantity{12, cosmological != 0 ? Unit::ComovingMegaparsec : Unit::Megaparsec}));
            const double atoms = 1e13 * constants::solarMass * (1 - constants::heliumByMass) / constants::hydrogenMass;
            QVERIFY(
                near(typicalDensity(scenario),
                     cosmological != 0 ? cosmicDensity(scenario.cosmology, 6) : atoms / std::pow(scenario.length(), 3),
                     1e-6));
            QCOMPARE(scenario.cosmology.matter, cosmological != 0 ? 0.3 : Cosmology().matter);
            QVERIFY(reopensAsItIs(scenario));
        }
    }

    void everyListPutsItsSourceInTheSamePlace() {
        write("h.csv", "# x,y,z [Mpc/h], mass [Msun/h]\n1,3,5,2e10\n7,7,7,1e10\n");
        write("k.csv", "id,pos_x [h^-1 kpc],pos_y [h^-1 kpc],pos_z [h^-1 kpc],vel_x,M200c [1e10 "
                       "Msun/h]\n1,1000,3000,5000,9,2\n2,1,1,1,9,1\n");
        write("shares.in", "4\n.125 .375 .625 2e52 0 .5\n.9 .9 .9 1e52 1 .5\n.1 .1 .1 0 2 .5\n.2 .2 .2 0 3 .5\n");
        write("c2ray.dat", "2\n1 2 3 2e52\n4 4 4 1e52\n");
        write("centred.csv", "x [Mpc/h],y [Mpc/h],z [Mpc/h],rate\n-3,-1,1,2e52\n3,3,3,1e52\n");
        write("records.npy", npyHeader("[('pos', '<f4', (3,)), ('name', '|S4'), ('mass', '<f4')]", "(2,)") +
                                 bytesOf<float>({1, 3, 5, 0, 2e10, 7, 7, 7, 0, 1e10}));
        for (const int piece : {0, 1}) {
            Hdf5Writer(at(QString("groups.%1.hdf5").arg(piece)))
                .numbers("Header", "BoxSize", {8000})
                .numbers("Header", "NumFiles", {2})
                .numbers("Header", "Ngroups_Total", {2})
                .array("Group/GroupPos", {1, 3}, {1000, 3000, piece == 1 ? 5000.F : 1})
                .array("Group/GroupMass", {1}, {1.F + static_cast<float>(piece)});
        }
        const float h = 0.6766F;
        Hdf5Writer(at("haloes3.h5"))
            .numbers("user_params", "HII_DIM", {4})
            .numbers("cosmo_params", "hlittle", {h})
            .array("PerturbHaloField/halo_coords", {3, 3}, {0, 1, 2, 3, 3, 3, 0, 0, 0})
            .array("PerturbHaloField/halo_masses", {3}, {2e10F / h, 1e10F / h, 0});
        Hdf5Writer(at("haloes4.h5"))
            .numbers("InputParameters/simulation_options", "HII_DIM", {4})
            .numbers("InputParameters/cosmo_params", "hlittle", {h})
            .array("HaloCatalog/OutputFields/halo_coords", {2, 3}, {1 / h, 3 / h, 5 / h, 3, 3, 3})
            .array("HaloCatalog/OutputFields/halo_masses", {2}, {2e10F / h, 1e10F / h});
        const double ofHaloes = 3e10 / h * 1.98841e33 * 0.04897 / 0.3111 / 1.6735e-24 / 3.15576e14;
        for (const auto& [catalogue, rate] : {std::pair{"'h.csv'", ofHaloes},
                                              {"'k.csv'", ofHaloes},
                                              {"'shares.in'", 3e52},
                                              {"{file='c2ray.dat', unit='4 cells'}", 3e52},
                                              {"{file='centred.csv', corner=-4}", 3e52},
                                              {"{file='records.npy', unit='Mpc/h', holds='mass/h'}", ofHaloes},
                                              {"'groups.1.hdf5'", ofHaloes},
                                              {"'haloes3.h5'", ofHaloes},
                                              {"'haloes4.h5'", ofHaloes}}) {
            const Scenario scenario = boxWith(catalogue);
            QVERIFY2(liesAt(scenario, {0.125, 0.375, 0.625}), catalogue);
            QVERIFY2(near(scenario.sources[0].rate.cgs(), rate, 1e-5), catalogue);
            QVERIFY2(reopensAsItIs(scenario), catalogue);
        }
        QVERIFY(near(boxWith("'h.csv'\nphotons_per_baryon=2.5").sources[0].rate.cgs(), 2.5 * ofHaloes, 1e-5));
        write("proper.csv", "x [Mpc],y [Mpc],z [Mpc],rate\n1,3,5,2e52\n11,11,11,1e52\n");
        for (const auto& [catalogue, words] : {std::pair{"'c2ray.dat'", R"(unit = "4 cells")"},
                                               {"'centred.csv'", R"(corner = "-4")"},
                                               {"'proper.csv'", R"(unit = "cMpc")"},
                                               {"'records.npy'", R"(holds may be "rate", "mass", "mass/h")"},
                                               {"'h.csv'\ncatalogue_factor=2", "photons_per_baryon"}}) {
            const std::string text = catalogue;
            QVERIFY(mentions(refusalOf([&] { boxWith(text); }), words));
        }
    }

    void aNoticeSaysWhenTheSourcesAvoidTheDenseGas() {
        write("knots.npy", KnottedBox::npy(true));
        write("knots.csv", KnottedBox::haloes());
        QVERIFY(mentions(noticesFor(boxWith("'knots.csv'", "[gas]\ncube='knots.npy'")).at(0).text,
                         "0.8 times its mean, but would at 42 with x and z swapped"));
        QVERIFY(!sourcesAvoidTheGas(boxWith("'knots.csv'", "[gas]\ncube={file='knots.npy', axes='zyx'}")));
    }

    void aNoticeSaysWhenDensitiesLookComoving() {
        write("knots.csv", KnottedBox::haloes());
        write("today.npy", npyOf("(4, 4, 4)", slopeAs([](double value) { return 1.9e-7 * value; })));
        QVERIFY(mentions(noticesFor(boxWith("'knots.csv'", "[gas]\ncube='today.npy'")).at(1).text,
                         "of today and not of z = 8"));
        QVERIFY(!densitiesLookComoving(boxWith("'knots.csv'", "[gas]\ncube={file='today.npy', holds='relative'}")));
    }

    void anImportedBoxGetsFivePhotonsAnAtomAndOpensAgain() {
        write("knots.npy", KnottedBox::npy());
        write("knots.csv", KnottedBox::haloes());
        const FileReference haloes{at("knots.csv").toStdString()};
        SimulationParts parts{cube("knots.npy"), std::make_shared<const SourceList>(readSourceList(haloes)), haloes};
        QCOMPARE(importedSimulation(parts).lacking, Lacking::Size);
        parts.size = Quantity{8, Unit::ComovingMegaparsecPerH};
        QCOMPARE(importedSimulation(parts).lacking, Lacking::Redshift);
        parts.redshift = 8;
        const Scenario scenario = importedSimulation(parts).scenario;
        QVERIFY(reopensAsItIs(scenario));
        QVERIFY(near(scenario.sources.at(0).rate.cgs() * scenario.duration(),
                     5 * cosmicDensity(scenario.cosmology, 8) * std::pow(scenario.length(), 3), 0.05));
    }

    void aFormat1FileWithTheseEntriesOpens() {
        const Scenario scenario = readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-simulation.toml").scenario;
        QCOMPARE(sidesText(scenario.gas.cube.sides()), "6 × 6 × 6");
        QVERIFY(near(typicalDensity(scenario), cosmicDensity(scenario.cosmology, 8), 1e-6));
        QVERIFY(liesAt(scenario, {0.125, 0.375, 0.625}));
        QVERIFY(near(scenario.sources[0].rate.cgs(), 2 * 2.6278e52, 1e-3));
    }

    void aBrokenOrGreedyFileIsRefusedWithItsCause() {
        const std::string npy = npyOf("(4, 4, 4)", slopeValues());
        write("short.npy", npy);
        writeNpz("short.npz", {{"a", npy}});
        writeGzip("short.gz", npy);
        writeFits("short.fits", slopeValues(), {});
        write21cmFast3(at("short.h5"), 4, slopeValues());
        write("short.dat", bytesOf<std::int32_t>({4, 4, 4}) + bytesOf(slopeValues()));
        write("short.raw", bytesOf(slopeValues()));
        for (const QString name :
             {"short.npy", "short.npz", "short.gz", "short.fits", "short.h5", "short.dat", "short.raw"}) {
            cutShort(name, 20);
            QVERIFY(mentions(refusal(name), name.endsWith("npy") ? "ends before its 4 × 4 × 4 values" : "cut short"));
        }
        const Hdf5Handle chunked(H5Pcreate(H5P_DATASET_CREATE));
        H5Pset_chunk(chunked.id(), 3, std::array<hsize_t, 3>{8, 8, 8}.data());
        H5Pset_deflate(chunked.id(), 1);
        Hdf5Writer(at("hollow.h5"))
            .array("plain", {9999, 9999, 9999}, {})
            .array("packed", {9999, 9999, 9999}, {}, chunked.id());
        for (const char* dataset : {"plain", "packed"}) {
            QVERIFY(mentions(refusal("hollow.h5", {{"dataset", dataset}}), "promises 9999 × 9999 × 9999 values"));
        }
        writeNpz("hollow.npz", {{"a", npyOf("(9999, 9999, 9999)", {1})}});
        QVERIFY(mentions(refusal("hollow.npz"), "ends before"));
        writeGzip("endless.gz", std::string(1U << 20U, '1'), 201);
        QVERIFY(mentions(refusal("endless.gz"), "unpacks to more than the limit of 200 MiB"));
        write("objects.npy", npyHeader("'|O'", "(1, 1, 1)") + "\x80\x04\x95");
        writeNpz("objects.npz", {{"a", readFile(at("objects.npy")).toStdString()}});
        write("array.pkl", "\x80\x04\x95\x01\x02");
        for (const char* name : {"objects.npy", "objects.npz", "array.pkl"}) {
            QVERIFY(mentions(refusal(name), "never unpickled"));
        }
    }

    void noLinkLeadsOutOfAnHdf5File() {
        Hdf5Writer(at("other.h5")).array("gas", {4, 4, 4}, slopeValues());
        write("other.raw", bytesOf(slopeValues()));
        {
            Hdf5Writer file(at("links.h5"));
            H5Lcreate_external(qPrintable(at("other.h5")), "gas", file.id(), "linked", H5P_DEFAULT, H5P_DEFAULT);
            H5Lcreate_soft("/linked", file.id(), "soft", H5P_DEFAULT, H5P_DEFAULT);
            const Hdf5Handle external(H5Pcreate(H5P_DATASET_CREATE));
            H5Pset_external(external.id(), qPrintable(at("other.raw")), 0, 256);
            const Hdf5Handle mapped(H5Pcreate(H5P_DATASET_CREATE));
            const Hdf5Handle space(H5Screate_simple(3, std::array<hsize_t, 3>{4, 4, 4}.data(), nullptr));
            H5Pset_virtual(mapped.id(), space.id(), qPrintable(at("other.h5")), "gas", space.id());
            file.array("external", {4, 4, 4}, {}, external.id()).array("virtual", {4, 4, 4}, {}, mapped.id());
        }
        for (const char* dataset : {"linked", "soft", "external", "virtual"}) {
            const std::string cause = refusal("links.h5", {{"dataset", dataset}});
            QVERIFY(mentions(cause, "“linked” is a link to another file") &&
                    mentions(cause, "“virtual” keeps its values in other files"));
        }
    }

    void theNameOfAFitsFileIsNoFilter() {
        writeFits("a.fits", std::vector<float>(64, 1e-4F), {});
        for (const char* name : {"a.fits[1:2,1:2,1:2]", "a.fits+1", "a.fits(copy.fits)", "mem:a.fits"}) {
            QVERIFY(mentions(refusal(name), "cannot be read"));
            writeFits(name, slopeValues(true), {});
            QVERIFY2(isTheSlope(cube(name).cube), name);
        }
        QVERIFY(!QFile::exists(at("copy.fits")));
    }

    /// Any exception but an InputError fails the test, and the sanitizers watch for the rest.
    void mutatedFilesAreReadOrRefused() {
        writeNpz("seed.npz", {{"a", npyOf("(4, 4, 4)", slopeValues())}});
        writeGzip("seed.gz", npyOf("(4, 4, 4)", slopeValues()));
        const std::string volume = "[domain]\ngeometry='volume'\ncells=4\n[cosmology]\nredshift=8\n";
        const std::string asCube = volume + "[gas]\ncube={file='mutant', holds='relative'}";
        const std::string asPlane = "[domain]\ngeometry='slice'\ncells=4\n[gas]\nplane='mutant'";
        const std::string asSources = volume + "[[source]]\ncatalogue={file='mutant', unit='kpc', holds='mass'}";
        const QString awkward = IONFRONT_SOURCE_DIR "/tests/data/awkward/";
        std::mt19937 engine(2005);
        for (const auto& [seed, scenario] : std::vector<std::pair<std::string, std::string>>{
                 {npyOf("(4, 4, 4)", slopeValues()), asCube},
                 {npyOf("(1, 4, 4, 4)", slopeValues()), asCube},
                 {npyOf("(8, 8)", slopeValues(), true), asPlane},
                 {npyHeader("[('pos', '<f4', (3,)), ('mass', '<f4')]", "(16,)") + bytesOf(slopeValues()), asSources},
                 {bytesOf<std::int32_t>({4, 4, 4}) + bytesOf(slopeValues()), asCube},
                 {readFile(at("seed.npz")).toStdString(), asCube},
                 {readFile(at("seed.gz")).toStdString(), asCube},
                 {readFile(awkward + "index-and-header.csv").toStdString(), asPlane},
                 {readFile(awkward + "x-y-value-list.txt").toStdString(), asPlane},
                 {KnottedBox::haloes(), volume + "[[source]]\ncatalogue='mutant'"}}) {
            int refused = 0;
            const int rounds =
                qEnvironmentVariableIsSet("IONFRONT_MUTANTS") ? qEnvironmentVariableIntValue("IONFRONT_MUTANTS") : 300;
            for (int round = 0; round < rounds; ++round) {
                std::string bytes = seed;
                for (unsigned edits = round == 0 ? 0 : 1 + engine() % 3; edits > 0; --edits) {
                    const std::size_t place = engine() % bytes.size();
                    const std::size_t length = engine() % 4 == 0 ? engine() % 4 : 1;
                    const unsigned pick = engine();
                    bytes.replace(place, 1, length,
                                  pick % 2 == 0 ? static_cast<char>(pick >> 8U) : "0019,() -.\n#'e"[pick / 2 % 14]);
                }
                QFile file(at("mutant"));
                QVERIFY(file.open(QIODevice::WriteOnly) && file.write(bytes.data(), std::ssize(bytes)) > 0 &&
                        file.flush());
                refusalOf([this] { contentOf(at("mutant")); });
                try {
                    QVERIFY(std::isfinite(typicalDensity(scenarioOf(scenario))));
                } catch (const InputError& error) {
                    QVERIFY2(round > 0, error.what());
                    ++refused;
                }
            }
            QVERIFY(refused > 0 && refused < rounds);
        }
    }
};

QTEST_GUILESS_MAIN(SimulationTest)
#include "simulation_test.moc"
