#include "tests/near.h"
#include "tests/text_checks.h"
#include "tests/ui/driver.h"
#include "ui/charts/plots/pages.h"
#include "ui/editors/density_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/export/finished_charts.h"
#include "ui/render/legend_plan.h"

using namespace ionfront;

namespace {

/// Looks over a plot as the pointer would, and returns the middle of a legend's entry.
QPoint legendEntry(const Plot* plot, const QString& key) {
    QRect box;
    for (int y = 0; y < plot->height(); y += 3) {
        for (int x = 0; x < plot->width(); x += 6) {
            box |= plot->view().partAt(QPoint(x, y)).key == key ? QRect(x, y, 1, 1) : QRect();
        }
    }
    return box.center();
}

} // namespace

/// Tests the zoom, the tracer, the scales, the legend and the colour bar.
class NavigationTest : public Driver {
    Q_OBJECT

    static QPointF at(const Plot* plot, double across, double up) {
        const QRectF inside = plot->plotArea().inside;
        return {inside.left() + across * inside.width(), inside.bottom() - up * inside.height()};
    }
    static QToolButton* resetButtonOf(const Plot* plot) { return plot->findChild<QToolButton*>("Reset zoom"); }

    QList<InteractivePlot*> plotsWithAxes() {
        QList<InteractivePlot*> plots = window->findChildren<InteractivePlot*>();
        plots.removeIf([](const Plot* plot) { return !plot->isVisible() || !plot->chart().hasAxes(); });
        return plots;
    }

    static int pixelsIn(Plot* plot, QColor colour) {
        const QImage image = plot->grab(plot->area()).toImage();
        int count = 0;
        for (int i = 0; i < image.width() * image.height(); ++i) {
            count += image.pixelColor(i % image.width(), i / image.width()) == colour ? 1 : 0;
        }
        return count;
    }

private slots:
    void init() { openOnProfiles("b3"); }
    void cleanup() { finish(); }

    void everyPlotZoomsPansAndGoesBack() {
        openSolved("iliev2-helium");
        for (const PageInfo& page : pageTable()) {
            turnTo(page.page);
            for (InteractivePlot* plot : plotsWithAxes()) {
                const ChartAxes before = plot->chart().axes();
                QVERIFY(!resetButtonOf(plot)->isVisible());
                scroll(plot, at(plot, 0.5, 0.5), 3);
                QVERIFY(near(before.x.shareOf(plot->rangeOf(Side::Bottom).to), 0.756, 0.02));
                QVERIFY(near(before.y.shareOf(plot->rangeOf(Side::Left).to), 0.756, 0.02));
                const QPoint from = inWindow(plot, at(plot, 0.5, 0.5));
                const Point grabbed = plot->pointAt(plot->mapFrom(window.get(), from));
                QTest::mousePress(window->windowHandle(), Qt::MiddleButton, {}, from);
                QTest::mouseMove(window->windowHandle(), from + QPoint(15, 6));
                QTest::mouseRelease(window->windowHandle(), Qt::MiddleButton, {}, from + QPoint(15, 6));
                QCOMPARE_LE((inWindow(plot, plot->pixelOf(grabbed)) - from - QPoint(15, 6)).manhattanLength(), 2);
                QVERIFY(resetButtonOf(plot)->isVisible());
                QTest::mouseClick(resetButtonOf(plot), Qt::LeftButton);
                QCOMPARE(plot->chart().axes(), before);
                QApplication::processEvents();
            }
        }
        QCOMPARE(window->document().undoStack().count(), 0);
    }

    void aBoxZoomsEveryPlotThatSharesAnAxis() {
        turnTo(Page::Front);
        drag(map(2), at(map(2), 0.25, 0.5), at(map(2), 0.75, 0.75) - at(map(2), 0.25, 0.5), 4, Qt::ShiftModifier);
        const Interval x = map(2)->rangeOf(Side::Bottom);
        const Interval t = map(2)->rangeOf(Side::Left);
        QVERIFY(near(x.from, 0.25 * scenario().length(), 0.03));
        QVERIFY(near(x.to, 0.75 * scenario().length(), 0.03));
        QVERIFY(near(t.from, 0.5 * scenario().duration(), 0.03));
        QVERIFY(near(t.to, 0.75 * scenario().duration(), 0.03));
        QCOMPARE(find<DensityEditor>()->rangeOf(Side::Bottom), x);
        QCOMPARE(find<ScheduleEditor>()->rangeOf(Side::Bottom), t);
        QCOMPARE(find<Plot>("front")->rangeOf(Side::Left), x);
        QCOMPARE(find<Plot>("speed")->rangeOf(Side::Bottom), t);
        QCOMPARE(chartsOf(inputs(), {{PlotKind::Profile}}).front().x.range, x);
        shortcut(Qt::Key_0);
        QVERIFY(!map(1)->chart().x.zoomed);
        QVERIFY(!find<ScheduleEditor>()->chart().x.zoomed);
    }

    void aDoubleClickGoesBackAndChangesNothingElse() {
        turnTo(Page::Setup);
        for (Plot* plot : {static_cast<Plot*>(map(1)), static_cast<Plot*>(find<DensityEditor>())}) {
            const View before = inputs().view;
            scroll(plot, at(plot, 0.5, 0.5), 2);
            QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {}, inWindow(plot, at(plot, 0.2, 0.9)), 500);
            QVERIFY(!plot->chart().x.zoomed);
            QCOMPARE(inputs().view.time, before.time);
            QCOMPARE(scenario().gas.clumps.size(), 1);
        }
    }

    void escapeAbandonsABox() {
        pressAndMove(map(1), at(map(1), 0.2, 0.8), {60, 40}, 3, Qt::ShiftModifier);
        press(Qt::Key_Escape);
        QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, inWindow(map(1), at(map(1), 0.6, 0.4)));
        QVERIFY(!map(1)->chart().x.zoomed);
    }

    void aDragPansButNeverLeavesTheRun() {
        scroll(map(1), at(map(1), 0.5, 0.6), 4);
        const Interval before = map(1)->rangeOf(Side::Bottom);
        const double time = inputs().view.time;
        drag(map(1), at(map(1), 0.5, 0.8), {-0.2 * map(1)->area().width(), 0});
        QVERIFY(near(map(3)->rangeOf(Side::Bottom).from - before.from, 0.2 * before.size(), 0.03));
        drag(map(1), at(map(1), 0.1, 0.8), {600, 0});
        QCOMPARE(map(3)->rangeOf(Side::Bottom).from, 0);
        QVERIFY(near(map(3)->rangeOf(Side::Bottom).to, before.size(), 1e-9));
        QCOMPARE(inputs().view.time, time);
        scroll(map(1), at(map(1), 0.5, 0.6), -20);
        QVERIFY(!map(1)->chart().x.zoomed);
        QVERIFY(!map(1)->chart().y.zoomed);
    }

    void aThousandTurnsOfTheWheelLeaveAxesThatCanBeDrawn() {
        for (InteractivePlot* plot : plotsWithAxes()) {
            for (const int steps : {10, -10}) {
                for (int turn = 0; turn < 100; ++turn) {
                    scroll(plot, at(plot, 0.3, 0.4), steps);
                }
                for (const Side side : {Side::Bottom, Side::Left}) {
                    QVERIFY(std::isfinite(plot->rangeOf(side).size()));
                    QCOMPARE_GT(plot->rangeOf(side).size(), 0);
                }
            }
        }
    }

    void theTracerGivesAComputedValueOfTheNearestCurve() {
        auto* profile = find<InteractivePlot>("neutral-profile");
        const Row& row = *solution().rows[150];
        const Point point{solution().thinning().spanOf(90).middle(), row.neutral[90]};
        hover(profile, profile->pixelOf(point) + QPointF(0, 3));
        const Trace trace = profile->trace().value();
        const int column = solution().thinning().columnAt(profile->pointAt(trace.at).x);
        QCOMPARE_LT(std::abs(column - 90), 6);
        QCOMPARE(trace.lines.at(1), "N₀ = " + profile->chart().y.measure.text(row.neutral[column]));
        hover(profile, profile->pixelOf({point.x, 6e-5}));
        QCOMPARE(profile->trace().value().lines.mid(0, 2), QStringList({"all hydrogen", "N₀ = 4.74×10⁻⁵ cm⁻³"}));
        QVERIFY(std::holds_alternative<TextMark>(profile->marks().back()));
        hover(map(3), at(map(3), 0.1, 0.9));
        QVERIFY(!profile->trace());
        QCOMPARE(map(3)->trace().value().lines.front(), "I = 10⁵ cm⁻² s⁻¹");
    }

    void theTracersBoxKeepsOffTheData() {
        for (InteractivePlot* plot : plotsWithAxes()) {
            for (const double across : {0.05, 0.3, 0.5, 0.7, 0.95}) {
                for (const double up : {0.1, 0.5, 0.9}) {
                    hover(plot, at(plot, across, up));
                    if (plot->view().partAt(at(plot, across, up).toPoint()).kind == ChartPart::Kind::LegendEntry) {
                        continue;
                    }
                    QVERIFY(plot->trace());
                    const TextMark text = std::get<TextMark>(plot->marks().back());
                    const QRectF box(text.at, QFontMetricsF(text.font).size(0, text.text).grownBy(text.padding));
                    QCOMPARE(box & QRectF(plot->rect()), box);
                    QCOMPARE(pointsIn(box, plot->plotArea().samplesOf(plot->chart())), 0);
                    QCOMPARE(plot->chart().raster ? box & plot->plotArea().inside : QRectF(), QRectF());
                }
            }
        }
    }

    void legendsKeepOffTheData() {
        clickTool("pin");
        type("source.1.flux", "5e4");
        QVERIFY(settle());
        for (const PageInfo& page : pageTable()) {
            turnTo(page.page);
            for (const InteractivePlot* plot : plotsWithAxes()) {
                const auto isUnderLegend = [plot](QPointF pixel) {
                    const bool isGap = !std::isfinite(pixel.x() + pixel.y());
                    return !isGap && plot->view().partAt(pixel).kind == ChartPart::Kind::LegendEntry;
                };
                for (const QPolygonF& samples : plot->plotArea().samplesOf(plot->chart())) {
                    QVERIFY2(std::ranges::none_of(samples, isUnderLegend), qPrintable(plot->objectName()));
                }
                if (plot->chart().raster) {
                    QCOMPARE_LT(legendEntry(plot, "half ionised").y(), plot->area().top());
                }
            }
        }
    }

    void theTracerGivesALayersOwnAmount() {
        turnTo(Page::Photons);
        auto* budget = find<InteractivePlot>("budget");
        const PhotonBudget& end = solution().rows.back()->summary.budget;
        clickAt(budget, legendEntry(budget, "emitted"));
        hover(budget, budget->pixelOf({scenario().duration(), end.emitted}) + QPointF(-3, 0));
        const Trace trace = budget->trace().value();
        const int row = solution().thinning().rowNearest(budget->pointAt(trace.at).x);
        QCOMPARE(trace.lines.mid(0, 2),
                 QStringList({"escaped", "photons = " + budget->chart().y.measure.text(
                                                            solution().rows[row]->summary.budget.escaped)}));
    }

    void helpIsInTheStatusLineAndNeverOverTheData() {
        auto* profile = find<Plot>("light-profile");
        hover(profile, at(profile, 0.5, 0.5));
        QVERIFY(startsWith(find<QLabel>("readout")->text(), "The flux of ionising photons"));
        QHelpEvent rest(QEvent::ToolTip, profile->rect().center(), profile->mapToGlobal(profile->rect().center()));
        QApplication::sendEvent(profile, &rest);
        QVERIFY(!QToolTip::isVisible());
    }

    void aClickOnALegendsEntryHidesItsCurveInFiguresToo() {
        turnTo(Page::TimeScales);
        auto* plot = find<Plot>("time-scales-history");
        const QColor green = window->state().style().theme.of(Ink::Green);
        QCOMPARE_GT(pixelsIn(plot, green), 50);
        clickAt(plot, legendEntry(plot, "recombination"));
        QCOMPARE(pixelsIn(plot, green), 0);
        QVERIFY(legendOf(chartsOf(inputs(), {plot->choice()}).front()).at(1).hidden);
        QVERIFY(!legendOf(find<Plot>("time-scales")->chart()).at(1).hidden);
        clickAt(plot, legendEntry(plot, "recombination"));
        QCOMPARE_GT(pixelsIn(plot, green), 50);
    }

    void aColourBarIsDraggedAndZoomed() {
        const QRectF bar = map(3)->plotArea().colourBar;
        const QColor before = map(3)->grab().toImage().pixelColor(at(map(3), 0.1, 0.9).toPoint());
        drag(map(3), bar.center(), {0, std::round(bar.height() / 4)});
        QVERIFY(near(map(3)->rangeOf(Side::Right).from, 1e3, 0.03));
        QVERIFY(near(map(3)->rangeOf(Side::Right).to, 1e7, 0.03));
        QCOMPARE_LT(map(3)->grab().toImage().pixelColor(at(map(3), 0.1, 0.9).toPoint()).lightness(),
                    before.lightness());
        QCOMPARE(find<Plot>("light-profile")->rangeOf(Side::Left), map(3)->rangeOf(Side::Right));
        scroll(map(3), bar.center(), 1);
        QVERIFY(near(std::log10(map(3)->rangeOf(Side::Right).to / map(3)->rangeOf(Side::Right).from), 3.2, 1e-6));
        QVERIFY(!map(3)->chart().x.zoomed);
        QVERIFY(!map(3)->chart().y.zoomed);
        QVERIFY(!map(1)->chart().right->zoomed);
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {}, inWindow(map(3), bar.center()), 500);
        QCOMPARE(map(3)->rangeOf(Side::Right).to, 1e6);
    }

    void anAxisSwitchesItsScaleAndTheMapFollows() {
        const auto colourAt = [this](Point point) {
            return map(1)->grab().toImage().pixelColor(map(1)->pixelOf(point).toPoint());
        };
        const Point point{0.2 * scenario().length(), 0.15 * scenario().duration()};
        const QColor before = colourAt(point);
        openMenuOf(map(1));
        choose({"Logarithmic t axis"});
        auto* profile = find<Plot>("neutral-profile");
        clickAt(profile, {at(profile, 0.5, 0).x(), profile->height() - 9.0});
        QCOMPARE(map(2)->chart().x.scale, Scale::Logarithmic);
        QCOMPARE(map(2)->chart().y.scale, Scale::Logarithmic);
        QCOMPARE(map(2)->rangeOf(Side::Left).from, scenario().duration() / 600);
        QCOMPARE_LT(std::abs(colourAt(point).green() - before.green()), 4);
        openMenuOf(profile);
        choose({"Logarithmic N₀ axis"});
        QCOMPARE(profile->chart().y.scale, Scale::Linear);
        QCOMPARE(profile->rangeOf(Side::Left).from, 0);
        QCOMPARE(map(1)->chart().right->scale, Scale::Logarithmic);
    }

    void handlesWorkOnZoomedAndLogarithmicAxes() {
        turnTo(Page::Setup);
        auto* gas = find<DensityEditor>();
        openMenuOf(gas);
        choose({"Logarithmic x axis"});
        const QPointF top = knob(gas, "Move clump 1");
        drag(gas, top, {gas->pixelOf({Quantity{2, Unit::Kiloparsec}.cgs(), 1}).x() - top.x(), 0});
        QVERIFY(near(scenario().gas.clumps[0].centre.number, 2, 0.03));
        auto* sources = find<ScheduleEditor>();
        type("source.1.on", "1");
        QVERIFY(settle());
        scroll(map(1), at(map(1), 0.5, 0.9), 4);
        const double shift = 0.25 * sources->rangeOf(Side::Bottom).size();
        drag(sources, at(sources, 0.7, 0.1), {-0.25 * sources->area().width(), 0});
        QVERIFY(near(scenario().sources[0].on.cgs(), Quantity{1, Unit::Megayear}.cgs() - shift, 0.03));
    }
};

QTEST_MAIN(NavigationTest)
#include "navigation_test.moc"
