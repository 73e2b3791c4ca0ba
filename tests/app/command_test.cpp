#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

class CommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString output_;

    int run(const QString& arguments) {
        QProcess process;
        process.setProcessEnvironment(QProcessEnvironment()); // no display
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.setWorkingDirectory(folder_.path());
        process.start(IONFRONT_PROGRAM, QProcess::splitCommand(arguments));
        process.waitForFinished(-1);
        output_ = process.readAll();
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    QByteArray read(const QString& name) {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll().trimmed() : QByteArray();
    }

private slots:
    void answers_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("text");
        QTest::newRow("--help") << 0 << "ionfront run SCENARIO";
        QTest::newRow("run --help") << 0 << "--times";
        QTest::newRow("--version") << 0 << "ionfront 0.";
        QTest::newRow("examples") << 0 << "\nb4               Model b4";
        QTest::newRow("--example b") << 1 << "no display";
        QTest::newRow("--nonsense") << 2 << "nonsense";
        QTest::newRow("run --example b") << 2 << "--out";
        QTest::newRow("run --example z --out o") << 2 << "no example “z”";
        QTest::newRow("run missing.toml --out o") << 2 << "missing.toml: cannot be read";
        QTest::newRow("run --example b --out o --times 9") << 2 << "--times: “9” lies outside";
        QTest::newRow("run --example b --out o --set gas.ambient=-1") << 2 << "gas.ambient: must not be negative";
        QTest::newRow("run --example b --out o --set source.2.flux=1") << 2 << "no source 2";
        QTest::newRow("run --example b --out o --set source.1.flx=1") << 2 << "“source.1.flux”";
    }

    void answers() {
        QFETCH(const int, status);
        QFETCH(const QString, text);
        QCOMPARE(run(QTest::currentDataTag()), status);
        QVERIFY2(output_.contains(text), qPrintable(output_));
        QVERIFY(!QFile::exists(folder_.filePath("o")));
    }

    void runWritesItsFilesAndTheirScenarioRepeatsIt() {
        QCOMPARE(run("run --example c --set source.1.flux=3e5 --set domain.cells=200 --times 0,1 --out d/first"), 0);
        const QList<QByteArray> fields = read("d/first/fields.csv").split('\n');
        QCOMPARE(fields.size(), 401);
        QCOMPARE(fields[0], "t_Myr,x_kpc,Ntot_cm3,N0_cm3,dN0dt_cm3_s,I_cm2_s");
        QVERIFY(fields[1].startsWith("0,0.05,0.001,0.001,-"));
        QVERIFY(std::abs(fields[201].split(',')[3].toDouble() / 4.2323715e-07 - 1) < 1e-3); // model d's reference
        const QList<QByteArray> history = read("d/first/history.csv").split('\n');
        QCOMPARE(history.size(), 602);
        QCOMPARE(history[0], "t_Myr,front_kpc,neutral_column_cm2");
        QCOMPARE(history[1], "0,,6.17135516298e+19");
        QVERIFY(std::abs(history.last().split(',')[1].toDouble() / 12.27 - 1) < 0.01); // I t / N, less recombination
        QVERIFY(QJsonDocument::fromJson(read("d/first/summary.json"))["photon_budget_error"].toDouble(1) < 1e-8);

        QCOMPARE(run("run d/first/scenario.toml --times 0,1 --out second"), 0);
        QCOMPARE(read("second/fields.csv"), read("d/first/fields.csv"));
        QCOMPARE(run("run --example a --out second/fields.csv/below"), 1);
    }
};

QTEST_GUILESS_MAIN(CommandTest)
#include "command_test.moc"
