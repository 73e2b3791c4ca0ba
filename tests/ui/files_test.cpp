#include "core/io/atomic_file.h"
#include "core/io/run_files.h"
#include "core/io/scenario_reader.h"
#include "tests/text_checks.h"
#include "tests/ui/driver.h"
#include "tests/ui/solved_inputs.h"
#include "ui/charts/plots/pages.h"
#include "ui/common/save_path.h"
#include "ui/export/animation.h"
#include "ui/export/run_export.h"
#include "ui/window/recovery.h"

using namespace ionfront;

class FilesTest : public Driver {
    Q_OBJECT

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

    void changesAreNotLostUnasked() {
        type("source.1.flux", "3e5");
        const Scenario edited = scenario();
        willClick(QMessageBox::Cancel);
        QVERIFY(!window->close());
        willClick(QMessageBox::Save);
        willChoose("mine");
        shortcut(Qt::Key_N);
        QVERIFY(scenario().gas.clumps.empty());
        willChoose("mine.toml");
        shortcut(Qt::Key_O);
        QCOMPARE(scenario(), edited);
        QVERIFY(!window->isWindowModified());
    }

    void textStillBeingTypedCountsAsAChange() {
        auto* field = window->findChild<QLineEdit*>("source.1.flux");
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, "7e4");
        willClick(QMessageBox::Cancel);
        QVERIFY(!window->close());
        QCOMPARE(scenario().sources[0].flux.cgs(), 7e4);
    }

    void aBadFileLeavesTheScenarioAsItWas() {
        writeFile(folder.filePath("bad.toml"), "[gas]\nambient = -1");
        QString message;
        willChoose("bad.toml");
        willClick(QMessageBox::Ok, &message);
        shortcut(Qt::Key_O);
        QVERIFY(contains(message, "bad.toml: line 2: gas.ambient"));
        QCOMPARE(scenario(), loadExample("b3"));
    }

    void csvIsExported() {
        willAnswer([this](QWidget* dialog) {
            dialog->findChild<QLineEdit*>("folder")->setText(folder.filePath("out"));
            type(dialog->findChild<QLineEdit*>("times"), "1, 2");
        });
        shortcut(Qt::Key_E);
        QFile csv(folder.filePath("out/fields.csv"));
        QVERIFY(csv.open(QIODevice::ReadOnly));
        QCOMPARE(csv.readAll().count('\n'), 1201);
        exportRun(scenario(), folder.filePath("same"), {parseTimes("1,2", scenario())});
        QCOMPARE(read("out/fields.csv"), read("same/fields.csv"));
        QCOMPARE(readScenario(folder.filePath("out/scenario.toml")).scenario, scenario());
    }

    void aHugeExportIsAnnouncedAndCancellingLeavesTheOldFiles() {
        QDir(folder.path()).mkdir("old");
        writeFile(folder.filePath("old/fields.csv"), "old");
        type("domain.steps", "100000");
        QString question;
        willAnswer([this](QWidget* dialog) {
            dialog->findChild<QLineEdit*>("folder")->setText(folder.filePath("old"));
            go(dialog);
            QTRY_VERIFY_WITH_TIMEOUT(dialog->findChild<QProgressBar*>()->value() > 0, patience);
            QTest::keyClick(dialog, Qt::Key_Escape);
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        willClick(QMessageBox::Yes, &question);
        willClick(QMessageBox::Yes); // This agrees to replacing the files.
        shortcut(Qt::Key_E);
        QVERIFY2(question.contains("about 5 GB"), qPrintable(question));
        QThreadPool::globalInstance()->waitForDone();
        QCOMPARE(QDir(folder.filePath("old")).entryList(QDir::Files | QDir::Hidden), QStringList("fields.csv"));
        QCOMPARE(read("old/fields.csv"), "old");
    }

    void aFigureIsPreviewedAndSavedOnWhiteWithoutTheCrosshair() {
        shortcut(Qt::Key_D);
        QTest::mouseMove(window->windowHandle(), inWindow(map(1), map(1)->area().center()));
        QVERIFY(window->state().crosshair());
        willAnswer([](QWidget* dialog) {
            select(dialog->findChild<QComboBox*>("type"), "PNG");
            QTRY_VERIFY_WITH_TIMEOUT(!dialog->findChild<QLabel*>("preview")->pixmap().isNull(), patience);
            go(dialog);
        });
        willChoose("maps");
        shortcut(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        const QImage saved(folder.filePath("maps.png"));
        const PlotInputs plain = solvedInputs(setupOfExample("b3"));
        QCOMPARE(saved, QImage::fromData(Figure(chartsOf(plain, mapsOf(plain)), {}).png()));
        QCOMPARE(saved.width(), 2102);
        QCOMPARE(saved.dotsPerMeterX(), 11811);
        QCOMPARE(saved.pixelColor(0, 0), QColor(Qt::white));
    }

    void textsAreTypedInTheDialogAndStayWithTheView() {
        willAnswer([](QWidget* dialog) {
            auto* tabs = dialog->findChild<QTabWidget*>("tabs")->tabBar();
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
            QTRY_VERIFY_WITH_TIMEOUT(dialog->findChild<QLineEdit*>("title") != nullptr, patience);
            QCOMPARE(dialog->findChild<QLineEdit*>("x-label")->placeholderText(), "x (kpc)");
            QTest::keyClicks(dialog->findChild<QLineEdit*>("title"), "<b>Gas & dust</b>");
            select(dialog->findChild<QComboBox*>("text plot"), "Change");
            QTest::keyClicks(dialog->findChild<QLineEdit*>("legend fastest change"), "ridge");
            QTest::keyClicks(dialog->findChild<QLineEdit*>("title"), " ");
            QTest::mouseClick(dialog->findChild<QCheckBox*>("cursor"), Qt::LeftButton, {}, {8, 8});
            select(dialog->findChild<QComboBox*>("type"), "SVG");
            go(dialog);
        });
        willChoose("named");
        shortcut(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        const QString svg = read("named.svg");
        QVERIFY(contains(svg, ">&lt;b&gt;Gas &amp; dust&lt;/b&gt;<"));
        QVERIFY(contains(svg, ">ridge<"));
        QVERIFY(contains(svg, ">t = 1 Myr<"));
        QVERIFY(lacks(svg, ">Change"));
        QCOMPARE(map(1)->chart().heading(), "<b>Gas & dust</b>");
        willChoose("named.toml");
        shortcut(Qt::Key_S);
        QCOMPARE(readSetup(folder.filePath("named.toml"))
                     .setup.view.adjustments.texts.at("change")
                     .legendNames.at("fastest change"),
                 "ridge");
    }

    void aPlotsMenuCopiesItAndSavesItsDataFromAFullSolve() {
        openMenuOf(map(2));
        choose({"Copy image"});
        QTRY_VERIFY_WITH_TIMEOUT(QGuiApplication::clipboard()->image().width() > 1000, patience);
        type("domain.steps", "1500");
        type("domain.cells", "1000"); // The window now has no more than a preview.
        willChoose("profile.csv");
        turnTo(Page::Profiles);
        openMenuOf(find<Plot>("light-profile"));
        choose({"Save its data"});
        QTRY_VERIFY_WITH_TIMEOUT(read("profile.csv").startsWith("curve,x_kpc,I_cm2_s\n1 Myr,0.01,"), patience);
        QCOMPARE(read("profile.csv").count('\n'), 1001);
    }

    void aThinnedPlotOffersTheFullResults() {
        type("domain.steps", "3");
        type("domain.cells", "5000");
        QString question;
        willClick(QMessageBox::SaveAll, &question);
        willAnswer([this](QWidget* dialog) { type(dialog->findChild<QLineEdit*>("folder"), folder.filePath("all")); });
        openMenuOf(map(1));
        choose({"Save its data"});
        QTRY_COMPARE_WITH_TIMEOUT(read("all/fields.csv").count('\n'), 1 + 4 * 5000, patience);
        QTRY_VERIFY(allAnswered());
        QVERIFY(contains(question, "thinned"));
    }

    void anAnimationIsNumberedFramesOrAVideo() {
        willAnswer([](QWidget* dialog) {
            select(dialog->findChild<QComboBox*>("type"), "Numbered");
            dialog->findChild<QDoubleSpinBox*>("length")->setValue(0.2);
            QTRY_VERIFY_WITH_TIMEOUT(
                dialog->findChild<QLabel*>("note")->text().contains(QRegularExpression("5 frames, .* \\d+ [kM]B")),
                patience);
            go(dialog);
        });
        willChoose("film.png");
        shortcut(Qt::Key_F, Qt::AltModifier);
        choose({"Export", "Animation"});
        QCOMPARE(QDir(folder.path()).entryList({"film*"}).size(), 5);
        QCOMPARE(QImage(folder.filePath("film_0005.png")).size(), QSize(1280, 720));
        QCOMPARE_NE(read("film_0001.png"), read("film_0005.png"));

        const Animation animation{inputs(), {{PlotKind::Profile}}, {.width = 84, .dpi = 61}, 3};
        std::stop_source stop;
        const QByteArray first = read("film_0001.png");
        animation.save(folder.filePath("film.png"), {stop.get_token(), [&stop](double) { stop.request_stop(); }});
        QCOMPARE(read("film_0001.png"), first);
        QVERIFY(QDir(folder.path()).entryList({".ionfront*"}, QDir::AllEntries | QDir::Hidden).isEmpty());
        animation.save(folder.filePath("film.png"), {});
        QCOMPARE(QDir(folder.path()).entryList({"film*"}).size(), 3); // The two stale ones are gone.
    }

    void videosDecodeToTheirFrames() {
        const Animation animation{inputs(), {{PlotKind::Map}}, {.width = 254, .height = 142.875, .dpi = 128}, 3};
        animation.save(folder.filePath("still.png"), {});
        const QImage expected(folder.filePath("still_0003.png"));
        for (const QString type : {"gif", "mp4"}) {
            animation.save(folder.filePath("video." + type), {});
            // This decodes as a player does, which takes HD video for BT.709 whatever its tags say.
            QCOMPARE(
                QProcess::execute("ffmpeg", {"-nostdin", "-loglevel", "error", "-i", folder.filePath("video." + type),
                                             "-vf", "scale=in_color_matrix=bt709:flags=accurate_rnd+full_chroma_int",
                                             "-pix_fmt", "rgb24", folder.filePath(type + "%d.png")}),
                0);
            const QImage decoded(folder.filePath(type + "3.png"));
            QCOMPARE(decoded.size(), expected.size());
            for (const QPoint place : {QPoint(300, 200), {900, 550}, {640, 600}}) {
                const QColor ours = decoded.pixelColor(place);
                const QColor right = expected.pixelColor(place);
                QCOMPARE_LE(std::max({std::abs(ours.red() - right.red()), std::abs(ours.green() - right.green()),
                                      std::abs(ours.blue() - right.blue())}),
                            5);
            }
        }
    }

    void anMp4NeedsNoLibx264() {
        const QString real = QStandardPaths::findExecutable("ffmpeg");
        const QByteArray path = qgetenv("PATH");
        const auto restore = qScopeGuard([&path] { qputenv("PATH", path); });
        qputenv("PATH", QFile::encodeName(folder.path()) + ":" + path);
        const auto installFfmpegWithout = [&](const QString& encoders) {
            const QString script = R"(#!/bin/sh
case "$*" in *-encoders*) '%1' "$@" | grep -Ev '%2'; exit;; esac
echo "$*" | grep -Eq '%2' && { echo Unknown encoder >&2; exit 1; }
exec '%1' "$@")";
            writeFile(folder.filePath("ffmpeg"), script.arg(real, encoders).toStdString());
            QFile::setPermissions(folder.filePath("ffmpeg"), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        };
        const Animation animation{inputs(), {{PlotKind::Map}}, {.width = 84, .dpi = 61}, 3};
        installFfmpegWithout("264|-crf|-rc-lookahead");
        animation.save(folder.filePath("old.mp4"), {});
        QVERIFY(read("old.mp4").contains("mp4v"));
        installFfmpegWithout("264|mpeg4");
        QString refusal;
        try {
            animation.save(folder.filePath("none.mp4"), {});
        } catch (const WriteError& error) {
            refusal = error.what();
        }
        QVERIFY(contains(refusal, "no encoder for MP4"));
    }

    void aNameWithADotGetsItsSuffixAndReplacesNothingUnasked() {
        writeFile(folder.filePath("z6.5.toml"), "old");
        QString question;
        willChoose("z6.5");
        willClick(QMessageBox::Cancel, &question);
        willChoose("z7.5");
        shortcut(Qt::Key_S);
        QVERIFY(startsWith(question, "z6.5.toml is already in"));
        QCOMPARE(read("z6.5.toml"), "old");
        QCOMPARE(readScenario(folder.filePath("z7.5.toml")).scenario, scenario());

        writeFile(folder.filePath("flux0.5.pdf"), "old");
        willAnswer(go);
        willChoose("flux0.5");
        willClick(QMessageBox::Yes, &question);
        shortcut(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY(startsWith(question, "flux0.5.pdf"));
        QVERIFY(read("flux0.5.pdf").startsWith("%PDF"));
        QCOMPARE(withHomeExpanded("~/results"), QDir::home().filePath("results"));
    }

    void aJobIsEitherCancelledOrReplacesItsFile() {
        for (const bool cancelFirst : {true, false}) {
            writeFile(folder.filePath("raced"), "old");
            QSemaphore reached;
            QSemaphore proceed;
            Task task;
            task.start([&, path = folder.filePath("raced")](const JobControl& control) {
                if (!cancelFirst) {
                    writeFile(path, "new", control);
                }
                reached.release();
                proceed.acquire();
                writeFile(path, "new", control);
                return [] {};
            });
            reached.acquire();
            const bool cancelled = task.cancel();
            proceed.release();
            QThreadPool::globalInstance()->waitForDone();
            QCOMPARE(cancelled, cancelFirst);
            QCOMPARE(read("raced"), cancelFirst ? "old" : "new");
        }
    }

    void anUncertainTableIsImportedOnlyOnceConfirmed() {
        QFile::copy(IONFRONT_SOURCE_DIR "/tests/data/astronomy/several-ages.txt", folder.filePath("ages.txt"));
        willAnswer([](QWidget* dialog) {
            QTRY_VERIFY(dialog->findChild<QLabel*>("note")->text().contains("several tables"));
            QVERIFY(!dialog->findChild<QPushButton*>("go")->isEnabled());
            select(dialog->findChild<QComboBox*>("block"), "time [yr] = 3");
            QTest::mouseClick(dialog->findChild<QAbstractButton*>("confirm"), Qt::LeftButton, {}, {8, 8});
            QTRY_VERIFY(dialog->findChild<QLabel*>("note")->text().contains("where “time [yr]” is 3"));
            go(dialog);
        });
        drop({"ages.txt"});
        QTRY_COMPARE(scenario().sources[0].spectrum.table.points().size(), 6U);
    }

    void aDroppedTableIsPreviewedAndFitted() {
        writeFile(folder.filePath("sight.txt"), "r T density\n100 1e4 3\n300 1e4 5\n600 1e4 4\n");
        willAnswer([](QWidget* dialog) {
            QTRY_VERIFY(dialog->findChild<QLabel*>("note")->text().contains("kpc and cm^-3 were assumed"));
            QCOMPARE(dialog->findChild<Plot*>()->chart().title, "3 points");
            select(dialog->findChild<QComboBox*>("Across in"), "pc");
            go(dialog);
        });
        drop({"sight.txt"});
        QTRY_VERIFY(!scenario().gas.table.empty());
        QCOMPARE(scenario().gas.table, Table({{0, 3}, {0.2, 5}, {0.5, 4}}));
        QCOMPARE(scenario().domain.length.in(Unit::Parsec), 500.0);
        QVERIFY(scenario().gas.clumps.empty());
        shortcut(Qt::Key_Z);
        QCOMPARE(scenario(), loadExample("b3"));
    }

    void choosingATabulatedSpectrumAsksForItsFile() {
        writeFile(folder.filePath("star.csv"), "E [eV],photons\n14,1\n28,1\n");
        willChoose("star.csv");
        willAnswer(go);
        select(find<QComboBox>("source.1.spectrum.kind.words"), "Table");
        QTRY_VERIFY(scenario().sources[0].spectrum.kind == SpectrumKind::Table);
        QCOMPARE(scenario().sources[0].spectrum.table.points()[1].y, 0.25); // Per Å it falls as 1/λ².
    }

    void unsavedWorkIsOfferedBackOnlyAfterACrash() {
        const QDir copies(folder.filePath("recovery"));
        type("source.1.flux", "3e5");
        clickTool("pin");
        turnTo(Page::Front);
        {
            const Recovery running(window->document(), window->state(), window->workbench(), copies.path());
            type("gas.ambient", "2e-4");
            QTRY_COMPARE(copies.entryList({"*.toml"}).size(), 1);
            Recovery(window->document(), window->state(), window->workbench(), copies.path())
                .offerLostWork(window.get()); // It asks nothing, since the owner lives.
            QFile::copy(copies.entryInfoList({"*.toml"}).front().filePath(), copies.filePath("crashed.toml"));
        }
        QCOMPARE(QDir(copies.path()).entryList(QDir::Files), QStringList("crashed.toml"));
        const Scenario lost = scenario();
        openSolved("a");
        willClick(QMessageBox::Yes);
        Recovery(window->document(), window->state(), window->workbench(), copies.path()).offerLostWork(window.get());
        QCOMPARE(scenario(), lost);
        QVERIFY(window->isWindowModified());
        QCOMPARE(inputs().view.page, Page::Front);
        QCOMPARE(window->workbench().pinned()->sources[0].flux.number, 3e5);
    }

    void theWorkOfAKilledProcessIsOfferedBackOnAnyHost() {
        const QDir copies(folder.filePath("data/ionfront/recovery"));
        const QString lost = folder.filePath("lost.toml");
        writeFile(lost, "# \n[gas]\nambient = 7e-4");
        for (const bool otherHost : {false, true}) {
            QProcess process;
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.remove("QT_QPA_PLATFORM");
            environment.insert("XDG_DATA_HOME", folder.filePath("data"));
            environment.insert("XDG_CONFIG_HOME", folder.filePath("config"));
            process.setProcessEnvironment(environment);
            process.start(IONFRONT_PROGRAM, {"-platform", "offscreen", "-style=fusion"});
            const auto locks = [&copies] { return QDir(copies.path()).entryInfoList({"*.lock"}); };
            QTRY_VERIFY_WITH_TIMEOUT(locks().size() == 1 && locks().front().size() > 0, patience);
            process.kill();
            QVERIFY(process.waitForFinished());
            const QString lock = locks().front().filePath();
            QFile::copy(lost, lock.chopped(5));
            QFile::copy(lock, copies.filePath("guards-nothing.toml.lock"));
            if (otherHost) {
                writeFile(lock, "1\nionfront\nlab-17\n");
            }
            openSolved("a");
            QString question;
            willClick(QMessageBox::Yes, &question);
            Recovery(window->document(), window->state(), window->workbench(), copies.path())
                .offerLostWork(window.get());
            QCOMPARE(scenario().gas.ambient.cgs(), 7e-4);
            QCOMPARE(question.contains("on lab-17"), otherHost);
            QVERIFY(locks().isEmpty());
        }
    }

    void theLayoutThemeAndRecentFilesAreRemembered() {
        willChoose("kept & safe.toml");
        shortcut(Qt::Key_S);
        shortcut(Qt::Key_D);
        find<QSplitter>("rows of a slab")->setSizes({0, 400, 200});
        QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
        window->preferences().store(settings);
        open(setupOfExample("a"), Preferences::load(settings));
        QCOMPARE(find<QSplitter>("rows of a slab")->sizes().front(), 0);
        QCOMPARE_LT(window->palette().base().color().lightness(), 60);
        shortcut(Qt::Key_F, Qt::AltModifier);
        choose({"Open recent", folder.filePath("kept ")});
        QCOMPARE(scenario(), loadExample("b3"));
        shortcut(Qt::Key_V, Qt::AltModifier);
        choose({"Reset the layout"});
        QCOMPARE_GT(find<QSplitter>("rows of a slab")->sizes().front(), 100);
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
