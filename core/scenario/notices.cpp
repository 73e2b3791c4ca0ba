#include "core/scenario/notices.h"

#include "core/physics/constants.h"

namespace ionfront {

std::vector<std::string> noticesFor(const Scenario& scenario) {
    std::vector<std::string> notices;
    if (scenario.sources.empty()) {
        notices.emplace_back("There is no source, so the gas stays dark.");
    }
    for (const Source& source : scenario.sources) {
        for (const Quantity line : source.spectrum.wavelengths) {
            if (source.spectrum.kind == SpectrumKind::Lines &&
                snappedToThreshold(line.cgs()) > constants::thresholdWavelength) {
                notices.push_back("The line at " + prettyText(line, 5) + " is softer than 912 Å and ionises nothing.");
            }
        }
    }
    return notices;
}

} // namespace ionfront
