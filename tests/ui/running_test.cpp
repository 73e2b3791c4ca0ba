#include "tests/ui/driver.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/schedule_editor.h"

#include <numbers>

using namespace ionfront;

class RunningTest : public Driver {
    Q_OBJECT

    static Scenario onGrid(const char* example, int cells, int steps) {
        Scenario scenario = loadExample(example);
        scenario.domain.cells = cells;
        scenario.domain.steps = steps;
        return scenario;
    }

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

    void afterABurstOfEditsTheMapsAreThoseOfTheLast() {
        auto* editor = find<DensityEditor>();
        for (int i = 0; i < 12; ++i) {
            drag(editor, knob(editor, "Move clump 1"), {i % 2 == 0 ? 40.0 : -33.0, 0});
        }
        QVERIFY(settle());
        QCOMPARE(solution().scenario(), scenario());
        QVERIFY(showsAFreshSolve());
    }

    void withoutLiveOnlyRunSolves() {
        QTest::keyClick(find<QCheckBox>("live"), Qt::Key_Space);
        auto* editor = find<DensityEditor>();
        drag(editor, knob(editor, "Move clump 1"), {40, 0});
        QVERIFY(settle());
        QCOMPARE(solution().scenario(), loadExample("b3"));
        QVERIFY2(find<QLabel>("status")->text().contains("out of date"), qPrintable(find<QLabel>("status")->text()));
        QCOMPARE(map(1)->chart().freshness, Freshness::OutOfDate);
        QCOMPARE(find<Plot>("scene")->chart().freshness, Freshness::OutOfDate);
        const QPoint darkCorner = map(3)->area().bottomRight() - QPoint(20, 5);
        QCOMPARE_GT(map(3)->grab().toImage().pixelColor(darkCorner).lightness(), 150); // It is washed out.
        QTest::keyClick(find<QComboBox>("pace"), Qt::Key_End);
        click("run or stop");
        QTRY_VERIFY_WITH_TIMEOUT(inputs().run.complete() && inputs().view.time == 1, patience);
        QVERIFY(showsAFreshSolve());
        QCOMPARE(map(1)->chart().freshness, Freshness::Current);
    }

    void runSweepsStopKeepsThePartAndRunCarriesOn() {
        QTest::keyClick(find<QComboBox>("pace"), Qt::Key_Home);
        click("run or stop");
        QCOMPARE(inputs().run.lastRow(), 0);
        QTRY_VERIFY_WITH_TIMEOUT(inputs().run.lastRow() > 10, patience);
        QCOMPARE(inputs().cursorRow(), inputs().run.lastRow());
        click("run or stop");
        const int kept = inputs().run.lastRow();
        QTest::qWait(100);
        QCOMPARE(inputs().run.lastRow(), kept);
        QCOMPARE_LT(kept, 600);
        click("run or stop");
        QCOMPARE(inputs().run.lastRow(), kept);
        QTRY_VERIFY_WITH_TIMEOUT(inputs().run.lastRow() > kept, patience);

        type("source.1.flux", "2e5");
        QVERIFY(settle());
        QVERIFY2(!inputs().run.complete(), "an edit does not stop it");
        QVERIFY2(find<QToolButton>("run or stop")->text() == "Stop", "an edit does not stop it");
        clickAt(find<QSlider>("time"), QRectF(find<QSlider>("time")->rect()).topRight() + QPointF(-40, 8));
        QVERIFY2(find<QToolButton>("run or stop")->text() == "Run", "the hand does");
        QVERIFY2(inputs().run.lastRow() > 500, "the hand does");
    }

    void aStoppedSolveCarriesOnWithItsRows() {
        open({onGrid("b3", 2000, 2'000'000)});
        shortcut(Qt::Key_R);
        QTRY_VERIFY_WITH_TIMEOUT(solution().lastRow() > 2, patience);
        shortcut(Qt::Key_Period);
        const SampledRun kept = solution();
        QTest::qWait(200);
        QCOMPARE(solution().lastRow(), kept.lastRow());
        shortcut(Qt::Key_R);
        QTRY_VERIFY_WITH_TIMEOUT(solution().lastRow() > kept.lastRow() + 2, patience);
        QCOMPARE(solution().rows[1], kept.rows[1]);
    }

    void aLongRunShowsPartialResultsAndClosesCleanly() {
        open({onGrid("b3", 2000, 2'000'000)});
        QTRY_VERIFY_WITH_TIMEOUT(!solution().isPreview() && solution().lastRow() > 5, patience);
        QVERIFY2(inputs().previous->isPreview(), "the preview stands in for the rest");
        QVERIFY2(map(1)->chart().freshness == Freshness::Preview, "the preview stands in for the rest");
        click("run or stop");
        QTRY_VERIFY_WITH_TIMEOUT(inputs().run.lastRow() > 30, patience);
        QVERIFY(window->runner().busy());
        const QImage image = map(1)->grab(map(1)->area()).toImage();
        // The first rows have the dark colour of neutral gas, and the rest is pale.
        QCOMPARE_LT(image.pixelColor(40, image.height() - 1).lightness(), 110);
        QCOMPARE_GT(image.pixelColor(40, 20).lightness(), 180);
        QVERIFY(window->close());
        QCOMPARE(window->runner().state(), RunState::Stopped);
    }

    void thinningKeepsAThinClumpAndAShortPulse() {
        Scenario thin = loadExample("b");
        thin.domain.cells = thin.domain.steps = 4500;
        thin.gas.clumps = {{.peak = {1, Unit::PerCubicCentimetre},
                            .centre = {15.002, Unit::Kiloparsec},
                            .width = {0.1, Unit::Parsec}}};
        thin.sources[0].on = {2, Unit::Megayear};
        thin.sources[0].off = Quantity{2.0004, Unit::Megayear};
        open({thin});
        QVERIFY(settle());
        QCOMPARE(solution().rows.size(), 901U);
        const double cellMean = 1e-4 + std::sqrt(std::numbers::pi) * 1e-4 / (20.0 / 4500);
        QCOMPARE_LT(std::abs(std::ranges::max(solution().rows.front()->neutral) / cellMean - 1), 1e-5);
        QCOMPARE_LT(std::abs(solution().rows.at(451)->light.front() / (1e5 * 0.0004 * 4500 / 4) - 1), 1e-2);
        QVERIFY2(find<QLabel>("status")->text().contains("thinned"), qPrintable(find<QLabel>("status")->text()));
    }

    void aHeavyScenarioIsPreviewedInADragAndRefinedAtRest() {
        open({onGrid("b3", 3000, 3000), {.page = Page::Setup}});
        QVERIFY(settle());
        int previews = 0;
        connect(&window->runner(), &Runner::solutionChanged, this, [&] { previews += solution().isPreview() ? 1 : 0; });
        auto* editor = find<DensityEditor>();
        const QPointF start = knob(editor, "Move clump 1");
        pressAndMove(editor, start, {5, 0});
        for (int x = 6; previews < 5 && x < 6000; ++x) { // The mouse never rests.
            QTest::mouseMove(window->windowHandle(), inWindow(editor, start + QPointF(5 + x % 60, 0)));
            QTest::qWait(5);
        }
        QCOMPARE_GE(previews, 5);
        QTRY_VERIFY(solution().isPreview());
        QTRY_VERIFY(solution().complete());
        QCOMPARE(map(1)->chart().freshness, Freshness::Preview);
        QVERIFY2(find<QLabel>("status")->text().startsWith("Preview"), qPrintable(find<QLabel>("status")->text()));
        QCOMPARE(chartOf(inputs(), {PlotKind::FrontMeasurements}).table[2][1], "…");
        QVERIFY2(settle(), "with the button still down");
        QCOMPARE(map(1)->chart().freshness, Freshness::Current);
        QVERIFY(showsAFreshSolve());
        QTest::mouseRelease(window->windowHandle(), Qt::LeftButton);
        window->runner().disconnect(this);
    }

    void stoppingRightAfterAnEditSaysStopped() {
        type("source.1.flux", "2e5");
        type("source.1.flux", "3e5");
        window->runner().stop();
        QVERIFY2(find<QLabel>("status")->text().startsWith("Stopped"), qPrintable(find<QLabel>("status")->text()));
    }

    void aSweepPlotsAResultAndOpensARun() {
        type("domain.cells", "100");
        shortcut(Qt::Key_R, Qt::ControlModifier | Qt::ShiftModifier);
        auto* dialog = find<QDialog>();
        select(dialog->findChild<QComboBox*>("vary"), "Clump 1 peak");
        for (const auto& [name, text] : {std::pair{"from", "2e-4"}, {"to", "8e-4"}, {"runs", "3"}}) {
            dialog->findChild<QLineEdit*>(name)->selectAll();
            QTest::keyClicks(dialog->findChild<QLineEdit*>(name), text);
        }
        select(dialog->findChild<QComboBox*>("plot"), "Delay by clump 1");
        go(dialog);
        auto* plot = dialog->findChild<Plot*>();
        QTRY_VERIFY_WITH_TIMEOUT(!plot->chart().curves.empty(), patience);
        const std::vector<Point> points = plot->chart().curves[0].points;
        QCOMPARE_LT(std::abs(points.at(2).y / (8e-4 * 4e21 * 1.7725 / 1e5) - 1), 0.03);
        QTest::mouseClick(plot, Qt::LeftButton, {}, plot->pixelOf(points[1]).toPoint());
        QCOMPARE(scenario().gas.clumps[0].peak.number, 4e-4);
        willChoose("sweep.csv");
        QTest::mouseClick(dialog->findChild<QPushButton*>("save"), Qt::LeftButton);
        QTRY_VERIFY2(dialog->findChild<QLabel*>("note")->text().startsWith("Saved"),
                     qPrintable(dialog->findChild<QLabel*>("note")->text()));
        QCOMPARE(read("sweep.csv").count('\n'), 4);

        type(dialog->findChild<QLineEdit*>("runs"), "10000");
        QTest::keyClick(dialog, Qt::Key_Escape);
        QVERIFY(dialog->isVisible());
        QVERIFY2(dialog->findChild<QLabel*>("note")->text().startsWith("Cancelled"),
                 qPrintable(dialog->findChild<QLabel*>("note")->text()));
    }

    void longJobsDoNotHoldUpAShortOne() {
        std::vector<Task> endless(QThread::idealThreadCount() + 1);
        for (Task& task : endless) {
            task.start([](const JobControl& control) {
                while (!control.stop.stop_requested()) {
                    QThread::msleep(5);
                }
                return [] {};
            });
        }
        willChoose("meanwhile.toml");
        shortcut(Qt::Key_S);
        QTRY_VERIFY(read("meanwhile.toml").contains("Model b3"));
    }

    void checkingAccuracyReportsTheChangeAndOffersTheGrid() {
        open({afterLink({}, "example=b3&solver.scheme=backward&domain.cells=50&domain.steps=50").scenario});
        QString report;
        willAnswer([&](QWidget* dialog) {
            go(dialog);
            report = dialog->findChild<QLabel*>("report")->text() + dialog->findChild<QLabel*>("note")->text();
        });
        shortcut(Qt::Key_A, Qt::ControlModifier | Qt::ShiftModifier);
        QVERIFY2(report.contains("in any cell: 0.02"), qPrintable(report));
        QVERIFY2(report.contains("still depends on the grid"), qPrintable(report));
        QCOMPARE(scenario().domain.cells, 100);
    }
};

QTEST_MAIN(RunningTest)
#include "running_test.moc"
