#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/io/text_file.h"
#include "tests/ui/driver.h"
#include "ui/classroom/lesson.h"
#include "ui/common/wording.h"

using namespace ionfront;

class ClassroomTest : public Driver {
    Q_OBJECT

    /// Tabs to each of the step's links in turn.
    void followLink(int number) {
        auto* text = find<QTextBrowser>("lesson text");
        text->setFocus();
        text->moveCursor(QTextCursor::Start);
        for (int i = 0; i <= number; ++i) {
            press(Qt::Key_Tab);
        }
        press(Qt::Key_Return);
    }

    QString lessonText() { return find<QTextBrowser>("lesson text")->toPlainText(); }

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

    void everyLessonStatesTheNumbersOfItsRuns_data() {
        QTest::addColumn<int>("index");
        QVERIFY(builtInLessons().size() >= 9);
        for (int i = 0; i < builtInLessons().size(); ++i) {
            QTest::newRow(qPrintable(builtInLessons()[i])) << i;
        }
    }

    void everyLessonStatesTheNumbersOfItsRuns() {
        QFETCH(const int, index);
        const Lesson lesson = Lesson::read(QTest::currentDataTag());
        QStringList wrong;
        clickTool("lessons");
        select(find<QComboBox>("lesson"), QString("%1. ").arg(index + 1));
        for (const Lesson::Step& step : lesson.steps) {
            QVERIFY(lessonText().contains(step.title) && lessonText().contains("Predict:") &&
                    lessonText().contains("Try:"));
            for (int link = 0; link < std::ssize(Lesson::linksIn(step.task)); ++link) {
                const int undoSteps = window->document().undoStack().count();
                followLink(link);
                QCOMPARE(window->document().undoStack().count(), undoSteps + 1);
            }
            QVERIFY(settle());
            QTRY_COMPARE_WITH_TIMEOUT(inputs().pinned.has_value(), find<QAction>("pin")->isChecked(), patience);
            QVERIFY(!lessonText().contains("Why"));
            click("lesson next");
            QVERIFY(!Lesson::numbersIn(step.explanation).empty());
            for (const auto& [named, stated] : Lesson::numbersIn(step.explanation)) {
                QVERIFY(lessonText().contains(named->textFor(inputs())));
                if (!(std::abs(named->of(inputs()).value_or(NAN) / stated.value() - 1) < 0.02)) {
                    wrong << step.title + ": " + qt(named->key) + " is " + named->textFor(inputs());
                }
            }
            click("lesson next");
        }
        QVERIFY2(wrong.isEmpty(), qPrintable(wrong.join("; ")));
    }

    void aLinkIsUndoneWithItsViewAndItsPin() {
        type("source.1.flux", "3e5");
        const Scenario mine = scenario();
        clickTool("lessons");
        select(find<QComboBox>("lesson"), "2. ");
        followLink(0);
        QVERIFY(scenario() == loadExample("c") && inputs().view.page == Page::Front &&
                find<QAction>("pin")->isChecked());
        shortcut(Qt::Key_Z);
        QVERIFY(scenario() == mine && inputs().view == View() && !find<QAction>("pin")->isChecked());
        QVERIFY(window->isWindowModified());
    }

    void aLinkUnfoldsTheControlThatItsStepNeeds() {
        const auto shown = [this] { return !find<QWidget>("solver.scheme.words")->visibleRegion().isEmpty(); };
        clickTool("lessons");
        select(find<QComboBox>("lesson"), "9. ");
        QVERIFY(settle());
        click("lesson next");
        click("lesson next");
        QVERIFY(!shown());
        followLink(0);
        QTRY_VERIFY(shown());
        shortcut(Qt::Key_Z);
        QTRY_VERIFY(!shown());
    }

    void aTeachersLessonCanOnlyChangeTheScenarioAndTheView() {
        QImage secret(300, 900, QImage::Format_RGB32);
        secret.fill(Qt::red);
        secret.save(folder.filePath("secret.png"));
        const QString address = QUrl::fromLocalFile(folder.filePath("secret.png")).toString();
        const QString text = "# Mine\n## One\n[set](<ionfront:gas.ambient=2e-4 cm^-3>) [out](" + address +
                             ") <b>bold</b> ![](" + address + ")";
        writeFile(folder.filePath("mine.md"), text.toStdString());
        willChoose("mine.md");
        shortcut(Qt::Key_F, Qt::AltModifier);
        choose({"Open a lesson"});
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
        QVERIFY(lessonText().contains("<b>bold</b>"));
        QVERIFY(find<QTextBrowser>("lesson text")->document()->size().height() < 300);
        followLink(0);
        QCOMPARE(scenario().gas.ambient.number, 2e-4);
        followLink(1);
        QVERIFY(window->statusBar()->currentMessage().contains("was not opened"));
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
              {"{{front_sped}}", "the nearest is “front_speed”"},
              {"[a](ionfront:domain.length=3 kpc)", "between < and >"}}) {
            try {
                Lesson::parse(QString("# T\n## S\n") + line);
                QFAIL(line);
            } catch (const InputError& error) {
                QVERIFY2(QString(error.what()).startsWith("line 3: ") && QString(error.what()).contains(cause),
                         error.what());
            }
        }
    }

    void bracesAcrossLinesAreOnlyText() {
        const QString task = Lesson::parse("# T\n## S\n{{\nunknown}}").steps.at(0).task;
        QCOMPARE(Lesson::withNumbers(task, inputs()), task);
    }

    void theGalleryShowsEveryExampleAndOpensOneOnItsView() {
        QCOMPARE(QDir(":/examples").count(), static_cast<qsizetype>(examples().size()));
        willAnswer([](QWidget* dialog) {
            for (const Example& example : examples()) {
                auto* card = dialog->findChild<QAbstractButton*>(qt(example.name));
                QTRY_VERIFY_WITH_TIMEOUT(!card->icon().isNull(), patience);
                QVERIFY(card->accessibleDescription().endsWith('.'));
            }
            QTest::mouseClick(dialog->findChild<QAbstractButton*>("iliev1"), Qt::LeftButton);
        });
        clickTool("examples");
        QTRY_VERIFY(scenario() == loadExample("iliev1"));
        QVERIFY(settle());
        QVERIFY(find<Plot>("fraction-bubble")->isVisible());
        QCOMPARE(find<QLabel>("Strömgren length")->text(), "5.39 kpc");
    }

    void theGlanceBoxIsLive() {
        openSolved("b");
        type("gas.ambient", "1.9e-4");
        for (const auto& [name, text] : {std::pair{"Optical depth", "11.7"},
                                         {"Photoionisation time", "317 kyr"},
                                         {"Recombination time", "1670 Myr"},
                                         {"Light-crossing time", "65.2 kyr"},
                                         {"Expected front speed", "5.26×10⁸ cm s⁻¹"},
                                         {"Strömgren length", "8.98 Mpc"},
                                         {"Mean density at redshift", "9"}}) {
            QCOMPARE(find<QLabel>(name)->text(), text);
        }
    }

    void aNoticeIsRemediedByOneClick() {
        for (const auto& [key, text, notice] : {std::tuple{"gas.clump.1.width", "10 pc", "thinner than a cell"},
                                                {"source.1.flux", "1e7", "outruns light"},
                                                {"source.1.on", "5", "No source is ever on"}}) {
            open(setupOfExample("b3"));
            type(key, text);
            QVERIFY(find<QLabel>("notice text")->isVisible() && find<QLabel>("notice text")->text().contains(notice));
            click("notice action");
            QVERIFY2(!find<QLabel>("notice text")->isVisible(), notice);
        }
    }

    void aNoticeFromTheRunComesAfterItAndGoesWithItsRemedy() {
        open(setupOfExample("iliev1"));
        type("gas.ambient", "0.6");
        QTRY_VERIFY_WITH_TIMEOUT(find<QLabel>("notice text")->isVisible(), patience);
        QVERIFY(find<QLabel>("notice text")->text().startsWith("The grid is too coarse"));
        click("notice action");
        QCOMPARE_GT(scenario().domain.cells, 1000);
        QTRY_VERIFY_WITH_TIMEOUT(!find<QLabel>("notice text")->isVisible(), patience);
    }

    void presentingShowsOnlyTheChosenSlidersAndKeepsTheShortcuts() {
        const int usual = window->font().pixelSize();
        const int panelWidth = find<QSplitter>("columns")->sizes().front();
        willAnswer([](QWidget* dialog) {
            auto* list = dialog->findChild<QListWidget*>();
            list->setCurrentItem(list->findItems("Clump 1 width", Qt::MatchExactly).front());
            QTest::keyClick(list, Qt::Key_Space);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        shortcut(Qt::Key_F11, Qt::ShiftModifier);
        shortcut(Qt::Key_F11, {});
        QTRY_VERIFY(window->isFullScreen());
        QTRY_VERIFY(find<QSlider>("gas.clump.1.width.slider")->isVisible());
        QVERIFY(find<QSlider>("gas.clump.1.centre.slider") == nullptr);
        QVERIFY(window->font().pixelSize() > usual && window->state().style().lineWidth > 3);
        shortcut(Qt::Key_PageDown);
        QVERIFY(inputs().view.page == Page::History);
        press(Qt::Key_Escape);
        QTRY_VERIFY(!window->isFullScreen() && find<QSlider>("gas.clump.1.centre.slider") != nullptr);
        QCOMPARE(window->font().pixelSize(), usual);
        QTRY_COMPARE(find<QSplitter>("columns")->sizes().front(), panelWidth);
    }

    void theWindowFitsASmallScreenAndEveryControlHasAName() {
        openSolved("iliev2-helium");
        clickTool("lessons");
        clickTool("pin");
        QApplication::processEvents();
        QCOMPARE_LE(window->minimumSizeHint().width(), 1280);
        QCOMPARE_LE(window->minimumSizeHint().height(), 680);
        window->grab();
        for (QWidget* control : window->findChildren<QWidget*>()) {
            if (control->isVisible() && (control->focusPolicy() & Qt::TabFocus) != 0) {
                QVERIFY2(!QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty(),
                         control->metaObject()->className());
            }
        }
    }

    void theHelpGivesTheEquationsAndEveryShortcut() {
        shortcut(Qt::Key_F1, {});
        const QList<QTextBrowser*> pages = find<QDialog>()->findChildren<QTextBrowser*>();
        QString text;
        for (const QTextBrowser* page : pages) {
            text += page->toPlainText();
        }
        QVERIFY(text.contains("α (N − N₀)²"));
        for (const QAction* action : window->findChildren<QAction*>()) {
            QVERIFY2(text.contains(action->shortcut().toString()), qPrintable(action->shortcut().toString()));
        }
    }
};

QTEST_MAIN(ClassroomTest)
#include "classroom_test.moc"
