#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/density.h"
#include "tests/io/simulation_files.h"
#include "tests/near.h"
#include "tests/text_checks.h"
#include "tests/ui/driver.h"
#include "ui/plots/given_plot.h"

using namespace ionfront;

class SimulationWindowTest : public Driver {
    Q_OBJECT

    static bool comesToSay(QWidget* dialog, const QString& words) {
        const auto note = [dialog] { return dialog->findChild<QLabel*>("note")->text(); };
        return QTest::qWaitFor([&] { return note().contains(words); }, 20'000) || contains(note(), words);
    }

    static QStringList questionsIn(QWidget* dialog) {
        QStringList names;
        for (const QComboBox* const box : dialog->findChildren<QComboBox*>(QRegularExpression("^(gas|sources) "))) {
            if (box->isVisible()) {
                names << box->objectName();
            }
        }
        return names;
    }

    static void typeSizeAndRedshift(QWidget* dialog) {
        QVERIFY(comesToSay(dialog, "Give the side of the box and the redshift"));
        QVERIFY(!dialog->findChild<QPushButton*>("go")->isEnabled());
        QTest::keyClicks(dialog->findChild<QLineEdit*>("size"), "8");
        QTest::keyClicks(dialog->findChild<QLineEdit*>("redshift"), "8");
    }

    /// Queues an answer that closes its dialog even if a check in it fails, so that the test does not hang.
    void willDo(const std::function<void(QWidget*)>& answer) {
        willAnswer([answer](QWidget* dialog) {
            answer(dialog);
            if (QTest::currentTestFailed()) {
                dialog->close();
            }
        });
    }

    bool imported() {
        return QTest::qWaitFor([this] { return allAnswered() && window->isWindowModified(); }, 30'000);
    }

private slots:
    void init() {
        writeFile(folder.filePath("knots.npy"), KnottedBox::npy());
        writeFile(folder.filePath("swapped.npy"), KnottedBox::npy(true));
        writeFile(folder.filePath("haloes.csv"), KnottedBox::haloes());
        write21cmFast3(folder.filePath("field.h5"), 8,
                       cubeValues(8, [](int x, int, int z) { return 0.1 * (x - 3.5) + 0.01 * z; }));
        openSolved("b");
    }
    void cleanup() { finish(); }

    void aDroppedBoxReionisesWithOnlyItsSizeAndRedshiftTyped() {
        willDo([](QWidget* dialog) {
            typeSizeAndRedshift(dialog);
            QVERIFY(comesToSay(dialog, "20 haloes"));
            QCOMPARE(questionsIn(dialog), QStringList());
            const auto* const preview = dialog->findChild<GivenPlot*>();
            QTRY_VERIFY(preview->chart().raster && !preview->chart().curves.empty());
            QCOMPARE(preview->chart().curves.at(0).points.size(), 20U);
            for (const Point halo : preview->chart().curves.at(0).points) {
                QCOMPARE_GT(preview->chart().raster->valueAt(halo), 3);
            }
            go(dialog);
        });
        drop({"haloes.csv", "knots.npy"});
        QVERIFY(imported() && settle());
        QVERIFY(scenario().domain.length == (Quantity{8, Unit::ComovingMegaparsecPerH}));
        QVERIFY(window->document().path().isEmpty());
        const auto& neutral = solution().rows.back()->neutral;
        const auto& atStart = solution().rows.front()->neutral;
        QCOMPARE_LT(std::accumulate(neutral.begin(), neutral.end(), 0.0),
                    0.3 * std::accumulate(atStart.begin(), atStart.end(), 0.0));
        const Source before = scenario().sources.at(0);
        QVERIFY(findShown<QLineEdit>("source.1.photons_per_baryon") != nullptr);
        type("source.1.photons_per_baryon", QString::number(2 * before.catalogueFactor));
        QVERIFY(near(scenario().sources[0].rate.cgs(), 2 * before.rate.cgs(), 1e-9));
    }

    void swappedAxesAreTurnedAndShown() {
        willDo([](QWidget* dialog) {
            typeSizeAndRedshift(dialog);
            QVERIFY(comesToSay(dialog, "20 haloes"));
            QCOMPARE(questionsIn(dialog), QStringList("gas axes"));
            QCOMPARE(dialog->findChild<QComboBox*>("gas axes")->currentText(), "[z, y, x]");
            go(dialog);
        });
        drop({"swapped.npy", "haloes.csv"});
        QVERIFY(imported());
        QCOMPARE(scenario().gas.cube.file.choices.at("axes"), "zyx");
    }

    void aFileThatSaysEverythingNeedsNoTypingAndTakesSourcesLater() {
        willDo(go);
        drop({"field.h5"});
        QVERIFY(imported());
        QVERIFY(scenario().domain.length == (Quantity{48, Unit::ComovingMegaparsec}));
        QCOMPARE(scenario().cosmology.redshift.value().number, 9.0);
        QCOMPARE(scenario().cosmology.hubble.number, 70.0);
        const Scenario before = scenario();
        willDo([](QWidget* dialog) {
            QVERIFY(comesToSay(dialog, "20 haloes"));
            go(dialog);
        });
        drop({"haloes.csv"});
        QTRY_VERIFY_WITH_TIMEOUT(!scenario().sources.at(0).catalogue.empty(), patience);
        QVERIFY(scenario().gas == before.gas && scenario().sources.size() == 1);
        shortcut(Qt::Key_Z);
        QCOMPARE(scenario(), before);
    }

    void aDoubtIsAskedAndItsAnswerSaved() {
        writeFile(folder.filePath("log.npy"),
                  npyOf("(4, 4, 4)", cubeValues(4, [](int x, int, int) { return x < 2 ? -2 : 0; })));
        willDo([](QWidget* dialog) {
            typeSizeAndRedshift(dialog);
            QCOMPARE(questionsIn(dialog), QStringList("gas holds"));
            select(dialog->findChild<QComboBox*>("gas holds"), "log₁₀ of the density");
            QTRY_COMPARE(questionsIn(dialog).join(", "), "gas holds, gas unit");
            select(dialog->findChild<QComboBox*>("gas unit"), "m⁻³");
            QVERIFY(comesToSay(dialog, "average 0.505 m⁻³"));
            select(dialog->findChild<QComboBox*>("gas holds"), "ln Δ");
            QVERIFY(comesToSay(dialog, "read as ln Δ"));
            go(dialog);
        });
        drop({"log.npy"});
        QVERIFY(imported());
        QVERIFY(near(scenario().gas.cube.mean(), (1 + std::exp(-2)) / 2, 1e-6));
        willChoose("mine.toml");
        shortcut(Qt::Key_S);
        QTRY_VERIFY(read("mine.toml").contains(R"(cube = { file = "log.npy", holds = "ln-multiples" })"));
        QCOMPARE(readScenario(folder.filePath("mine.toml")).scenario, scenario());
    }

    void aLineOfACubeBecomesASlab() {
        willDo([](QWidget* dialog) {
            select(dialog->findChild<QComboBox*>("part"), "A slab");
            QVERIFY(comesToSay(dialog, "Those at [:, 4, 4]"));
            QLineEdit* const cut = dialog->findChild<QComboBox*>("gas cut")->lineEdit();
            QTest::keyClick(cut, Qt::Key_End);
            QTest::keyClick(cut, Qt::Key_Backspace);
            QTest::keyClicks(cut, "7");
            QVERIFY(comesToSay(dialog, "Those at [:, 4, 7]"));
            go(dialog);
        });
        drop({"field.h5"});
        QVERIFY(imported());
        QVERIFY(near(densityAt(scenario().gas, 0.99 * scenario().length()),
                     1.42 * cosmicDensity(scenario().cosmology, 9), 1e-5));
    }

    void cancellingOrABrokenFileLosesNothing() {
        type("source.1.flux", "3e5");
        const Scenario edited = scenario();
        willDo([this](QWidget* dialog) {
            go(dialog);
            dialog->setProperty("answered", false);
            willClick(QMessageBox::Cancel);
            willDo([](QWidget* again) { QTest::keyClick(again, Qt::Key_Escape); });
        });
        drop({"field.h5"});
        QTRY_VERIFY_WITH_TIMEOUT(allAnswered(), patience);
        QString text;
        writeFile(folder.filePath("<b>short.npy"), KnottedBox::npy().substr(0, 1000));
        willClick(QMessageBox::Ok, &text);
        drop({"<b>short.npy"});
        QTRY_VERIFY_WITH_TIMEOUT(allAnswered() && !text.isEmpty(), patience);
        QVERIFY(contains(text, "<b>short.npy: the .npy file ends before its 16 × 16 × 16 values do"));
        QCOMPARE(scenario(), edited);
    }

    /// The file is sparse, so its 4 GB take no room.
    void aLargeCubeShowsItsProgressAndCanBeCancelled() {
        writeFile(folder.filePath("large.npy"), npyHeader("'<f4'", "(1024, 1024, 1024)"));
        QVERIFY(QFile::resize(folder.filePath("large.npy"), 128 + (qint64{4} << 30)));
        const Scenario before = scenario();
        willDo([](QWidget* dialog) {
            const auto shown = [](const QProgressBar* bar) { return bar->isVisible() && bar->value() > 0; };
            QTRY_VERIFY_WITH_TIMEOUT(std::ranges::any_of(dialog->findChildren<QProgressBar*>(), shown), patience);
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        drop({"large.npy"});
        QTRY_VERIFY_WITH_TIMEOUT(allAnswered(), patience);

        writeFile(folder.filePath("large.toml"),
                  "[domain]\ngeometry = 'volume'\ncells = 8\n[gas]\ncube = 'large.npy'\n");
        int percent = 0;
        QTimer watching;
        watching.callOnTimeout([this, &percent] {
            const auto* const dialog = findShown<QProgressDialog>();
            if (dialog != nullptr && dialog->value() > 0) {
                percent = dialog->value();
                QTest::mouseClick(dialog->findChild<QPushButton*>(), Qt::LeftButton);
            }
        });
        watching.start(10);
        drop({"large.toml"});
        QTRY_VERIFY_WITH_TIMEOUT(percent > 0 && allAnswered(), patience);
        QCOMPARE(scenario(), before);
    }

    void aComovingProfileAsksForTheRedshift() {
        willDo([](QWidget* dialog) {
            QVERIFY(comesToSay(dialog, "Give the redshift"));
            QTest::keyClicks(dialog->findChild<QLineEdit*>("redshift"), "7");
            go(dialog);
        });
        drop({IONFRONT_SOURCE_DIR "/tests/data/awkward/comoving-units.csv"});
        QVERIFY(imported());
        QVERIFY(scenario().domain.length == (Quantity{100, Unit::ComovingKiloparsecPerH}));
        QVERIFY(near(densityAt(scenario().gas, scenario().length() / 2), 5.055e-4, 1e-3));
    }

    void aPlaneInDoubtIsAskedAbout() {
        open(afterLink(setupOfExample("two-bubbles"), "domain.cells=24&domain.steps=6"));
        willDo([](QWidget* dialog) {
            QCOMPARE(dialog->findChild<QComboBox*>("file holds")->currentText(), "log₁₀ of the density");
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        drop({IONFRONT_SOURCE_DIR "/tests/data/awkward/negative-logs.npy"});
        QVERIFY(imported());
        QVERIFY(near(scenario().gas.plane.mean(), 0.88375e-4, 1e-3));
    }
};

QTEST_MAIN(SimulationWindowTest)
#include "simulation_window_test.moc"
