#include "core/scenario/density.h"
#include "tests/ui/driver.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/parameter_panel.h"
#include "ui/editors/schedule_editor.h"

using namespace ionfront;

class EditingTest : public Driver {
    Q_OBJECT

    QList<QImage> maps() {
        window->state().refit();
        QList<QImage> images;
        for (HeatMap* each : window->findChildren<HeatMap*>()) {
            images << each->grab(each->area()).toImage();
        }
        return images;
    }

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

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
        QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, inWindow(editor, start + by));
        QVERIFY(settle());
        const QList<QImage> after = maps();
        for (int i = 0; i < 3; ++i) {
            QVERIFY(after.at(i) != before.at(i));
        }
        QCOMPARE(window->document().undoStack().count(), 1);

        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(settle());
        QCOMPARE(scenario(), loadExample("b3"));
        QCOMPARE(maps(), before);

        press(Qt::Key_Y, Qt::ControlModifier);
        QVERIFY(settle());
        QCOMPARE(maps(), after);
    }

    void movingABarKeepsItsLength() {
        auto* editor = find<ScheduleEditor>();
        const double quarter = editor->area().width() / 4.0;
        drag(editor, knob(editor, "Switch off source 1"), {-2 * quarter, 0});
        drag(editor, knob(editor, "Switch on source 1") + QPointF(quarter / 2, 0), {quarter, 0});
        QCOMPARE_LT(std::abs(scenario().sources[0].on.in(Unit::Megayear)-1), 0.03);
        QCOMPARE_LT(std::abs(scenario().sources[0].off.value().in(Unit::Megayear)-3), 0.03);
    }

    void escapeAbandonsADrag() {
        auto* editor = find<DensityEditor>();
        pressAndMove(editor, knob(editor, "Move clump 1"), {50, 10});
        press(Qt::Key_Escape);
        QTest::mouseRelease(window->windowHandle(), Qt::LeftButton);
        QCOMPARE(scenario(), loadExample("b3"));
        QCOMPARE(window->document().undoStack().count(), 0);
    }

    void clumpsAreAddedAndRemoved() {
        auto* editor = find<DensityEditor>();
        const QPointF place(editor->pixelOf({0.2 * scenario().length(), 1}).x(), editor->area().top() + 8);
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {}, inWindow(editor, place));
        QCOMPARE(scenario().gas.clumps.size(), 2U);
        QCOMPARE_LT(std::abs(scenario().gas.clumps[1].centre.in(Unit::Kiloparsec)-4), 0.1);
        QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {}, inWindow(editor, knob(editor, "Move clump 2")));
        press(Qt::Key_Backspace);
        QCOMPARE(scenario(), loadExample("b3"));
    }

    void freehandSetsTheDensityUnderThePenOnly() {
        auto* editor = find<DensityEditor>();
        const double length = scenario().length();
        QTest::mouseClick(find<QAbstractButton>("Draw"), Qt::LeftButton);
        const QPointF from = editor->pixelOf({0.05 * length, 1e-3});
        drag(editor, from, editor->pixelOf({0.25 * length, 2e-5}) - from);
        QCOMPARE_LT(std::abs(densityAt(scenario().gas, 0.05 * length) / 1e-3 - 1), 0.15);
        QCOMPARE_LT(std::abs(densityAt(scenario().gas, 0.25 * length) / 2e-5 - 1), 0.15);
        for (const double share : {0.01, 0.5, 0.9}) {
            QCOMPARE(densityAt(scenario().gas, share * length), densityAt(loadExample("b3").gas, share * length));
        }
        QCOMPARE(window->document().undoStack().count(), 1);
    }

    void fieldsTakeNumbersAndUnits() {
        type("source.1.flux", "3e5");
        QCOMPARE(scenario().sources[0].flux.cgs(), 3e5);
        type("gas.clump.1.width", "500 pc");
        QCOMPARE(scenario().gas.clumps[0].width, Quantity({500, Unit::Parsec}));
        type("gas.ambient", "2,5");
        QCOMPARE(scenario().gas.ambient.cgs(), 2.5);
        shortcut(Qt::Key_Z);
        QCOMPARE(window->findChild<QLineEdit*>("gas.ambient")->text(), "4.74×10⁻⁵ cm⁻³");
    }

    void badTextIsExplainedAndChangesNothing() {
        for (const char* text : {"-1", "nan", "3 kpc", "<b>"}) {
            type("gas.ambient", text);
            const auto* error = window->findChild<QLabel*>("gas.ambient.error");
            QVERIFY(error->isVisible());
            QVERIFY2(error->text().startsWith("Ambient density: "), qPrintable(error->text()));
            QCOMPARE(scenario(), loadExample("b3"));
        }
    }

    void aSliderDragIsLogarithmicAndOneUndoStep() {
        auto* slider = window->findChild<QSlider*>("source.1.flux.slider");
        const QPoint middle = slider->mapTo(window.get(), slider->rect().center());
        const int quarter = (slider->width() - 15) / 4;
        QTest::mousePress(window->windowHandle(), Qt::LeftButton, {}, middle);
        for (int x = 1; x <= quarter; ++x) {
            QTest::mouseMove(window->windowHandle(), middle + QPoint(x, 0));
        }
        QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, middle + QPoint(quarter, 0));
        QTRY_COMPARE(window->document().undoStack().count(), 1);
        QCOMPARE_LT(std::abs(std::log10(scenario().sources[0].flux.cgs()) - 6), 0.1);
    }

    void aClumpIsRemovedByItsButton() {
        QTest::mouseClick(window->findChild<QAbstractButton*>("Remove clump 1"), Qt::LeftButton);
        QVERIFY(scenario().gas.clumps.empty());
    }

    void aSourceIsDraggedIntoTheSlabAndOntoItsFarEdge() {
        auto* editor = find<DensityEditor>();
        drag(editor, knob(editor, "Place source 1"), {editor->area().width() / 4.0, 0});
        QCOMPARE_LT(std::abs(std::get<Quantity>(scenario().sources[0].position).in(Unit::Kiloparsec)-5), 0.1);
        QVERIFY(settle());
        QCOMPARE_GT(solution().rows.back()->summary.emergentLeft, 4.9e4);
        drag(editor, knob(editor, "Place source 1"), {editor->area().width() * 0.8, 0});
        QCOMPARE(std::get<Edge>(scenario().sources[0].position), Edge::Right);
    }

    void sourcesAreAddedAndRemoved() {
        auto* editor = find<ScheduleEditor>();
        click("+ Source");
        QCOMPARE(scenario().sources.size(), 2U);
        QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {},
                          inWindow(editor, knob(editor, "Brighten source 2")));
        press(Qt::Key_Delete);
        QCOMPARE(scenario(), loadExample("b3"));
    }

    void theEditorsWorkByKeyboard() {
        find<DensityEditor>()->setFocus();
        press(Qt::Key_Space);
        for (int i = 0; i < 5; ++i) {
            press(Qt::Key_Right);
        }
        QCOMPARE_LT(std::abs(scenario().gas.clumps[0].centre.in(Unit::Kiloparsec)-12), 0.1);
        QCOMPARE(window->document().undoStack().count(), 1);
        press(Qt::Key_Space);
        press(Qt::Key_Left);
        QCOMPARE_GT(scenario().gas.clumps[0].width.cgs(), 5e21);
        press(Qt::Key_Delete);
        QVERIFY(scenario().gas.clumps.empty());
    }

    void keyStepsOnASliderAreOneUndoStepAndTheValueCanBeReset() {
        auto* reset = find<QAbstractButton>("gas.ambient.reset");
        QVERIFY(!reset->isVisible());
        for (int i = 0; i < 25; ++i) {
            QTest::keyClick(find<QSlider>("gas.ambient.slider"), Qt::Key_Right);
        }
        QCOMPARE(scenario().gas.ambient.number, 4.74e-4);
        QCOMPARE(window->document().undoStack().count(), 1);
        QVERIFY(reset->isVisible());
        QTest::mouseClick(reset, Qt::LeftButton);
        QCOMPARE(scenario(), loadExample("b3"));
    }

    void theWheelScrollsThePanelAndChangesNothing() {
        click("Physics");
        click("Source 1 more");
        QApplication::processEvents();
        for (QWidget* control : {find<QWidget>("gas.ambient.slider"), find<QWidget>("source.1.position.words")}) {
            const QPointF at = inWindow(control, control->rect().center());
            control->setFocus();
            QWheelEvent wheel(at, window->mapToGlobal(at), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
            QSpontaneKeyEvent::setSpontaneous(&wheel);
            qApp->notify(window->windowHandle(), &wheel);
        }
        QCOMPARE(scenario(), loadExample("b3"));
        QCOMPARE_GT(find<ParameterPanel>()->verticalScrollBar()->value(), 0);
    }

    void halfTypedTextSurvivesAnotherEdit() {
        auto* field = find<QLineEdit>("source.1.flux");
        field->selectAll();
        QTest::keyClicks(field, "7e");
        QTest::keyClick(find<QSlider>("gas.ambient.slider"), Qt::Key_Right);
        QCOMPARE(field->text(), "7e");
    }

    void switchingToASphereGivesASensibleScenario() {
        click("+ Source");
        type("physics.source_function", "10");
        select(find<QComboBox>("domain.geometry.words"), "Sphere");
        QVERIFY(settle());
        QCOMPARE(scenario().domain.geometry, Geometry::Sphere);
        QVERIFY(solution().measurements->midpointArrival);
        click("Physics");
        auto* barred = find<QLineEdit>("physics.source_function");
        QVERIFY(barred->isVisible());
        QVERIFY(!barred->isEnabled());
        QVERIFY2(barred->parentWidget()->toolTip().contains("which no other geometry has"),
                 qPrintable(barred->parentWidget()->toolTip()));
        QVERIFY(find<QLineEdit>("source.1.rate")->isVisible());
        QVERIFY(!find<QLineEdit>("source.1.flux")->isVisible());
    }

    void heliumAndHeatingBringTheAtomicDataThatTheyNeed() {
        type("domain.cells", "60");
        type("gas.helium", "0.08");
        QTest::keyClick(find<QCheckBox>("physics.heating"), Qt::Key_Space);
        QVERIFY(settle());
        QVERIFY(std::holds_alternative<CrossSectionFit>(scenario().physics.crossSection));
        QVERIFY(solution().has({Field::HeliumIII}));
        QVERIFY(solution().has({Field::Temperature}));
        turnTo(Page::Ions);
        QCOMPARE(find<Plot>("ions")->chart().curves.size(), 4U);
    }
};

QTEST_MAIN(EditingTest)
#include "editing_test.moc"
