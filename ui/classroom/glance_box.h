#pragma once

#include "ui/workbench/document.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace ionfront {

/// Lists the scales of the problem, which follow from the scenario without a solve.
class GlanceBox : public QWidget {
    Q_OBJECT

public:
    GlanceBox(const Document& document, bool open, QWidget* parent = nullptr);

    [[nodiscard]] bool isOpen() const;

private:
    void refresh();

    const Document& document_;
    QToolButton* fold_;
    QLabel* moment_;
    std::vector<QLabel*> names_;
    std::vector<QLabel*> values_;
};

} // namespace ionfront
