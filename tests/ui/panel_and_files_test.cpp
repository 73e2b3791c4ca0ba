#include "core/io/atomic_file.h"
#include "core/io/examples.h"
#include "core/io/scenario_reader.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>

#include <deque>

using namespace ionfront;

class PanelAndFilesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<MainWindow> window_;
    QTemporaryDir folder_;
    QTimer answering_;
    std::deque<std::function<void(QWidget*)>> answers_; ///< for the dialogs to come, in order
    QPointer<QWidget> answered_;

    const Scenario& scenario() { return window_->document().scenario(); }

    static void type(QLineEdit* field, const QString& text) {
        field->setFocus();
        QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    void type(const QString& key, const QString& text) { type(window_->findChild<QLineEdit*>(key), text); }

    void shortcut(Qt::Key key) {
        window_->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
        QTest::keyClick(window_->windowHandle(), key, Qt::ControlModifier);
    }

    void willChoose(const QString& name) {
        answers_.emplace_back([path = folder_.filePath(name)](QWidget* dialog) {
            auto* field = dialog->findChild<QLineEdit*>("fileNameEdit");
            field->setText(path); // typing would open the completer
            QTest::keyClick(field, Qt::Key_Return);
        });
    }

    void willClick(QMessageBox::StandardButton button, QString* text = nullptr) {
        answers_.emplace_back([=](QWidget* dialog) {
            auto* box = qobject_cast<QMessageBox*>(dialog);
            if (text != nullptr) {
                *text = box->text();
            }
            QTest::mouseClick(box->button(button), Qt::LeftButton);
        });
    }

private slots:
    void initTestCase() {
        answering_.callOnTimeout([this] {
            QWidget* dialog = QApplication::activeModalWidget();
            if (dialog != nullptr && dialog != answered_ && !answers_.empty()) {
                answered_ = dialog;
                answers_.front()(dialog);
                answers_.pop_front();
            }
        });
        answering_.start(20);
    }

    void init() {
        window_ = std::make_unique<MainWindow>(loadExample("b3"));
        window_->resize(1366, 740);
        window_->show();
        QVERIFY(QTest::qWaitForWindowActive(window_.get()));
    }

    void cleanup() {
        window_.reset();
        QVERIFY(answers_.empty());
    }

    void fieldsTakeNumbersAndUnits() {
        type("source.1.flux", "3e5");
        QCOMPARE(scenario().sources[0].flux.cgs(), 3e5);
        type("gas.clump.1.width", "500 pc");
        QVERIFY(scenario().gas.clumps[0].width == Quantity({500, Unit::Parsec}));
        type("gas.ambient", "2,5");
        QCOMPARE(scenario().gas.ambient.cgs(), 2.5);
        shortcut(Qt::Key_Z);
        QCOMPARE(window_->findChild<QLineEdit*>("gas.ambient")->text(), "4.74×10⁻⁵ cm⁻³");
    }

    void badTextIsExplainedAndChangesNothing() {
        for (const char* text : {"-1", "nan", "3 kpc", "<b>"}) {
            type("gas.ambient", text);
            const auto* error = window_->findChild<QLabel*>("gas.ambient.error");
            QVERIFY(error->isVisible() && error->text().startsWith("gas.ambient: "));
            QVERIFY(scenario() == loadExample("b3"));
        }
    }

    void aSliderDragIsLogarithmicAndOneUndoStep() {
        auto* slider = window_->findChild<QSlider*>("source.1.flux.slider");
        const QPoint middle = slider->mapTo(window_.get(), slider->rect().center());
        const int quarter = (slider->width() - 15) / 4;
        QTest::mousePress(window_->windowHandle(), Qt::LeftButton, {}, middle);
        for (int x = 1; x <= quarter; ++x) {
            QTest::mouseMove(window_->windowHandle(), middle + QPoint(x, 0));
        }
        QTest::mouseRelease(window_->windowHandle(), Qt::LeftButton, {}, middle + QPoint(quarter, 0));
        QTRY_COMPARE(window_->document().undoStack().count(), 1);
        QVERIFY(std::abs(std::log10(scenario().sources[0].flux.cgs()) - 6) < 0.1);
    }

    void aClumpIsRemovedByItsButton() {
        QTest::mouseClick(window_->findChild<QAbstractButton*>("Remove clump 1"), Qt::LeftButton);
        QVERIFY(scenario().gas.clumps.empty());
    }

    void changesAreNotLostUnasked() {
        type("source.1.flux", "3e5");
        const Scenario edited = scenario();
        willClick(QMessageBox::Cancel);
        QVERIFY(!window_->close());
        willClick(QMessageBox::Save);
        willChoose("mine");
        shortcut(Qt::Key_N);
        QVERIFY(scenario().gas.clumps.empty());
        willChoose("mine.toml");
        shortcut(Qt::Key_O);
        QVERIFY(scenario() == edited);
        QVERIFY(!window_->isWindowModified());
    }

    void textStillBeingTypedCountsAsAChange() {
        auto* field = window_->findChild<QLineEdit*>("source.1.flux");
        field->setFocus();
        field->selectAll();
        QTest::keyClicks(field, "7e4");
        willClick(QMessageBox::Cancel);
        QVERIFY(!window_->close());
        QCOMPARE(scenario().sources[0].flux.cgs(), 7e4);
    }

    void aBadFileLeavesTheScenarioAsItWas() {
        writeFile(folder_.filePath("bad.toml"), "[gas]\nambient = -1");
        QString message;
        willChoose("bad.toml");
        willClick(QMessageBox::Ok, &message);
        shortcut(Qt::Key_O);
        QVERIFY(message.contains("bad.toml: line 2: gas.ambient"));
        QVERIFY(scenario() == loadExample("b3"));
    }

    void csvIsExported() {
        answers_.emplace_back([this](QWidget* dialog) {
            dialog->findChild<QLineEdit*>("folder")->setText(folder_.filePath("out"));
            type(dialog->findChild<QLineEdit*>("times"), "1, 2");
        });
        shortcut(Qt::Key_E);
        QFile csv(folder_.filePath("out/fields.csv"));
        QVERIFY(csv.open(QIODevice::ReadOnly));
        QCOMPARE(csv.readAll().count('\n'), 1201);
        QVERIFY(readScenario(folder_.filePath("out/scenario.toml")) == scenario());
    }
};

QTEST_MAIN(PanelAndFilesTest)
#include "panel_and_files_test.moc"
