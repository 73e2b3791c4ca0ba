#pragma once

#include <QFont>
#include <QString>

class QToolButton;
class QVBoxLayout;
class QWidget;

/// The pieces that the side panel is made of.
namespace ionfront {

/// Sets the weight only, so the size still follows the application's.
QFont boldFont();

/// Returns the card's own layout.
QVBoxLayout* addCard(QVBoxLayout& column);

struct Fold {
    QString text;
    QString name; ///< the same as the text for a fold that heads its card
    bool open = false;
};

/// A button that shows and hides the body beneath it. Its signal `toggled` says which.
QToolButton* addFold(QVBoxLayout& card, const Fold& fold, QWidget* body);

} // namespace ionfront
