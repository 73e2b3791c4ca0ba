#pragma once

#include "core/io/examples.h"
#include "ui/common/task.h"

#include <QDialog>

class QListWidget;
class QStackedWidget;

namespace ionfront {

/// Opens on a few showpieces, and lists all examples by topic. A thumbnail is solved for when its group is first shown.
class Gallery : public QDialog {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent);

signals:
    void chosen(const QString& example);

private:
    enum class CardSize : std::uint8_t { Small, Large };
    class Card;

    void addGroup(const QString& title, CardSize size, const std::function<bool(const Example&)>& belongs);
    void drawNextThumbnail();

    QListWidget* groups_;
    QStackedWidget* pages_;
    std::vector<std::vector<Card*>> cards_; ///< The cards are kept by group.
    Task drawing_;
};

} // namespace ionfront
