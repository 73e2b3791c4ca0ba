#include "core/editing/differences.h"
#include "core/scenario/geometry.h"
#include "core/solver/line/line_march.h"
#include "tests/io/simulation_files.h"
#include "tests/ui/driver.h"
#include "ui/charts/plots/pages.h"
#include "ui/common/shown_part.h"
#include "ui/common/wording.h"
#include "ui/editors/parameter_panel.h"
#include "ui/window/file_actions.h"

#include <random>

using namespace ionfront;

/// Plays a user who does anything. IONFRONT_SEED chooses another user, and the same seed replays a failure: every
/// action and every dialog has random numbers of its own, so neither a timer nor a slow solve shifts those that follow.
class RandomActionsTest : public Driver {
    Q_OBJECT

    const int seed_ = qEnvironmentVariableIntValue("IONFRONT_SEED");
    std::mt19937 engine_;
    int actions_ = 0;
    int dialogs_ = 0;

    /// Returns the engine of the present action, or of the dialog that it has opened at this depth.
    [[nodiscard]] std::mt19937 engineAt(int depth) const {
        std::seed_seq seeds{seed_, actions_, depth};
        return std::mt19937(seeds);
    }

    int below(qsizetype count) { return static_cast<int>(engine_() % count); }
    QPointF pointIn(const QWidget* widget) { return QPointF(below(widget->width()), below(widget->height())); }

    /// Returns one of the usable widgets. It goes by their names, so a button that comes and goes with a solve does
    /// not change which of the others is picked.
    template <class T>
    T* any(const QWidget* within = nullptr) {
        QList<T*> all = (within != nullptr ? within : window->centralWidget())->findChildren<T*>();
        all.removeIf([](const T* each) { return shownPartOf(*each).isEmpty() || !each->isEnabled(); });
        const auto rank = [salt = engine_(), &all](const T* each) {
            const QString name = each->objectName();
            const auto namesakesBefore = std::count_if(all.begin(), std::ranges::find(all, each),
                                                       [&name](const T* other) { return other->objectName() == name; });
            return std::hash<std::string>()(name.toStdString() + std::to_string(salt + namesakesBefore));
        };
        return all.isEmpty() ? nullptr : std::ranges::max(all, {}, rank);
    }

    /// Saves where it is asked to, starts some jobs, and leaves some of them unfinished.
    void answerAnyDialog() {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == nullptr) {
            return;
        }
        const int looks = dialog->property("looks").toInt();
        const bool first = looks == 0;
        dialog->setProperty("looks", looks + 1);
        dialogs_ += first ? 1 : 0;
        const auto choice = engineAt(dialog->parentWidget() == window.get() ? 1 : 2)();
        auto* chooser = qobject_cast<QFileDialog*>(dialog);
        auto* box = qobject_cast<QMessageBox*>(dialog);
        auto* start = dialog->findChild<QPushButton*>("go");
        if (box != nullptr) {
            (box->button(QMessageBox::Discard) != nullptr && choice % 3 > 0 ? box->button(QMessageBox::Discard)
                                                                            : box->buttons().back())
                ->click();
        } else if (chooser != nullptr && first) {
            auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
            field->setText(folder.filePath(chooser->acceptMode() == QFileDialog::AcceptSave ? QString::number(dialogs_)
                                                                                            : "first.toml"));
            QTest::keyClick(field, Qt::Key_Return);
        } else if (start != nullptr && first && choice % 2 == 0) {
            if (auto* times = dialog->findChild<QLineEdit*>("times")) {
                times->setText("0");
                dialog->findChild<QLineEdit*>("folder")->setText(folder.filePath("csv"));
            }
            QTimer::singleShot(0, start, &QPushButton::click);
        } else if (std::cmp_greater_equal(looks, choice % 5)) {
            dialog->reject();
        }
    }

    void navigate(Plot* plot) {
        const QPointF from = pointIn(plot);
        const QPointF by(below(60) - 30.0, below(60) - 30.0);
        if (const int kind = below(5); kind == 0) {
            scroll(plot, from, below(41) - 15);
        } else if (kind == 1) {
            hover(plot, from);
        } else {
            drag(plot, from, by, 2, kind == 2 ? Qt::ShiftModifier : Qt::NoModifier);
        }
    }

    void useAControl() {
        static const QStringList texts{"0", "1",     "3e5",      "1e-4", "0.5",   "7", "-1",
                                       "x", "2 kpc", "500, 300", "1e30", "1e-30", ""};
        constexpr std::array keys{Qt::Key_Left,  Qt::Key_Right,  Qt::Key_Up,   Qt::Key_Down,
                                  Qt::Key_Space, Qt::Key_Delete, Qt::Key_Plus, Qt::Key_Return,
                                  Qt::Key_End,   Qt::Key_Minus,  Qt::Key_0};
        const int kind = below(10);
        if (auto* slider = any<QSlider>(); kind < 2 && slider != nullptr) {
            drag(slider, slider->rect().center(), {below(160) - 80.0, 0}, 2);
        } else if (auto* field = any<QLineEdit>(); kind == 2 && field != nullptr) {
            type(field, texts[below(texts.size())]);
        } else if (auto* box = any<QComboBox>(window.get()); kind == 3 && box != nullptr) {
            QTest::keyClick(box, below(2) == 0 ? Qt::Key_Up : Qt::Key_Down);
        } else if (auto* button = any<QAbstractButton>(); kind < 6 && button != nullptr) {
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
        } else if (auto* editor = any<HandleEditor>(); kind == 6 && editor != nullptr && !editor->handles().empty()) {
            drag(editor, editor->pixelOf(editor->handles()[below(std::ssize(editor->handles()))].at),
                 pointIn(editor) - pointIn(editor), 2);
        } else if (auto* plot = any<Plot>(); kind == 7 && plot != nullptr) {
            navigate(plot);
        } else if (kind == 8 && plot != nullptr) {
            QTest::keyClick(plot, keys.at(below(keys.size())));
        } else if (plot != nullptr && below(2) == 0) {
            openMenuOf(plot);
        } else {
            find<ParameterPanel>()->verticalScrollBar()->setValue(below(600));
        }
    }

    void useAMenu() {
        auto* popup = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QList<QAction*> actions =
            popup != nullptr ? popup->findChildren<QAction*>() : window->actions() + find<QToolBar>()->actions();
        actions << (popup == nullptr && below(4) == 0 ? window->findChildren<QAction*>() : QList<QAction*>());
        const QPointer<QAction> action = actions[below(actions.size())];
        if (popup != nullptr) {
            popup->hide();
        }
        if (action->isEnabled() && action->isVisible() && !action->text().contains("Quit")) {
            action->trigger();
        }
    }

    void act() {
        ++actions_;
        engine_ = engineAt(0);
        const int kind = below(100);
        if (QApplication::activePopupWidget() != nullptr || kind < 14) {
            useAMenu();
        } else if (kind < 24) {
            press(below(3) > 0 ? Qt::Key_Z : Qt::Key_Y, Qt::ControlModifier);
        } else if (kind < 28) {
            find<QAction>(below(2) == 0 ? "run" : "stop")->trigger();
        } else if (kind < 31) {
            find<FileActions>()->openExample(qt(examples()[below(std::ssize(examples()))].name));
        } else if (kind < 35 && find<QTabBar>("pages")->parentWidget()->isVisible()) {
            turnTo(pageTable()[below(std::ssize(pageTable()))].page);
        } else if (kind == 36) {
            drop(below(2) == 0 ? QStringList{"field.h5"} : QStringList{"knots.npy", "haloes.csv"});
        } else if (kind == 35 && below(4) == 0) {
            if (window->close()) {
                open(setupOfExample("b3"), window->preferences());
            }
        } else {
            useAControl();
        }
    }

    /// Limits the grid, so that thousands of solves stay quick.
    void coarsen() {
        Scenario small = scenario();
        small.domain.cells = std::min(small.domain.cells, geometryOf(small).isLine()     ? 70
                                                          : geometryOf(small).hasDepth() ? 8
                                                                                         : 16);
        small.domain.steps = std::min(small.domain.steps, geometryOf(small).isLine() ? 50 : 8);
        window->document().edit("Coarsen", small);
    }

    /// Lets the solve and the layout end, so that the next action meets the same window in every replay.
    void waitForTheWindow() {
        const auto idle = [this] {
            const RunState state = window->runner().state();
            return state != RunState::Solving && (state != RunState::Finished || solution().hasDelaysAndNotices);
        };
        QVERIFY(QTest::qWaitFor(idle, patience));
        letLayoutSettle();
    }

private slots:
    void cleanup() {
        if (QTest::currentTestFailed()) {
            qInfo("IONFRONT_SEED=%d failed after %d actions", seed_, actions_);
        }
    }

    void theMapsEndUpThoseOfTheScenario() {
        QLoggingCategory::setFilterRules("default.warning=false"); // Qt warns of drags that leave the window.
        openSolved("b3");
        writeFile(folder.filePath("knots.npy"), KnottedBox::npy());
        writeFile(folder.filePath("haloes.csv"), KnottedBox::haloes());
        write21cmFast3(folder.filePath("field.h5"), 8, cubeValues(8, [](int x, int, int) { return 0.1 * (x - 3.5); }));
        willChoose("first.toml");
        shortcut(Qt::Key_S);
        QTimer answering;
        answering.callOnTimeout([this] { QTimer::singleShot(0, this, [this] { answerAnyDialog(); }); });
        answering.start(15);
        for (int round = 0; round < 13; ++round) {
            if (round == 12) {
                window->document().visit(
                    "Open", readScenario(IONFRONT_SOURCE_DIR "/tests/data/format-1-simulation.toml").scenario);
            } else if (round >= 4) { // Chance alone would seldom get to a slice, a volume or a redshift.
                const char* const name = std::array{"two-bubbles", "patch", "shadow",         "reionisation",
                                                    "x-rays",      "dawn",  "three-galaxies", "universe"}
                                             .at(round - 4);
                window->document().visit("Open", loadExample(name));
                coarsen();
            }
            for (int i = 0; i < 240; ++i) {
                act();
                if (below(8) > 0) { // Now and then a heavy solve is left under way during the next action.
                    coarsen();
                    waitForTheWindow();
                }
            }
            window->document().endGesture();
            coarsen();
            find<QCheckBox>("live")->setChecked(false);
            find<QCheckBox>("live")->setChecked(true);
            window->state().editView([](View& view) { view.sight.reset(); });
            window->state().setTime(0);
            window->state().setTime(1); // This uncovers what Run or a lesson has held back.
            QTRY_VERIFY_WITH_TIMEOUT(!window->runner().busy(), patience);
            QVERIFY(samePhysics(solution().scenario(), scenario()));
            if (window->runner().state() == RunState::Failed) {
                QVERIFY_THROWS_EXCEPTION(SolverError, sampledRunOf({scenario()}));
            } else {
                QVERIFY(showsAFreshSolve());
            }
        }
        qInfo("%d dialogs, %lld files", dialogs_, QDir(folder.path()).entryList(QDir::Files).size());
        QCOMPARE_GT(dialogs_, 50);
        finish();
    }
};

QTEST_MAIN(RandomActionsTest)
#include "random_actions_test.moc"
