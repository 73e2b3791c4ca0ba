#include "ui/charts/catalogue.h"
#include "ui/export/figure.h"
#include "ui/render/polyline.h"
#include "ui/workbench/setup.h"

#include <QtWidgets>

#include <QTest>

using namespace ionfront;

class FigureTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QByteArray saved(const std::vector<Chart>& charts, const QString& name) {
        Figure(charts, {.width = 120, .height = 90}).save(folder_.filePath(name));
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    static Chart chartNamed(const char* name, const std::string& link) {
        return chartOf(solvedInputs(afterLink({}, "example=b3&domain.cells=100&domain.steps=100&" + link)),
                       plotNamed(name));
    }

private slots:
    void aPdfHasItsSizeRealTextAndLosslessMaps() {
        const QByteArray pdf = saved({chartNamed("neutral", "")}, "map.pdf");
        QVERIFY(pdf.contains("/MediaBox [0 0 340.000000 255.000000]"));
        QVERIFY(pdf.contains("/FontFile2") && pdf.contains("/ToUnicode"));
        QVERIFY(pdf.contains("/Subtype /Image") && !pdf.contains("/DCTDecode"));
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
                       xml.attributes().value("points").count(u',') > 2) { // ticks and legends have two
                for (const QString& pair : xml.attributes().value("points").toString().split(' ', Qt::SkipEmptyParts)) {
                    points << QPointF(pair.section(',', 0, 0).toDouble(), pair.section(',', 1).toDouble());
                }
            }
        }
        QVERIFY(!xml.hasError());
        QVERIFY(texts.contains("<b>A & B</b>") && texts.contains("x (kpc)") && texts.contains("1 Myr"));
        QCOMPARE_GT(points.size(), 10);
        const QRectF axes = Figure({chart}, {.width = 120, .height = 90}).areas().front().inside;
        QVERIFY(axes.adjusted(-0.1, -0.1, 0.1, 0.1).contains(points.boundingRect()));
        QVERIFY(saved({chartNamed("light", "")}, "map.svg").contains("data:image/png"));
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
        QVERIFY(qGray(image.pixel(25, 5)) > qGray(image.pixel(20, 5)) + 80);
    }

    void comparisonsHoldAcrossGrids() {
        const Chart chart = chartNamed("light-ratio-profile", "pin.domain.cells=333&pin.domain.steps=100&view.time=2");
        for (const Point point : chart.curves.at(0).points) {
            QVERIFY(std::abs(point.y - 1) < 2e-3);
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
