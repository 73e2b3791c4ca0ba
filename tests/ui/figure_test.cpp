#include "tests/text_checks.h"
#include "tests/ui/solved_inputs.h"
#include "ui/charts/model/polyline.h"
#include "ui/charts/plots/catalogue.h"
#include "ui/export/animation.h"
#include "ui/export/figure.h"
#include "ui/workbench/setup.h"

#include <QtWidgets>

#include <QTest>
#include <QtConcurrentRun>

using namespace ionfront;

class FigureTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QByteArray saved(const std::vector<Chart>& charts, const QString& name) {
        Figure(charts, {.width = 120, .height = 90}).save(folder_.filePath(name));
        return read(name);
    }

    QByteArray read(const QString& name) {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static Chart chartNamed(const char* name, const std::string& link, std::optional<Colours> colours = {}) {
        PlotChoice plot = plotNamed(name);
        plot.map.colours = colours;
        return chartOf(solvedInputs(afterLink({}, "example=b3&domain.cells=100&domain.steps=100&" + link)), plot);
    }

private slots:
    void aPdfHasItsSizeRealTextAndLosslessMaps() {
        const QByteArray pdf = saved({chartNamed("neutral", "")}, "map.pdf");
        QVERIFY(pdf.contains("/MediaBox [0 0 340.000000 255.000000]"));
        QVERIFY(pdf.contains("/FontFile2"));
        QVERIFY(pdf.contains("/ToUnicode"));
        QVERIFY(pdf.contains("/Subtype /Image"));
        QVERIFY(!pdf.contains("/DCTDecode"));
    }

    void anSvgsCurvesStayInsideZoomedAxesAndItsTextIsText() {
        Chart chart = chartNamed("neutral-profile", "domain.cells=1000&view.x-range=7:12&view.times=0,1");
        chart.y.range = {2e-5, 3e-4};
        chart.title = "<b>A & B</b>";
        const QByteArray svg = saved({chart}, "zoom.svg");
        QXmlStreamReader xml(svg);
        QStringList texts;
        QPolygonF points;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text") {
                texts << xml.readElementText();
            } else if (xml.isStartElement() && xml.name() == u"polyline" &&
                       xml.attributes().value("points").count(u',') > 2) { // Ticks and legends have two.
                for (const QString& pair : xml.attributes().value("points").toString().split(' ', Qt::SkipEmptyParts)) {
                    points << QPointF(pair.section(',', 0, 0).toDouble(), pair.section(',', 1).toDouble());
                }
            }
        }
        QVERIFY(!xml.hasError());
        QVERIFY(texts.contains("<b>A & B</b>"));
        QVERIFY(texts.contains("x (kpc)"));
        QVERIFY(texts.contains("1 Myr"));
        QCOMPARE_GT(points.size(), 10);
        const QRectF axes = Figure({chart}, {.width = 120, .height = 90}).areas().front().inside;
        QVERIFY(axes.adjusted(-0.1, -0.1, 0.1, 0.1).contains(points.boundingRect()));
        QVERIFY(contains(saved({chartNamed("light", "")}, "map.svg"), "data:image/png"));
    }

    void panelsHaveLettersAndLoseTheirTitlesOnRequest() {
        const std::vector<Chart> charts{chartNamed("neutral", ""), chartNamed("column", "")};
        Figure(charts, {.letters = Letters::Shown}).save(folder_.filePath("a.svg"));
        Figure(charts, {.titles = Titles::Hidden, .letters = Letters::Shown}).save(folder_.filePath("b.svg"));
        QVERIFY(contains(read("a.svg"), ">(b) Neutral column<"));
        QVERIFY(contains(read("b.svg"), ">(b)"));
        QVERIFY(lacks(read("b.svg"), "Neutral column"));
        QVERIFY(contains(read("b.svg"), "Neutral gas N₀ (cm⁻³)")); // The colour bar takes over the title.
    }

    void aMapAndItsCurveLieWhereTheAxesSay() {
        for (const char* view : {"view.x-range=5:15", "view.x-scale=log&view.t-scale=log"}) {
            Chart chart = chartNamed("fraction", std::string("domain.steps=600&view.fraction.scale=linear&") + view,
                                     Colours::Grey);
            chart.curves.at(0).legend = Legend::Unlisted; // A legend would move the axes.
            Chart bare = chart;
            bare.curves.clear();
            const Figure figure({bare}, {.width = 120, .height = 90});
            const PlotArea& area = figure.areas().front();
            const Point front = chart.curves.at(0).points.at(100);
            const QPoint pixel = (area.pixelOf(front) * 4).toPoint();
            const QSize size = area.bounds.size().toSize() * 4;
            QCOMPARE_LT(std::abs(qGray(figure.image(size).pixel(pixel)) - 128), 16);
            QCOMPARE_GT(qGray(Figure({chart}, {.width = 120, .height = 90}).image(size).pixel(pixel)), 240);
        }
    }

    void aWorkerGetsTheSameFigureAndCanBeStoppedWhileItWaits() {
        const std::vector<Chart> charts{chartNamed("neutral", ""), chartNamed("budget", "")};
        const QFuture<QByteArray> drawn = QtConcurrent::run([&] { return Figure(charts, {.dpi = 100}).png(); });
        QTRY_VERIFY_WITH_TIMEOUT(drawn.isFinished(), 60'000);
        QCOMPARE(drawn.result(), Figure(charts, {.dpi = 100}).png());
        const std::stop_source stop;
        QFuture<void> waiting = QtConcurrent::run([&] { const Figure figure(charts, {}, stop.get_token()); });
        QThread::msleep(50); // This thread takes no events meanwhile, as at the program's end.
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(QUnhandledException, waiting.waitForFinished());
    }

    void anAnimationsAxesHoldStill() {
        const Animation animation{solvedInputs(afterLink({}, "example=b&gas.ambient=2e-4&source.1.flux=2e5")),
                                  {plotNamed("emergent-spectrum")},
                                  {},
                                  10};
        const auto rangeAt = [](const Animation& of, double time) {
            return of.frameAt(time).areas().front().axes.y.range;
        };
        QCOMPARE_NE(rangeAt(animation, 0), rangeAt(animation, 1));
        QCOMPARE(rangeAt(animation.withSteadyAxes(), 0), rangeAt(animation.withSteadyAxes(), 1));
    }

    void linesAndAreasAreCutToARectangle() {
        const QRectF box(0, 0, 10, 10);
        const QPolygonF line{{-5, 5}, {5, 5}, {7, -5}, {9, 5}, {19, 25}};
        QCOMPARE(clipped(line, box), QList<QPolygonF>({{{0, 5}, {5, 5}, {6, 0}}, {{8, 0}, {9, 5}, {10, 7}}}));
        QCOMPARE(areaBeneath(line, box).boundingRect(), box);
        QCOMPARE(simplified({{0, 0}, {1, 0.01}, {2, 0}, {2, 5}, {2, 1}}, 0.1),
                 QPolygonF({{0, 0}, {2, 0}, {2, 5}, {2, 1}}));
    }

    void aThinFeatureSurvivesAShrunkenMap() {
        const Chart chart =
            chartNamed("neutral", "domain.cells=2000&source.1.flux=0&gas.clump.1.width=1pc&gas.clump.1.peak=1");
        const QImage image = chart.raster->image({50, 10}, chart.axes());
        QCOMPARE_LT(qGray(image.pixel(25, 5)), qGray(image.pixel(20, 5)) - 25);
    }

    void comparisonsHoldAcrossGrids() {
        const Chart chart = chartNamed("light-ratio-profile", "pin.domain.cells=333&pin.domain.steps=100&view.time=2");
        for (const Point point : chart.curves.at(0).points) {
            QCOMPARE_LT(std::abs(point.y - 1), 2e-3);
        }
    }

    void textInCsvIsNoFormula() {
        const Chart chart{
            .x = {{.column = "x"}}, .y = {{.column = "y"}}, .curves = {{"=1+1, \"two\"", {{1, -2.5}, gap}}}};
        QCOMPARE(chart.csvText(), "curve,x,y\n\"'=1+1, \"\"two\"\"\",1,-2.5\n");
    }
};

QTEST_MAIN(FigureTest)
#include "figure_test.moc"
