#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/io/text_file.h"
#include "tests/ui/driver.h"
#include "ui/classroom/answer_button.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/common/wording.h"
#include "ui/plots/sketch_pad.h"

#include <random>

using namespace ionfront;

class LessonsTest : public Driver {
    Q_OBJECT

    void followLink(const QString& words) {
        for (const char* name : {"lesson text", "lesson outcome"}) {
            auto* text = find<QTextBrowser>(name);
            if (QTextCursor found = text->document()->find(words); !found.isNull() && found.charFormat().isAnchor()) {
                found.setPosition(found.selectionStart() + 1);
                QTest::mouseClick(text->viewport(), Qt::LeftButton, {}, text->cursorRect(found).center());
                QApplication::processEvents();
                return;
            }
        }
        QFAIL(qPrintable("no link " + words));
    }

    QString lessonText() {
        return find<QTextBrowser>("lesson text")->toPlainText() + "\n" +
               find<QTextBrowser>("lesson outcome")->toPlainText();
    }
    QString mainButton() { return find<QPushButton>("lesson next")->text(); }

    void openLesson(const QString& name) {
        willChoose(name);
        shortcut(Qt::Key_F, Qt::AltModifier);
        choose({"Open a lesson"});
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
    }

    void goTo(int lesson, int step) {
        auto* chooser = find<QComboBox>("lesson");
        chooser->setFocus();
        chooser->showPopup();
        QTest::keyClick(chooser->view(), Qt::Key_Home);
        for (int i = 0; i < lesson; ++i) {
            QTest::keyClick(chooser->view(), Qt::Key_Down);
        }
        QTest::keyClick(chooser->view(), Qt::Key_Return);
        QApplication::processEvents();
        auto* steps = find<QTabBar>("steps");
        QTest::mouseClick(steps, Qt::LeftButton, {}, steps->tabRect(step).center());
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
    }

    /// Presses the main button once, and compares each number on screen with the one that the lesson states.
    void explain(const Lesson::Step& step) {
        QVERIFY2(lessonText().contains(step.title), qPrintable(step.title));
        QVERIFY2(!lessonText().contains("Why"), qPrintable(step.title));
        QCOMPARE(scenario(), step.start);
        click("lesson next");
        QVERIFY(settle());
        QTRY_COMPARE_WITH_TIMEOUT(inputs().pinned.has_value(), find<QAction>("pin")->isChecked(), patience);
        QVERIFY(!step.numbers.empty());
        for (const auto& [named, stated] : step.numbers) {
            const QString text = named->textFor(inputs());
            QTRY_VERIFY2(lessonText().contains(text), qPrintable(text + " in " + lessonText()));
            QVERIFY2(std::abs(named->of(inputs()).value_or(NAN) / stated.value() - 1) < 0.02,
                     qPrintable(step.title + ": " + qt(named->key) + " is " + text));
        }
    }

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

    void theMainButtonAloneWalksEveryLesson() {
        QCOMPARE_GE(builtInLessons().size(), 9U);
        clickTool("lessons");
        for (const QString& path : builtInLessons()) {
            for (const Lesson::Step& step : Lesson::read(path).steps) {
                explain(step);
                QVERIFY(!QTest::currentTestFailed());
                click("lesson next");
            }
        }
        QVERIFY2(find<QComboBox>("lesson")->itemText(3).endsWith("✓"),
                 qPrintable(find<QComboBox>("lesson")->itemText(3)));
        QVERIFY(!window->isWindowModified());
    }

    void theStepsHoldInAnyOrder() {
        std::vector<std::tuple<int, int, Lesson::Step>> steps;
        for (int i = 0; i < builtInLessons().size(); ++i) {
            const Lesson lesson = Lesson::read(builtInLessons()[i]);
            for (int step = 0; step < std::ssize(lesson.steps); ++step) {
                steps.emplace_back(i, step, lesson.steps[step]);
            }
        }
        std::ranges::shuffle(steps, std::mt19937(2005));
        clickTool("lessons");
        for (const auto& [lesson, number, step] : steps) {
            goTo(lesson, number);
            explain(step);
        }
    }

    void aPredictionIsKeptWhileTheStudentLooksAtAnotherStep() {
        clickTool("lessons");
        QTest::mouseClick(find<AnswerButton>(), Qt::LeftButton);
        goTo(0, 1);
        QCOMPARE(mainButton(), "Show me, without a guess");
        goTo(0, 0);
        QCOMPARE(mainButton(), "Show the result");
    }

    void everyStepAsksForAPredictionAndHasAReasonForEachWrongAnswer() {
        for (const QString& path : builtInLessons()) {
            for (const Lesson::Step& step : Lesson::read(path).steps) {
                QVERIFY2(step.asksForPrediction(), qPrintable(step.title));
                QVERIFY2(step.afterPrediction.toPlainText().contains("Try:"), qPrintable(step.title));
                QVERIFY(std::ranges::all_of(
                    step.answers, [](const auto& answer) { return answer.right || answer.reason.endsWith('.'); }));
            }
        }
    }

    void aWrongAnswerGetsItsReasonAndTheSetUpShowsNoResult() {
        clickTool("lessons");
        QVERIFY(settle());
        QCOMPARE(inputs().run.lastRow(), 0);
        QVERIFY2(!lessonText().contains("Try:"), qPrintable(lessonText()));
        QTest::mouseClick(find<AnswerButton>(), Qt::LeftButton);
        QVERIFY2(lessonText().contains("Try:"), qPrintable(lessonText()));
        QCOMPARE(mainButton(), "Show the result");
        followLink("go to 0.32");
        QTRY_VERIFY2(lessonText().contains("Not quite. That needs the near gas"), qPrintable(lessonText()));
        QVERIFY(inputs().run.complete());
        QVERIFY(!find<AnswerButton>()->isEnabled());
    }

    void aSketchIsJudgedAgainstTheResult() {
        clickTool("lessons");
        for (const auto& [end, verdict] : {std::pair{8.1, "is close to"}, {16.0, "lies above"}}) {
            goTo(1, 0);
            QVERIFY(settle());
            auto* pad = findShown<SketchPad>();
            const QPointF origin = pad->pixelOf({0, 0});
            drag(pad, origin, pad->pixelOf({scenario().duration(), scenario().length() * end / 20}) - origin);
            click("lesson next");
            QTRY_VERIFY2(lessonText().contains(verdict), qPrintable(lessonText()));
        }
    }

    void anExplanationShowsOnlyWithItsScenarioAndItsTime() {
        clickTool("lessons");
        goTo(0, 1);
        click("lesson next");
        QTRY_VERIFY2(lessonText().contains("61.7"), qPrintable(lessonText()));
        QTest::keyClick(find<QSlider>("time"), Qt::Key_Home);
        QTest::qWait(200);
        QVERIFY2(lessonText().contains("2.04"), qPrintable(lessonText()));
        type("gas.ambient", "1e-5");
        QTRY_VERIFY2(!lessonText().contains("thick"), qPrintable(lessonText()));
        QTRY_VERIFY2(lessonText().contains("another scenario"), qPrintable(lessonText()));
        followLink("Go back");
        QTRY_VERIFY2(lessonText().contains("61.7"), qPrintable(lessonText()));
    }

    void progressIsRemembered() {
        clickTool("lessons");
        click("lesson next");
        open(setupOfExample("b3"), window->preferences());
        QVERIFY2(find<QTabBar>("steps")->tabText(0).endsWith("✓"), qPrintable(find<QTabBar>("steps")->tabText(0)));
        QCOMPARE(find<QTabBar>("steps")->currentIndex(), 1);
        QVERIFY2(scenario() == loadExample("b3"), "starting replaces nothing");
        QVERIFY2(mainButton() == "Set up this step", "starting replaces nothing");
    }

    void workIsNeverDroppedWithoutAQuestion() {
        type("source.1.flux", "3e5");
        const Scenario mine = scenario();
        clickTool("lessons");
        QCOMPARE(scenario(), mine);
        willClick(QMessageBox::Cancel);
        click("lesson next");
        QCOMPARE(scenario(), mine);
        QCOMPARE(mainButton(), "Set up this step");
        willClick(QMessageBox::Discard);
        click("lesson next");
        QCOMPARE_NE(scenario(), mine);
        shortcut(Qt::Key_Z);
        QCOMPARE(scenario(), mine);
        QCOMPARE(inputs().view.page, Page::Setup);
        QVERIFY(window->isWindowModified());

        shortcut(Qt::Key_Y);
        goTo(0, 1);
        type("gas.ambient", "7e-4");
        click("lesson next"); // with no question, since the step has asked for that
        type("source.1.flux", "3e5");
        willClick(QMessageBox::Cancel);
        click("lesson next");
        QCOMPARE(scenario().sources[0].flux.number, 3e5);
    }

    void aStepUnfoldsTheControlThatItNeeds() {
        const auto shown = [this] { return !find<QWidget>("solver.scheme.words")->visibleRegion().isEmpty(); };
        clickTool("lessons");
        QVERIFY(!shown());
        goTo(8, 1);
        QTRY_VERIFY(shown());
        shortcut(Qt::Key_Z);
        QTRY_VERIFY(!shown());
    }

    void theLessonsOfTheFirstReleaseStillPlay() {
        for (const QFileInfo& file : QDir(IONFRONT_SOURCE_DIR "/tests/data/lessons-1.0").entryInfoList(QDir::Files)) {
            QFile::copy(file.filePath(), folder.filePath(file.fileName()));
            openLesson(file.fileName());
            const std::vector<Lesson::Step> steps = Lesson::read(file.filePath()).steps;
            for (const Lesson::Step& step : steps) {
                QVERIFY2(lessonText().contains("Try:"), qPrintable(lessonText()));
                explain(step);
                QVERIFY(!QTest::currentTestFailed());
                click("lesson next");
            }
        }
    }

    void aLessonIsReadAsItIsShown() {
        const Lesson lesson =
            Lesson::parse("# T\n## One\n```\n## not a step\n[a](ionfront:nonsense)\n```\n\n[Set up][c], then "
                          "[name it](ionfront:title=f(x)&gas.ambient=2e-3).\n\n"
                          "- [ ] a list\n- [ ] to tick\n\n{{\nunknown}}\n\nTwo\n---\n\n[c]: ionfront:example=c\n");
        QCOMPARE(lesson.steps.size(), 2U);
        QCOMPARE(lesson.steps[1].title, "Two");
        QVERIFY(lesson.steps[0].answers.empty());
        QVERIFY2(lesson.steps[0].task.toPlainText().contains("## not a step"),
                 qPrintable(lesson.steps[0].task.toPlainText()));
        QCOMPARE(lesson.steps[0].setUp, "example=c");
        QCOMPARE(lesson.steps[0].result, "example=c&title=f(x)&gas.ambient=2e-3");
    }

    void aHeadingInAQuotationOrAListStartsNoStep() {
        const Lesson lesson =
            Lesson::parse("# T\n## One\n> ## quoted\n> ### too\n\n- ## listed\n- item\n\n  ## within it\n"
                          "## Two\n> formula\n## Three\n- item\n### Why\nBecause.\n");
        QCOMPARE(lesson.steps.size(), 3U);
        QVERIFY2(lesson.steps[0].task.toPlainText().contains("too"), qPrintable(lesson.steps[0].task.toPlainText()));
        QVERIFY(lesson.steps[0].explanation.isEmpty());
        QVERIFY2(lesson.steps[2].explanation.toPlainText().contains("Because"),
                 qPrintable(lesson.steps[2].explanation.toPlainText()));
    }

    void aTeachersLessonCanOnlyChangeTheScenarioAndTheView() {
        QImage secret(300, 900, QImage::Format_RGB32);
        secret.fill(Qt::red);
        secret.save(folder.filePath("secret.png"));
        const QString address = QUrl::fromLocalFile(folder.filePath("secret.png")).toString();
        const QString text = "# Mine\n## One\n[set](<ionfront:gas.ambient=2e-4 cm^-3>) [out](" + address +
                             ") <b>bold</b> ![](" + address + ")";
        writeFile(folder.filePath("mine.md"), text.toStdString());
        openLesson("mine.md");
        QVERIFY2(lessonText().contains("<b>bold</b>"), qPrintable(lessonText()));
        QCOMPARE_LT(find<QTextBrowser>("lesson text")->document()->size().height(), 300);
        followLink("set");
        QCOMPARE(scenario().gas.ambient.number, 2e-4);
        followLink("out");
        QVERIFY2(window->statusBar()->currentMessage().contains("was not opened"),
                 qPrintable(window->statusBar()->currentMessage()));
    }

    void theTeachersPageListsEveryNumberAndItsLessonOpens() {
        const QString page = qt(readTextFile(IONFRONT_SOURCE_DIR "/docs/teaching.md"));
        for (const NamedNumber& named : namedNumbers()) {
            QVERIFY2(page.contains("`" + qt(named.key) + "`"), std::string(named.key).c_str());
        }
        QCOMPARE(Lesson::parse(page.section("```markdown\n", 1).section("```", 0, 0)).steps.size(), 1U);
    }

    void aBrokenLessonNamesItsLine() {
        for (const auto& [line, cause] :
             {std::pair{"[a](ionfront:gas.table=" IONFRONT_SOURCE_DIR "/tests/data/tables/clean.csv)",
                        "no file can be read"},
              {"[a](ionfront:view.page=fornt)", "is not one of"},
              {"[a](ionfront:title=f(x)&view.page=fornt)", "is not one of"},
              {"[a](ionfront:sketch=neutral)", "only a plot of curves"},
              {"{{front_sped}}", "the nearest is “front_speed”"},
              {"[a](ionfront:domain.length=3 kpc)", "between < and >"}}) {
            try {
                Lesson::parse(QString("# T\n## S\n") + line);
                QFAIL(line);
            } catch (const InputError& error) {
                QVERIFY2(QString(error.what()).startsWith("line 3: "), error.what());
                QVERIFY2(QString(error.what()).contains(cause), error.what());
            }
        }
    }
};

QTEST_MAIN(LessonsTest)
#include "lessons_test.moc"
