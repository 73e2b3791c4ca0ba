#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/io/examples.h"
#include "core/io/scenario_reader.h"
#include "core/io/scenario_writer.h"
#include "core/io/text_file.h"
#include "core/parameters/values.h"
#include "tests/io/printing.h"
#include "tests/scenarios.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace ionfront;

class ScenarioTest : public QObject {
    Q_OBJECT

private slots:
    void quantitiesAreReadAsPeopleWriteThem() {
        const std::vector<std::pair<const char*, Quantity>> cases{
            {"3e5", {3e5, Unit::Kiloparsec}},
            {"2,5", {2.5, Unit::Kiloparsec}},
            {" 500 pc ", {500, Unit::Parsec}},
            {"4Ma", {4, Unit::Megayear}},
            {"1e-4 cm-3", {1e-4, Unit::PerCubicCentimetre}},
            {"1.0D-04 /cm3", {1e-4, Unit::PerCubicCentimetre}},
            {"4.74×10⁻⁵ cm⁻³", {4.74e-5, Unit::PerCubicCentimetre}},
            {"10⁵ photons/cm²/s", {1e5, Unit::PerSquareCentimetreSecond}},
            {"13.6eV", {13.6, Unit::ElectronVolt}},
            {"912 Å", {912, Unit::Angstrom}}};
        for (const auto& [text, expected] : cases) {
            QCOMPARE(parseQuantity(text, expected.unit == Unit::Parsec ? Unit::Kiloparsec : expected.unit), expected);
        }
        for (const char* text : {"", "nan", "inf", "1e999", "1,500", "1.2.3", "3 Myr", "-", "10^"}) {
            QVERIFY_THROWS_EXCEPTION(InputError, parseQuantity(text, Unit::Kiloparsec));
        }
    }

    void badInputNamesTheKeyAndTheLine_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("message");
        QTest::newRow("malformed") << "[gas]\nambient = 1e-4 cm" << "line 2: “ambient = 1e-4 cm” is not valid TOML";
        QTest::newRow("unknown") << "[gas]\n\nambeint = 1"
                                 << "line 3: gas.ambeint: unknown key; the nearest known key is “ambient”";
        QTest::newRow("unit") << "[domain]\nlength = '3 Myr'" << "line 2: domain.length: the unit “Myr” does not fit";
        QTest::newRow("negative") << "[[gas.clump]]\n[[gas.clump]]\npeak = -1"
                                  << "line 3: gas.clump.2.peak: must not be negative";
        QTest::newRow("nan") << "[gas]\nambient = nan" << "line 2: gas.ambient: must be a finite number";
        QTest::newRow("order") << "[[source]]\non = 2\noff = 1"
                               << "line 3: source.1.off: off (1 Myr) must come after on (2 Myr)";
        QTest::newRow("newer") << "\nformat = 2\nfuture = 1" << "line 2: format: format 2 needs a newer Ionfront";
        QTest::newRow("type") << "[domain]\ncells = true" << "line 2: domain.cells: expected a whole number";
        QTest::newRow("cells") << "[domain]\ncells = 1e12" << "line 2: domain.cells: must be at most 1e5";
        QTest::newRow("steps") << "[domain]\nsteps = 0" << "line 2: domain.steps: must be at least 1";
        QTest::newRow("clumps") << QString("[[gas.clump]]\n").repeated(101)
                                << "line 1: gas.clump: there may be at most 100";
        QTest::newRow("sources") << QString("[[source]]\n").repeated(65) << "line 1: source: there may be at most 64";
        QTest::newRow("table") << "[gas]\ntable = [[0, 1], [1, -1]]"
                               << "line 2: gas.table: point 2 has a negative value";
        QTest::newRow("foreign") << "[[source]]\nrate = 1e48" << "line 2: source.1.rate: a source in a slab has a flux";
        QTest::newRow("nested") << QString("a.").repeated(100000) + "a = 1" << "line 1: nested more than 8 deep";
    }

    void badInputNamesTheKeyAndTheLine() {
        QFETCH(const QString, text);
        QFETCH(const QString, message);
        try {
            parseScenario(text.toStdString());
            QFAIL("it was accepted");
        } catch (const InputError& error) {
            QCOMPARE(QString(error.what()).left(message.size()), message);
        }
    }

    void omittedKeysAreModelB() {
        Scenario b = loadExample("b");
        b.title = b.notes = "";
        QCOMPARE(parseScenario("[[source]]"), b);
    }

    void savingKeepsUnitsDigitsAndText() {
        Scenario scenario = loadExample("b3");
        scenario.notes = "\"quoted\" \\ <b>é</b>\n\tsecond line";
        scenario.gas.ambient = {1.0 / 3e7, Unit::PerCubicMetre};
        for (const char* setting :
             {"gas.table=[[0, 0.1], [3.000000000000001, 1e-30]]", "domain.steps=1e6", "source.1.off=500 kyr",
              "source.1.repeat=1", "source.1.position=2,5",
              "source.1.spectrum={wavelengths=['20 eV', 422], weights=[1, 2]}", "physics.light_speed=0.1 c"}) {
            applySetting(scenario, setting);
        }
        QCOMPARE(scenario.sources[0].off.value(), Quantity({500, Unit::Kiloyear}));
        QCOMPARE(parseScenario(scenarioText(scenario)), scenario);
    }

    void filesFromNotepadOpen() {
        const QTemporaryDir folder;
        const QString text = QString::fromStdString(scenarioText(loadExample("b3"))).replace("\n", "\r\n");
        for (const auto encoding : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            writeFile(folder.filePath("a.toml"),
                      QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text)).toStdString());
            QCOMPARE(readScenario(folder.filePath("a.toml")).scenario, loadExample("b3"));
        }
    }

    void aLegacyCodePageIsRefusedWithItsLine() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.toml"), "format = 1\r\ntitle = 'Str\xF6mgren'\r\n");
        try {
            readScenario(folder.filePath("a.toml"));
            QFAIL("it was read");
        } catch (const InputError& error) {
            QVERIFY2(QString(error.what()).contains("line 2: the text is not UTF-8"), error.what());
        }
    }

    void anEmptyFileIsNoScenario() {
        const QTemporaryDir folder;
        writeFile(folder.filePath("a.toml"), "\n");
        QVERIFY_THROWS_EXCEPTION(InputError, readScenario(folder.filePath("a.toml")));
    }

    void scenariosOfFormat1OpenWhole() {
        QString keysUsed;
        for (const QString name : {"format-1.toml", "format-1-sphere.toml"}) {
            const QString path = IONFRONT_SOURCE_DIR "/tests/data/" + name;
            const QString original = QString::fromStdString(readTextFile(path));
            QStringList saved = QString::fromStdString(scenarioText(readScenario(path).scenario)).split('\n');
            // Later versions may add keys between the lines of the original.
            for (const QString& line : original.split('\n').sliced(1)) {
                QVERIFY2(saved.contains(line), qPrintable(line));
                saved = saved.sliced(saved.indexOf(line) + 1);
            }
        }
        for (const QFileInfo& file : QDir(IONFRONT_SOURCE_DIR "/tests/data").entryInfoList({"format-1*.toml"})) {
            keysUsed += QString::fromStdString(readTextFile(file.filePath()));
        }
        for (const Parameter& parameter : parameterTable()) {
            QVERIFY2(keysUsed.contains("\n" + QString::fromUtf8(parameter.name) + " = "), parameter.name.data());
        }
    }

    void combinationsWithNoMeaningAreRefusedWithTheReason() {
        for (const auto& [text, reason] :
             {std::pair{"[gas]\nhelium = 0.1", "helium needs physics.cross_section"},
              {"[physics]\nheating = true", "says nothing about cooling"},
              {"[domain]\ngeometry = 'spherical'\n[physics]\nsource_function = 1", "no other geometry has"},
              {"[domain]\ngeometry = 'spherical'\n[[source]]\nposition = 2", "sits at the centre"}}) {
            try {
                parseScenario(text);
                QFAIL(text);
            } catch (const InputError& error) {
                QVERIFY2(QString(error.what()).contains(reason), error.what());
            }
        }
    }

    void theReferenceGivesEveryKeyWithItsDefault() {
        QFile page(IONFRONT_SOURCE_DIR "/docs/reference.md");
        QVERIFY(page.open(QIODevice::ReadOnly));
        const QString text = page.readAll();
        for (const Parameter& parameter : parameterTable()) {
            const QString key = QString::fromStdString(Address{&parameter}.key()).replace(".1.", ".N.");
            const QString row = text.section("| `" + key + "` |", 1).section('|', 0, 0).remove('`').trimmed();
            const Address address{&parameter};
            const Value value = address.get({.gas = {.clumps = {Clump{}}}, .sources = {Source{}}});
            QVERIFY2(text.contains("| `" + key + "` |"), qPrintable(key));
            QVERIFY2(unloaded(parameter) ? row.isEmpty()
                                         : parseValue(address, row.toStdString(), parameter.unit) == value,
                     qPrintable(key));
        }
    }
};

QTEST_GUILESS_MAIN(ScenarioTest)
#include "scenario_test.moc"
