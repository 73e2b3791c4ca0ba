#pragma once

#include "ui/charts/plots/catalogue.h"

/// The tabs beneath the maps, and the plots on each.
namespace ionfront {

enum class PageKind : std::uint8_t {
    Cuts, ///< through the three maps
    Tall, ///< whose first plot needs height
    Other,
};

struct PageInfo {
    Page page;
    std::string_view key;
    std::string_view title;
    std::vector<PlotChoice> (*plots)(const PlotInputs&); ///< none if the page does not apply to the run
    PageKind kind = PageKind::Other;
};

/// In the order of the tabs.
std::span<const PageInfo> pageTable();
const PageInfo& info(Page page);

std::vector<PlotChoice> plotsOn(Page page, const PlotInputs& inputs);

/// A page with no plots is left out, but for the telescope's, which offers a redshift.
bool isOffered(Page page, const PlotInputs& inputs);

std::vector<PlotChoice> mapsOf(const PlotInputs& inputs);

/// These first, then what the window shows, and then all else that the run can have.
std::vector<PlotChoice> plotsToOffer(const PlotInputs& inputs, std::vector<PlotChoice> first);

/// In a list of plots to choose from.
QString listedTitle(const PlotInputs& inputs, const PlotChoice& plot);

/// Whether a plot on the view's page is taken at the cursor's place.
bool showsPlace(const PlotInputs& inputs);

} // namespace ionfront
