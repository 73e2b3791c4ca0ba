#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/io/atomic_file.h"
#include "core/scenario/density.h"
#include "tests/ui/driver.h"
#include "tests/ui/solved_inputs.h"
#include "ui/charts/plots/pages.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/scene_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/render/chart_text.h"

using namespace ionfront;

/// What the window shows must not mislead, and what a lecturer has prepared must last.
class TeachingTest : public Driver {
    Q_OBJECT

    /// Returns the mean colour of a few pixels around a point of a plot.
    static QColor colourAt(Plot* plot, Point point) {
        const QPoint pixel = plot->pixelOf(point).toPoint();
        return plot->grab(QRect(pixel, pixel).adjusted(-4, -4, 4, 4))
            .toImage()
            .scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
            .pixelColor(0, 0);
    }

    Point onMap(double x, double t) { return {x * scenario().length(), t * scenario().duration()}; }
    QColor inScene(double x) { return colourAt(find<SceneEditor>(), {x * scenario().length(), 0.3}); }
    static int brightness(QColor colour) { return qGray(colour.rgb()); }

    void set(const QString& key, const QString& text) {
        type(key, text);
        QVERIFY(settle());
    }

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

    void theSceneShowsFogGlowAndAStarThatSwitchesOn() {
        auto* scene = find<SceneEditor>();
        const auto glows = [this](double x) { return inScene(x).red() > 1.8 * inScene(x).green(); };
        QVERIFY(glows(0.25));
        QVERIFY(!glows(0.8));
        const int lit = brightness(colourAt(scene, {-0.02 * scenario().length(), 0.15}));
        QTest::keyClick(find<QSlider>("time"), Qt::Key_Home);
        QApplication::processEvents();
        QVERIFY(!glows(0.25));
        QCOMPARE_LT(brightness(colourAt(scene, {-0.02 * scenario().length(), 0.15})), lit / 2);
        const int inClump = brightness(inScene(0.5));
        set("gas.clump.1.peak", "0");
        QCOMPARE_GT(inClump, 1.5 * brightness(inScene(0.5)));
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        QApplication::processEvents();
        QVERIFY(glows(0.8));
    }

    void starsAndClumpsAreDraggedInTheScene() {
        auto* scene = find<SceneEditor>();
        const double perKpc = scene->pixelOf({scenario().length() / 20, 0}).x() - scene->pixelOf({0, 0}).x();
        drag(scene, scene->pixelOf({scenario().length() / 2, 0.6}), {4 * perKpc, 25});
        QCOMPARE_LT(std::abs(scenario().gas.clumps[0].centre.number - 14), 0.15);
        QCOMPARE(scenario().gas.clumps[0].peak.number, 4.93e-4);
        drag(scene, knob(scene, "Place source 1"), {5 * perKpc, 0});
        QCOMPARE_LT(std::abs(std::get<Quantity>(scenario().sources[0].position).number - 5), 0.1);
        QCOMPARE(window->document().undoStack().count(), 2);
    }

    void aSphereIsALargeRoundDisc() {
        openSolved("iliev1");
        auto* scene = find<SceneEditor>();
        const double radius = scenario().length();
        const double across = scene->pixelOf({radius, 0}).x() - scene->pixelOf({-radius, 0}).x();
        QCOMPARE_GT(across, 320);
        QCOMPARE_LT(std::abs(scene->pixelOf({0, -radius}).y() - scene->pixelOf({0, radius}).y() - across), 2);
        QVERIFY(map(1)->isVisible());
        QVERIFY(map(3)->isVisible());
    }

    void moreLightIsAlwaysBrighter() {
        auto* sources = find<ScheduleEditor>();
        const double bar = knob(sources, "Brighten source 1").y();
        int onTheMap = brightness(colourAt(map(3), onMap(0.1, 0.9)));
        int inTheScene = brightness(inScene(0.1));
        for (const char* flux : {"3.5e5", "9e5", "1e7", "1e9"}) {
            set("source.1.flux", flux);
            QVERIFY2(std::exchange(onTheMap, brightness(colourAt(map(3), onMap(0.1, 0.9)))) <= onTheMap, flux);
            QVERIFY2(std::exchange(inTheScene, brightness(inScene(0.1))) <= inTheScene, flux);
            QCOMPARE_LT(knob(sources, "Brighten source 1").y(), bar + 25);
        }
        QCOMPARE(map(3)->chart().right->fit, Fit::Exceeded);
        QTest::mouseClick(map(3)->findChild<QToolButton*>("Reset zoom"), Qt::LeftButton);
        QCOMPARE(map(3)->rangeOf(Side::Right).to, 1e10);
    }

    void rangesKeepTheirPlaceWhileTheDataFitAndOnlyGrowWithAPin() {
        const auto ranges = [this] {
            return std::array{map(1)->rangeOf(Side::Right), map(3)->rangeOf(Side::Right),
                              find<DensityEditor>()->rangeOf(Side::Left), find<ScheduleEditor>()->rangeOf(Side::Left)};
        };
        const auto first = ranges();
        set("source.1.flux", "3.5e5");
        set("gas.clump.1.peak", "2e-5");
        QCOMPARE(ranges(), first);
        clickTool("pin");
        for (const char* density : {"1", "1e-9"}) {
            const auto before = ranges();
            set("gas.ambient", density);
            QVERIFY(std::ranges::equal(before, ranges(),
                                       [](Interval was, Interval is) { return is.joinedWith(was) == is; }));
        }
        clickTool("pin");
        shortcut(Qt::Key_0);
        QCOMPARE(map(1)->rangeOf(Side::Right).to, 1e-4);
    }

    void aHotterStarNeverLooksColder() {
        open(afterLink({}, "example=iliev2&source.1.spectrum.temperature=4e4&view.maps=fraction,temperature&view."
                           "control=source.1.spectrum.temperature"));
        QVERIFY(settle());
        const int before = brightness(colourAt(map(2), onMap(0.05, 0.5)));
        set("source.1.spectrum.temperature", "2e5");
        QCOMPARE_GT(brightness(colourAt(map(2), onMap(0.05, 0.5))), before);
    }

    void gasInTheDarkIsDarkOnEveryMap() {
        const PlotInputs run =
            solvedInputs(afterLink({}, "example=iliev2-helium&source.1.spectrum.temperature=3e4&domain.duration=5"));
        for (const Field field : fieldsOf(run.scenario())) {
            const Chart chart = chartOf(run, {.map = {{field}}});
            QVERIFY2(qGray(chart.raster->image({20, 20}, chart.axes()).pixel(19, 10)) < 90,
                     std::string(info(field).key).c_str());
        }
    }

    void theEditorsAndTheTableShowThePinnedRun() {
        clickTool("pin");
        set("gas.clump.1.peak", "1e-3");
        set("source.1.flux", "2e5");
        for (const Plot* editor :
             std::initializer_list<Plot*>{find<DensityEditor>(), find<ScheduleEditor>(), find<SceneEditor>()}) {
            QCOMPARE(std::ranges::count(editor->chart().curves, Legend::Pinned, &Curve::legend), 1);
        }
        const std::vector<QStringList> table = chartOf(inputs(), {PlotKind::FrontMeasurements}).table;
        QCOMPARE(table[0], QStringList({"", "Clump 1", "pinned"}));
        QCOMPARE(table[4][2], "1.09 Myr");
    }

    void aSliderKeepsItsRangeAndIsDraggedFromItsTrack() {
        const auto slider = [this] { return find<QSlider>("source.1.flux.slider"); };
        drag(slider(), {30, 8}, {slider()->width() - 30.0, 0});
        QCOMPARE(scenario().sources[0].flux.number, 1e7);
        click("+ Clump"); // This builds the panel anew.
        QTRY_COMPARE(slider()->value(), slider()->maximum());
        QCOMPARE(find<QLabel>("source.1.flux.slider.from")->text(), "1000");
        QCOMPARE(find<QLabel>("source.1.flux.slider.to")->text(), "10⁷");
        type("source.1.flux", "5e8");
        QCOMPARE(find<QLabel>("source.1.flux.slider.from")->text(), "1000");
        QCOMPARE(find<QLabel>("source.1.flux.slider.to")->text(), "10¹⁰");
    }

    void anEditSaysWhatElseItChangesAndTakesItBack() {
        const Scenario start = scenario();
        type("gas.helium", "0.01");
        type("gas.helium", "0.08");
        QVERIFY2(findShown<QLabel>("side effects text")->text().contains("Cross-section 10⁻¹⁸ cm² → Verner fits"),
                 qPrintable(findShown<QLabel>("side effects text")->text()));
        type("gas.helium", "0");
        QCOMPARE(scenario(), start);
        QVERIFY(findShown<QLabel>("side effects text") == nullptr);
        type("gas.helium", "0.08");
        click("side effects action");
        QCOMPARE(scenario(), start);

        openSolved("facing");
        select(find<QComboBox>("domain.geometry.words"), "Sphere");
        QVERIFY2(findShown<QLabel>("side effects text")->text().contains("Source 2 position (Right edge) is set aside"),
                 qPrintable(findShown<QLabel>("side effects text")->text()));
        type("domain.steps", "100");
        select(find<QComboBox>("domain.geometry.words"), "Slab");
        QCOMPARE(scenario().sources, loadExample("facing").sources);
    }

    void aRefusalUsesThePanelsWords() {
        type("gas.helium", "0.08");
        select(find<QComboBox>("physics.cross_section.words"), "By hand");
        QVERIFY2(find<QLabel>("physics.cross_section.error")
                     ->text()
                     .startsWith("Helium: helium needs Cross-section to be “Verner fits”"),
                 qPrintable(find<QLabel>("physics.cross_section.error")->text()));
        type("source.1.flux", "-1");
        QVERIFY2(find<QLabel>("source.1.flux.error")->text().startsWith("Source 1 flux: must not be negative"),
                 qPrintable(find<QLabel>("source.1.flux.error")->text()));
    }

    void thePenDrawsWhereItIsAlsoBelowAClump() {
        const Gas before = scenario().gas;
        const double length = scenario().length();
        auto* editor = find<DensityEditor>();
        click("Draw");
        const QPointF start = editor->pixelOf({0.49 * length, 1e-4});
        const double drawn = editor->pointAt(start.toPoint()).y;
        drag(editor, start, {editor->area().width() * 0.03, 0});
        QCOMPARE_LT(std::abs(densityAt(scenario().gas, 0.505 * length) / drawn - 1), 0.02);
        QCOMPARE_LT(std::abs(densityAt(scenario().gas, 0.45 * length) / densityAt(before, 0.45 * length) - 1), 0.01);
        QVERIFY2(findShown<QLabel>("side effects text")->text().contains("part of the drawn profile"),
                 qPrintable(findShown<QLabel>("side effects text")->text()));
    }

    void aNoticeKeepsClearOfTheCurves() {
        Chart chart{.curves = {{"line", {{0, 0.5}, {1, 0.5}}}},
                    .notice = "No front: the gas is ionised everywhere at once"};
        const PlotArea area{.inside = {0, 0, 300, 120}, .axes = chart.axes()};
        const TextMark mark =
            std::get<TextMark>(noteMarks(chart, area, area.samplesOf(chart), {.font = fontOfSize(12)}).at(0));
        QCOMPARE_GT(std::abs(mark.at.y() - 60), QFontMetricsF(mark.font).size(0, mark.text).height() / 2);
    }

    void aFilesViewAndPinnedRunOpenAndAreSavedAgain() {
        const Setup setup = readSetup(IONFRONT_SOURCE_DIR "/tests/data/format-1-view.toml").setup;
        QCOMPARE(setup.view.page, Page::Front);
        QCOMPARE(setup.view.markedTimes.size(), 2U);
        QCOMPARE_LT(std::abs(setup.view.time - 0.375), 1e-12);
        QCOMPARE(setup.view.adjustments.axes.at("light").range, Interval({1e3, 1e6}));
        QCOMPARE(setup.pinned->gas.ambient.number, 2e-4);
        open(setup);
        QVERIFY(settle());
        scroll(find<Plot>("speed"), find<Plot>("speed")->area().center(), 2);
        const Setup prepared = window->workbench().setup();
        willChoose("lecture.toml");
        shortcut(Qt::Key_S);
        QTRY_VERIFY(allAnswered());
        QTRY_VERIFY(!read("lecture.toml").isEmpty());

        openSolved("b");
        willChoose("lecture.toml");
        shortcut(Qt::Key_O);
        QTRY_COMPARE(window->workbench().pinned(), prepared.pinned);
        QCOMPARE(inputs().view.maps, prepared.view.maps);
        QCOMPARE(inputs().view.presented, prepared.view.presented);
        QCOMPARE(fileTextOf(window->workbench().setup()), fileTextOf(prepared));
        QVERIFY(read("lecture.toml").contains("speed.range"));
        QVERIFY(!window->isWindowModified());
        clickTool("pin");
        QVERIFY(window->isWindowModified());
    }

    void aPinDoesNotLeakIntoAFileButIsOfferedForComparing() {
        writeFile(folder.filePath("plain.toml"), fileTextOf(setupOfExample("b")));
        clickTool("pin");
        willChoose("plain.toml");
        shortcut(Qt::Key_O);
        QTRY_COMPARE(scenario(), loadExample("b"));
        QVERIFY(!window->workbench().pinned());
        QCOMPARE(fileTextOf(window->workbench().setup()), read("plain.toml").toStdString());
        click("former pin action");
        QCOMPARE(window->workbench().pinned().value(), loadExample("b3"));
        QVERIFY(window->isWindowModified());
        QVERIFY(findShown<QLabel>("former pin text") == nullptr);
    }

    void everyAxisOfEveryPlotCanBeSaved() {
        const PlotInputs run = solvedInputs(afterLink({}, "example=iliev2-helium&domain.cells=40&domain.steps=20"));
        View view;
        for (const PlotChoice& plot : plotsToOffer(run, {})) {
            const Chart chart = chartOf(run, plot);
            for (const Side side : chart.hasAxes() ? chart.axes().sides() : std::vector<Side>()) {
                const Axis axis = chart.axes().on(side);
                view.adjustments.zoom(axis, axis.between({0.25, 0.5}));
            }
        }
        const View again = setupOf(parseScenarioFile(fileTextOf({run.scenario(), view}))).view;
        QCOMPARE_GT(view.adjustments.axes.size(), 25U);
        for (const auto& [id, setting] : view.adjustments.axes) {
            QVERIFY2(relativeChange(again.adjustments.axes.at(id).range->to, setting.range->to) < 1e-10, id.c_str());
        }
    }

    void aBrokenViewNamesItsLine() {
        for (const char* broken : {"[view]\npage = 'fornt'", "[view]\ntime = 99", "[view]\nmaps = true", "\nview = 3",
                                   "[pinned.gas]\nambient = -1"}) {
            writeFile(folder.filePath("broken.toml"), std::string("format = 1\n") + broken);
            try {
                readSetup(folder.filePath("broken.toml"));
                QFAIL(broken);
            } catch (const InputError& error) {
                QVERIFY2(QString(error.what()).contains("broken.toml: line 3: "), error.what());
            }
        }
    }
};

QTEST_MAIN(TeachingTest)
#include "teaching_test.moc"
