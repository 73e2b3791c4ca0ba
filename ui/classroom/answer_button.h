#pragma once

#include "ui/charts/model/theme.h"

#include <QAbstractButton>

namespace ionfront {

/// Offers one of the answers to a question, on as many lines as it needs.
class AnswerButton : public QAbstractButton {
    Q_OBJECT

public:
    enum class Verdict : std::uint8_t { Open, Right, Wrong };

    AnswerButton(const QString& answer, const Style& style, QWidget* parent = nullptr);

    void setVerdict(Verdict verdict);

    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QMargins aroundText() const;

    QString answer_;
    const Style& style_;
    Verdict verdict_ = Verdict::Open;
};

} // namespace ionfront
