#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/io/scenario_reader.h"
#include "core/io/scenario_writer.h"
#include "core/io/table_file.h"
#include "tests/io/printing.h"
#include "tests/scenarios.h"

#include <QTemporaryDir>
#include <QTest>

using namespace ionfront;
using namespace std::string_literals;

namespace {

Matrix matrixIn(const std::string& bytes) {
    const QTemporaryDir folder;
    writeFile(folder.filePath("plane"), bytes);
    Inquiry inquiry({}, {});
    const ImportedPlane plane = planeIn(DataFile(folder.filePath("plane"), {}), inquiry, {});
    refuseDoubts(inquiry.questions());
    return plane.matrix;
}

std::string npy(const std::string& type, const std::string& order, const std::string& shape, const QByteArray& hex) {
    const std::string header = "{'descr': '" + type + "', 'fortran_order': " + order + ", 'shape': " + shape + ", }\n";
    return "\x93NUMPY\1\0"s + static_cast<char>(header.size()) + '\0' + header + QByteArray::fromHex(hex).toStdString();
}

} // namespace

class MatrixTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormGivesTheSameMatrix() {
        for (const std::string& bytes :
             {"1 2  3\n4 5 6\n"s, "# cm^-3\r\n1, 2, 3\r\n\r\n4,5,6e0"s, "1,0;2;3\n4;5,0;6"s,
              "1,2,3,\n,,,\n4,5,6,\n,,,\n"s,
              "\xEF\xBB\xBF"
              "1\t2\t3\n\"4\"\t5\t6"s,
              npy("<f4", "False", "(2, 3)", "0000803f 00000040 00004040 00008040 0000a040 0000c040"),
              npy(">i2", "False", "(2, 3)", "0001 0002 0003 0004 0005 0006"),
              npy("|u1", "True", "(2, 3)", "01 04 02 05 03 06"),
              npy(">f8", "False", "(2, 3)",
                  "3ff0000000000000 4000000000000000 4008000000000000 4010000000000000 4014000000000000 "
                  "4018000000000000")}) {
            QVERIFY2(matrixIn(bytes) == Matrix(3, {1, 2, 3, 4, 5, 6}), bytes.c_str());
        }
    }

    void aMalformedMatrixIsRefusedWithThePlace() {
        for (const auto& [bytes, words] : {std::pair{"1 2\n3"s, "line 2 has 1 values"},
                                           {"1 2\n3 nan"s, "line 2, column 2"},
                                           {"x,y\n1,2"s, "no header"},
                                           {"1,,2"s, "line 1, column 2"},
                                           {"1,2\n3,"s, "line 2 has 1 values"},
                                           {"1 -0.5"s, "may be a contrast δ"},
                                           {"# none"s, "no values"},
                                           {npy("<f4", "False", "(1, 1, 1)", "00000000"), "two dimensions"},
                                           {npy("<c8", "False", "(1, 1)", "00"), "float32"},
                                           {npy("|O", "False", "(1, 1)", "00"), "never unpickled"},
                                           {npy("<f4", "False", "(9999999, 9999999)", "00"), "ends before"},
                                           {npy("<f4", "False", "(1, 1)", "0000c07f"), "row 1, column 1"},
                                           {npy("<i2", "False", "(1, 1)", "ffff"), "−1, which is no density"},
                                           {"\x93NUMPY\1"s, "within its header"}}) {
            try {
                matrixIn(bytes);
                QFAIL(words);
            } catch (const InputError& error) {
                QVERIFY2(QString(error.what()).contains(words), error.what());
            }
        }
    }

    void aSliceWithEveryKeyOpensAndSavesWhole() {
        const Scenario scenario = readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-slice.toml").scenario;
        QCOMPARE(scenario.gas.plane, Matrix(3, {1, 2, 3, 0, 0.5, 0}));
        QCOMPARE(scenario.gas.webSeed, 42);
        QVERIFY(scenario.sources.at(0).y);
        QCOMPARE(parseScenario(scenarioText(scenario)), scenario);
    }
};

QTEST_GUILESS_MAIN(MatrixTest)

#include "matrix_test.moc"
