#include "core/io/atomic_file.h"
#include "core/io/run_files.h"
#include "core/io/scenario_reader.h"
#include "tests/ui/driver.h"
#include "ui/charts/pages.h"
#include "ui/export/animation.h"
#include "ui/export/run_export.h"
#include "ui/window/recovery.h"

using namespace ionfront;

class FilesTest : public Driver {
    Q_OBJECT

    void drop(const QString& name) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder.filePath(name))});
        QDragEnterEvent enter({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window->windowHandle(), &enter);
        QApplication::sendEvent(window->windowHandle(), &release);
    }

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
        QVERIFY(scenario() == edited);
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
        QVERIFY(message.contains("bad.toml: line 2: gas.ambient"));
        QVERIFY(scenario() == loadExample("b3"));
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
        QVERIFY(readScenario(folder.filePath("out/scenario.toml")).scenario == scenario());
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
        QVERIFY(saved == QImage::fromData(Figure(chartsOf(plain, mapsOf(plain)), {}).png()));
        QCOMPARE(saved.width(), 2102);
        QCOMPARE(saved.dotsPerMeterX(), 11811);
        QCOMPARE(saved.pixelColor(0, 0), QColor(Qt::white));
    }

    void aPlotsMenuCopiesItAndSavesItsDataFromAFullSolve() {
        openMenuOf(map(2));
        choose({"Copy image"});
        QTRY_VERIFY_WITH_TIMEOUT(QGuiApplication::clipboard()->image().width() > 1000, patience);
        type("domain.steps", "1500");
        type("domain.cells", "1000"); // heavy: the window has no more than a preview
        willChoose("profile.csv");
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
        QVERIFY(question.contains("thinned"));
    }

    void anAnimationIsNumberedFramesOrAVideo() {
        willAnswer([](QWidget* dialog) {
            select(dialog->findChild<QComboBox*>("type"), "Numbered");
            dialog->findChild<QDoubleSpinBox*>("length")->setValue(0.2);
            go(dialog);
        });
        willChoose("film.png");
        shortcut(Qt::Key_F, Qt::AltModifier);
        choose({"Export", "Animation"});
        QCOMPARE(QDir(folder.path()).entryList({"film*"}).size(), 5);
        QCOMPARE(QImage(folder.filePath("film_0005.png")).size(), QSize(1280, 720));
        QVERIFY(read("film_0001.png") != read("film_0005.png"));

        const Animation animation{inputs(), {{PlotKind::Profile}}, {.width = 84, .dpi = 61}, 3};
        std::stop_source stop;
        const QByteArray first = read("film_0001.png");
        animation.save(folder.filePath("film.png"), {stop.get_token(), [&stop](double) { stop.request_stop(); }});
        QCOMPARE(read("film_0001.png"), first);
        QVERIFY(QDir(folder.path()).entryList({".ionfront*"}, QDir::AllEntries | QDir::Hidden).isEmpty());
        if (!canEncodeVideo()) {
            QSKIP("ffmpeg is not installed");
        }
        animation.save(folder.filePath("video.gif"), {});
        animation.save(folder.filePath("video.mp4"), {});
        QVERIFY(read("video.gif").startsWith("GIF89a") && read("video.mp4").mid(4, 4) == "ftyp");
    }

    void aDroppedTableIsPreviewedAndFitted() {
        writeFile(folder.filePath("sight.txt"), "r T density\n100 1e4 3\n300 1e4 5\n600 1e4 4\n");
        willAnswer([](QWidget* dialog) {
            QTRY_VERIFY(dialog->findChild<QLabel*>("note")->text().contains("kpc and cm^-3 were assumed"));
            QCOMPARE(dialog->findChild<Plot*>()->chart().title, "3 points");
            select(dialog->findChild<QComboBox*>("Across in"), "pc");
            go(dialog);
        });
        drop("sight.txt");
        QTRY_VERIFY(!scenario().gas.table.empty());
        QVERIFY(scenario().gas.table == Table({{0, 3}, {0.2, 5}, {0.5, 4}}));
        QCOMPARE(scenario().domain.length.in(Unit::Parsec), 500.0);
        QVERIFY(scenario().gas.clumps.empty());
        shortcut(Qt::Key_Z);
        QVERIFY(scenario() == loadExample("b3"));
    }

    void choosingATabulatedSpectrumAsksForItsFile() {
        writeFile(folder.filePath("star.csv"), "E [eV],photons\n14,1\n28,1\n");
        willChoose("star.csv");
        willAnswer(go);
        select(find<QComboBox>("source.1.spectrum.kind.words"), "Table");
        QTRY_VERIFY(scenario().sources[0].spectrum.kind == SpectrumKind::Table);
        QCOMPARE(scenario().sources[0].spectrum.table.points()[1].y, 0.25); // per Å: ∝ 1/λ²
    }

    void unsavedWorkIsOfferedBackOnlyAfterACrash() {
        const QDir copies(folder.filePath("recovery"));
        type("source.1.flux", "3e5");
        {
            const Recovery running(window->document(), copies.path());
            type("gas.ambient", "2e-4");
            QTRY_COMPARE(copies.entryList({"*.toml"}).size(), 1);
            Recovery(window->document(), copies.path()).offerLostWork(window.get()); // asks nothing: its owner lives
            QFile::copy(copies.entryInfoList({"*.toml"}).front().filePath(), copies.filePath("crashed.toml"));
        }
        QCOMPARE(QDir(copies.path()).entryList(QDir::Files), QStringList("crashed.toml"));
        const Scenario lost = scenario();
        openSolved("a");
        willClick(QMessageBox::Yes);
        Recovery(window->document(), copies.path()).offerLostWork(window.get());
        QVERIFY(scenario() == lost && window->isWindowModified());
    }

    void theLayoutThemeAndRecentFilesAreRemembered() {
        willChoose("kept & safe.toml");
        shortcut(Qt::Key_S);
        shortcut(Qt::Key_D);
        find<QSplitter>("rows")->setSizes({0, 400, 200});
        QSettings settings(folder.filePath("settings.ini"), QSettings::IniFormat);
        window->preferences().store(settings);
        open(setupOfExample("a"), Preferences::load(settings));
        QCOMPARE(find<QSplitter>("rows")->sizes().front(), 0);
        QVERIFY(window->palette().base().color().lightness() < 60);
        shortcut(Qt::Key_F, Qt::AltModifier);
        choose({"Open recent", folder.filePath("kept ")});
        QVERIFY(scenario() == loadExample("b3"));
        shortcut(Qt::Key_V, Qt::AltModifier);
        choose({"Reset the layout"});
        QVERIFY(find<QSplitter>("rows")->sizes().front() > 100);
    }
};

QTEST_MAIN(FilesTest)
#include "files_test.moc"
