#pragma once

#include "ui/charts/plots/catalogue.h"

#include <QListWidget>

namespace ionfront {

/// Lists all plots that a run can have, for the user to tick. The chosen ones come first.
class PlotList : public QListWidget {
public:
    PlotList(const PlotInputs& inputs, const std::vector<PlotChoice>& chosen);

    [[nodiscard]] std::vector<PlotChoice> ticked() const;

private:
    std::vector<PlotChoice> offered_;
};

} // namespace ionfront
