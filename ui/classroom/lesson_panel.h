#pragma once

#include "ui/classroom/step_view.h"
#include "ui/workbench/workbench.h"

#include <QTimer>

#include <map>

class QComboBox;
class QPushButton;
class QTabBar;

namespace ionfront {

/// Leads through the lessons. Each step sets itself up, and its explanation shows only with the scenario that it is
/// about.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    /// Returns whether the link was followed.
    using Follow = std::function<bool(const QString& link, LinkKind kind)>;

    /// `done` names the steps that have been explained, and is added to.
    LessonPanel(Document& document, ViewState& state, const Workbench& workbench, QStringList& done, Follow follow,
                QWidget* parent = nullptr);

    void add(const Lesson& lesson);

    /// For when the panel is opened: a file or an edited scenario stays until the user asks.
    void setUpIfNothingIsLost();

    [[nodiscard]] StepStage stage() const;
    [[nodiscard]] QSize sizeHint() const override;

signals:
    void predictionOpen(bool open);
    void message(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* /*event*/) override { emit predictionOpen(false); }

private:
    [[nodiscard]] const Lesson& lesson() const { return lessons_.at(lesson_); }
    [[nodiscard]] const Lesson::Step& step() const { return lesson().steps.at(step_); }
    [[nodiscard]] bool hasResultToShow() const;
    [[nodiscard]] bool showsResult() const;
    [[nodiscard]] QString mainButtonText() const;

    void loadBuiltIn();
    void turnTo(int lesson, int step);
    void goTo(int lesson, int step);
    void excuseTrying();
    bool follow(const QString& link, LinkKind kind);
    void setUp();
    void reveal();
    void markDone();
    void advance();
    void followAddress(const QString& address);
    void showProgress();
    void refresh();

    Document& document_;
    const ViewState& state_;
    const Workbench& workbench_;
    QStringList& done_;
    Follow follow_;
    std::vector<Lesson> lessons_;
    std::size_t builtIn_ = 0;
    int lesson_ = 0;
    int step_ = 0;
    std::map<std::pair<int, int>, StepView::Prediction> predictions_; ///< by lesson and step
    bool setUp_ = false;
    bool revealed_ = false;
    QTimer refreshing_;
    QComboBox* chooser_;
    QTabBar* steps_;
    StepView* view_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace ionfront
