#pragma once

#include <QDialog>

namespace ionfront {

/// Shows the pages of the manual that are built into the program.
class HelpDialog : public QDialog {
    Q_OBJECT

public:
    explicit HelpDialog(QWidget* parent);
};

} // namespace ionfront
