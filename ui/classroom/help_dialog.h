#pragma once

#include <QDialog>

namespace ionfront {

/// Pages of the manual, which are built into the program.
class HelpDialog : public QDialog {
    Q_OBJECT

public:
    explicit HelpDialog(QWidget* parent);
};

} // namespace ionfront
