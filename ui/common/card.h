#pragma once

#include <QFont>
#include <QString>

class QToolButton;
class QVBoxLayout;
class QWidget;

/// These are the pieces that the side panel is made of.
namespace ionfront {

/// Returns a font that sets only the weight, so that the size still follows the application's.
QFont boldFont();

/// Adds an empty card to the column, and returns the card's own layout.
QVBoxLayout* addCard(QVBoxLayout& column);

struct Fold {
    QString text;
    QString name; ///< A fold whose name is its text heads its card, in bold.
    bool open = false;
};

/// Adds a button that shows and hides the body beneath it. Its signal `toggled` says which.
QToolButton* addFold(QVBoxLayout& card, const Fold& fold, QWidget* body);

} // namespace ionfront
