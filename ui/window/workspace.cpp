#include "ui/window/workspace.h"

#include "ui/editors/density_editor.h"
#include "ui/editors/schedule_editor.h"
#include "ui/plots/heat_map.h"
#include "ui/plots/profile_plot.h"
#include "ui/window/time_bar.h"

#include <QBoxLayout>

namespace ionfront {

Workspace::Workspace(Document& document, PlaneView& view, QWidget* parent)
    : QWidget(parent),
      editors_{{new DensityEditor(document), new ScheduleEditor(document)}, 200},
      maps_{{new HeatMap(view, Field::NeutralDensity), new HeatMap(view, Field::RateOfChange),
             new HeatMap(view, Field::Intensity)},
            330},
      profiles_{{new ProfilePlot(view, Field::NeutralDensity), new ProfilePlot(view, Field::Intensity)}, 210},
      timeBar_(new TimeBar(view)) {
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(4, 2, 4, 0);
    column->setSpacing(0);
    for (const FigureRow& row : {editors_, maps_, profiles_}) {
        auto* const line = new QHBoxLayout;
        for (Plot* const plot : row.plots) {
            line->addWidget(plot, 1);
        }
        column->addLayout(line, row.height);
    }
    column->addWidget(timeBar_);
}

QImage Workspace::figure(FigureContent content) const {
    if (content == FigureContent::AllPlots) {
        return composeFigure({editors_, maps_, profiles_});
    }
    return composeFigure({{(content == FigureContent::Maps ? maps_ : profiles_).plots, maps_.height}});
}

} // namespace ionfront
