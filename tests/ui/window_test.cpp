#include "core/io/examples.h"
#include "core/scenario/density.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/plots/heat_map.h"
#include "ui/plots/profile_plot.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QAbstractButton>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>
#include <QToolBar>

#include <cmath>
#include <numbers>

using namespace ionfront;

namespace {

constexpr int patience = 60'000;

Scenario longRun() {
    Scenario scenario = loadExample("b3");
    scenario.domain.cells = 2000;
    scenario.domain.steps = 2'000'000;
    return scenario;
}

std::vector<float> valuesOf(const Rows& rows) {
    std::vector<float> values;
    for (const auto& row : rows) {
        for (const auto& samples : row->samples) {
            values.insert(values.end(), samples.begin(), samples.end());
        }
    }
    return values;
}

std::vector<float> freshSolve(const Scenario& scenario) {
    Rows rows;
    solveInDeliveries(scenario, {}, [&rows](const Delivery& delivery) {
        rows.insert(rows.end(), delivery.rows.begin(), delivery.rows.end());
    });
    return valuesOf(rows);
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> window_;

    void open(const Scenario& scenario) {
        window_ = std::make_unique<MainWindow>(scenario);
        window_->resize(1366, 740);
        window_->show();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    }

    bool settle() {
        const bool finished =
            QTest::qWaitFor([this] { return window_->runner().state() == RunState::Finished; }, patience);
        QTest::qWait(20); // for the queued redraw
        return finished;
    }

    template <class T>
    T* find(const QString& name = {}) {
        return window_->findChild<T*>(name);
    }

    const Scenario& scenario() { return window_->document().scenario(); }
    const Picture& picture() { return window_->runner().picture(); }
    HeatMap* neutralMap() { return window_->findChildren<HeatMap*>().first(); }

    QList<QImage> maps() {
        QList<QImage> images;
        for (HeatMap* map : window_->findChildren<HeatMap*>()) {
            images << map->grab(map->area()).toImage();
        }
        return images;
    }

    /// Through the window, as the window system would send it.
    QPoint inWindow(QWidget* widget, QPointF pixel) { return widget->mapTo(window_.get(), pixel.toPoint()); }

    void pressAndMove(QWidget* widget, QPointF from, QPointF by) {
        QTest::mousePress(window_->windowHandle(), Qt::LeftButton, {}, inWindow(widget, from));
        for (int part = 1; part <= 8; ++part) {
            QTest::mouseMove(window_->windowHandle(), inWindow(widget, from + by * part / 8));
        }
    }

    void drag(QWidget* widget, QPointF from, QPointF by) {
        pressAndMove(widget, from, by);
        QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton, {}, inWindow(widget, from + by));
    }

    static QPointF knob(HandleEditor* editor, const QString& name) {
        const std::vector<Handle> handles = editor->handles();
        return editor->pixelOf(handles.at(std::ranges::find(handles, name, &Handle::name) - handles.begin()).at);
    }

    void clickTool(const QString& name) {
        QTest::mouseClick(find<QToolBar>()->widgetForAction(find<QAction>(name)), Qt::LeftButton);
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window_->windowHandle(), key, modifiers);
    }

private slots:
    void init() {
        open(loadExample("b3"));
        QVERIFY(settle());
    }

    void cleanup() { window_.reset(); }

    void draggingChangesTheMapsAndUndoRestoresThem_data() {
        QTest::addColumn<QString>("handle");
        QTest::addColumn<QPointF>("by");
        QTest::newRow("ambient") << "Ambient density" << QPointF(0, -20);
        QTest::newRow("peak") << "Move clump 1" << QPointF(0, -15);
        QTest::newRow("centre") << "Move clump 1" << QPointF(60, 0);
        QTest::newRow("width") << "Resize clump 1" << QPointF(-30, 0);
        QTest::newRow("brightness") << "Brighten source 1" << QPointF(0, 12);
        QTest::newRow("on") << "Switch on source 1" << QPointF(80, 0);
        QTest::newRow("off") << "Switch off source 1" << QPointF(-250, 0);
    }

    void draggingChangesTheMapsAndUndoRestoresThem() {
        QFETCH(const QString, handle);
        QFETCH(const QPointF, by);
        auto* editor =
            handle.contains("source") ? static_cast<HandleEditor*>(find<ScheduleEditor>()) : find<DensityEditor>();
        const QList<QImage> before = maps();
        const QPointF start = knob(editor, handle);

        pressAndMove(editor, start, by);
        const QPointF miss = knob(editor, handle) - (start + by);
        QVERIFY2(std::abs(by.x() != 0 ? miss.x() : miss.y()) < 2, "the knob follows the hand");
        QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton, {}, inWindow(editor, start + by));
        QVERIFY(settle());
        const QList<QImage> after = maps();
        for (int i = 0; i < 3; ++i) {
            QVERIFY(after.at(i) != before.at(i));
        }
        QCOMPARE(window_->document().undoStack().count(), 1);

        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(settle());
        QVERIFY(scenario() == loadExample("b3"));
        QVERIFY(maps() == before);

        press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(settle());
        QVERIFY(maps() == after);
    }

    void movingABarKeepsItsLength() {
        auto* editor = find<ScheduleEditor>();
        const double quarter = editor->area().width() / 4.0;
        drag(editor, knob(editor, "Switch off source 1"), {-2 * quarter, 0});
        drag(editor, knob(editor, "Switch on source 1") + QPointF(quarter / 2, 0), {quarter, 0});
        QVERIFY(std::abs(scenario().sources[0].on.in(Unit::Megayear)-1) < 0.03);
        QVERIFY(std::abs(scenario().sources[0].off.value().in(Unit::Megayear)-3) < 0.03);
    }

    void escapeAbandonsADrag() {
        auto* editor = find<DensityEditor>();
        pressAndMove(editor, knob(editor, "Move clump 1"), {50, 10});
        press(Qt::Key_Escape);
        QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton);
        QVERIFY(scenario() == loadExample("b3"));
        QCOMPARE(window_->document().undoStack().count(), 0);
    }

    void clumpsAreAddedAndRemoved() {
        auto* editor = find<DensityEditor>();
        const QPointF place(editor->pixelOf({0.2 * scenario().length(), 1}).x(), editor->area().top() + 8);
        QTest::mouseDClick(window_->windowHandle(), Qt::LeftButton, {}, inWindow(editor, place));
        QCOMPARE(scenario().gas.clumps.size(), 2U);
        QVERIFY(std::abs(scenario().gas.clumps[1].centre.in(Unit::Kiloparsec)-4) < 0.1);
        QTest::mouseClick(window_->windowHandle(), Qt::LeftButton, {}, inWindow(editor, knob(editor, "Move clump 2")));
        press(Qt::Key_Delete);
        QVERIFY(scenario() == loadExample("b3"));
    }

    void freehandSetsTheDensityUnderThePenOnly() {
        auto* editor = find<DensityEditor>();
        const double length = scenario().length();
        QTest::mouseClick(find<QAbstractButton>("Draw"), Qt::LeftButton);
        const QPointF from = editor->pixelOf({0.05 * length, 1e-3});
        drag(editor, from, editor->pixelOf({0.25 * length, 2e-5}) - from);
        QVERIFY(std::abs(densityAt(scenario().gas, 0.05 * length) / 1e-3 - 1) < 0.15);
        QVERIFY(std::abs(densityAt(scenario().gas, 0.25 * length) / 2e-5 - 1) < 0.15);
        for (const double share : {0.01, 0.5, 0.9}) {
            QCOMPARE(densityAt(scenario().gas, share * length), densityAt(loadExample("b3").gas, share * length));
        }
        QCOMPARE(window_->document().undoStack().count(), 1);
    }

    void afterABurstOfEditsThePictureIsThatOfTheLast() {
        auto* editor = find<DensityEditor>();
        for (int i = 0; i < 12; ++i) {
            drag(editor, knob(editor, "Move clump 1"), {i % 2 == 0 ? 40.0 : -33.0, 0});
        }
        QVERIFY(settle());
        QVERIFY(picture().scenario == scenario());
        QVERIFY(valuesOf(picture().rows) == freshSolve(scenario()));
    }

    void colourRangesHoldStillDuringADrag() {
        auto* editor = find<ScheduleEditor>();
        const Interval before = window_->view().rangeOf(Field::Intensity);
        pressAndMove(editor, knob(editor, "Brighten source 1"), {0, -20});
        QVERIFY(settle());
        QVERIFY(window_->view().rangeOf(Field::Intensity) == before);
        QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton);
        QCOMPARE(window_->view().rangeOf(Field::Intensity).to, 1e6);
    }

    void withoutLiveOnlyRunSolves() {
        QTest::keyClick(find<QCheckBox>("live"), Qt::Key_Space);
        auto* editor = find<DensityEditor>();
        drag(editor, knob(editor, "Move clump 1"), {40, 0});
        QVERIFY(settle());
        QVERIFY(picture().scenario == loadExample("b3"));
        QVERIFY(find<QLabel>("status")->text().contains("out of date"));
        QTest::keyClick(find<QComboBox>("pace"), Qt::Key_End);
        clickTool("run");
        QVERIFY(settle());
        QVERIFY(valuesOf(picture().rows) == freshSolve(scenario()));
    }

    void runSweepsAndStopKeepsThePart() {
        QTest::keyClick(find<QComboBox>("pace"), Qt::Key_Home);
        clickTool("run");
        QCOMPARE(picture().freshRows, 0);
        QTRY_VERIFY_WITH_TIMEOUT(picture().freshRows > 10, patience);
        clickTool("stop");
        const int kept = picture().freshRows;
        QTest::qWait(100);
        QCOMPARE(window_->runner().state(), RunState::Stopped);
        QCOMPARE(std::ssize(picture().rows), kept);
        QVERIFY(kept < 600);
    }

    void aLongRunShowsPartialResultsAndClosesCleanly() {
        open(longRun());
        QTRY_VERIFY_WITH_TIMEOUT(picture().freshRows > 50, patience);
        QTest::qWait(20);
        QVERIFY(window_->runner().busy());
        const QImage map = maps().first();
        QVERIFY2(map.pixelColor(map.width() / 2, map.height() - 3).saturation() > 100, "the first rows are coloured");
        QVERIFY2(map.pixelColor(map.width() / 2, 20).saturation() < 40, "the rest is grey");
        QVERIFY(window_->close());
        QCOMPARE(window_->runner().state(), RunState::Stopped);
    }

    void mapsShareZoomAndCrosshair() {
        HeatMap* map = neutralMap();
        const QPointF centre = map->pixelOf({0.5 * scenario().length(), 0.5 * scenario().duration()});
        QTest::mouseMove(window_->windowHandle(), inWindow(map, centre));
        QVERIFY(std::abs(window_->view().crosshair().value().x / scenario().length() - 0.5) < 0.01);
        QVERIFY(find<QLabel>("readout")->text().contains("N₀ = "));
        QWheelEvent wheel(centre, map->mapToGlobal(centre), {}, {0, 120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(map, &wheel);
        for (const HeatMap* each : window_->findChildren<HeatMap*>()) {
            QCOMPARE(each->rangeOf(Side::Bottom).size(), 0.8 * scenario().length());
            QCOMPARE(each->rangeOf(Side::Left).size(), 0.8 * scenario().duration());
        }
        QCOMPARE(window_->document().undoStack().count(), 0);
    }

    void theTimeCursorDrivesTheProfiles() {
        auto* profile = find<ProfilePlot>("profile N₀");
        QTest::keyClick(find<QSlider>("time"), Qt::Key_Home);
        QVERIFY(std::abs(profile->profile().front().y / 4.74e-5 - 1) < 1e-6);
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        QCOMPARE(profile->profile().front().y, picture().rows.back()->of(Field::NeutralDensity).front());
        QTest::mouseClick(find<QAbstractButton>("play"), Qt::LeftButton);
        QTRY_VERIFY(window_->view().cursorShare() > 0 && window_->view().cursorShare() < 1);
        QTest::mouseClick(find<QAbstractButton>("play"), Qt::LeftButton);
        const double paused = window_->view().cursorShare();
        QTest::qWait(60);
        QCOMPARE(window_->view().cursorShare(), paused);
    }

    void thinningKeepsAThinClumpAndAShortPulse() {
        Scenario thin = loadExample("b");
        thin.domain.cells = thin.domain.steps = 4500;
        thin.gas.clumps = {{.peak = {1, Unit::PerCubicCentimetre},
                            .centre = {15.002, Unit::Kiloparsec},
                            .width = {0.1, Unit::Parsec}}};
        thin.sources[0].on = {2, Unit::Megayear};
        thin.sources[0].off = Quantity{2.0004, Unit::Megayear};
        open(thin);
        QVERIFY(settle());
        QCOMPARE(picture().rows.size(), 1500U);
        const double cellMean = 1e-4 + std::sqrt(std::numbers::pi) * 1e-4 / (20.0 / 4500);
        QVERIFY(std::abs(std::ranges::max(picture().rows.front()->of(Field::NeutralDensity)) / cellMean - 1) < 1e-5);
        QVERIFY(std::abs(picture().rows.at(750)->of(Field::Intensity).front() / (1e5 * 0.0004 * 4500 / 4) - 1) < 1e-2);
        QVERIFY(find<QLabel>("status")->text().contains("thinned"));
    }

    void aFigureHasNoCrosshairAndSavesAsPng() {
        const QImage plain = find<Workspace>()->figure(FigureContent::Maps);
        QTest::mouseMove(window_->windowHandle(), inWindow(neutralMap(), neutralMap()->area().center()));
        QVERIFY(window_->view().crosshair());
        const QTemporaryDir folder;
        savePng(find<Workspace>()->figure(FigureContent::Maps), folder.filePath("maps.png"));
        const QImage saved(folder.filePath("maps.png"));
        QVERIFY(saved == plain);
        QCOMPARE(saved.size(), QSize(3240, 990));
        QCOMPARE(saved.pixelColor(0, 0), QColor(Qt::white));
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
