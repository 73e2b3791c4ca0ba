#include "core/base/input_error.h"
#include "core/editing/differences.h"
#include "core/io/atomic_file.h"
#include "tests/near.h"
#include "tests/text_checks.h"
#include "tests/ui/driver.h"
#include "ui/classroom/answer_button.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/plots/sketch_pad.h"
#include "ui/web/pages/course_site.h"
#include "ui/web/pages/scenario_page.h"
#include "ui/web/pages/step_plan.h"

using namespace ionfront;

/// Checks what Ionfront writes into a page. tests/web checks what a browser makes of it.
class WebPageTest : public Driver {
    Q_OBJECT

    static QJsonObject dataIn(const QByteArray& page) {
        const QByteArray opening = "id=\"data\">";
        const qsizetype start = page.indexOf(opening) + opening.size();
        return QJsonDocument::fromJson(page.mid(start, page.indexOf("</script>", start) - start)).object();
    }

    static QJsonObject dataOf(const char* link, const std::vector<const char*>& plots, const std::string& vary) {
        const Setup setup = afterLink({}, link);
        std::vector<PlotChoice> chosen;
        std::ranges::transform(plots, std::back_inserter(chosen), plotNamed);
        RunStore runs;
        return dataIn(ScenarioPage(setup, chosen, Sweep::parse({vary}, setup.scenario), 4).make(runs, {}).file);
    }

    static QJsonArray runsIn(const QJsonObject& data) { return data["scenario"]["series"][0]["runs"].toArray(); }
    static QString noteIn(QWidget* dialog) { return dialog->findChild<QLabel*>("note")->text(); }

    void exportWebPage() {
        shortcut(Qt::Key_F, Qt::AltModifier);
        choose({"Export", "Web page"});
    }

    void openLesson(int index) {
        clickTool("lessons");
        select(find<QComboBox>("lesson"), QString("%1.").arg(index));
        QVERIFY(settle());
    }

    void saveFromThePanel(const QString& entry) {
        click("save lesson");
        choose({entry});
        QTRY_VERIFY_WITH_TIMEOUT(allAnswered(), patience);
    }

private slots:
    void cleanup() { finish(); }

    void theDialogGivesTheSizeBeforeItWritesThePage() {
        openSolved("b3");
        QString estimate;
        willAnswer([&](QWidget* dialog) {
            QTest::keyClicks(dialog->findChild<QLineEdit*>("or a list"), "5e4, 1e5, 2e5");
            QTRY_VERIFY_WITH_TIMEOUT(noteIn(dialog).contains("MB"), patience);
            estimate = noteIn(dialog);
            willChoose("page");
            go(dialog);
        });
        exportWebPage();
        const QJsonObject data = dataIn(read("page.html"));
        QCOMPARE(data["scenario"]["series"][0]["sliders"][0]["stops"][2], "2×10⁵ cm⁻² s⁻¹");
        QCOMPARE(data["scenario"]["start"]["run"], 1);
        QCOMPARE(data["scenario"]["file"].toString().toStdString(), fileTextOf(window->workbench().setup()));
        const double megabytes = QRegularExpression(R"(about (\d+) MB)").match(estimate).captured(1).toDouble();
        QVERIFY(near(static_cast<double>(read("page.html").size()), 1e6 * megabytes, 0.25));
    }

    void tooManyFramesAreRefusedAtOnce() {
        openSolved("b3");
        willAnswer([](QWidget* dialog) {
            type(dialog->findChild<QLineEdit*>("runs"), "200");
            QVERIFY(contains(noteIn(dialog), "at most 5000"));
            QVERIFY(!dialog->findChild<QPushButton*>("go")->isEnabled());
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        exportWebPage();
    }

    void cancelLeavesTheOldPageWhole() {
        openSolved("b3");
        writeFile(folder.filePath("old.html"), "old");
        willAnswer([&](QWidget* dialog) {
            willChoose("old.html");
            willClick(QMessageBox::Yes);
            go(dialog);
            QTRY_VERIFY_WITH_TIMEOUT(dialog->findChild<QProgressBar*>()->value() > 0, patience);
            QTest::keyClick(dialog, Qt::Key_Escape);
            QVERIFY(contains(noteIn(dialog), "Cancelled"));
            QTest::keyClick(dialog, Qt::Key_Escape);
        });
        exportWebPage();
        QTRY_COMPARE_WITH_TIMEOUT(QDir(folder.path()).entryList({"old*"}), QStringList("old.html"), patience);
        QCOMPARE(read("old.html"), "old");
    }

    void aCourseThatIsStoppedReplacesNoPage() {
        const QStringList lessons{":/lessons/4-recombination.md", ":/lessons/9-the-march.md"};
        QVERIFY(QDir(folder.path()).mkdir("site"));
        writeFile(folder.filePath("site/4-recombination.html"), "old");
        std::stop_source stop;
        const JobControl control{stop.get_token(), [&stop](double share) {
                                     if (share > 0.51) {
                                         stop.request_stop();
                                     }
                                 }};
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, writeCourseSite(lessons, folder.filePath("site"), control));
        QCOMPARE(QDir(folder.filePath("site")).entryList(QDir::Files), QStringList("4-recombination.html"));
        QCOMPARE(read("site/4-recombination.html"), "old");
    }

    void theScalesAndTheAxesHoldStill_data() {
        QTest::addColumn<QString>("link");
        QTest::newRow("source.1.flux=1e3,1e5,1e8") << "example=b3&domain.cells=60&pin=on";
        QTest::newRow("gas.ambient=0,1e-6,1e-2") << "example=b3&domain.cells=60";
        QTest::newRow("domain.length=1,20") << "example=c&domain.cells=60";
        QTest::newRow("domain.duration=0.01,4") << "example=c&domain.cells=60";
        QTest::newRow("cosmology.redshift=9,14") << "example=galaxy&domain.cells=60";
    }

    void theScalesAndTheAxesHoldStill() {
        QFETCH(QString, link);
        const QJsonObject data =
            dataOf(qPrintable(link), {"neutral", "light-profile", "change-history", "depth"}, QTest::currentDataTag());
        const QRegularExpression scales(R"((Across|Up|Colours): .*?\.( |$))");
        for (int plot = 0; plot < 4; ++plot) {
            QSet<QString> looks;
            for (const auto& run : runsIn(data)) {
                for (const auto& each : run.toObject()["plots"].toArray()[plot].toObject()["frames"].toArray()) {
                    const QJsonObject frame = each.toObject();
                    QString look = QJsonDocument(QJsonArray{frame["wide"]["axes"], frame["narrow"]["axes"]})
                                       .toJson(QJsonDocument::Compact);
                    for (const auto& scale :
                         scales.globalMatch(data["pieces"][frame["description"].toInt()].toString())) {
                        look += scale.captured().trimmed();
                    }
                    looks << look;
                }
            }
            QVERIFY2(looks.size() == 1, qPrintable(looks.values().join('\n')));
            QVERIFY(contains(*looks.begin(), "Up: "));
        }
    }

    void aShortRunLeavesTheRestOfItsMapEmpty() {
        const QJsonObject data = dataOf("example=c&domain.cells=60", {"light"}, "domain.duration=2,4");
        const auto saturationAt = [&](int run, double shareFromTop) {
            const int map = runsIn(data).at(run)["plots"][0]["frames"][0]["wide"]["map"].toInt();
            const QImage image =
                QImage::fromData(QByteArray::fromBase64(data["pieces"][map].toString().section(',', 1).toLatin1()));
            return image.pixelColor(2, static_cast<int>(shareFromTop * image.height())).saturation();
        };
        QCOMPARE_LT(saturationAt(0, 0.45), 30);
        QCOMPARE_GT(saturationAt(0, 0.55), 100);
        QCOMPARE_GT(saturationAt(1, 0.45), 100);
    }

    void aPictureThatDoesNotChangeIsStoredOnce() {
        // The density does not depend on the flux, and a map does not depend on the time.
        const QJsonObject data = dataOf("example=b3", {"density", "light", "scene"}, "source.1.flux=1e5,2e5");
        const auto framesOf = [&](int run, int plot) {
            return runsIn(data).at(run)["plots"][plot]["frames"].toArray();
        };
        QCOMPARE(framesOf(0, 0), framesOf(1, 0));
        QCOMPARE(framesOf(0, 1).size(), 1);
        QVERIFY(framesOf(0, 1) != framesOf(1, 1));
        QCOMPARE(framesOf(0, 2).size(), 4);
        QCOMPARE(framesOf(0, 2).at(0), framesOf(1, 2).at(0)); // No light has arrived yet.
    }

    void eachRunBringsItsOwnNotices() {
        const QJsonArray runs = runsIn(dataOf("example=b&domain.duration=0.2", {"front"}, "source.1.flux=1e5,1e7"));
        QCOMPARE(runs[0]["notices"].toArray().size(), 0);
        QVERIFY(contains(runs[1]["notices"][0].toString(), "outruns light"));
    }

    void everyStepLeadsFromItsOwnStartToItsOwnResult() {
        for (const QString& path : builtInLessons()) {
            const Lesson lesson = Lesson::read(path);
            const std::vector<StepPlan> plans = stepPlansOf(lesson);
            for (std::size_t i = 0; i < plans.size(); ++i) {
                const Lesson::Step& step = lesson.steps[i];
                for (const auto& [at, link] : {std::pair{plans[i].start, step.setUp}, {plans[i].result, step.result}}) {
                    const Setup wanted = afterLink({}, link.toStdString());
                    const FramePlan& plan = plans[i].plans.at(at.plan);
                    const Thinning thinning = Thinning::of(wanted.scenario);
                    QVERIFY2(samePhysics(plan.setupAt(at.run).scenario, wanted.scenario), qPrintable(step.title));
                    QCOMPARE(thinning.rowNearest(plan.times.at(at.time) * wanted.scenario.duration()),
                             thinning.rowNearest(wanted.view.time * wanted.scenario.duration()));
                    QVERIFY2(!wanted.view.control || !plan.sliders.empty(), qPrintable(step.title));
                }
            }
        }
    }

    void aLessonWithTooManyFramesIsRefused() {
        const QString step = "## Step\n\n[Go](ionfront:example=b&view.control=gas.ambient)\n\n";
        QVERIFY_THROWS_EXCEPTION(InputError, stepPlansOf(Lesson::parse("# Long\n\n" + step.repeated(30))));
    }

    void thePanelSavesItsLessonAsAPage() {
        openSolved("b3");
        openLesson(4);
        willAnswer([this](QWidget* dialog) {
            willChoose("lesson");
            go(dialog);
        });
        saveFromThePanel("This lesson");
        const QJsonObject data = dataIn(read("lesson.html"));
        QCOMPARE(data["title"], "Recombination");
        QVERIFY(contains(data["lesson"]["steps"][1]["explanation"].toString(), "3.24\u00a0kpc"));
    }

    void theSheetHasTheFirstPredictions() {
        openSolved("b3");
        openLesson(2);
        auto* pad = findShown<SketchPad>();
        drag(pad, pad->area().bottomLeft() + QPoint(0, -1), QPointF(pad->area().width(), -pad->area().height() / 2.0));
        click("lesson next");
        click("lesson next");
        QVERIFY(settle());
        const auto answer = [this](int index) {
            QTest::mouseClick(window->findChildren<AnswerButton*>().at(index), Qt::LeftButton);
        };
        answer(0);
        answer(1); // A student may think again, until the step is tried.
        type("physics.cross_section", "4e-19");
        QVERIFY(settle());
        answer(2);
        willAnswer([this](QWidget* dialog) {
            QVERIFY(!dialog->findChild<QPushButton*>("go")->isEnabled());
            QTest::keyClicks(dialog->findChild<QLineEdit*>("student"), "<b>Student</b>");
            QTest::keyClicks(dialog->findChild<QLineEdit*>("reason 2"), "1 < 2 & so on");
            willChoose("sheet");
            go(dialog);
        });
        saveFromThePanel("My answers");
        const QString sheet = read("sheet.html");
        QVERIFY(contains(sheet, "'student'>&lt;b&gt;Student&lt;/b&gt;<"));
        QVERIFY(contains(sheet, "'prediction'>Slower, since photons miss more often<"));
        QVERIFY(contains(sheet, "'reason'>1 &lt; 2 &amp; so on<"));
        QVERIFY(lacks(sheet, "<script"));
        const QStringList end = QRegularExpression("class='stroke'[^>]* (\\S+)'>").match(sheet).captured(1).split(',');
        QVERIFY(near(end.at(0).toDouble(), 1.0, 0.02));
        QVERIFY(near(end.at(1).toDouble(), 0.5, 0.04));
    }
};

QTEST_MAIN(WebPageTest)
#include "web_page_test.moc"
