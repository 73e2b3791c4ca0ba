#include "tests/ui/driver.h"
#include "ui/common/wording.h"

using namespace ionfront;

class ClassroomTest : public Driver {
    Q_OBJECT

private slots:
    void init() { openSolved("b3"); }
    void cleanup() { finish(); }

    void theGalleryShowsEveryExampleAndOpensOneOnItsView() {
        QCOMPARE(QDir(":/examples").count(), static_cast<qsizetype>(examples().size()));
        willAnswer([](QWidget* dialog) {
            auto* groups = dialog->findChild<QListWidget*>();
            QCOMPARE(groups->currentItem()->text(), "Showpieces");
            QSet<QString> seen;
            for (int group = 0; group < groups->count(); ++group) {
                for (auto* card :
                     dialog->findChild<QStackedWidget*>()->currentWidget()->findChildren<QAbstractButton*>()) {
                    QTRY_VERIFY_WITH_TIMEOUT(!card->icon().isNull(), patience);
                    QCOMPARE(card->accessibleDescription().back(), '.');
                    seen << card->objectName();
                }
                QVERIFY2(group > 0 || seen.size() == 6, "there are six showpieces");
                QTest::keyClick(groups, Qt::Key_Down);
            }
            QCOMPARE(seen.size(), std::ssize(examples()));
            QTest::mouseClick(dialog->findChild<QAbstractButton*>("iliev1"), Qt::LeftButton);
        });
        clickTool("examples");
        QTRY_COMPARE(scenario(), loadExample("iliev1"));
        QVERIFY(settle());
        QVERIFY(find<Plot>("scene")->chart().square);
        QCOMPARE(inputs().view.page, Page::Front);
        QCOMPARE(findShown<QLabel>("explanation text")->text(), qt(scenario().notes));
        QCOMPARE(find<QLabel>("Strömgren length")->text(), "5.39 kpc");
    }

    void theGlanceBoxIsLive() {
        openSolved("b");
        type("gas.ambient", "1.9e-4");
        for (const auto& [name, text] : {std::pair{"Optical depth", "11.7 at 912 Å"},
                                         {"Photoionisation time", "317 kyr"},
                                         {"Recombination time", "1670 Myr"},
                                         {"Light-crossing time", "65.2 kyr"},
                                         {"Expected front speed", "5.26×10⁸ cm s⁻¹"},
                                         {"Strömgren length", "8.98 Mpc"},
                                         {"Density", "as the universe at z = 9"}}) {
            QCOMPARE(find<QLabel>(name)->text(), text);
        }
        type("source.1.flux", "1e8");
        QCOMPARE(find<QLabel>("Expected front speed")->text(), "faster than light");
        type("gas.ambient", "1e-6");
        QCOMPARE(find<QLabel>("Expected front speed")->text(), "no front");
        open(setupOfExample("o-star"));
        QCOMPARE(find<QLabel>("Density")->text(), "as a cloud in a galaxy");
    }

    void withARedshiftTheGlanceNamesItsTimeAndTheClockTheAgeOfTheUniverse() {
        openSolved("galaxy");
        click("At a glance");
        QCOMPARE(findShown<QLabel>("glance moment")->text(), "At the start of the run, z = 12");
        QCOMPARE(findShown<QLabel>("Density")->text(), "1 × the cosmic mean");
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        const QString clock = find<QLabel>("clock")->text();
        QVERIFY2(clock.contains(QRegularExpression("z = 6\nuniverse 9[23]. Myr old")), qPrintable(clock));
    }

    void theGlanceAndTheRarerPagesWaitUntilTheyAreWanted() {
        const auto hasTab = [this](Page page) { return find<QTabBar>("pages")->isTabVisible(static_cast<int>(page)); };
        QVERIFY(findShown<QLabel>("Optical depth") == nullptr);
        QVERIFY(hasTab(Page::Front));
        QVERIFY(!hasTab(Page::Photons));
        turnTo(Page::Photons);
        QCOMPARE(inputs().view.page, Page::Photons);
        turnTo(Page::Setup);
        QVERIFY(hasTab(Page::Photons));
        click("At a glance");
        open(setupOfExample("b3"), window->preferences());
        QVERIFY(findShown<QLabel>("Optical depth") != nullptr);
    }

    void noPlotIsTooSmallToRead_data() {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QSize>("size");
        for (const char* link : {"example=b3", "example=b3&pin.source.1.flux=2e5", "example=iliev2-helium",
                                 "example=x-rays", "example=two-bubbles&domain.cells=48&domain.steps=20"}) {
            // The last leaves the plots as little width as they have beside a lesson.
            for (const QSize size : {QSize(1366, 700), QSize(1280, 650), QSize(1040, 700)}) {
                QTest::addRow("%s at %d", link, size.width()) << link << size;
            }
        }
    }

    void noPlotIsTooSmallToRead() {
        QFETCH(const QString, link);
        QFETCH(const QSize, size);
        open(afterLink({}, link.toStdString()));
        window->resize(size);
        if (link == "example=b3") {
            window->document().setValue(addressOf("cosmology.redshift"), Quantity{10});
        }
        QVERIFY(settle());
        for (const PageInfo& page : pageTable()) {
            turnTo(page.page);
            for (const Plot* plot : plotsShown()) {
                const QSize area = plot->area().size();
                QVERIFY2(!plot->chart().hasAxes() || area.expandedTo({120, plot->chart().picture ? 75 : 90}) == area,
                         qPrintable(qt(page.key) + ": " + plot->objectName() + " has " + QDebug::toString(area)));
            }
        }
    }

    void theFirstScreenIsWholeOnASmallScreenAndACrowdedPageOffersTheScene() {
        window->welcome();
        window->resize(1280, 650);
        QVERIFY(settle());
        QCOMPARE(plotsShown().size(), 6);
        turnTo(Page::Telescope);
        click("set a redshift");
        window->resize(1280, 580);
        turnTo(Page::Reionisation);
        QVERIFY(settle());
        QVERIFY(map(1)->isVisible());
        QVERIFY(findShown<Plot>("scene") == nullptr);
        click("scene or maps");
        QVERIFY(findShown<Plot>("scene") != nullptr);
        window->resize(1366, 1000);
        QTRY_VERIFY(map(1)->isVisible());
        QVERIFY(findShown<Plot>("scene") != nullptr);
    }

    void aNoticeIsRemediedByOneClick() {
        for (const auto& [key, text, notice] : {std::tuple{"gas.clump.1.width", "10 pc", "thinner than a cell"},
                                                {"source.1.flux", "1e7", "outruns light"},
                                                {"source.1.on", "5", "No source is ever on"}}) {
            open(setupOfExample("b3"));
            type(key, text);
            QVERIFY(find<QLabel>("notice text")->isVisible());
            QVERIFY2(find<QLabel>("notice text")->text().contains(notice),
                     qPrintable(find<QLabel>("notice text")->text()));
            click("notice action");
            QVERIFY2(!find<QLabel>("notice text")->isVisible(), notice);
        }
    }

    void aNoticeFromTheRunComesAfterItAndGoesWithItsRemedy() {
        open(setupOfExample("iliev1"));
        type("gas.ambient", "0.6");
        QTRY_VERIFY_WITH_TIMEOUT(find<QLabel>("notice text")->isVisible(), patience);
        QVERIFY2(find<QLabel>("notice text")->text().startsWith("The grid is too coarse"),
                 qPrintable(find<QLabel>("notice text")->text()));
        click("notice action");
        QCOMPARE_GT(scenario().domain.cells, 1000);
        QTRY_VERIFY_WITH_TIMEOUT(!find<QLabel>("notice text")->isVisible(), patience);
    }

    void presentingShowsTheChosenPlotsAndSlidersAndNothingElse() {
        const int usual = window->font().pixelSize();
        const int panelWidth = find<QSplitter>("columns")->sizes().front();
        shortcut(Qt::Key_F11, {});
        QTRY_VERIFY(window->isFullScreen());
        QCOMPARE(plotsShown().size(), 1);
        QVERIFY(findShown<Plot>("scene") != nullptr);
        QVERIFY(findShown<QToolBar>() == nullptr);
        willAnswer([](QWidget* dialog) {
            select(dialog->findChild<QComboBox*>("plot 2"), "Map: Light");
            auto* list = dialog->findChild<QListWidget*>();
            list->setCurrentItem(list->findItems("Clump 1 width", Qt::MatchExactly).front());
            QTest::keyClick(list, Qt::Key_Space);
            QTest::keyClick(dialog, Qt::Key_Return);
        });
        shortcut(Qt::Key_F11, Qt::ShiftModifier);
        QTRY_COMPARE(plotsShown().size(), 2);
        QTRY_VERIFY(findShown<Plot>("light") != nullptr);
        QVERIFY(findShown<QSlider>("gas.clump.1.centre.slider") == nullptr);
        QCOMPARE_GT(window->font().pixelSize(), usual);
        QCOMPARE_GT(window->state().style().lineWidth, 3);
        for (const QLineEdit* field : window->findChildren<QLineEdit*>()) {
            QVERIFY(!field->isVisible() ||
                    (field->fontMetrics().horizontalAdvance(field->text()) + 8 < field->width() &&
                     field->visibleRegion().boundingRect() == field->rect()));
        }
        auto* width = findShown<QSlider>("gas.clump.1.width.slider");
        drag(width, width->rect().center(), {-30, 0});
        QCOMPARE_LT(scenario().gas.clumps[0].width.number, 1);
        shortcut(Qt::Key_R);
        QTRY_VERIFY(!inputs().run.complete());
        press(Qt::Key_Escape);
        QTRY_VERIFY(!window->isFullScreen());
        QTRY_VERIFY(map(1)->isVisible());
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
