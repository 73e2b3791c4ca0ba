#include "tests/near.h"
#include "tests/ui/driver.h"
#include "ui/charts/plots/view_entries.h"
#include "ui/export/finished_charts.h"

using namespace ionfront;

class RadioWindowTest : public Driver {
    Q_OBJECT

    void openUniverse(const std::string& link = "") {
        open(afterLink(setupOfExample("universe"), "domain.cells=16&domain.steps=20&" + link));
        QVERIFY(settle());
    }

    static const Curve* curveIn(const Plot* plot, const QString& name) {
        const auto found = std::ranges::find(plot->chart().curves, name, &Curve::name);
        return found == plot->chart().curves.end() ? nullptr : &*found;
    }

    double trough() {
        return std::ranges::min(curveIn(findShown<Plot>("mean-21cm"), "this run")->points, {}, &Point::y).y;
    }

    int tabCount() {
        const auto* tabs = find<QTabBar>("pages");
        int count = 0;
        for (int tab = 0; tab < tabs->count(); ++tab) {
            count += tabs->isTabVisible(tab) ? 1 : 0;
        }
        return count;
    }

private slots:
    void cleanup() { finish(); }

    void theUniverseOpensOnTheCubeTheHistoryAndItsFourSliders() {
        openUniverse();
        QVERIFY(findShown<Plot>("cube") != nullptr && findShown<Plot>("reionisation") != nullptr &&
                map(3)->isVisible());
        for (const char* key :
             {"source.1.escape_fraction", "source.1.minimum_mass", "physics.mean_free_path", "gas.clumping"}) {
            QVERIFY2(findShown<QLineEdit>(key) != nullptr, key);
        }
        QVERIFY(findShown<QToolButton>("Galaxies…") == nullptr);
        QVERIFY(findShown<QLineEdit>("source.1.x_rays") == nullptr && !isOffered(Page::Dawn, inputs()));
    }

    void noExampleHasMoreThanSixTabsOrAPageThatItCannotUse() {
        for (const Example& example : examples()) {
            const PlotInputs unsolved = PlotInputs().unsolved(loadExample(example.name));
            QCOMPARE_LE(mainPages(unsolved).size(), 6U);
            QCOMPARE(isOffered(Page::Power, unsolved), example.name == "universe");
            QCOMPARE(isOffered(Page::LightCone, unsolved), example.name == "universe");
            QCOMPARE(isOffered(Page::Dawn, unsolved), example.name == "dawn");
        }
        openUniverse();
        for (const PageInfo& page : pageTable()) {
            turnTo(page.page);
            QCOMPARE_LE(tabCount(), 7);
        }
    }

    void thePowerFollowsTheCursorBesideThePinnedRun() {
        openUniverse("view.page=power");
        const Plot* power = findShown<Plot>("power");
        const std::vector<Point> before = curveIn(power, "this run")->points;
        clickTool("pin");
        type(find<QLineEdit>("source.1.minimum_mass"), "1e10");
        QVERIFY(settle());
        QTRY_VERIFY(curveIn(power, "this run")->points != before);
        QTRY_VERIFY(curveIn(power, "this run (pinned)") != nullptr);
        QCOMPARE(curveIn(power, "this run (pinned)")->points, before);
        QTest::keyClick(map(1), Qt::Key_Up, Qt::ShiftModifier);
        QTRY_VERIFY(curveIn(power, "this run (pinned)")->points != before);
        QCOMPARE(std::ranges::count_if(power->chart().curves,
                                       [](const Curve& curve) { return curve.look.arrow == Arrow::Down; }),
                 8);
    }

    void aPinnedRunFromAnotherRedshiftIsFlaggedAndLeavesThePlane() {
        openUniverse("pin.cosmology.redshift=20");
        QTRY_VERIFY(inputs().pinned && inputs().pinned->complete());
        QVERIFY(chartOf(inputs(), {PlotKind::IonisedVolume}).caveat.contains("count from z = 20"));
        QVERIFY(!chartOf(inputs(), {PlotKind::Power}).caveat.contains("count from"));
        const std::vector<Curve> curves = chartOf(inputs(), {PlotKind::Cut}).curves;
        QCOMPARE(std::ranges::count(curves, Legend::Pinned, &Curve::legend), 0);
    }

    void aFigureKeepsTheWholeCubeBesideAPlane() {
        openUniverse();
        QCOMPARE(chartsOf(inputs(), {{PlotKind::Scene}, {PlotKind::Plane}}).front().x.range,
                 chartOf(inputs(), {PlotKind::Scene}).x.range);
    }

    void theLightConeHasTheMeanSignalAndSetsTheTime() {
        openUniverse();
        turnTo(Page::LightCone);
        Plot* cone = findShown<Plot>("light-cone");
        QCOMPARE_GT(cone->area().width(), 5 * cone->area().height());
        const Table mean(curveIn(findShown<Plot>("mean-21cm"), "this run")->points);
        for (const double megahertz : {95, 150}) {
            double sum = 0;
            for (int i = 0; i < 1600; ++i) {
                const auto [across, up] = std::div(i, 16);
                sum += cone->chart().raster.value().valueAt(
                    {megahertz + 0.2 * (across - 49.5), scenario().length() * (up + 0.5) / 16});
            }
            QVERIFY(near(sum / 1600, mean.at(megahertz), 0.1));
        }
        QTest::mouseClick(cone, Qt::LeftButton, {},
                          cone->pixelOf({radioFrequencyAt(7), scenario().length() / 2}).toPoint());
        QVERIFY(near(scenario().expansion().redshiftAt(inputs().time()), 7, 0.03));
        turnTo(Page::Plane);
        QVERIFY(findShown<Plot>("cube") != nullptr);
    }

    void theDawnNamesItsAgesAndFollowsItsSliders() {
        openSolved("dawn");
        const Plot* signal = findShown<Plot>("mean-21cm");
        QVERIFY(near(trough(), -0.167, 0.01));
        QCOMPARE(std::ranges::count_if(signal->chart().labels, [](const Label& age) { return age.x.size() > 20; }), 5);
        QVERIFY(curveIn(signal, "EDGES (disputed)") == nullptr);
        click("EDGES");
        QTRY_VERIFY(curveIn(signal, "EDGES (disputed)") != nullptr);
        QVERIFY(near(Table(curveIn(signal, "EDGES (disputed)")->points).at(78 + 9.5), -0.25, 0.01));
        type(find<QLineEdit>("source.1.x_rays"), "1e41");
        QVERIFY(settle());
        QTRY_VERIFY(trough() > -0.08);
    }

    void aZoomInFrequencyIsSavedWithTheView() {
        openSolved("dawn");
        Plot* signal = findShown<Plot>("mean-21cm");
        scroll(signal, signal->area().center(), 3);
        QTRY_COMPARE(findShown<Plot>("dawn-temperatures")->rangeOf(Side::Bottom), signal->rangeOf(Side::Bottom));
        PlotInputs reopened = inputs();
        reopened.view = viewOf(entriesOf(inputs().view, scenario()), scenario());
        QVERIFY(near(chartOf(reopened, {PlotKind::MeanSignal}).x.range.from, signal->chart().x.range.from, 1e-3));
        QVERIFY(signal->chart().x.zoomed);
        reopened.view = afterLink(setupOfExample("dawn"), "view.mean-21cm.x-range=50:100").view;
        QCOMPARE(chartOf(reopened, {PlotKind::DawnTemperatures}).x.range, (Interval{50, 100}));
    }
};

QTEST_MAIN(RadioWindowTest)
#include "radio_window_test.moc"
