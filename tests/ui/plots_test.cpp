#include "tests/near.h"
#include "tests/text_checks.h"
#include "tests/ui/driver.h"
#include "tests/ui/solved_inputs.h"
#include "ui/charts/model/ticks.h"
#include "ui/charts/plots/pages.h"
#include "ui/plots/result_plot.h"

using namespace ionfront;

class PlotsTest : public Driver {
    Q_OBJECT

    static const Curve* curveOf(const Plot* plot, const QString& name) {
        const auto curve = std::ranges::find(plot->chart().curves, name, &Curve::name);
        return curve == plot->chart().curves.end() ? nullptr : &*curve;
    }

    void show(int number, const QStringList& path) {
        click(QString("map %1 chooser").arg(number));
        choose(path);
        QVERIFY(settle());
    }

private slots:
    void init() { openOnProfiles("b3"); }
    void cleanup() { finish(); }

    void mapsShareZoomAndCrosshair() {
        HeatMap* first = map(1);
        const QPointF centre = first->pixelOf({0.5 * scenario().length(), 0.5 * scenario().duration()});
        QTest::mouseMove(window->windowHandle(), inWindow(first, centre));
        QCOMPARE_LT(std::abs(window->state().crosshair().value().x / scenario().length() - 0.5), 0.01);
        QVERIFY(contains(find<QLabel>("readout")->text(), "N₀ = "));
        scroll(first, centre, 1);
        for (const HeatMap* each : window->findChildren<HeatMap*>()) {
            QCOMPARE(each->rangeOf(Side::Bottom).size(), 0.8 * scenario().length());
            QCOMPARE(each->rangeOf(Side::Left).size(), 0.8 * scenario().duration());
        }
        QCOMPARE(window->document().undoStack().count(), 0);
    }

    void theTimeCursorDrivesTheProfilesAndTimesCanBeKept() {
        auto* profile = find<Plot>("neutral-profile");
        QTest::keyClick(find<QSlider>("time"), Qt::Key_Home);
        QVERIFY(near(curveOf(profile, "0 Myr")->points.front().y, 4.74e-5, 1e-6));
        click("Keep time");
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        QCOMPARE_NE(curveOf(profile, "0 Myr")->look.marker, curveOf(profile, "4 Myr")->look.marker);
        QCOMPARE(curveOf(profile, "4 Myr")->points.front().y, solution().rows.back()->neutral.front());
        click("run or stop");
        QTRY_VERIFY(inputs().view.time > 0 && inputs().view.time < 1);
        click("run or stop");
        const double paused = inputs().view.time;
        QTest::qWait(60);
        QCOMPARE(inputs().view.time, paused);
    }

    void aClickOnAMapChoosesThePlaceOfTheHistory() {
        turnTo(Page::History);
        drag(map(2), map(2)->pixelOf({0.1 * scenario().length(), 0.6 * scenario().duration()}), {});
        QCOMPARE_LT(std::abs(inputs().view.place - 0.1), 0.01);
        const std::vector<Point>& history = find<Plot>("light-history")->chart().curves.at(0).points;
        QCOMPARE(history.size(), 601U);
        QCOMPARE(history[30].y, solution().rows[30]->light[solution().thinning().columnAt(inputs().place())]);
    }

    void anyMapShowsAnyFieldWithAnyColoursAndRange() {
        show(3, {"Recombination time"});
        QCOMPARE(map(3)->chart().heading(), "Recombination time (Myr)");
        QVERIFY(find<Plot>("t-rec-profile")->isVisible());
        show(3, {"Colours", "Grey"});
        QCOMPARE(map(3)->grab(map(3)->area()).toImage().pixelColor(30, 30).saturation(), 0);
        willAnswer([](QWidget* dialog) { type(dialog->findChild<QLineEdit*>("Highest"), "50"); });
        show(3, {"Colour range"});
        QCOMPARE(map(3)->rangeOf(Side::Right).to, Quantity({50, Unit::Megayear}).cgs());
    }

    void choosingAWavelengthSolvesForItsLight() {
        openSolved("iliev2");
        const QString second = QString("Light at %1").arg(solution().runInfo->groups.wavelengths[1] * 1e8, 0, 'f', 0);
        QVERIFY(!solution().has({Field::Intensity, 1}));
        show(3, {"Light of one wavelength", second});
        const Row& last = *solution().rows.back();
        QVERIFY(near(last.groupLight[1][0] / last.light[0], solution().runInfo->groups.shares[0][1], 1e-3));
    }

    void aPinnedRunStaysDashedAndGivesThePapersSensitivity() {
        openSolved("b4");
        turnTo(Page::Profiles);
        clickTool("pin");
        type("source.1.flux", "9e4");
        QCOMPARE(find<QLabel>("pin text")->text().section(": ", 1), "Source 1 flux 10⁵ cm⁻² s⁻¹ → 9×10⁴ cm⁻² s⁻¹");
        show(1, {"Against the pinned run", "Ratio"});
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        QCOMPARE_LT(std::abs(curveOf(find<Plot>("neutral-ratio-profile"), "4 Myr")->points.back().y - 3.28), 0.01);
        QCOMPARE(curveOf(find<Plot>("light-profile"), "4 Myr (pinned)")->look.stroke, Stroke::Dashed);
        clickTool("pin");
        QVERIFY(!inputs().pinned);
        QVERIFY(!find<QLabel>("pin text")->isVisible());
        QCOMPARE(map(1)->chart().title, "Neutral gas N₀");
    }

    void overlaysAreOfferedOnlyWhereTheyApply() {
        const auto offered = [this](const char* name) { return find<QAbstractButton>(name)->isVisible(); };
        QVERIFY(offered("Steady state"));
        QVERIFY(!offered("Exact"));
        QVERIFY(!offered("Stencil"));
        QVERIFY(curveOf(map(1), "light cone") == nullptr);
        click("Steady state");
        QVERIFY(curveOf(find<Plot>("neutral-profile"), "steady state") != nullptr);
        type("physics.recombination", "0");
        select(find<QComboBox>("physics.light_speed.words"), "Finite");
        QVERIFY(settle());
        QVERIFY(!offered("Steady state"));
        QVERIFY(offered("Exact"));
        QVERIFY(curveOf(find<Plot>("light-profile"), "exact") != nullptr);
        const Point end = curveOf(map(1), "light cone")->points.at(1);
        QCOMPARE(end.x / end.y, 2.99792458e10);
    }

    void everyPageOfEveryExampleHasSomethingToShow() {
        for (const Example& example : examples()) {
            Setup setup = setupOfExample(example.name);
            setup.scenario.domain.cells = setup.scenario.domain.steps = needsDepth.metBy(setup.scenario) ? 16 : 120;
            const PlotInputs solved = solvedInputs(setup);
            for (const PageInfo& page : pageTable()) {
                for (const PlotChoice& plot : plotsOn(page.page, solved)) {
                    const Chart chart = chartOf(solved, plot);
                    const std::string name = std::string(example.name) + " " + nameOf(plot);
                    QVERIFY2(!chart.curves.empty() || chart.raster || !chart.table.empty() || !chart.notice.isEmpty(),
                             name.c_str());
                    QVERIFY2(chart.x.range.size() > 0, name.c_str());
                    QVERIFY2(chart.y.range.size() > 0, name.c_str());
                    QVERIFY2(chart.csvText().size() > 10, name.c_str());
                    QVERIFY2(plotNamed(nameOf(plot)) == plot, name.c_str());
                }
            }
        }
    }

    void narrowMapsStayLevelWhateverTheirLegends() {
        window->resize(1030, 740);
        clickTool("pin");
        QTRY_VERIFY(map(2)->legendHeight() > map(1)->legendHeight());
        QCOMPARE(map(1)->area().top(), map(2)->area().top());
        QCOMPARE(map(3)->area().top(), map(2)->area().top());
    }

    void aShortAxisStillGivesItsScale() {
        for (const double end : {1.1, 2.4, 4.0, 6.6, 9.9}) {
            QCOMPARE_GE(ticksOf({.range = {-end, end}}, 1).size(), 2U);
        }
    }

    void anyPlotCanBeMaximised() {
        for (Plot* plot : window->findChildren<Plot*>()) {
            if (!plot->isVisible()) {
                continue;
            }
            const QSize before = plot->size();
            plot->setFocus();
            press(Qt::Key_Return);
            QTRY_VERIFY(plot->width() > 1000 && plot->height() > 550);
            press(Qt::Key_Escape);
            QTRY_VERIFY(plot->size() == before && map(1)->isVisible());
        }
    }
};

QTEST_MAIN(PlotsTest)
#include "plots_test.moc"
