#include "tests/ui/driver.h"
#include "tests/ui/solved_inputs.h"
#include "ui/charts/plots/catalogue.h"

#include <QScreen>

using namespace ionfront;

/// Checks that redrawing only what has changed leaves nothing stale on the screen.
class RedrawTest : public Driver {
    Q_OBJECT

    /// Records which plots are painted, in order.
    class PaintLog : public QObject {
    public:
        explicit PaintLog(const QList<Plot*>& watched) {
            for (Plot* const plot : watched) {
                plot->view().widget().installEventFilter(this);
            }
        }

        QObjectList plots;

    protected:
        bool eventFilter(QObject* canvas, QEvent* event) override {
            if (event->type() == QEvent::Paint) {
                plots << canvas->parent();
            }
            return false;
        }
    };

    void scaleAmbient(double factor) {
        Scenario next = scenario();
        next.gas.ambient.number *= factor;
        window->document().edit("Scale the density", next);
        QVERIFY(settle());
    }

    QImage screenOver(const Plot* plot) {
        const QRect place(plot->mapTo(window.get(), QPoint()), plot->size());
        return window->screen()
            ->grabWindow(window->winId())
            .toImage()
            .copy(place)
            .convertToFormat(QImage::Format_RGB32);
    }

private slots:
    void cleanup() { finish(); }

    void theScreenIsAsIfDrawnAfresh_data() {
        QTest::addColumn<QString>("example");
        for (const char* const example : {"b", "b3", "iliev1", "reionisation"}) {
            QTest::newRow(example) << example;
        }
    }

    void theScreenIsAsIfDrawnAfresh() {
        QFETCH(QString, example);
        openSolved(qPrintable(example));
        for (const double factor : {1.1, 0.8, 1.05}) {
            scaleAmbient(factor);
            for (Plot* const plot : plotsShown()) {
                const QImage shown = screenOver(plot);
                QVERIFY2(shown == plot->grab().toImage().convertToFormat(QImage::Format_RGB32),
                         qPrintable(plot->chart().title));
            }
        }
    }

    void aPlotThatAnEditLeavesAloneIsNotPainted() {
        openSolved("b3");
        scaleAmbient(1.1);
        const PaintLog log(plotsShown());
        scaleAmbient(1.1);
        for (Plot* const plot : plotsShown()) {
            QCOMPARE(log.plots.contains(plot), plot->choice().kind != PlotKind::Schedule);
        }
    }

    void theMapsAppearBeforeTheProfiles() {
        openOnProfiles("b");
        scaleAmbient(1.1);
        const PaintLog log(plotsShown());
        scaleAmbient(1.1);
        QCOMPARE_LT(log.plots.lastIndexOf(map(3)), log.plots.lastIndexOf(find<Plot>("neutral-profile")));
    }

    void aPixelOfAMapShowsTheLargestOfItsSamples() {
        const PlotInputs inputs = solvedInputs(setupOfExample("b3"));
        const Chart chart = chartOf(inputs, {PlotKind::Map, {{Field::RateOfChange}}});
        const ColourMap& colours = colourMapOf(chart.raster->colours);
        const QImage full = chart.raster->image({600, 600}, chart.axes());
        const auto levelOf = [&colours](QRgb colour) { return std::ranges::find(colours, colour) - colours.begin(); };
        for (const int block : {2, 5}) {
            const QImage small = chart.raster->image(full.size() / block, chart.axes());
            for (int y = 0; y < small.height(); y += 7) {
                for (int x = 0; x < small.width(); ++x) {
                    std::ptrdiff_t largest = 0;
                    for (int i = 0; i < block * block; ++i) {
                        largest = std::max(largest, levelOf(full.pixel(x * block + i % block, y * block + i / block)));
                    }
                    QCOMPARE(levelOf(small.pixel(x, y)), largest);
                }
            }
        }
    }
};

QTEST_MAIN(RedrawTest)
#include "redraw_test.moc"
