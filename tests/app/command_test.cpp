#include "tests/near.h"
#include "tests/text_checks.h"

#include <QImage>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <fcntl.h>
#include <filesystem>
#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace ionfront;

class CommandTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QString output_;

    /// Runs the program and returns its exit status. `prepare` runs in the child, before the program.
    int run(const QString& arguments, const std::function<void()>& prepare = [] {}) {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* display : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(display);
        }
        environment.insert("LC_ALL", "de_DE.UTF-8");
        process.setProcessEnvironment(environment);
        process.setChildProcessModifier(prepare);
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
    void aSliceWritesItsPlanesByTimeThenYThenX() {
        QCOMPARE(run("run --example patch --set domain.cells=48 --times 0,300 --lyman-alpha --threads 1 --out slice"),
                 0);
        const QByteArrayList rows = read("slice/fields.csv").split('\n');
        QCOMPARE(rows.front(), "t_Myr,x_kpc,y_kpc,Ntot_cm3,N0_cm3,dN0dt_cm3_s,I_cm2_s,z");
        QCOMPARE(rows.size(), 1 + 2 * 48 * 36);
        QCOMPARE(rows[1].split(',')[2], rows[48].split(',')[2]);
        QCOMPARE(rows[1].split(',')[1], rows[49].split(',')[1]);
        QVERIFY(contains(read("slice/summary.json"), "final_ionised_area"));
        QVERIFY(lacks(read("slice/summary.json"), "budget"));
        QCOMPARE(run("run slice/scenario.toml --times 0,300 --out again"), 0);
        QCOMPARE(read("again/fields.csv"), read("slice/fields.csv"));
        QCOMPARE(
            run("figure --example patch --set domain.cells=48 --plot scene,21cm-plane,ionisation-time --out slice.pdf"),
            0);
        QCOMPARE(run("figure --example patch --set domain.cells=12 --plot budget --out slice.pdf"), 2);
        QCOMPARE(run("check --example two-bubbles --set domain.cells=48"), 0);
        QVERIFY(contains(output_, "Ionised share of the plane"));
    }

    void aSweepTakesListsAndTwoParameters() {
        QCOMPARE(run("sweep --example iliev2-helium --set domain.steps=20 --set domain.cells=40 --vary "
                     "gas.helium=0,0.08 --vary source.1.rate=1e48:4e48:3 --out two.csv"),
                 0);
        const QByteArrayList rows = read("two.csv").split('\n');
        QCOMPARE(rows.size(), 7);
        QVERIFY(startsWith(rows[0], "gas.helium,source.1.rate,"));
        QVERIFY(startsWith(rows[4], "0.08,2.5e+48,"));
        QVERIFY(contains(rows[0], "final_ion_temperature_K"));
        QVERIFY(contains(rows[0], "final_HeIII_front_kpc"));
        QCOMPARE(run("sweep --example b --vary gas.ambient=1,2 --vary gas.ambient=3,4 --out two.csv"), 2);
        QCOMPARE(run("run --example b --threads 0 --out o"), 2);
    }

    void aRunWithARedshiftWritesWhatTelescopesSee() {
        QCOMPARE(run("run --example reionisation --out z --times 300,600 --diagnostics --lyman-alpha"), 0);
        const QByteArrayList spectrum = read("z/lyman_alpha.csv").split('\n');
        QCOMPARE(spectrum.front(), "t_Myr,velocity_km_s,wavelength_A,optical_depth,transmission");
        QCOMPARE_LT(spectrum[1].split(',')[1].toDouble(), -600);
        QCOMPARE_GE(spectrum.back().split(',')[1].toDouble(), 3000);
        QVERIFY(endsWith(read("z/fields.csv").split('\n').front(), "t_total_Myr,Tb21_mK,z"));
        QVERIFY(read("z/history.csv").split('\n').front().contains("thomson_depth_so_far,z,star_formation"));
        QVERIFY(contains(read("z/summary.json"), "\"thomson_depth\": 0.0515"));
        QCOMPARE(run("sweep --example reionisation --vary source.1.escape_fraction=0.2:0.4:2 --out z.csv"), 0);
        QVERIFY(contains(read("z.csv"), "notices,thomson_depth"));
        QVERIFY(contains(read("z.csv"), ",0.0515"));
    }

    void answers_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("text");
        QTest::newRow("--help") << 0 << "ionfront run SCENARIO";
        QTest::newRow("run --help") << 0 << "--times";
        QTest::newRow("--version") << 0 << "ionfront 2.";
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
        QTest::newRow("run --example b --out o --plot front") << 2 << "--plot belongs to: figure";
        QTest::newRow("figure --example b --out o") << 2 << "must end in .pdf";
        QTest::newRow("figure --example b --out o --format eps") << 2 << "“eps” is not pdf";
        QTest::newRow("figure --example b --out f.png --dpi 30 --plot light,light-profile,light-history --view "
                      "light.range=1e3:1e5")
            << 0 << "Wrote f.png";
        QTest::newRow("figure --example b --out o.pdf --plot front --view front.legend.frnt=a")
            << 2 << "choose from fastest change, half ionised";
        QTest::newRow("figure --example reionisation --out f.svg --plot thomson")
            << 0 << "For your caption of thomson: Takes";
        QTest::newRow("figure --example b --out o.pdf --plot fornt") << 2 << "no plot “fornt”";
        QTest::newRow("figure --example b --out o.pdf --plot temperature") << 2 << "needs physics.heating";
        QTest::newRow("figure --example b --out o.pdf --plot light-ratio") << 2 << "add --pin";
        QTest::newRow("figure --example b --out o.pdf --size 30x20") << 2 << "do not fit";
        QTest::newRow("figure --example b --out o.pdf --view time=9") << 2 << "view time: lies outside";
        QTest::newRow("figure --example b --out o/f.svg") << 1 << "cannot write o/f.svg";
        QTest::newRow("run --example b --out o --lyman-alpha") << 2 << "needs cosmology.redshift";
        QTest::newRow("run --example quasar-z7.5 --out o --lyman-alpha --times 39") << 2 << "still in the gas";
        QTest::newRow("figure --example b --out o.pdf --plot 21cm") << 2 << "needs cosmology.redshift";
        QTest::newRow("check --example b3") << 0 << "Delay by clump 1";
        QTest::newRow("check --example iliev2 --set domain.cells=4") << 0 << "still depends on the grid";
        QTest::newRow("check") << 2 << "needs a scenario";
        QTest::newRow("check --example b --out o") << 2 << "--out belongs to";
        QTest::newRow("run --example a --out thin --times 0") << 0 << "everywhere at once";
        QTest::newRow("figure --example iliev1 --set gas.ambient=1 --out dense.svg")
            << 0 << "note: The grid is too coarse";
        QTest::newRow("sweep --example b --out o") << 2 << "--vary";
        QTest::newRow("sweep --example b --out o --vary gas.ambient=0:1:3:log") << 2 << "above zero";
        QTest::newRow("sweep --example b --out o --vary gas.ambient=-1:1:3") << 2 << "must not be negative";
        QTest::newRow("sweep --example b --out o --vary solver.scheme=0:1:2") << 2 << "is not a number";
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
        QVERIFY(startsWith(fields[1], "0,0.05,0.001,0.001,-"));
        QVERIFY(near(fields[201].split(',')[3].toDouble(), 4.2323715e-07, 1e-3)); // This is model d's reference.
        const QList<QByteArray> history = read("d/first/history.csv").split('\n');
        QCOMPARE(history.size(), 602);
        QVERIFY(startsWith(history[0], "t_Myr,front_kpc,neutral_column_cm2,front_count,"));
        QVERIFY(startsWith(history[1], "0,,6.17135516298e+19,0,"));
        QVERIFY(near(history.last().split(',')[1].toDouble(), 12.27, 0.01)); // It is I t / N, less recombination.
        QCOMPARE_LT(QJsonDocument::fromJson(read("d/first/summary.json"))["photon_budget_error"].toDouble(1), 1e-8);

        QCOMPARE(run("run d/first/scenario.toml --times 0,1 --out second"), 0);
        QCOMPARE(read("second/fields.csv"), read("d/first/fields.csv"));
        QCOMPARE(run("run --example a --out second/fields.csv/below"), 1);
    }

    void theSummaryHoldsEachClumpsPassage() {
        QCOMPARE(run("run --example b2 --times 4 --out clump"), 0);
        const QJsonValue clump = QJsonDocument::fromJson(read("clump/summary.json"))["clumps"][0];
        QVERIFY(near(clump["delay_Myr"].toDouble(), 0.967, 0.01));
        QCOMPARE_LT(clump["speed_inside_cm_s"].toDouble(), clump["speed_before_cm_s"].toDouble() / 10);
    }

    void theSummaryHasNoIntegerTooLargeToRead() {
        QCOMPARE(run("run --example c --times 4 --out large"), 0);
        QCOMPARE_GT(QJsonDocument::fromJson(read("large/summary.json"))["final_neutral_column_cm2"].toDouble(), 4e19);
        QVERIFY(!QString(read("large/summary.json")).contains(QRegularExpression(" \\d{16,}[,\n]")));
    }

    void aPageThatCannotBeMadeIsRefusedWithItsCause_data() {
        QTest::addColumn<QString>("cause");
        const auto refused = [](const char* arguments, const char* cause) { QTest::newRow(arguments) << cause; };
        refused("--out no.html", "or --lesson NAME");
        refused("--example b --out no.pdf", "must end in .html");
        refused("--example b --frames 1 --out no.html", "--frames: must be a whole number from 2 to 500");
        refused("--example b --plot thomson --out no.html", "needs cosmology.redshift");
        refused("--example b --vary gas.ambient=1e-5:1e-3:200 --out no.html", "at most 5000");
        refused("--lesson clumps --out no.html", "3-clump");
        refused("--lesson 3 --set gas.ambient=1 --out no.html", "--lesson takes no --set");
        refused("--lesson all", "needs --out DIR");
    }

    void aPageThatCannotBeMadeIsRefusedWithItsCause() {
        QFETCH(QString, cause);
        QCOMPARE(run(QString("page ") + QTest::currentDataTag()), 2);
        QVERIFY2(output_.contains(cause), qPrintable(output_));
        QVERIFY(QDir(folder_.path()).entryList({"no.*"}).isEmpty());
    }

    void aPageOfLargePicturesStaysUnderTenMegabytes() {
        QCOMPARE(run("page --example quasar-z6 --vary source.1.rate=1e56:1e58:6:log --out usual.html"), 0);
        QVERIFY(contains(output_, "It will be about"));
        QVERIFY(read("usual.html").endsWith("</html>"));
        QCOMPARE_LT(read("usual.html").size(), 10'000'000);
    }

    void theReferenceNamesEveryColumnKeyAndOption() {
        QFile page(IONFRONT_SOURCE_DIR "/docs/reference.md");
        QVERIFY(page.open(QIODevice::ReadOnly));
        const QString reference = page.readAll();
        QString names;
        for (const QString name : {"b3", "iliev2-helium", "x-rays", "two-bubbles"}) {
            QCOMPARE(run("run --example " + name +
                         " --set domain.steps=9 --set source.1.spectrum.kind=lines --diagnostics --out all"),
                     0);
            names += read("all/fields.csv").split('\n')[0] + ',' + read("all/history.csv").split('\n')[0] + ',';
            for (const auto& key : QRegularExpression("\"(\\w+)\":").globalMatch(read("all/summary.json"))) {
                names += key.captured(1) + ',';
            }
        }
        run("--help");
        for (const auto& option : QRegularExpression("--[\\w-]+").globalMatch(output_)) {
            names += option.captured() + ',';
        }
        run("figure --example b --out f.pdf --plot none");
        names +=
            output_.section("maps ", 1).remove(QRegularExpression("\\(.*\\), or|\\n")).replace("  ", ",").remove(' ');
        for (const QString& name : names.split(',', Qt::SkipEmptyParts)) {
            QVERIFY2(reference.contains(QRegularExpression("[`, ]" + name + "[`, ]")), qPrintable(name));
        }
    }

    void diagnosticsAddTheTimeScalesAndEachColour() {
        QCOMPARE(run("run --example b-three-colours --times 4 --diagnostics --out colours"), 0);
        const QList<QByteArray> rows = read("colours/fields.csv").split('\n');
        QVERIFY(
            endsWith(rows[0], "I_cm2_s,xHI,t_rec_Myr,t_phot_Myr,t_total_Myr,I_911A_cm2_s,I_422A_cm2_s,I_196A_cm2_s"));
        const QList<QByteArray> last = rows.last().split(',');
        QVERIFY(near((last[10].toDouble() + last[11].toDouble() + last[12].toDouble()), last[5].toDouble(), 1e-10));
    }

    void figureDrawsWithNoDisplay() {
        QCOMPARE(run("figure --example b3 --out maps.png --size 100x50 --font 5 --dpi 254"), 0);
        QCOMPARE(output_, "Wrote maps.png\n");
        QCOMPARE(QImage(folder_.filePath("maps.png")).size(), QSize(1000, 500));
        QCOMPARE(run("figure --example b3 --set physics.light_speed=1 --pin physics.light_speed=infinite --times 2 "
                     "--plot neutral-difference-profile --out late.csv"),
                 0);
        const QList<QByteArray> rows = read("late.csv").split('\n');
        QCOMPARE(rows[0], "curve,x_kpc,delta_N0_cm3");
        QVERIFY(near(rows.last().split(',')[2].toDouble(), 2.44e-6, 0.03)); // At the front it is σ I N/4 times L/c.
    }

    void figureFollowsAFilesViewButNotAnExamples() {
        QCOMPARE(run("figure " IONFRONT_SOURCE_DIR "/tests/data/format-1-view.toml --plot neutral-profile --out a.csv"),
                 0);
        QVERIFY(contains(read("a.csv"), "\n1.5 Myr,"));
        QVERIFY(contains(read("a.csv"), "\n2 Myr (pinned),"));
        QCOMPARE(run("figure --example d --plot neutral-profile --out d.csv"), 0);
        QVERIFY(contains(read("d.csv"), "\n1 Myr,"));
        QVERIFY(lacks(read("d.csv"), "pinned"));
        QCOMPARE(run("figure --example d --plot scene --out scene.csv"), 0);
        QVERIFY(startsWith(read("scene.csv"), "x_kpc,Ntot_cm3,N0_cm3,I_"));
        QCOMPARE(read("scene.csv").count('\n'), 600);
    }

    void aSweepHasARowForEachValue() {
        QCOMPARE(run("sweep --example b --set domain.duration=8 --vary source.1.flux=5e4:2e5:3:log --out sweep.csv"),
                 0);
        const QList<QByteArray> rows = read("sweep.csv").split('\n');
        QCOMPARE(rows.size(), 4);
        QVERIFY(startsWith(rows[0], "source.1.flux,front_arrival_Myr,"));
        for (const auto& [row, flux] : {std::pair{1, 5e4}, {2, 1e5}, {3, 2e5}}) { // It takes the column over the flux.
            QCOMPARE(rows[row].split(',')[0].toDouble(), flux);
            QVERIFY(near(rows[row].split(',')[1].toDouble() * 3.15576e13 * flux, 6.171e18, 0.005));
        }
    }

    void noticesReachTheSummaryAndTheSweepsTable() {
        QCOMPARE(run("run --example a --times 0 --out quiet"), 0);
        const QJsonDocument quiet = QJsonDocument::fromJson(read("quiet/summary.json"));
        QVERIFY(quiet["notices"].isArray());
        QVERIFY(quiet["notices"][0].isUndefined());
        QVERIFY(quiet["front_speed_cm_s"].isNull());
        QVERIFY(contains(quiet["why_empty"]["front_speed_cm_s"].toString(), "at once"));
        QCOMPARE(run("run --example b --set source.1.flux=1e9 --set solver.scheme=backward --times 0 --out loud"), 0);
        const QJsonDocument loud = QJsonDocument::fromJson(read("loud/summary.json"));
        QVERIFY(contains(loud["notices"][0].toString(), "outruns light"));
        QVERIFY(contains(loud["notices"][1].toString(), "too long"));
        QCOMPARE(output_.count("outruns light"), 1);

        QCOMPARE(run("sweep --example b --vary source.1.flux=1e5:1e17:3:log --out sweep.csv"), 0);
        const QList<QByteArray> rows = read("sweep.csv").split('\n');
        QVERIFY(contains(rows[0], ",failure,notices,emitted"));
        QVERIFY(contains(rows[1], ",,,"));
        QVERIFY(contains(rows[3], "outruns light"));
        QVERIFY(contains(output_, "2 runs have notices"));
    }

    void outWritesIntoAPipeAndNeverReplacesIt_data() {
        QTest::addColumn<QString>("start");
        QTest::newRow("sweep --vary gas.ambient=1e-4,2e-4") << "gas.ambient,front_arrival_Myr";
        QTest::newRow("run --times 1") << "t_Myr,x_kpc,Ntot_cm3";
        QTest::newRow("figure --plot column") << "%PDF";
        QTest::newRow("figure --plot column --format svg") << "<?xml";
        QTest::newRow("figure --plot column --format csv") << "curve,t_Myr";
    }

    void outWritesIntoAPipeAndNeverReplacesIt() {
        QFETCH(const QString, start);
        const QString command =
            QTest::currentDataTag() + QString(" --example b --set domain.cells=20 --set domain.steps=20 --out ");
        const QByteArray pipe = QFile::encodeName(folder_.filePath("pipe"));
        QFile::remove(pipe);
        QCOMPARE(mkfifo(pipe.constData(), 0600), 0);
        QFile reader;
        QVERIFY(
            reader.open(::open(pipe.constData(), O_RDONLY | O_NONBLOCK), QIODevice::ReadOnly, QFile::AutoCloseHandle));
        QCOMPARE(run(command + "pipe"), 0); // The output is smaller than the pipe's buffer.
        QVERIFY(lacks(output_, "QFile"));
        QVERIFY(startsWith(reader.readAll(), start));
        QVERIFY(std::filesystem::is_fifo(pipe.toStdString()));

        // Here the shell has pointed standard output at the end of a file, and --out links to that.
        QFile::remove(folder_.filePath("log"));
        QFile::link("/dev/stdout", folder_.filePath("link"));
        const auto appendToLog = [log = QFile::encodeName(folder_.filePath("log"))] {
            dup2(::open(log.constData(), O_WRONLY | O_CREAT | O_APPEND, 0600), STDOUT_FILENO);
            std::ignore = ::write(STDOUT_FILENO, "old\n", 4);
        };
        QCOMPARE(run(command + "link", appendToLog), 0);
        QVERIFY(startsWith(read("log"), "old\n" + start));
        QVERIFY(!read("log").contains("Wrote"));
        QVERIFY(contains(output_, "Wrote"));
    }

    void aRunLeavesItsOwnInputAlone() {
        QDir(folder_.path()).mkdir("own");
        const QByteArray text = "# my notes\n[[source]]";
        QFile input(folder_.filePath("own/scenario.toml"));
        QVERIFY(input.open(QIODevice::WriteOnly));
        QCOMPARE_GT(input.write(text), 0);
        QVERIFY(input.flush());
        QCOMPARE(run("run own/scenario.toml --set gas.ambient=1e-3 --out own/../own"), 2);
        QVERIFY(contains(output_, "its own input"));
        QVERIFY(read("own/fields.csv").isEmpty());
        QCOMPARE(run("sweep own/scenario.toml --vary gas.ambient=1e-4:1e-3:2 --out own/scenario.toml"), 2);
        QCOMPARE(run("run own/scenario.toml --times 1 --out own"), 0);
        QVERIFY(!read("own/fields.csv").isEmpty());
        QCOMPARE(read("own/scenario.toml"), text);
    }

    /// A limit on the size of files fails a write just as a full disk does.
    void aFailedWriteOrAnInterruptLeavesTheOldFilesWhole() {
        QCOMPARE(run("run --example b --times 1 --out kept"), 0);
        QCOMPARE(run("figure --example b --out kept/f.pdf"), 0);
        const auto contents = [this] {
            QByteArrayList all;
            for (const QString& name : QDir(folder_.filePath("kept")).entryList(QDir::Files | QDir::Hidden)) {
                all << name.toUtf8() << read("kept/" + name);
            }
            return all;
        };
        const QByteArrayList before = contents();
        const auto fillDisk = [] {
            const rlimit limit{20'000, 20'000};
            setrlimit(RLIMIT_FSIZE, &limit);
            std::signal(SIGXFSZ, SIG_IGN);
        };
        for (const char* command : {"run --example c --out kept", "figure --example c --out kept/f.pdf"}) {
            QCOMPARE(run(command, fillDisk), 1);
            QVERIFY2(output_.startsWith("ionfront: cannot write kept/"), qPrintable(output_));
        }
        QProcess process;
        process.setWorkingDirectory(folder_.path());
        process.setProcessChannelMode(QProcess::MergedChannels);
        process.start(IONFRONT_PROGRAM,
                      QProcess::splitCommand(u"run --example c --set domain.steps=1e7 --times 1 --out kept"));
        QVERIFY(process.waitForReadyRead(-1)); // It has noted the size of history.csv.
        process.terminate();
        QVERIFY(process.waitForFinished(-1));
        QCOMPARE(process.exitCode(), 1);
        QCOMPARE(contents(), before);

        const auto forbid = [path = QFile::encodeName(folder_.filePath("kept"))] {
            chmod(path.constData(), 0555);
            prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE); // Otherwise nothing is read-only to root.
        };
        QCOMPARE(run("run --example c --times 1 --out kept", forbid), 1);
        QFile::setPermissions(folder_.filePath("kept"), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        QVERIFY2(output_.startsWith("ionfront: cannot write kept/"), qPrintable(output_));
        QCOMPARE(contents(), before);
    }
};

QTEST_GUILESS_MAIN(CommandTest)
#include "command_test.moc"
