#include "ui/charts/plots/pages.h"

#include "core/base/lookup.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"

namespace ionfront {
namespace {

template <PlotKind Kind>
std::vector<PlotChoice> forEachMap(const PlotInputs& inputs) {
    std::vector<PlotChoice> plots;
    plots.reserve(inputs.view.maps.size());
    for (const MapSettings& map : inputs.view.maps) {
        plots.push_back({Kind, inputs.possible(map)});
    }
    return plots;
}

template <PlotKind... Kinds>
std::vector<PlotChoice> always(const PlotInputs& /*inputs*/) {
    return {{Kinds}...};
}

std::vector<PlotChoice> planePlots(const PlotInputs& inputs) {
    using enum PlotKind;
    return needsDepth.metBy(inputs.scenario()) ? always<Cut>(inputs)
                                               : always<IonisedArea, IonisationTime, MedianLight>(inputs);
}

std::vector<PlotChoice> volumePlots(const PlotInputs& inputs) {
    using enum PlotKind;
    return hasStatistics(inputs.scenario())      ? always<PhotoRate, IonisedVolume, IonisationTime>(inputs)
           : needsDepth.metBy(inputs.scenario()) ? always<IonisedVolume, IonisationTime, MedianLight>(inputs)
                                                 : always<>(inputs);
}

/// Returns the plots of a page that is there only if the run can have one of them.
template <PlotKind Needed, PlotKind... Kinds>
std::vector<PlotChoice> ifItHas(const PlotInputs& inputs) {
    return info(Needed).needs.metBy(inputs.scenario()) ? always<Kinds...>(inputs) : always<>(inputs);
}

std::vector<PlotChoice> bubblePlots(const PlotInputs& inputs) {
    if (!info(PlotKind::Bubble).needs.metBy(inputs.scenario())) {
        return {};
    }
    const MapSettings first = inputs.possible(inputs.view.maps.front());
    return {{PlotKind::Bubble, first}, {PlotKind::Front}, {PlotKind::Profile, first}};
}

std::vector<PlotChoice> ionPlots(const PlotInputs& inputs) {
    using enum PlotKind;
    const PlotChoice temperature{Profile, {{Field::Temperature}}};
    const bool heating = inputs.scenario().physics.heating;
    if (inputs.scenario().hasHelium()) {
        return heating ? std::vector<PlotChoice>{{Ions}, {Front}, temperature} : always<Ions, Front>(inputs);
    }
    return heating ? std::vector<PlotChoice>{{Profile, {{Field::NeutralFraction}}}, temperature, {Front}}
                   : always<>(inputs);
}

std::vector<PlotChoice> telescopePlots(const PlotInputs& inputs) {
    using enum PlotKind;
    return inputs.scenario().expands()
               ? std::vector<PlotChoice>{{QuasarSpectrum}, {LymanAlpha}, {Profile, {{Field::Brightness21cm}}}}
               : always<>(inputs);
}

} // namespace

std::span<const PageInfo> pageTable() {
    using enum PlotKind;
    static constexpr auto table = std::to_array<PageInfo>({
        {Page::Setup, "setup", "Gas and sources", always<Density, Schedule>},
        {Page::Plane, "plane", "Plane", planePlots},
        {Page::Volume, "volume", "Volume", volumePlots},
        {Page::Profiles, "profiles", "Profiles", forEachMap<Profile>, PageKind::Cuts},
        {Page::History, "history", "History", forEachMap<History>, PageKind::Cuts},
        {Page::Front, "front", "Front", always<Front, Speed, FrontMeasurements>},
        {Page::Opacity, "opacity", "Opacity", always<Column, Depth, Emergent>},
        {Page::Photons, "photons", "Photons", always<Theta, PhotonsPerIon, Budget>},
        {Page::TimeScales, "time-scales", "Time scales", always<TimeScaleProfile, TimeScaleHistory>},
        {Page::Spectrum, "spectrum", "Spectrum", always<Spectrum, EmergentSpectrum, Emergent>},
        {Page::Bubble, "bubble", "Bubble", bubblePlots, PageKind::Tall},
        {Page::Ions, "ions", "Ions and heat", ionPlots},
        {Page::Reionisation, "reionisation", "Reionisation", always<Reionisation, Thomson>, PageKind::Tall},
        {Page::Dawn, "dawn", "Dawn", ifItHas<DawnTemperatures, MeanSignal, DawnTemperatures>},
        {Page::Power, "power", "Power", always<Power, BubbleSizes>, PageKind::Tall},
        {Page::LightCone, "light-cone", "Light cone", ifItHas<LightCone, LightCone, MeanSignal>, PageKind::Wide},
        {Page::Telescope, "telescope", "Telescope", telescopePlots},
    });
    return table;
}

const PageInfo& info(Page page) {
    return rowWith(pageTable(), &PageInfo::page, page);
}

std::vector<PlotChoice> plotsOn(Page page, const PlotInputs& inputs) {
    std::vector<PlotChoice> plots = info(page).plots(inputs);
    std::erase_if(plots, [&inputs](const PlotChoice& plot) { return !info(plot.kind).needs.metBy(inputs.scenario()); });
    return plots;
}

bool isOffered(Page page, const PlotInputs& inputs) {
    return page == Page::Telescope || !plotsOn(page, inputs).empty();
}

std::vector<Page> mainPages(const PlotInputs& inputs) {
    using enum Page;
    constexpr std::size_t most = 6;
    // The history of the universe says little about the gas around one source.
    std::vector<Page> pages =
        standsForTheUniverse(inputs.scenario())
            ? std::vector{Plane,    Dawn,      Reionisation, Power,  LightCone, Volume, Setup,
                          Profiles, Telescope, Ions,         Bubble, Front,     History}
            : std::vector{Plane, Setup, Profiles, Volume, Telescope, Ions, Bubble, Front, History, Reionisation};
    std::erase_if(pages, [&inputs](Page page) { return plotsOn(page, inputs).empty(); });
    pages.resize(std::min(pages.size(), most));
    return pages;
}

std::vector<PlotChoice> mapsOf(const PlotInputs& inputs) {
    return forEachMap<PlotKind::Map>(inputs);
}

std::vector<PlotChoice> plotsToOffer(const PlotInputs& inputs, std::vector<PlotChoice> first) {
    const auto offer = [&first](const std::vector<PlotChoice>& more) {
        for (const PlotChoice& plot : more) {
            if (std::ranges::find(first, plot) == first.end()) {
                first.push_back(plot);
            }
        }
    };
    offer({{PlotKind::Scene}});
    offer(mapsOf(inputs));
    offer(plotsOn(inputs.view.page, inputs));
    for (const PageInfo& page : pageTable()) {
        offer(plotsOn(page.page, inputs));
    }
    for (const Field field : fieldsOf(inputs.scenario())) {
        if (std::ranges::count(inputs.view.maps, FieldChoice{field}, &MapSettings::channel) == 0) {
            offer({{PlotKind::Map, {{field}}}});
        }
        if (!geometryOf(inputs.scenario()).isLine()) {
            offer({{PlotKind::Plane, {{field}}}});
        }
    }
    return first;
}

QString listedTitle(const PlotInputs& inputs, const PlotChoice& plot) {
    const Chart chart = chartOf(inputs, plot);
    const QString kind = plot.kind == PlotKind::Map     ? "Map: "
                         : plot.kind == PlotKind::Plane ? "Plane: "
                         : plot.kind == PlotKind::Scene ? "Scene: "
                                                        : "";
    return kind + (chart.title + " " + chart.comparison).trimmed();
}

bool showsPlace(const PlotInputs& inputs) {
    std::vector<PlotChoice> plots = plotsOn(inputs.view.page, inputs);
    std::ranges::transform(inputs.view.presented, std::back_inserter(plots), plotNamed);
    return std::ranges::any_of(plots,
                               [](const PlotChoice& plot) { return info(plot.kind).follows == Follows::PlaceCursor; });
}

} // namespace ionfront
