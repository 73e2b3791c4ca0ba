#include "ui/export/plot_list.h"

#include "ui/charts/plots/pages.h"
#include "ui/common/wording.h"

namespace ionfront {

PlotList::PlotList(const PlotInputs& inputs, const std::vector<PlotChoice>& chosen)
    : offered_(plotsToOffer(inputs, chosen)) {
    setObjectName("plots");
    setAccessibleName("Plots");
    setMinimumWidth(24 * fontMetrics().averageCharWidth() + 120);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (std::size_t i = 0; i < offered_.size(); ++i) {
        auto* const entry = new QListWidgetItem(listedTitle(inputs, offered_[i]), this);
        entry->setToolTip("--plot " + qt(nameOf(offered_[i])));
        entry->setCheckState(i < chosen.size() ? Qt::Checked : Qt::Unchecked);
    }
}

std::vector<PlotChoice> PlotList::ticked() const {
    std::vector<PlotChoice> plots;
    for (int i = 0; i < count(); ++i) {
        if (item(i)->checkState() == Qt::Checked) {
            plots.push_back(offered_[i]);
        }
    }
    return plots;
}

} // namespace ionfront
