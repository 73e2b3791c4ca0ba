#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/io/text_file.h"
#include "tests/near.h"
#include "tests/ui/driver.h"
#include "ui/classroom/answer_button.h"
#include "ui/classroom/lesson_panel.h"
#include "ui/common/shown_part.h"
#include "ui/common/wording.h"
#include "ui/editors/parameter_row.h"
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
        letLayoutSettle();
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
            QVERIFY2(near(named->of(inputs()), stated.value(), 0.02),
                     qPrintable(step.title + ": " + qt(named->key) + " is " + text));
        }
    }

    /// Chooses the first answer, or sketches a rising line.
    void predict() {
        letLayoutSettle();
        if (auto* pad = findShown<SketchPad>()) {
            drag(pad, pad->area().bottomLeft() + QPoint(4, -4), QPointF(0.9 * pad->area().width(), -60));
        } else {
            QTest::mouseClick(findShown<AnswerButton>(), Qt::LeftButton);
        }
    }

    /// Checks that only one or two plots are shown, that they are large, and that they are those that the text names.
    void checkPlotsNamedIn(const QString& text) {
        using enum PlotKind;
        static const std::vector<std::pair<QString, std::set<PlotKind>>> kindsByWord{
            {"picture", {Scene, Bubble, Plane}},
            {"line of sight", {Scene}},
            {"maps?", {Map}},
            {"profile", {Profile}},
            {"The history", {History}},
            {"spectrum", {Spectrum, QuasarSpectrum, MeanSignal, Power}},
            {"bars", {Schedule}},
            {"points", {Reionisation}},
            {"Planck's band", {Thomson}},
            {"median light", {MedianLight}},
            {"light cone", {Front}},
            {"curves?", {Front, Profile, Reionisation, LymanAlpha}}};
        const QList<Plot*> plots = plotsShown();
        QCOMPARE_GE(plots.size(), 1);
        QCOMPARE_LE(plots.size(), 2);
        for (const Plot* plot : plots) {
            QCOMPARE(shownPartOf(*plot), plot->rect());
            QCOMPARE_GE(plot->area().width(), 240);
            QCOMPARE_GE(plot->area().height(), 150);
        }
        for (const auto& entry : kindsByWord) {
            const auto fits = [&entry](const Plot* plot) { return entry.second.contains(plot->choice().kind); };
            QVERIFY2(!text.contains(QRegularExpression("\\b" + entry.first + "\\b")) ||
                         std::ranges::any_of(plots, fits),
                     qPrintable("no " + entry.first + " for: " + text));
        }
    }

    /// Checks that a text which speaks of a dashed or a dotted curve has one beside it.
    void checkCurvesNamedIn(const QString& text) {
        std::set<Stroke> drawn;
        for (const Plot* plot : plotsShown()) {
            std::ranges::for_each(plot->chart().curves,
                                  [&drawn](const Curve& curve) { drawn.insert(curve.look.stroke); });
        }
        for (const auto& [word, stroke] :
             {std::pair{" dashed", Stroke::Dashed}, {" dotted", Stroke::Dotted}, {" dash-dotted", Stroke::DashDot}}) {
            QVERIFY2(!text.contains(word) || drawn.contains(stroke), word);
        }
    }

    /// Checks that each control that the text sets in bold is whole on screen, and that its slider has room.
    void checkControlsNamedIn(const QTextDocumentFragment& text) {
        QTextDocument document;
        QTextCursor(&document).insertFragment(text);
        for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
            for (const QTextLayout::FormatRange& range : block.textFormats()) {
                const QString name = block.text().mid(range.start, range.length);
                if (range.format.fontWeight() > QFont::Normal && !name.endsWith(':')) {
                    const QWidget* control = controlNamed(name);
                    QVERIFY2(control != nullptr, qPrintable("no control " + name));
                    QCOMPARE(shownPartOf(*control), control->rect());
                    QCOMPARE_GE(control->width(), name == "Run" ? 60 : 300);
                }
            }
        }
    }

    /// Moves one of the step's sliders, if it has any, and checks that the explanation stays as it is.
    void experiment() {
        const QString explained = lessonText();
        for (QSlider* slider : window->findChildren<QSlider*>(QRegularExpression("\\.slider$"))) {
            if (slider->isVisible()) {
                QTest::keyClick(slider, slider->value() > slider->maximum() / 2 ? Qt::Key_PageDown : Qt::Key_PageUp);
                QTRY_VERIFY(find<QPushButton>("back to the result")->isVisible());
                QCOMPARE(lessonText(), explained);
                const QWidget* outcome = find<QWidget>("lesson outcome");
                QTRY_COMPARE_GE(shownPartOf(*outcome).height(),
                                std::min(outcome->height(), find<StepView>()->viewport()->height()) - 2);
                return;
            }
        }
    }

    const QWidget* controlNamed(const QString& name) {
        for (const ParameterRow* row : window->findChildren<ParameterRow*>()) {
            const auto isItsLabel = [&name](const QLabel* label) { return label->text().startsWith(name); };
            if (row->isVisible() && std::ranges::any_of(row->findChildren<QLabel*>(), isItsLabel)) {
                return row;
            }
        }
        return name == "Run" ? findShown<QToolButton>("run or stop") : nullptr;
    }

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

    void everyStepShowsWhatItsTextNames_data() {
        QTest::addColumn<bool>("presenting");
        QTest::newRow("in the window") << false;
        QTest::newRow("in Present") << true;
    }

    void everyStepShowsWhatItsTextNames() {
        QFETCH(const bool, presenting);
        QCOMPARE_GE(builtInLessons().size(), 15);
        if (presenting) {
            shortcut(Qt::Key_F11, {});
        }
        shortcut(Qt::Key_L);
        for (const QString& path : builtInLessons()) {
            for (const Lesson::Step& step : Lesson::read(path).steps) {
                QVERIFY(settle());
                predict();
                checkPlotsNamedIn(lessonText());
                checkControlsNamedIn(step.afterPrediction);
                QVERIFY(findShown<QLabel>("notice text") == nullptr);
                const SketchPad* pad = findShown<SketchPad>();
                const Interval sketchedRange = pad != nullptr ? pad->rangeOf(Side::Left) : Interval();
                explain(step);
                if (pad != nullptr) { // The result must fit the axis on which the student has drawn.
                    QCOMPARE(pad->rangeOf(Side::Left).to, sketchedRange.to);
                }
                QString reasons;
                std::ranges::for_each(step.answers, [&](const Lesson::Answer& answer) { reasons += answer.reason; });
                checkPlotsNamedIn(lessonText() + reasons);
                checkCurvesNamedIn(lessonText());
                experiment();
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(step.title));
                click("lesson next");
            }
        }
        QCOMPARE(find<QComboBox>("lesson")->itemText(3), "4. Recombination  ✓");
        QVERIFY(!window->isWindowModified());
    }

    void oneClickBringsBackTheWholeWorkbenchWithTheSketch() {
        const int panelWidth = find<QSplitter>("columns")->sizes().front();
        clickTool("lessons");
        goTo(1, 0);
        predict();
        const std::vector<Point> sketch = findShown<SketchPad>()->sketch();
        QVERIFY(!map(1)->isVisible());
        click("Show all plots and parameters");
        letLayoutSettle();
        QVERIFY(map(1)->isVisible());
        QCOMPARE(find<QSplitter>("columns")->sizes().front(), panelWidth);
        QCOMPARE(findShown<SketchPad>()->sketch(), sketch);
        click("own plots");
        letLayoutSettle();
        QCOMPARE(plotsShown().size(), 2);
        clickTool("lessons");
        QTRY_VERIFY(map(1)->isVisible());
    }

    void theWelcomeStartsTheFirstLessonAlsoAfterTheDragThatItInvites() {
        window->welcome();
        QVERIFY(settle());
        auto* scene = find<HandleEditor>("scene");
        drag(scene, knob(scene, "Move clump 1"), {60, 0});
        QVERIFY(window->isWindowModified());
        click("explanation action");
        QTRY_VERIFY2(lessonText().contains("which gas is ionised first"), qPrintable(lessonText()));
        QVERIFY(window->preferences().welcomed);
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
        predict();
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

    void anExplanationKeepsItsNumbersWhileTheStudentExperiments() {
        clickTool("lessons");
        goTo(0, 1);
        click("lesson next");
        QTRY_VERIFY2(lessonText().contains("61.7"), qPrintable(lessonText()));
        const QString explained = lessonText();
        QTest::keyClick(findShown<QSlider>("time"), Qt::Key_Home);
        type("gas.ambient", "1e-5");
        QTRY_VERIFY(find<QPushButton>("back to the result")->isVisible());
        QVERIFY(settle());
        QCOMPARE(lessonText(), explained);
        click("back to the result");
        QCOMPARE(scenario().gas.ambient.number, 1e-3);
        QCOMPARE(lessonText(), explained);
    }

    void anExplanationGetsItsNumbersAlsoIfTheStudentMovesOnBeforeTheSolveEnds() {
        clickTool("lessons");
        goTo(0, 1);
        click("lesson next");
        type("gas.ambient", "1e-5");
        QVERIFY2(!lessonText().contains("61.7"), qPrintable(lessonText()));
        QTRY_VERIFY2(lessonText().contains("61.7"), qPrintable(lessonText()));
    }

    void anExplanationStaysTrueWhenTheLineOfSightIsDragged() {
        clickTool("lessons");
        goTo(13, 0);
        click("lesson next");
        QVERIFY(settle());
        QTRY_VERIFY2(!lessonText().contains("…"), qPrintable(lessonText()));
        const QString explained = lessonText();
        auto* scene = findShown<HandleEditor>("slice");
        drag(scene, knob(scene, "Line of sight"), {0, -100});
        QTest::qWait(200); // The panel follows after a moment.
        QVERIFY(!find<QPushButton>("back to the result")->isVisible());
        QCOMPARE(lessonText(), explained);
    }

    void aSkippedStepGetsNoTickAndProgressIsRememberedUntilItIsReset() {
        const auto tab = [this](int step) { return find<QTabBar>("steps")->tabText(step); };
        clickTool("lessons");
        click("lesson next");
        click("lesson next");
        QCOMPARE(tab(0), "Step 1");
        goTo(0, 0);
        predict();
        click("lesson next");
        open(setupOfExample("b3"), window->preferences());
        QCOMPARE(tab(0), "Step 1 ✓");
        QCOMPARE(find<QTabBar>("steps")->currentIndex(), 1);
        QCOMPARE(scenario(), loadExample("b3"));
        QCOMPARE(mainButton(), "Set up this step");
        willClick(QMessageBox::Reset);
        click("reset progress");
        QCOMPARE(tab(0), "Step 1");
        QCOMPARE(window->preferences().stepsDone, QStringList());
    }

    void presentStartsWithNoOldAnswersAndGivesThemBack() {
        clickTool("lessons");
        predict();
        click("lesson next");
        shortcut(Qt::Key_F11, {});
        QVERIFY(settle());
        QCOMPARE(mainButton(), "Show me, without a guess");
        QCOMPARE(find<QTabBar>("steps")->tabText(0), "Step 1");
        QCOMPARE(inputs().run.lastRow(), 0);
        click("Show all plots and parameters");
        QTRY_VERIFY(map(1)->isVisible());
        QVERIFY(!window->isFullScreen());
        QCOMPARE(find<QTabBar>("steps")->tabText(0), "Step 1 ✓");
    }

    void theAnswerAndTheExplanationComeBackAfterPresent() {
        clickTool("lessons");
        goTo(10, 0);
        predict();
        click("lesson next");
        QVERIFY(settle());
        QTRY_VERIFY2(!lessonText().contains("…"), qPrintable(lessonText()));
        const QString explained = lessonText();
        shortcut(Qt::Key_F11, {});
        QVERIFY(settle());
        QVERIFY2(!lessonText().contains("Why"), qPrintable(lessonText()));
        shortcut(Qt::Key_F11, {});
        QTRY_COMPARE(lessonText(), explained);
    }

    void theArrowOfASliderLeadsBackToTheStepsValue() {
        const QString key = "source.1.escape_fraction";
        clickTool("lessons");
        goTo(10, 0);
        const Scenario start = scenario();
        QVERIFY(findShown<QToolButton>(key + ".reset") == nullptr);
        QTest::keyClick(findShown<QSlider>(key + ".slider"), Qt::Key_PageUp);
        QTRY_VERIFY(findShown<QToolButton>(key + ".reset") != nullptr);
        QTest::mouseClick(findShown<QToolButton>(key + ".reset"), Qt::LeftButton);
        QCOMPARE(scenario(), start);
    }

    void theSliderOfIonisedGasReachesATraceOfAtoms() {
        clickTool("lessons");
        goTo(11, 0);
        for (const char* shown : {"0.999999", "0.99999", "0.9999"}) {
            QTest::keyClick(findShown<QSlider>("gas.ionised_fraction.slider"), Qt::Key_PageDown);
            QCOMPARE(findShown<QLineEdit>("gas.ionised_fraction")->text(), shown);
        }
    }

    void aNumberWithNoStatedValueKeepsTheStepsRunAndFollowsTheCursors() {
        writeFile(folder.filePath("plain.md"),
                  "# Plain\n## One\n[Set up](ionfront:example=c&pin=on&view.page=front).\n\n"
                  "[Sketch it](ionfront:sketch=front).\n\n[Try](ionfront:gas.ambient=2e-3)\n"
                  "### Why\nv = {{expected_speed}} at {{time}}");
        openLesson("plain.md");
        QVERIFY(settle());
        click("lesson next");
        QVERIFY(settle());
        QTRY_VERIFY2(!lessonText().contains("…"), qPrintable(lessonText()));
        type("gas.ambient", "4e-3");
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        QTRY_VERIFY2(lessonText().simplified().endsWith("v = 5×10⁷ cm s⁻¹ at 4 Myr"), qPrintable(lessonText()));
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
        click("lesson next"); // There is no question, since the step has invited that edit.
        type("source.1.flux", "3e5");
        willClick(QMessageBox::Cancel);
        click("lesson next");
        QCOMPARE(scenario().sources[0].flux.number, 3e5);
    }

    void aStepUnfoldsTheControlThatItNeeds() {
        const auto shown = [this] { return !find<QWidget>("solver.scheme.words")->visibleRegion().isEmpty(); };
        clickTool("lessons");
        goTo(8, 1);
        click("Show all plots and parameters");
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

    void aLessonFromBeforeStepsHadTheirOwnPlotsStillPlays() {
        const QString path = IONFRONT_SOURCE_DIR "/tests/data/lesson-without-plots.md";
        QFile::copy(path, folder.filePath("old.md"));
        openLesson("old.md");
        for (const Lesson::Step& step : Lesson::read(path).steps) {
            QVERIFY(settle());
            QVERIFY(map(1)->isVisible());
            predict();
            explain(step);
            click("lesson next");
        }
        QCOMPARE(window->preferences().stepsDone.size(), 2);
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

    void anIndentedHeadingStartsAStep() {
        const Lesson lesson =
            Lesson::parse(" # Title\n\nIntro.\n\n ## One\n\n- item\n\n ## Two\n\nMore.\n\n   ### Why\n"
                          "Because.\n\n    ## code\n");
        QCOMPARE(lesson.title, "Title");
        QCOMPARE(lesson.steps.size(), 2U);
        QVERIFY(lesson.steps[1].explanation.toPlainText().contains("## code"));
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
