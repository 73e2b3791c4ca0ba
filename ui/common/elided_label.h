#pragma once

#include <QLabel>

namespace ionfront {

/// Shows one line of plain text that takes what room there is, ends in an ellipsis if that is too little, and is whole
/// in its tooltip.
class ElidedLabel : public QLabel {
    Q_OBJECT

public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    [[nodiscard]] QSize sizeHint() const override { return {1, QLabel::sizeHint().height()}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

} // namespace ionfront
