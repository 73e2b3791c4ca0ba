#pragma once

#include "ui/charts/plots/catalogue.h"

/// The pages are the tabs beneath the maps, each with its plots.
namespace ionfront {

enum class PageKind : std::uint8_t {
    Cuts, ///< The plots are cuts through the three maps.
    Tall, ///< The first plot needs height.
    Wide, ///< The plots need the whole width, and lie above each other.
    Other,
};

struct PageInfo {
    Page page;
    std::string_view key;
    std::string_view title;
    std::vector<PlotChoice> (*plots)(const PlotInputs&); ///< It returns none if the page does not apply to the run.
    PageKind kind = PageKind::Other;
};

/// Returns the pages in the order of their tabs.
std::span<const PageInfo> pageTable();
const PageInfo& info(Page page);

std::vector<PlotChoice> plotsOn(Page page, const PlotInputs& inputs);

/// Returns whether a page has a tab. One with no plots has none, but for the telescope's, which offers a redshift.
bool isOffered(Page page, const PlotInputs& inputs);

/// Returns the pages that matter most to a run, at most six. The others wait in a menu.
std::vector<Page> mainPages(const PlotInputs& inputs);

std::vector<PlotChoice> mapsOf(const PlotInputs& inputs);

/// Returns the plots in `first`, then those that the window shows, and then all others that the run can have.
std::vector<PlotChoice> plotsToOffer(const PlotInputs& inputs, std::vector<PlotChoice> first);

/// Returns a plot's title for a list of plots to choose from.
QString listedTitle(const PlotInputs& inputs, const PlotChoice& plot);

/// Returns whether a plot on the view's page, or one that it presents, is taken at the cursor's place.
bool showsPlace(const PlotInputs& inputs);

} // namespace ionfront
