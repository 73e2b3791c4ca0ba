#pragma once

#include "ui/common/task.h"

#include <QDialog>

class QAbstractButton;

namespace ionfront {

/// The examples in their groups, each with a thumbnail that is solved for as the dialog opens.
class Gallery : public QDialog {
    Q_OBJECT

public:
    explicit Gallery(QWidget* parent);

signals:
    void chosen(const QString& example);

private:
    void drawThumbnail(std::size_t index);

    std::vector<QAbstractButton*> cards_;
    Task drawing_;
};

} // namespace ionfront
