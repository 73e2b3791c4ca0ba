#pragma once

#include "ui/workbench/document.h"

#include <QWidget>

class QLabel;

namespace ionfront {

/// The scales of the problem, from the scenario alone.
class GlanceBox : public QWidget {
    Q_OBJECT

public:
    explicit GlanceBox(const Document& document, QWidget* parent = nullptr);

private:
    void refresh();

    const Document& document_;
    std::vector<QLabel*> names_;
    std::vector<QLabel*> values_;
};

} // namespace ionfront
