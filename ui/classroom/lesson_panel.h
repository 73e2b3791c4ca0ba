#pragma once

#include "ui/classroom/lesson.h"
#include "ui/workbench/view_state.h"

#include <QTimer>
#include <QWidget>

class QComboBox;
class QPushButton;

namespace ionfront {

class MarkdownView;

/// Shows a lesson a step at a time. The explanation stays hidden until it is asked for, and its numbers are live.
class LessonPanel : public QWidget {
    Q_OBJECT

public:
    explicit LessonPanel(const ViewState& state, QWidget* parent = nullptr);

    void add(const Lesson& lesson);

    [[nodiscard]] QSize sizeHint() const override;

signals:
    void linkChosen(const QString& link, const QString& label);
    void message(const QString& text);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void goTo(int lesson, int step);
    void advance();
    void refresh();
    void follow(const QUrl& link);

    const ViewState& state_;
    std::vector<Lesson> lessons_;
    int step_ = 0;
    bool explained_ = false;
    QTimer refreshing_;
    QComboBox* chooser_;
    MarkdownView* text_;
    QPushButton* back_;
    QPushButton* next_;
};

} // namespace ionfront
