#include "ui/classroom/answer_button.h"

#include <QPainter>

namespace ionfront {

AnswerButton::AnswerButton(const QString& answer, const Style& style, QWidget* parent)
    : QAbstractButton(parent), answer_(answer), style_(style) {
    setAccessibleName(answer);
    setCheckable(true);
    setAutoExclusive(true);
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

void AnswerButton::setVerdict(Verdict verdict) {
    if (std::exchange(verdict_, verdict) != verdict) {
        update();
    }
}

QMargins AnswerButton::aroundText() const {
    const int line = style_.line();
    return {2 * line, line / 2, line / 2, line / 2};
}

int AnswerButton::heightForWidth(int width) const {
    const QRect room = QRect(0, 0, width, 10'000).marginsRemoved(aroundText());
    return fontMetrics().boundingRect(room, Qt::TextWordWrap, answer_).marginsAdded(aroundText()).height();
}

void AnswerButton::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = style_.theme;
    const bool marked = isChecked() || verdict_ != Verdict::Open;
    const bool inviting = isEnabled() && (underMouse() || hasFocus());
    const QColor colour = verdict_ == Verdict::Right   ? theme.of(Ink::Green)
                          : verdict_ == Verdict::Wrong ? theme.error
                          : marked || inviting         ? theme.of(Ink::Gas)
                                                       : translucent(theme.of(Ink::Faint), 130);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, marked ? 1.6 : 1));
    painter.setBrush(marked ? translucent(colour, 28) : theme.paper);
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 5, 5);
    const double radius = 0.4 * style_.line();
    painter.translate(style_.line(), height() / 2.0);
    painter.setPen(QPen(colour, verdict_ == Verdict::Open ? 1.3 : 2.2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    if (verdict_ == Verdict::Right) {
        painter.drawPolyline(QPolygonF{{-radius, 0}, {-0.3 * radius, 0.7 * radius}, {radius, -0.8 * radius}});
    } else if (verdict_ == Verdict::Wrong) {
        const double arm = 0.7 * radius;
        painter.drawLines(QList<QLineF>{{-arm, -arm, arm, arm}, {-arm, arm, arm, -arm}});
    } else {
        painter.setBrush(isChecked() ? colour : theme.paper);
        painter.drawEllipse({}, radius, radius);
    }
    painter.resetTransform();
    painter.setPen(theme.of(isEnabled() || marked ? Ink::Strong : Ink::Faint));
    painter.drawText(rect().marginsRemoved(aroundText()), Qt::TextWordWrap | Qt::AlignVCenter, answer_);
}

} // namespace ionfront
