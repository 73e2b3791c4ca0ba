#pragma once

#include "core/scenario/geometry.h"
#include "ui/charts/view/view.h"

namespace ionfront {

/// Says where an overlay has a button beside the tabs. All overlays are in the View menu.
enum class OverlayButton : std::uint8_t { Nowhere, OnEveryPage, OnCuts, OnDawn };

inline std::string_view closedFormName(const Scenario& scenario,
                                       std::string_view GeometryInfo::Words::* inStaticSpace) {
    return scenario.expands() ? "Shapiro–Giroux" : geometryOf(scenario).words.*inStaticSpace;
}

/// Describes one of the curves and aids that can be laid over the plots.
struct OverlayInfo {
    Overlay overlay;
    std::string_view key;
    std::string_view title;
    std::string_view GeometryInfo::Words::* ownTitle = nullptr; ///< If this is set, the geometry gives the title.
    std::string_view help;
    OverlayButton button = OverlayButton::Nowhere;
    bool (*offeredFor)(const SampledRun&) = [](const SampledRun&) { return true; };

    [[nodiscard]] std::string_view titleIn(const Scenario& scenario) const {
        return ownTitle != nullptr ? closedFormName(scenario, ownTitle) : title;
    }
};

std::span<const OverlayInfo> overlayTable();

} // namespace ionfront
