#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/io/scenario_reader.h"
#include "core/io/table_file.h"
#include "tests/io/printing.h"

#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <clocale>
#include <random>

using namespace ionfront;

namespace {

QString sample(const QString& name) {
    return IONFRONT_SOURCE_DIR "/tests/data/tables/" + name;
}

Table tableIn(std::string_view text, TableKind kind = TableKind::Density) {
    const RawTable raw = parseRawTable(text);
    const TableReading reading = guessReading(raw, kind);
    return reading.doubt ? throw InputError(*reading.doubt) : importedTable(raw, kind, reading).table;
}

std::string mutated(std::string text, std::mt19937& engine) {
    constexpr std::string_view alphabet = "0123456789.,;eEdD+-^x#%\"'[]()/ \t\n\xC3\xA5\xE2\x81\xBB";
    for (unsigned edits = 1 + engine() % 3; edits > 0 && !text.empty(); --edits) {
        text.replace(engine() % text.size(), engine() % 3, engine() % 3, alphabet[engine() % alphabet.size()]);
    }
    return text;
}

} // namespace

/// These tests run in a German locale if the system has one, since its decimal comma must not affect the reading.
class TableTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

private slots:
    void initTestCase() {
        QLocale::setDefault(QLocale::German);
        if (std::setlocale(LC_ALL, "de_DE.UTF-8") == nullptr) {
            qInfo("There is no German C locale here; only Qt's is German.");
        }
    }

    void theSamplesAllHoldTheSamePoints() {
        const Table expected({{0, 1e-4}, {4, 1.25e-4}, {9.5, 8.5e-4}, {10.5, 1.1e-3}, {13, 2e-4}, {20, 5e-5}});
        for (const QString name : {"clean.csv", "fortran.dat", "log-density.csv", "no-header.txt",
                                   "spreadsheet-bom.csv", "spreadsheet-german.csv", "spreadsheet-utf16.txt"}) {
            std::vector<std::string> notices;
            QVERIFY2(importTable(sample(name), TableKind::Density, notices).table == expected, qPrintable(name));
            const bool assumed = !notices.empty() && notices.back().ends_with("kpc and cm^-3 were assumed.");
            QCOMPARE(assumed, name == "no-header.txt");
        }
    }

    void aFileIsReadAsPeopleSaveIt_data() {
        QTest::addColumn<QString>("text");
        const auto add = [](const char* name, const char* text) { QTest::newRow(name) << text; };
        add("quotes", "\"x, kpc\",\"n [cm-3]\"\n\"0\",\"0,01\"\n\"1,5\",\"1e-100\"\n");
        add("spaces and decimal commas", "x n\n0,0 0,01\n1,5 1e-100\n");
        add("a comma and a space", "0, 0.01\n1.5, 1e-100\n");
        add("aligned by tabs", "x (kpc)\t\tn (cm-3)\n0\t\t\t0.01\n1.5\t\t1e-100\n");
        add("Fortran", " 2\n 0.0D+00 1.0D-02\n 1.5D+00 1.0-100\n");
        add("a title with numbers", "z = 7.0, box 100 Mpc\n\nR (pc)  log n (cm^-3)\n0 -2\n1500 -100\n");
        add("comments and empty rows", "% made today\nx_kpc;n_cm3\n;\n0;0.01 # first\n// gap\n\n1.5;1e-100\n;;\n");
        add("a header behind #",
            "# one sight line\n# x [Mpc] n [m^-3]\n# more words here than columns\n0 1e4\n0.0015 1e-94\n");
        add("listed columns", "# Column 1: radius in pc\n# Column 2: temperature\n# Column 3: density [cm^-3]\n0 5 "
                              "0.01\n1500 5 1e-100\n");
        add("units in a second row", "x,n\npc,cm^-3\n0,0.01\n1500,1e-100\n");
        add("dashes in a second row", "x_pc,n\n-,[-]\n0,0.01\n1500,1e-100\n");
        add("pandas' index", ",x,n\n0,0,0.01\n1,1.5,1e-100\n");
        add("pandas with no names", ",0,1\n0,0,0.01\n1,1.5,1e-100\n");
        add("R's row names", "\"x\",\"n\"\n\"1\",0,0.01\n\"2\",1.5,1e-100\n");
        add("other columns, swapped", "T_K,note,nH_cm3,r_pc\n5,near,0.01,0\n,,1e-100,1500\n");
        add("descending", "x,n\n1.5,1e-100\n0,0.01\n");
        add("a rule under the header", "| x | n |\n|---|---|\n| 0 | 0.01 |\n| 1.5 | 1e-100 |\n");
        add("a scaled unit", "x [10^3 pc],n (1e-2 cm^-3)\n0,1\n1.5,1e-98\n");
        for (const char* heading :
             {"LOG10(N/CM^-3)", "log10(n_H [cm^-3])", "lg n", "lognH", "log₁₀ n (cm⁻³)", "n [log cm-3]",
              "density_log10", "$\\log_{10}(n / \\rm cm^{-3})$", "log(n) [1/cm3]"}) {
            QTest::newRow(heading) << QString("X/KPC;%1\n0;−2\n1.5;-100\n").arg(heading);
        }
        add("natural logarithms", "x in kpc,ln(n)\n0,-4.605170185988091\n1.5,-230.25850929940458\n");
    }

    void aFileIsReadAsPeopleSaveIt() {
        QFETCH(const QString, text);
        QCOMPARE(tableIn(text.toStdString()), Table({{0, 0.01}, {1.5, 1e-100}}));
    }

    void anyEncodingAndLineEndingWillDo() {
        for (const QString end : {"\n", "\r\n", "\r"}) {
            const QString text = QStringList{"Größe", "λ (Å);photons", "100;1", "900;2"}.join(end);
            for (const QByteArray& bytes :
                 {text.toUtf8(), QByteArray(QStringEncoder(QStringConverter::Utf16LE)(text)),
                  QByteArray(QStringEncoder(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom)(text)),
                  QString(text).replace("λ", "lambda").toLatin1()}) {
                std::vector<std::string> notices;
                writeFile(folder_.filePath("a.csv"), bytes.toStdString());
                QCOMPARE(importTable(folder_.filePath("a.csv"), TableKind::Spectrum, notices).table,
                         Table({{100, 1}, {900, 2}}));
                QCOMPARE(notices.size(), 1U);
                QVERIFY2(notices[0].find("assumed") == std::string::npos, notices[0].c_str());
            }
        }
    }

    void whatIsBrokenOrAmbiguousNamesItsLine_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QString& text, const char* message) {
            QTest::newRow(name) << text << message;
        };
        add("a gap", "x,n\n0,1\n\n2,\n3,1\n", "line 4: column 2 is empty");
        add("a broken first row", "O.5,1\n1,1\n2,1\n", "line 1: column 1 holds “O.5”");
        add("a short first row", "x n\n0\n1 1\n2 1\n", "line 2: there are 1 fields");
        add("a footer", "x,n\n0,1\n1,1\nTotal,2\n", "line 4: column 1 holds “Total”");
        add("a failed formula", "x,n\n0,1\n#N/A,1\n2,1\n", "line 3: column 1 holds “#N/A”");
        add("thousands", "x;n\n0;1\n1,500;1\n", "line 3: “1,500” is ambiguous");
        add("German thousands", "x;n\n0;0,1\n1.500;0,1\n", "line 3: “1.500” is ambiguous");
        add("bare decimal commas", "x,n\n0,5,1,5\n1,5,2,5\n", "line 2: there are 4 fields where the table has 2");
        add("order", "0 1\n2 1\n1 1\n", "line 3: 1 is out of order");
        add("negative", "x,n\n0,-4\n1,-3\n", "line 2: -4 is negative");
        add("overflow", "x,log n\n0,1\n1,400\n", "line 3: 400 is too large");
        add("proper over h", "x [pkpc/h],n\n0,1\n1,1\n", "line 1: in “x [pkpc/h]”, the unit “pkpc/h” does not fit");
        add("comoving density", "x,n [comoving cm^-3]\n0,1\n1,1\n", "line 1: in “n [comoving cm^-3]”");
        add("mass density", "x,rho_g_cm3\n0,1\n1,1\n", "line 1: in “rho_g_cm3”");
        add("an index or x", "0 5 1\n1 6 1\n2 7 1\n", "line 1: the first column may only count the rows");
        add("one row", "x,n\n0,1\n", "line 2: a table needs from 2");
        add("a long line", "0,1\n" + QString("1,").repeated(20000), "line 2: a line may be at most");
        add("too many rows", QString("0,1\n").repeated(1'002'000), "a table may have at most 1000000 rows");
    }

    void whatIsBrokenOrAmbiguousNamesItsLine() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        try {
            tableIn(text.toStdString());
            QFAIL("it was accepted");
        } catch (const InputError& error) {
            QCOMPARE(QString(error.what()).left(message.size()), message);
        }
    }

    void lightCurvesAndSpectraAreConverted() {
        QCOMPARE(guessKind(parseRawTable("Time [kyr],L [erg/s]\n0,1\n1,1")), TableKind::LightCurve);
        QCOMPARE(tableIn("Time [kyr],L [erg/s]\n0,2e40\n500,8e40", TableKind::LightCurve),
                 Table({{0, 0.25}, {0.5, 1}}));
        QCOMPARE(tableIn("wave_nm,F_lambda\n20,1\n80,1", TableKind::Spectrum), Table({{200, 0.25}, {800, 1}}));
        QCOMPARE(tableIn("wave_nm,L_nu (erg/s/Hz)\n20,1\n80,1", TableKind::Spectrum), Table({{200, 1}, {800, 0.25}}));
    }

    void aScenarioNamesTablesRelativeToItself() {
        QDir(folder_.path()).mkdir("data");
        QFile::copy(sample("no-header.txt"), folder_.filePath("data/gas.txt"));
        writeFile(folder_.filePath("a.toml"), "[gas]\ntable = 'data/gas.txt'");
        const ScenarioFile file = readScenario(folder_.filePath("a.toml"));
        QCOMPARE(file.scenario.gas.table.at(9.5), 8.5e-4);
        QCOMPARE(file.notices.size(), 1U);
        writeFile(folder_.filePath("a.toml"), "[gas]\n\ntable = '" + sample("broken-gap.csv").toStdString() + "'");
        try {
            readScenario(folder_.filePath("a.toml"));
            QFAIL("it was accepted");
        } catch (const InputError& error) {
            QVERIFY2(
                QString(error.what()).contains(QRegularExpression("line 3: gas.table: .*broken-gap.csv: line 4: ")),
                error.what());
        }
    }

    void aMillionRowsAreRead() {
        std::string text = "x_pc,n_cm3\n";
        for (int row = 0; row < 1'000'000; ++row) {
            text += std::to_string(row) + ",1e-4\n";
        }
        const Table table = tableIn(text);
        QCOMPARE(table.points().size(), 1'000'000U);
        QCOMPARE(table.points().back().x, 999.999);
    }

    /// A randomly edited table is either refused, or read as a sound table that has lost no more rows than were edited.
    void mutatedTablesAreReadOrRefused() {
        std::mt19937 engine(2005);
        int accepted = 0;
        for (const char* name :
             {"clean.csv", "fortran.dat", "log-density.csv", "no-header.txt", "spreadsheet-german.csv"}) {
            QFile file(sample(name));
            QVERIFY(file.open(QIODevice::ReadOnly | QIODevice::Text));
            const std::string original = file.readAll().toStdString();
            for (int i = 0; i < 3000; ++i) {
                const std::string text = mutated(original, engine);
                try {
                    const Table table = tableIn(text);
                    const QStringList lines = QString::fromLatin1(text).split('\n');
                    const QStringList rows = QString::fromLatin1(original).trimmed().split('\n').mid(
                        QString::fromLatin1(original).trimmed().count('\n') - 5);
                    const auto untouched =
                        std::ranges::count_if(rows, [&](const QString& row) { return lines.contains(row); });
                    QVERIFY2(table.fault().empty(), text.c_str());
                    QVERIFY2(std::ssize(table.points()) >= untouched, text.c_str());
                    ++accepted;
                } catch (const InputError& error) {
                    QVERIFY2(std::string_view(error.what()).starts_with("line "), error.what());
                }
            }
        }
        QCOMPARE_GT(accepted, 1000);
        QCOMPARE_LT(accepted, 14000);
    }

    /// A randomly edited quantity is either refused, or is finite and survives being written and read again.
    void mutatedQuantitiesAreReadOrRefused() {
        std::mt19937 engine(2005);
        int accepted = 0;
        for (const auto& [original, unit] : {std::pair{"4.74×10⁻⁵ cm⁻³", Unit::PerCubicCentimetre},
                                             {"1.0D-04 Mpc", Unit::Kiloparsec},
                                             {"2,5e3 Å", Unit::Angstrom},
                                             {"10^-100", Unit::None}}) {
            for (int i = 0; i < 10000; ++i) {
                const std::string text = mutated(original, engine);
                try {
                    const Quantity quantity = parseQuantity(text, unit);
                    QVERIFY2(std::isfinite(quantity.number), text.c_str());
                    QVERIFY2(info(quantity.unit).dimension == info(unit).dimension, text.c_str());
                    QVERIFY2(parseQuantity(exactText(quantity), unit) == quantity, text.c_str());
                    ++accepted;
                } catch (const InputError& error) {
                    QVERIFY2(std::string_view(error.what()).find("“") != std::string_view::npos, error.what());
                }
            }
        }
        QCOMPARE_GT(accepted, 2000);
        QCOMPARE_LT(accepted, 38000);
    }
};

QTEST_GUILESS_MAIN(TableTest)
#include "table_test.moc"
