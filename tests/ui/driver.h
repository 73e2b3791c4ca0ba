#pragma once

#include "core/io/examples.h"
#include "ui/charts/plots/pages.h"
#include "ui/editors/handle_editor.h"
#include "ui/plots/heat_map.h"
#include "ui/window/main_window.h"

#include <QtWidgets>

#include <QTest>

#include <deque>

namespace ionfront {

/// Lets a failed QCOMPARE print both scenarios.
inline char* toString(const Scenario& scenario) {
    return QTest::toString(fileTextOf({scenario}).c_str());
}

/// Works the window as a user does, with mouse and key events, and answers its dialogs.
class Driver : public QObject {
public:
    static void initMain() {
        qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" IONFRONT_SOURCE_DIR "/tests/ui/screen.json");
    }

protected:
    static constexpr int patience = 120'000;

    Driver() {
        answering_.callOnTimeout([this] { answer(); });
        answering_.start(10);
    }

    void open(const Setup& setup, const Preferences& preferences = {}) {
        window.reset();
        window = std::make_unique<MainWindow>(setup, QString(), preferences);
        window->resize(1366, 740);
        window->show();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
    }

    void openSolved(const char* example) {
        open(setupOfExample(example));
        QVERIFY(settle());
    }

    void openOnProfiles(const char* example) {
        openSolved(example);
        turnTo(Page::Profiles);
    }

    void finish() {
        window.reset();
        QVERIFY(std::exchange(answers_, {}).empty());
    }

    bool settle() {
        const bool finished = QTest::qWaitFor(
            [this] { return window->runner().state() == RunState::Finished && solution().hasDelaysAndNotices; },
            patience);
        letLayoutSettle();
        return finished;
    }

    template <class T>
    T* find(const QString& name = {}) {
        return window->findChild<T*>(name);
    }

    const Scenario& scenario() { return window->document().scenario(); }
    const SampledRun& solution() { return window->runner().solution(); }
    const PlotInputs& inputs() { return window->state().inputs(); }
    HeatMap* map(int number) { return find<HeatMap>(QString("map %1").arg(number)); }

    /// Returns a widget's pixel in the window's coordinates, in which the window system would send an event.
    QPoint inWindow(QWidget* widget, QPointF pixel) { return widget->mapTo(window.get(), pixel.toPoint()); }

    void pressAndMove(QWidget* widget, QPointF from, QPointF by, int moves = 8, Qt::KeyboardModifiers keys = {}) {
        const QPoint start = inWindow(widget, from); // The widget may not outlive the drag.
        QTest::mousePress(window->windowHandle(), Qt::LeftButton, keys, start);
        for (int part = 1; part <= moves; ++part) {
            QTest::mouseMove(window->windowHandle(), start + (by * part / moves).toPoint());
        }
    }

    void drag(QWidget* widget, QPointF from, QPointF by, int moves = 8, Qt::KeyboardModifiers keys = {}) {
        const QPoint end = inWindow(widget, from) + by.toPoint();
        pressAndMove(widget, from, by, moves, keys);
        QTest::mouseRelease(window->windowHandle(), Qt::LeftButton, {}, end);
    }

    void hover(QWidget* widget, QPointF pixel) { QTest::mouseMove(window->windowHandle(), inWindow(widget, pixel)); }

    void clickAt(QWidget* widget, QPointF pixel) {
        QTest::mouseClick(window->windowHandle(), Qt::LeftButton, {}, inWindow(widget, pixel),
                          500); // The delay keeps two clicks from making a double click.
    }

    static void scroll(QWidget* widget, QPointF pixel, int steps) {
        QWheelEvent wheel(pixel, widget->mapToGlobal(pixel), {}, {0, 120 * steps}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(widget, &wheel);
    }

    static QPointF knob(HandleEditor* editor, const QString& name) {
        const std::vector<Handle> handles = editor->handles();
        return editor->pixelOf(handles.at(std::ranges::find(handles, name, &Handle::name) - handles.begin()).at);
    }

    /// Returns the visible widget of this name. Hidden parts of the window may have others.
    template <class T>
    T* findShown(const QString& name = {}) {
        const QList<T*> all = window->findChildren<T*>(name);
        const auto shown = std::ranges::find_if(all, &QWidget::isVisible);
        return shown != all.end() ? *shown : nullptr;
    }

    void click(const QString& button) {
        QApplication::processEvents(); // The button may have just appeared.
        auto* const shown = findShown<QAbstractButton>(button);
        QTest::mouseClick(shown != nullptr ? shown : find<QAbstractButton>(button), Qt::LeftButton);
    }
    /// Drops files of the test's folder on the window.
    void drop(const QStringList& names) {
        QList<QUrl> urls;
        for (const QString& name : names) {
            urls << QUrl::fromLocalFile(QDir(folder.path()).filePath(name));
        }
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({600, 400}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(window->windowHandle(), &enter);
        QApplication::sendEvent(window->windowHandle(), &release);
    }

    void clickTool(const QString& name) {
        QTest::mouseClick(find<QToolBar>()->widgetForAction(find<QAction>(name)), Qt::LeftButton);
    }
    void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(window->windowHandle(), key, modifiers);
    }

    void shortcut(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier) {
        window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window.get()));
        press(key, modifiers);
    }

    static void type(QLineEdit* field, const QString& text) {
        field->setFocus();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    void type(const QString& key, const QString& text) {
        auto* const shown = findShown<QLineEdit>(key);
        type(shown != nullptr ? shown : find<QLineEdit>(key), text);
    }

    static void select(QComboBox* box, const QString& text) {
        const int wanted = box->findText(text, Qt::MatchStartsWith);
        QVERIFY2(wanted >= 0, qPrintable(text));
        for (int steps = wanted - box->currentIndex(); steps != 0; steps += steps > 0 ? -1 : 1) {
            QTest::keyClick(box, steps > 0 ? Qt::Key_Down : Qt::Key_Up);
        }
    }

    void turnTo(Page page) {
        auto* tabs = find<QTabBar>("pages");
        if (!isOffered(page, inputs())) {
            return;
        }
        const QString title = tabs->tabText(static_cast<int>(page));
        if (tabs->isHidden()) {
            select(find<QComboBox>("page list"), title);
        } else if (tabs->isTabVisible(static_cast<int>(page))) {
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(static_cast<int>(page)).center());
        } else {
            click("more pages");
            choose({title});
        }
        letLayoutSettle();
    }

    /// The window chooses its layout, and then sizes its plots, in calls that queue each other.
    static void letLayoutSettle() {
        for (int pass = 0; pass < 7; ++pass) {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QApplication::processEvents();
        }
    }

    QList<Plot*> plotsShown() {
        QList<Plot*> plots = window->findChildren<Plot*>();
        plots.removeIf([](const Plot* plot) { return !plot->isVisible(); });
        return plots;
    }

    /// Clicks through the menu that is open, by the entries' first words.
    static void choose(const QStringList& path) {
        for (const QString& text : path) {
            auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
            QVERIFY(menu != nullptr);
            const QList<QAction*> actions = menu->actions();
            const auto action =
                std::ranges::find_if(actions, [&](QAction* each) { return each->text().remove('&').startsWith(text); });
            QVERIFY2(action != actions.end() && (*action)->isEnabled(), qPrintable(text));
            menu->setActiveAction(*action);
            if (QApplication::activePopupWidget() == menu) {
                QTest::keyClick(menu, Qt::Key_Return);
            }
        }
    }

    static void openMenuOf(QWidget* widget) {
        QContextMenuEvent event(QContextMenuEvent::Mouse, widget->rect().center(),
                                widget->mapToGlobal(widget->rect().center()));
        QApplication::sendEvent(widget, &event);
    }

    /// Queues the answer to the next dialog that opens. It may wait for things, and open further dialogs.
    void willAnswer(const std::function<void(QWidget*)>& answer) { answers_.push_back(answer); }
    [[nodiscard]] bool allAnswered() const { return answers_.empty() && QApplication::activeModalWidget() == nullptr; }

    void willChoose(const QString& name) {
        willAnswer([path = folder.filePath(name)](QWidget* dialog) {
            auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
            field->setText(path); // Typing would open the completer.
            QTest::keyClick(field, Qt::Key_Return);
        });
    }

    void willClick(QMessageBox::StandardButton button, QString* text = nullptr) {
        willAnswer([=](QWidget* dialog) {
            auto* box = qobject_cast<QMessageBox*>(dialog);
            if (text != nullptr) {
                *text = box->text();
            }
            QTest::mouseClick(box->button(button), Qt::LeftButton);
        });
    }

    /// Presses a job dialog's main button once it is enabled.
    static void go(QWidget* dialog) {
        auto* button = dialog->findChild<QPushButton*>("go");
        QTRY_VERIFY_WITH_TIMEOUT(button->isEnabled(), patience);
        QTest::mouseClick(button, Qt::LeftButton);
    }

    [[nodiscard]] QByteArray read(const QString& name) const {
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    /// Returns whether the results on screen are those of a solve from nothing.
    bool showsAFreshSolve() {
        const SampledRun fresh = sampledRunOf({scenario()});
        const auto same = [](const auto& one, const auto& other) {
            return one->neutral == other->neutral && one->rateOfChange == other->rateOfChange &&
                   one->light == other->light && one->temperature == other->temperature;
        };
        return std::ranges::equal(inputs().run.rows, fresh.rows, same);
    }

    std::unique_ptr<MainWindow> window;
    QTemporaryDir folder;

private:
    void answer() {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog != nullptr && !dialog->inherits("QProgressDialog") && !dialog->property("answered").toBool() &&
            !answers_.empty()) {
            dialog->setProperty("answered", true);
            QTimer::singleShot(0, dialog,
                               // The answer may block, and this timer must go on.
                               [dialog, answer = answers_.front()] { answer(dialog); });
            answers_.pop_front();
        }
    }

    QTimer answering_;
    std::deque<std::function<void(QWidget*)>> answers_;
};

} // namespace ionfront
