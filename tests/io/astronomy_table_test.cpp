#include "core/base/input_error.h"
#include "core/editing/notices.h"
#include "core/io/table_file.h"
#include "tests/near.h"
#include "tests/scenarios.h"

#include <QRegularExpression>
#include <QTest>

using namespace ionfront;

namespace {

const QString folder = IONFRONT_SOURCE_DIR "/tests/data/astronomy";
const std::vector<Point> halo{{0.4, 0.008}, {1.2, 0.0035}, {2.5, 0.0012}, {5, 0.0004}, {9, 0.00015}, {15, 6e-05}};

/// Returns whether the table has these points, and prints the first difference if it does not.
bool holds(const Table& table, const std::vector<Point>& points) {
    if (table.points().size() != points.size()) {
        qWarning("The table has %zu points, not %zu", table.points().size(), points.size());
        return false;
    }
    return std::ranges::equal(table.points(), points, [](Point a, Point b) {
        return (a.x == b.x || near(a.x, b.x, 1e-4)) && near(a.y, b.y, 1e-4);
    });
}

/// Returns the mean energy in eV of the ionising photons, from plain sums over λ ≤ 911.65 Å.
double meanEnergy(const Table& spectrum) {
    double photons = 0;
    double energy = 0;
    for (int i = 0; i < 9116; ++i) {
        const double wavelength = 0.1 * i + 0.1;
        photons += spectrum.at(wavelength);
        energy += spectrum.at(wavelength) * 12398.42 / wavelength;
    }
    return energy / photons;
}

ImportedTable importedText(const std::string& text, TableKind kind, const TableChoices& choices = {}) {
    const RawTable raw = parseRawTable(text);
    const TableReading reading = guessReading(raw, kind, choices);
    return reading.doubt ? throw InputError(*reading.doubt) : importedTable(raw, kind, reading);
}

template <class Read>
std::string refusalOf(Read read) {
    try {
        read();
    } catch (const InputError& error) {
        return error.what();
    }
    return "it was accepted";
}

} // namespace

class AstronomyTableTest : public QObject {
    Q_OBJECT

    std::vector<std::string> notices_;

    Table read(const QString& name, TableKind kind, const TableChoices& choices = {}) {
        notices_.clear();
        return importTable(folder + "/" + name, kind, notices_, choices).table;
    }

private slots:
    void densityProfilesAreRead_data() {
        QTest::addColumn<int>("unused");
        for (const char* name : {"title-swaps-columns.txt", "title-says-log.txt", "comment-below-header.txt",
                                 "density.ecsv", "ipac.tbl", "cds.txt", "cloudy-overview.ovr", "temperature-taken.csv",
                                 "electrons-taken.csv", "line-break-in-a-cell.csv"}) {
            QTest::newRow(name) << 0;
        }
    }

    void densityProfilesAreRead() { QVERIFY(holds(read(QTest::currentDataTag(), TableKind::Density), halo)); }

    void spectraHaveTheirMeanEnergy_data() {
        QTest::addColumn<double>("ev");
        for (const char* name :
             {"title-with-commas.txt", "nu-f-nu.csv", "lambda-f-lambda.csv", "cloudy-continuum.con"}) {
            QTest::newRow(name) << 21.14;
        }
        for (const char* name :
             {"spectrum.ecsv", "nu-inside-a-word.csv", "energy-unit.csv", "flux-lambda.csv", "plain-flux.txt",
              "starburst99-one-age.txt", "frequency-taken.txt", "wide-brackets.csv"}) {
            QTest::newRow(name) << 18.80;
        }
        for (const char* name : {"astropy-printed.txt", "intensity.csv", "rydberg-or-hertz.txt", "cloudy-sed.sed"}) {
            QTest::newRow(name) << 25.33;
        }
        QTest::newRow("noise-below-zero.csv") << 18.77;
    }

    void spectraHaveTheirMeanEnergy() {
        QFETCH(const double, ev);
        QVERIFY(near(meanEnergy(read(QTest::currentDataTag(), TableKind::Spectrum)), ev, 1e-3));
        const QString said =
            QRegularExpression("mean ionising energy of (.*?) eV").match(notices_.at(0).c_str()).captured(1);
        QVERIFY(near(said.toDouble(), ev, 3e-3));
    }

    void lightCurvesAreRead() {
        std::vector<Point> flare{{0, 0.2}, {0.5, 0.7}, {1.2, 1}, {2, 0.6}, {3.1, 0.3}, {4, 0.1}};
        QVERIFY(holds(read("magnitudes.csv", TableKind::LightCurve), flare));
        QVERIFY(holds(read("photon-rate.csv", TableKind::LightCurve), flare));
        std::ranges::for_each(flare, [](Point& point) { point.x *= 100 / 365.25e6; });
        QVERIFY(holds(read("days.csv", TableKind::LightCurve), flare));
    }

    void starburst99sIonisingPhotonsAreALightCurve() {
        const std::string text =
            " MODEL DESIGNATION: toy\n NUMBER OF IONIZING PHOTONS\n"
            " .1E+07 52.0 -0.4 51.0 -1.0 48.0 -4.0 42.0\n .5E+07 51.0 -1.0 49.0 -2.0 47.0 -5.0 41.8\n";
        QVERIFY(holds(importedText(text, TableKind::LightCurve).table, {{1, 1}, {5, 0.1}}));
    }

    void theNoticeNamesWhatWasRead() {
        read("electrons-taken.csv", TableKind::Density);
        QCOMPARE(notices_.at(0).c_str(),
                 "electrons-taken.csv: Read 6 rows of “n_Htot [cm-3]” in cm⁻³ against “r [kpc]” in kpc.");
        read("noise-below-zero.csv", TableKind::Spectrum);
        QVERIFY(mentions(notices_.at(0), "noise"));
        QVERIFY(mentions(importedText("halo 7 at z 3\n1 2\n2 1\n", TableKind::Density).account,
                         "Line 1 was taken for a title"));
    }

    void whatIsUncertainIsRefusedWithItsCause() {
        const auto ofFile = [this](const char* name, TableKind kind) { return refusalOf([&] { read(name, kind); }); };
        QVERIFY(mentions(ofFile("mass-density.ecsv", TableKind::Density), "“g / cm3” does not fit"));
        QVERIFY(mentions(ofFile("first-row-dropped.tsv", TableKind::Density), "line 2: "));
        QVERIFY(mentions(ofFile("several-ages.txt", TableKind::Spectrum), "2 blocks with “time [yr]”"));
        QVERIFY(mentions(ofFile("redshift-grid.txt", TableKind::Spectrum), "“redshift” = 0, 1.5, 3"));
        for (const auto& [text, kind, cause] : std::vector<std::tuple<const char*, TableKind, const char*>>{
                 {"r,alpha,beta\n1,2,3\n2,3,4", TableKind::Density, "the columns are 1 “r”, 2 “alpha”, 3 “beta”"},
                 {"r,temperature\n1,2\n2,3", TableKind::Density, "which column holds the density"},
                 {"r,inner [cm-3],outer [cm-3]\n1,2,3\n2,3,4", TableKind::Density, "which column"},
                 {"# The radius is in pc here\n1 2\n2 3", TableKind::Density, "speaks of pc"},
                 {"# distances are in pc\nr,n\n1,2\n2,3", TableKind::Density, "speaks of pc"},
                 {"\\begin{tabular}{cc}\nr & n \\\\\n1 & 2 \\\\\n\\end{tabular}", TableKind::Density,
                  "line 1: this is LaTeX"},
                 {"<?xml version='1.0'?>\n<VOTABLE/>", TableKind::Density, "line 1: this is XML"},
                 {"r,rho\n1,2e-26\n2,1e-26", TableKind::Density, "a mass density"},
                 {"0 3\n3e21 2\n6e21 1", TableKind::Density, "it may be in cm"},
                 {"0 1\n3e6 0.5\n6e6 0.2", TableKind::LightCurve, "in yr or s"},
                 {"0 1 2 3\n0.4 0.3 0.2 0.1", TableKind::Density, "on its side"},
                 {"t_Myr,V\n1,17\n2,18", TableKind::LightCurve, "magnitudes"},
                 {"# Quasar with F_nu falling, as photon counts\n100 2\n200 3", TableKind::Spectrum,
                  "energy or photons"},
                 {"nu,F_nu\n1,2\n2,3", TableKind::Spectrum, "too small for hertz"},
                 {"wavelength,Continuum\n100,2\n200,3", TableKind::Spectrum, "energy or photons"},
                 {"# The flux of a star\n100 2\n200 3", TableKind::Spectrum, "energy or photons"},
                 {"wavelength,F_nu [erg/s/A]\n100,2\n200,3", TableKind::Spectrum, "disagree"},
                 {"wavelength,flux [furlong]\n100,2\n200,3", TableKind::Spectrum, "not known"}}) {
            const std::string refusal = refusalOf([t = text, k = kind] { importedText(t, k); });
            QVERIFY2(mentions(refusal, cause), text);
        }
    }

    void aHeadingSaysWhatASpectrumHolds() {
        using enum Ordinate;
        for (const auto& [heading, ordinate] :
             std::vector<std::pair<std::string, Ordinate>>{{"flux", EnergyPerWavelength},
                                                           {"Flux [1e-17 erg/cm^2/s/Ang]", EnergyPerWavelength},
                                                           {"f [10^-17 erg s^-1 cm^-2 Å^-1]", EnergyPerWavelength},
                                                           {"B [W m-3]", EnergyPerWavelength},
                                                           {"L [Lsun/A]", EnergyPerWavelength},
                                                           {"stellar_flam", EnergyPerWavelength},
                                                           {"flux [erg/s cm2 A]", EnergyPerWavelength},
                                                           {"S [mJy]", EnergyPerFrequency},
                                                           {"J [erg/s/cm**2/Hz/sr]", EnergyPerFrequency},
                                                           {"log L_nu", EnergyPerFrequency},
                                                           {"F [keV/cm2/s/keV]", EnergyPerFrequency},
                                                           {"AB mag", EnergyPerFrequency},
                                                           {"νLν", EnergyPerLogarithm},
                                                           {"model [keV^2 cm^-2 s^-1 keV^-1]", EnergyPerLogarithm},
                                                           {"nu*F_nu", EnergyPerLogarithm},
                                                           {"photon flux", AsItStands},
                                                           {"flux [ph / (Angstrom s cm2)]", AsItStands},
                                                           {"N_lambda", AsItStands},
                                                           {"dN/dE", PhotonsPerEnergy},
                                                           {"flux_mJy", EnergyPerFrequency},
                                                           {"flux_erg_s_cm2_Hz", EnergyPerFrequency},
                                                           {"FLUX [PHOTLAM]", AsItStands},
                                                           {"E^2 dN/dE", EnergyPerLogarithm},
                                                           {"photons/eV", PhotonsPerEnergy},
                                                           {"photons per nm", AsItStands},
                                                           {"rate [1 / (keV s cm2)]", PhotonsPerEnergy}}) {
            const TableReading reading =
                guessReading(parseRawTable("wavelength;" + heading + "\n100;1\n200;2"), TableKind::Spectrum);
            QVERIFY2(!reading.doubt, heading.c_str());
            QVERIFY2(reading.ordinate == ordinate, heading.c_str());
        }
    }

    void otherFormsOfTheFormatsAreRead() {
        for (const char* text :
             {"# %ECSV 1.0\n# ---\n# datatype:\n# - {name: id, datatype: string}\n# - name: r\n#   "
              "unit: pc\n#   datatype: float64\n"
              "# - {name: n, datatype: float64, description: 'of gas',\n#   unit: dex(1 / m3)}\n# "
              "delimiter: ','\nid,r,n\na,1000,6\nb,2000,5\n",
              "\\fixlen = T\n\\ a remark\n|name  |r   |n     |\n|char  |real|real  |\n|      |kpc "
              "|cm-3  |\n a b    1    1\n c d    2    0.1\n",
              "Byte-by-byte Description of file: t.dat\n------\n Bytes Format Units Label "
              "Explanations\n------\n 1- 2 A2 --- ID Name\n"
              " 3 I1 10+3pc r Radius\n 4- 7 F4.1 [cm-3] nH Density\n 9-11 F3.1 [cm-3] e_nH "
              "Error\n------\nNote (1): made up\n------\nab1 0.0 0.1\ncd2-1.0 0.1\n",
              "# r n\n# Units: pc, cm^-3\n1000 1\n2000 0.1\n", "|  r |  nH  |\n 1.0  1.0e-00\n 2.0  10.0e-02\n",
              "# an RDB table\nid\tr_pc\tn_cm3\n4S\t10N\tN\na b\t1000\t1\nc\t2000\t0.1\n",
              "   r_pc  n_cm3\n0  1000    1.0\n1  2000    0.1\n", "\"r_pc\" \"n_cm3\"\n\"1\" 1000 1\n\"2\" 2000 0.1\n",
              "r_kpc,N_H,n_H\n1,1e20,1\n2,1e20,0.1\n",
              "<Table length=2>\n   r       n   \n   pc   1 / cm3\nfloat64 float64\n------- "
              "-------\n 1000.0     1.0\n 2000.0     0.1\n"}) {
            QVERIFY2(holds(importedText(text, TableKind::Density).table, {{1, 1}, {2, 0.1}}), text);
        }
        QVERIFY(holds(importedText("0,1\n0.0,0.5\n2.0,0.1", TableKind::Density).table, {{0, 0.5}, {2, 0.1}}));
        const std::string iterated = "#depth\tTe\thden\n1e21\t5\t1\n2e21\t5\t1\n###########\n1e21\t6\t3\n2e21\t7\t3\n";
        QCOMPARE(importedText(iterated, TableKind::Density, {.block = "2"}).table.largest(), 3);
    }

    void aFormat1FileWithTheseEntriesAndUnitsOpens() {
        const Scenario scenario = readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-tables.toml").scenario;
        QVERIFY(holds(scenario.gas.table, halo));
        QCOMPARE(scenario.sources.at(1).spectrum.table.points().size(), 6U);
        QVERIFY(near(scenario.duration(), 400 * 86400, 1e-12));
        QVERIFY(near(scenario.sources[0].on.cgs(), 43200, 1e-12));
        const std::vector<Quantity>& lines = scenario.sources[0].spectrum.wavelengths;
        QVERIFY(near(lines.at(0).in(Unit::Angstrom), 455.63, 1e-4));
        QVERIFY(near(lines.at(1).in(Unit::Angstrom), 299.79, 1e-4));
    }

    void aSettingNamesTheColumnsUnitsAndBlock() {
        const auto with = [](const std::string& setting) {
            Scenario scenario = example("b");
            TableFolder tables{folder};
            applySetting(scenario, "source.1.spectrum.kind=table");
            applySetting(scenario, setting, &tables);
            return scenario;
        };
        QCOMPARE(with(R"(gas.table={file="electrons-taken.csv", y="n_e"})").gas.table.largest(), 0.0024);
        QVERIFY(holds(with(R"(gas.table={file="outside-the-domain.txt", x=1, x_unit="cm"})").gas.table, halo));
        QVERIFY(mentions(noticesFor(with("gas.table=outside-the-domain.txt")).at(0).text, "outside the domain"));
        const auto energyOf = [&](const std::string& choices) {
            return meanEnergy(with("source.1.spectrum.table={" + choices + "}").sources[0].spectrum.table);
        };
        QVERIFY(near(energyOf(R"(file="redshift-grid.txt", block=1.5)"), 25.33, 1e-3));
        QVERIFY(near(energyOf(R"(file="several-ages.txt", block="3 Myr", y="stellar")"), 18.8, 0.03));
        QVERIFY(near(energyOf(R"(file="flux-lambda.csv", y_unit="F_nu")"), 25.33, 1e-3));
        QVERIFY(mentions(refusalOf([&] { energyOf(R"(file="several-ages.txt", block=7)"); }), "no block “7”"));
        QVERIFY(mentions(refusalOf([&] { energyOf(R"(file="intensity.csv", y="K")"); }), "no column “K”"));
        QVERIFY(mentions(refusalOf([&] { energyOf(R"(file="intensity.csv", colour=1)"); }), "cannot use “colour”"));
        TableFolder tables{folder};
        QVERIFY(holds(parseScenario("[gas.table]\nfile = 'outside-the-domain.txt'\nx_unit = 'cm'", &tables).gas.table,
                      halo));
    }
};

QTEST_GUILESS_MAIN(AstronomyTableTest)
#include "astronomy_table_test.moc"
