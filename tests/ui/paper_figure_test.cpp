#include "core/base/input_error.h"
#include "core/io/examples.h"
#include "tests/near.h"
#include "tests/text_checks.h"
#include "tests/ui/solved_inputs.h"
#include "ui/charts/model/ticks.h"
#include "ui/charts/plots/view_checks.h"
#include "ui/charts/plots/view_settings.h"
#include "ui/export/animation.h"

#include <QtWidgets>

#include <QTest>

using namespace ionfront;

/// Tests what a referee would ask of an exported figure.
class PaperFigureTest : public QObject {
    Q_OBJECT

    static PlotInputs solved(const std::string& example, const std::string& link = "") {
        return solvedInputs(afterLink({}, "example=" + example + "&domain.cells=60&domain.steps=60&" + link));
    }

    static std::vector<Chart> chartsNamed(const PlotInputs& inputs, const QString& names) {
        std::vector<PlotChoice> plots;
        for (const QString& name : names.split(',')) {
            plots.push_back(plotNamed(name.toStdString()));
        }
        return chartsOf(inputs, plots);
    }

    /// Returns the texts of a figure's SVG, each between two bars. It is empty if the file is no valid XML.
    static QString textsOf(const Figure& figure) {
        QXmlStreamReader xml(figure.encoded(FigureType::Svg));
        QString texts = "|";
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement && xml.name() == u"text") {
                texts += xml.readElementText() + "|";
            }
        }
        return xml.hasError() ? QString() : texts;
    }

    static QString textsOf(const PlotInputs& inputs, const QString& names, const FigureFormat& format = {}) {
        return textsOf(Figure(chartsNamed(inputs, names), format));
    }

    /// Returns the part of a figure that lies within its first axes, at two pixels to a unit of the page.
    static QImage dataOf(const Figure& figure) {
        const PlotArea& area = figure.areas().front();
        return figure.image(area.bounds.size().toSize() * 2)
            .copy(QTransform::fromScale(2, 2).mapRect(area.inside).toRect());
    }

    /// Returns the box around the pixels of an image whose colour passes a test, and how many they are.
    static std::pair<QRect, int> pixelsWhere(const QImage& image, const std::function<bool(QColor)>& passes) {
        std::pair<QRect, int> found;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) {
                if (passes(image.pixelColor(x, y))) {
                    found = {found.first | QRect(x, y, 1, 1), found.second + 1};
                }
            }
        }
        return found;
    }

private slots:
    void aFigureHasNoCursorOrCaptionUnlessAsked() {
        const PlotInputs inputs = solved("reionisation", "view.time=200");
        const QString plain = textsOf(inputs, "reionisation,thomson,neutral");
        for (const char* text : {"Data:", "Takes the universe", "z = 11.7", "t = 200"}) {
            QVERIFY(lacks(plain, text));
        }
        QVERIFY(lacks(QString::fromStdString(chartsNamed(inputs, "reionisation").front().csvText()), "cursor"));
        const QString asked =
            textsOf(inputs, "reionisation,thomson,neutral", {.captions = Captions::Shown, .cursor = TimeMark::Shown});
        for (const char* text : {"Data:", "Takes the universe", "|z = 11.", "|t = "}) {
            QVERIFY(contains(asked, text));
        }
    }

    void aSlicesHistoryOffersItsWarningForTheCaption() {
        const PlotInputs inputs = solved("patch", "domain.cells=24&domain.steps=20");
        for (const char* name : {"reionisation", "thomson", "ionised-area"}) {
            const char* const warning = "more ionised than the volume";
            QVERIFY(lacks(textsOf(inputs, name), warning));
            QVERIFY(contains(textsOf(inputs, name, {.captions = Captions::Shown}), warning));
            QVERIFY(contains(notesForCaption(chartsNamed(inputs, name), {plotNamed(name)}).join(' '), warning));
        }
        const Chart history = chartsNamed(inputs, "reionisation").front();
        const auto run = std::ranges::find(history.curves, "this run", &Curve::name);
        QVERIFY(run != history.curves.end());
        QVERIFY(near(run->points.back().x, 12, 1e-9));
        QVERIFY(near(run->points.back().y, 1, 1e-6));
        QVERIFY(near(1 - run->points.front().y, inputs.run.rows.back()->summary.meshTotals.value().ionisedShare, 1e-4));
        QVERIFY(lacks(textsOf(solved("reionisation"), "reionisation,thomson", {.captions = Captions::Shown}),
                      "more ionised than the volume"));
    }

    void panelsLineUpAndAreEqual() {
        const std::vector<Chart> charts =
            chartsNamed(solved("reionisation"), "reionisation,thomson,neutral,fraction-history,spectrum");
        for (const FigureFormat& format : {FigureFormat{}, FigureFormat{.width = 120, .titles = Titles::Hidden},
                                           FigureFormat{.width = 250, .height = 170, .captions = Captions::Shown}}) {
            const Figure figure(charts, format);
            std::set<double> lefts;
            std::set<double> tops;
            for (const PlotArea& area : figure.areas()) {
                QCOMPARE(area.inside.size(), figure.areas().front().inside.size());
                lefts.insert(area.inside.left());
                tops.insert(area.inside.top());
            }
            QCOMPARE(lefts.size() * tops.size(), 6U); // Five panels stand in a grid of two by three.
        }
    }

    void aPictureHasTheSizeOfAMapOfItsPlane() {
        const Figure figure(chartsNamed(solved("patch", "domain.cells=24&domain.steps=20"),
                                        "scene,21cm-plane,ionised-area,median-light"),
                            {});
        const QRectF picture = figure.areas().at(0).inside;
        const QRectF plane = figure.areas().at(1).inside;
        QCOMPARE(picture.top(), plane.top());
        QCOMPARE_LE(std::abs(picture.width() - plane.width()), 2);
        QCOMPARE_LE(std::abs(picture.height() - plane.height()), 2);
    }

    void theRunItselfCanBeNamedBesideAPinnedOne() {
        const PlotInputs inputs = solved("b3", "pin.source.1.flux=2e5&view.front.legend.shown=mine");
        QVERIFY(contains(textsOf(inputs, "front"), "|half ionised, mine|"));
    }

    void axesHaveTheFieldsSymbols() {
        const PlotInputs inputs = solved("reionisation");
        for (const auto& [plot, symbol] : {std::pair{"reionisation", "|x|HI| (by volume)|"},
                                           {"thomson", "|τ|e|"},
                                           {"column", "|N|HI| (cm⁻²)|"},
                                           {"ionised-profile", "|x|HII|"},
                                           {"21cm-history", "|δT|b| (mK)|"}}) {
            QVERIFY(contains(textsOf(inputs, plot), symbol));
        }
    }

    void redshiftHasAnAxisOfItsOwn() {
        const PlotInputs inputs = solved("reionisation");
        for (const char* plot : {"neutral", "column"}) {
            const QString texts = textsOf(inputs, plot);
            QVERIFY(contains(texts, "|redshift z|"));
            QVERIFY(contains(texts, "|20|"));
            QVERIFY(lacks(texts, "z 20"));
        }
        QVERIFY(contains(textsOf(inputs, "fraction"), "|x|HI|")); // The bar is not to be taken for one of redshift.
        QVERIFY(lacks(textsOf(solved("b"), "neutral,column"), "redshift"));
    }

    void redshiftTicksAreRoundTrueAndApart() {
        for (const double start : {100.0, 20.0, 7.5, 0.3}) {
            const Expansion expansion(2.2e-18, 0.31, start);
            for (const double end : {start - 0.003, start / 1.7, -0.4}) {
                for (const Scale scale : {Scale::Linear, Scale::Logarithmic}) {
                    const double last = expansion.timeOf(end);
                    const Axis time{.range = {scale == Scale::Linear ? 0 : last / 600, last},
                                    .scale = scale,
                                    .expansion = expansion};
                    const std::vector<Tick> ticks = redshiftTicksOf(time, 12);
                    QCOMPARE_GE(ticks.size(), 2U);
                    for (std::size_t i = 0; i < ticks.size(); ++i) {
                        const double labelled = QString(ticks[i].label).replace("−", "-").toDouble();
                        QVERIFY(near(1 + labelled, 1 + expansion.redshiftAt(ticks[i].value), 1e-6));
                        QCOMPARE_GT(i == 0 ? 1 : time.shareOf(ticks[i].value) - time.shareOf(ticks[i - 1].value), 0.05);
                    }
                }
            }
        }
    }

    void aLimitsArrowKeepsItsSizeOnALogarithmicAxis() {
        const auto heightOfLimit = [](const std::string& link) {
            Chart chart = chartsNamed(solved("reionisation", link), "reionisation").front();
            std::erase_if(chart.curves, [](const Curve& curve) { return curve.look.arrow != Arrow::Down; });
            chart.curves.at(0).legend = Legend::Unlisted;
            const auto isGreen = [](QColor colour) { return colour.green() > colour.red() + 60; };
            return pixelsWhere(dataOf(Figure({chart}, {.width = 120, .height = 110})), isGreen).first.height();
        };
        QCOMPARE_GT(heightOfLimit(""), 30);
        QCOMPARE_LE(std::abs(heightOfLimit("view.reionisation.scale=log") - heightOfLimit("")), 2);
    }

    void usersTextsStayText() {
        const QString odd = "<i>a</i> &amp; \"b\" \\n x_{HI} 100% $τ$ (H) -> 1x2 ]]>";
        Setup setup = afterLink({}, "example=b&domain.cells=60&domain.steps=60");
        for (const char* key : {"front.title", "front.x-label", "front.y-label", "front.legend.half ionised"}) {
            applyViewSetting(setup.view, setup.scenario, std::string(key) + "=" + key[6] + odd.toStdString());
        }
        applyViewSetting(setup.view, setup.scenario, "neutral.right-label=bell\aand\nbreak\xEF\xBF\xBF\xFF.");
        const Figure figure(chartsNamed(solvedInputs(setup), "front,neutral"), {.width = 300});
        const QString texts = textsOf(figure);
        QTemporaryDir folder;
        figure.save(folder.filePath("f.pdf"));
        QProcess reader;
        reader.start("pdftotext", {"-raw", folder.filePath("f.pdf"), "-"});
        const std::optional<QString> inPdf =
            reader.waitForFinished() ? std::optional(QString(reader.readAll()).simplified().remove(' ')) : std::nullopt;
        for (const QChar first : QString("txyl")) {
            QVERIFY(contains(texts, "|" + (first + odd) + "|"));
            QVERIFY(!inPdf || contains(*inPdf, QString(first + odd).remove(QChar::Space)));
        }
        QVERIFY(contains(texts, "|bell and break �.|"));
        QVERIFY(contains(figure.encoded(FigureType::Pdf).replace('\0', ' '), "/ToUnicode"));
    }

    void aUsersLabelHidesNoPowerOfTen() {
        const auto topTick = [](const std::string& link) {
            return ticksOf(
                       chartsNamed(solved("b", "view.column.scale=linear&view.column.range=0:6e18&" + link), "column")
                           .front()
                           .y,
                       3)
                .back()
                .label;
        };
        QCOMPARE(topTick(""), "6");
        QCOMPARE(topTick("view.column.y-label=column"), "6×10¹⁸");
    }

    void textsAreSavedWithTheView() {
        const Setup setup = readSetup(IONFRONT_SOURCE_DIR "/tests/data/format-1-labels.toml").setup;
        const Setup again = setupOf(parseScenarioFile(fileTextOf(setup)));
        QVERIFY(again.view == setup.view);
        const QString texts = textsOf(solvedInputs(again), "scene,front,depth,neutral");
        for (const char* text : {"|The slab|", "|<b>Front</b> & $x_{f}$|", "|Zeit (Myr)|", "|H II front, 50 %|",
                                 "|the \"faint\" source|", "|a = b|", "|n(H I)|"}) {
            QVERIFY(contains(texts, text));
        }
        QVERIFY(lacks(textsOf(solvedInputs(again), "front"), "kpc"));
    }

    void textsThatDoNotFitAreRefused() {
        QVERIFY_THROWS_EXCEPTION(InputError, solved("b", "view.front.title=" + std::string(301, 'a')));
        QVERIFY_THROWS_EXCEPTION(InputError, solved("b", "view.front.label=a"));
        for (const auto& [plot, link] : {std::pair{"front", "view.front.legend.He II=a"},
                                         {"front", "view.front.right-label=a"},
                                         {"findings", "view.findings.x-label=a"}}) {
            QVERIFY_THROWS_EXCEPTION(InputError, requireViewFits(solved("b", link), plotNamed(plot)));
        }
    }

    void theMapOfChangeShowsSomethingInEveryExample() {
        for (const Example& example : examples()) {
            const PlotInputs inputs = solvedInputs({loadExample(example.name)});
            const QImage map = dataOf(Figure(chartsNamed(inputs, "change"), {.width = 84, .height = 70}));
            const auto isTeal = [](QColor colour) { return colour.green() > colour.red() + 40; };
            const double coloured = 1.0 * pixelsWhere(map, isTeal).second / (map.width() * map.height());
            QVERIFY2(coloured > 0.025, (std::string(example.name) + ": " + std::to_string(coloured)).c_str());
        }
    }

    void anAnimationsCursorLooksLikeNoCurve() {
        const Animation animation{solved("b"), {plotNamed("light")}, {.width = 84, .height = 70}};
        const Figure frame = animation.frameAt(0.75);
        QVERIFY(contains(textsOf(frame), "|t = 3 Myr|"));
        const auto isBlue = [](QColor colour) { return colour.blue() > colour.red() + 100; };
        const QImage map = dataOf(frame);
        const QRect cursor = pixelsWhere(map, isBlue).first;
        QCOMPARE_GT(cursor.width(), map.width() - 6);
        QCOMPARE_LT(cursor.top(), map.height() / 4);
        QCOMPARE_GT(cursor.bottom(), map.height() / 4);
        QCOMPARE(
            pixelsWhere(dataOf(Figure(chartsOf(animation.inputs, animation.plots), animation.format)), isBlue).second,
            0);
    }
};

QTEST_MAIN(PaperFigureTest)
#include "paper_figure_test.moc"
