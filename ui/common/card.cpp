#include "ui/common/card.h"

#include <QBoxLayout>
#include <QStyleOptionToolButton>
#include <QToolButton>

namespace ionfront {
namespace {

/// The arrow says whether it is open, so it never looks pressed.
class FoldButton : public QToolButton {
protected:
    void initStyleOption(QStyleOptionToolButton* option) const override {
        QToolButton::initStyleOption(option);
        option->state.setFlag(QStyle::State_On, false);
    }
};

} // namespace

QFont boldFont() {
    QFont font;
    font.setWeight(QFont::DemiBold);
    return font;
}

QVBoxLayout* addCard(QVBoxLayout& column) {
    auto* const card = new QWidget;
    card->setBackgroundRole(QPalette::Base);
    card->setAutoFillBackground(true);
    column.addWidget(card);
    auto* const inside = new QVBoxLayout(card);
    inside->setContentsMargins(8, 4, 8, 4);
    inside->setSpacing(1);
    return inside;
}

QToolButton* addFold(QVBoxLayout& card, const Fold& fold, QWidget* body) {
    auto* const button = new FoldButton;
    button->setObjectName(fold.name);
    button->setAccessibleName(fold.name);
    button->setAutoRaise(true);
    button->setCheckable(true);
    button->setChecked(fold.open);
    if (fold.text == fold.name) {
        button->setFont(boldFont());
    }
    card.addWidget(button);
    card.addWidget(body);
    const auto show = [button, body, text = fold.text](bool open) {
        button->setText((open ? "▾ " : "▸ ") + text);
        body->setVisible(open);
    };
    show(fold.open);
    QObject::connect(button, &QToolButton::toggled, body, show);
    return button;
}

} // namespace ionfront
