#include "core/io/atomic_file.h"
#include "core/scenario/geometry.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/ui/driver.h"
#include "ui/charts/plots/pages.h"
#include "ui/common/slider_range.h"
#include "ui/plots/given_plot.h"

#include <QLabel>
#include <QSpinBox>

using namespace ionfront;

class SliceWindowTest : public Driver {
    Q_OBJECT

    static constexpr double kpc = 3.0857e21;

    HandleEditor* scene() { return findShown<HandleEditor>("slice"); }

    void openSmall(const char* link) {
        open(afterLink(setupOfExample("two-bubbles"), std::string("domain.cells=48&domain.steps=20&") + link));
        QVERIFY(settle());
    }

private slots:
    void cleanup() { finish(); }

    void galaxiesAndClumpsAreDraggedAndAdded() {
        openSmall("");
        const Scenario before = scenario();
        const QPointF from = knob(scene(), "Place source 2");
        drag(scene(), from, scene()->pixelOf({10 * kpc, 2 * kpc}) - from);
        QVERIFY(near(placeOf(scenario(), scenario().sources[1]).value().y, 2 * kpc, 0.03));
        drag(scene(), knob(scene(), "Move clump 1"), {0, -20});
        QCOMPARE_GT(scenario().gas.clumps[0].y.value().number, 5.8);
        QCOMPARE(scenario().gas.clumps[0].centre, before.gas.clumps[0].centre);
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {},
                           inWindow(scene(), scene()->pixelOf({kpc, 7 * kpc})));
        QCOMPARE(scenario().sources.size(), 3U);
        QCOMPARE(scenario().sources[2].rate, before.sources[0].rate);
        QVERIFY(settle());
        QVERIFY(showsAFreshSolve());
        for (int i = 0; i < 3; ++i) {
            shortcut(Qt::Key_Z);
        }
        QCOMPARE(scenario(), before);
    }

    void nothingOfTheLastGeometryIsShownAsOfTheSlice() {
        open(afterLink({}, "example=iliev1&gas.ambient=1"));
        QVERIFY(settle());
        QVERIFY(find<QLabel>("notice text")->isVisible());
        QTest::keyClick(find<QCheckBox>("live"), Qt::Key_Space);
        select(find<QComboBox>("domain.geometry.words"), "Slice");
        QVERIFY(!find<QLabel>("notice text")->isVisible());
        QTRY_VERIFY(scene() != nullptr);
        QVERIFY2(scene()->chart().title.startsWith("The slice"), qPrintable(scene()->chart().title));
        QVERIFY2(scene()->chart().notice.startsWith("Not computed"), qPrintable(scene()->chart().notice));
    }

    void theMapsFollowTheLineOfSightWithNoNewSolve() {
        openSmall("view.time=30");
        const auto sampledMesh = solution().sampledMesh;
        const auto neutralInClump = [&] {
            return map(1)->chart().raster.value().valueAt({4.6 * kpc, scenario().duration()});
        };
        QCOMPARE_LT(neutralInClump(), 0.1);
        const QPointF from = scene()->pixelOf({11 * kpc, 3.6 * kpc});
        drag(scene(), from, scene()->pixelOf({11 * kpc, 5.8 * kpc}) - from);
        QCOMPARE_GT(neutralInClump(), 0.5);
        QCOMPARE(solution().sampledMesh, sampledMesh);
        QVERIFY(!window->runner().busy());
        QVERIFY(!window->isWindowModified());
    }

    void theSceneShowsAnyField() {
        openSolved("patch");
        click("slice chooser");
        choose({"21 cm"});
        const Chart& chart = scene()->chart();
        QCOMPARE(chart.right.value().measure.unit, "mK");
        QCOMPARE_LT(
            chart.raster.value().valueAt(CutPlane().pointOf(placeOf(scenario(), scenario().sources[0]).value())), 1e-4);
        QVERIFY(chart.csvText().starts_with("x_cMpc,y_cMpc,Tb21_mK\n"));
    }

    void pagesWithNoMeaningAreHidden() {
        openSmall("");
        for (const Page page : {Page::Front, Page::Opacity, Page::Photons, Page::Bubble, Page::Reionisation}) {
            QVERIFY(!isOffered(page, inputs()));
        }
        QVERIFY2(findShown<Plot>("ionised-area")->chart().caveat.contains("more ionised than the volume"),
                 qPrintable(findShown<Plot>("ionised-area")->chart().caveat));
        QVERIFY2(!find<QLabel>("status")->text().contains("conserved"), qPrintable(find<QLabel>("status")->text()));
    }

    void oneActionPutsGalaxiesOnThePeaksAndOneCardShowsThem() {
        openSmall("gas.web_contrast=1");
        willAnswer([](QWidget* dialog) {
            dialog->findChild<QSpinBox*>()->setValue(9);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        click("Galaxies…");
        QVERIFY(settle());
        QCOMPARE(scenario().sources.size(), 9U);
        QCOMPARE_GT(solution().rows.back()->summary.meshTotals.value().ionisedShare, 0.5);
        window->activateWindow();
        drag(scene(), knob(scene(), "Place source 7"), {15, 15});
        QVERIFY(findShown<QLineEdit>("source.7.rate") != nullptr);
        QVERIFY(findShown<QLineEdit>("source.1.rate") == nullptr);
    }

    void theChosenGalaxyIsMarkedInTheSceneAndHasTheCard() {
        openSolved("patch");
        const auto distanceOfMark = [this](int number) {
            for (const Mark& mark : scene()->marks()) {
                if (const auto* text = std::get_if<TextMark>(&mark);
                    text != nullptr && text->text == QString("Source %1").arg(number)) {
                    return QLineF(text->at, knob(scene(), QString("Place source %1").arg(number))).length();
                }
            }
            return qInf();
        };
        select(find<QComboBox>("source chooser"), "Source 2 of");
        QCOMPARE_LT(distanceOfMark(2), 40);
        clickAt(scene(), knob(scene(), "Place source 7"));
        QCOMPARE_LT(distanceOfMark(7), 40);
        QCOMPARE(distanceOfMark(2), qInf());
        QVERIFY(findShown<QLineEdit>("source.7.rate") != nullptr);
        QVERIFY(!window->isWindowModified());
    }

    void aPinnedSliceIsDrawnAndCompared() {
        openSmall("pin.source.1.rate=1e48&view.maps=ionised-difference");
        QTRY_VERIFY(inputs().pinned);
        QTRY_VERIFY(!scene()->chart().curves.empty());
        QCOMPARE_GT(map(1)->chart().raster.value().valueAt({0.5 * kpc, 0.3 * scenario().duration()}), 0.1);
    }

    void twoLargeSlicesAreSolvedInTurn() {
        ionfront::Setup setup =
            afterLink(setupOfExample("two-bubbles"), "domain.cells=512&domain.steps=1000&pin.domain.steps=1");
        setup.pinned->domain.duration.number = 1e-9;
        open(setup);
        QTRY_VERIFY_WITH_TIMEOUT(!solution().isPreview() && solution().rows.size() > 1, patience);
        QVERIFY(window->runner().busy());
        QVERIFY(!inputs().pinned);
        shortcut(Qt::Key_Period);
        QTRY_VERIFY_WITH_TIMEOUT(inputs().pinned, patience);
        QCOMPARE(window->runner().state(), RunState::Stopped);
    }

    void everyExampleBecomesASliceAndComesBack() {
        for (const Example& each : examples()) {
            Document document(loadExample(each.name));
            const Scenario before = document.scenario();
            const Address geometry = addressOf("domain.geometry");
            const auto refusal = document.setValue(geometry, Choice{geometryOf(before).isLine() ? 2 : 0});
            QVERIFY2(!refusal, qPrintable(refusal.value_or("")));
            QVERIFY(!document.setValue(geometry, geometry.get(before)));
            QCOMPARE(document.scenario(), before);
        }
    }

    void aPlaneIsLoadedFromAFile() {
        openSmall("view.control=gas.plane");
        writeFile(folder.filePath("plane.txt"), "1e-3 0\n0 0\n");
        willChoose("plane.txt");
        click("gas.plane.load");
        QTRY_VERIFY(!scenario().gas.plane.empty());
        QVERIFY(settle());
        QVERIFY(near(solution().sampledMesh->run.density(0, 0), 1.3e-3, 1e-6));
    }

    void aSweepOfTwoParametersIsAMapWhosePointsOpenTheirRuns() {
        openSmall("");
        shortcut(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        auto* dialog = find<QDialog>();
        QTest::keyClicks(dialog->findChild<QLineEdit*>("or a list"), "1e48, 2e48, 4e48");
        select(dialog->findChild<QComboBox*>("and 2"), "Ambient");
        QTest::keyClicks(dialog->findChild<QLineEdit*>("or a list 2"), "2e-4, 5e-4");
        auto* plot = dialog->findChild<GivenPlot*>();
        go(dialog);
        QTRY_VERIFY(plot->chart().raster.has_value());
        QCOMPARE_GT(plot->chart().raster->valueAt({4e48, 2e-4}), plot->chart().raster->valueAt({1e48, 5e-4}));
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->pixelOf({2e48, 5e-4}).toPoint());
        QCOMPARE(scenario().sources[0].rate.number, 2e48);
        QCOMPARE(scenario().gas.ambient.number, 5e-4);
    }

    void aSweepSuggestsWhatCanRunAndReadsBareNumbersAsTheyAreShown() {
        openSolved("patch");
        shortcut(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        auto* dialog = find<QDialog>();
        select(dialog->findChild<QComboBox*>("vary"), "Length");
        const auto says = [dialog](const QString& text) {
            return std::ranges::any_of(dialog->findChildren<QLabel*>(),
                                       [&](const QLabel* label) { return label->text().startsWith(text); });
        };
        QVERIFY(says("15 runs"));
        QTest::keyClicks(dialog->findChild<QLineEdit*>("or a list"), "24, 30, 60");
        QVERIFY(says("3 runs"));
    }

    void theSliderOfCellsEndsAtTheMostThatAreAllowed() {
        Scenario square = parseScenario("[domain]\ngeometry = 'slice'\ncells = 100");
        SliderRange range;
        range.fit(*addressOf("domain.cells").parameter, square, Quantity{100, Unit::None});
        QCOMPARE(range.valueAt(1).number, 512);
    }

    void thePictureOfALargeSliceFollowsTheTime() {
        openSmall("domain.cells=300&domain.steps=4&domain.duration=0.4&view.time=0");
        const auto beside = [this] {
            return scene()->grab().toImage().pixelColor(scene()->pixelOf({3.3 * kpc, 3.2 * kpc}).toPoint());
        };
        QTRY_VERIFY(beside().red() < beside().blue());
        QTRY_VERIFY(beside().red() < 130);
        window->state().setTime(1);
        QTRY_VERIFY(beside().red() > 160);
    }
};

QTEST_MAIN(SliceWindowTest)

#include "slice_window_test.moc"
