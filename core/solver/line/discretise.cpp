#include "core/solver/line/discretise.h"

#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <bit>
#include <cmath>

namespace ionfront {
namespace {

bool hasTwoStreams(const Scenario& scenario) {
    return !litSide(scenario) && !staysDark(scenario);
}

// The sizes of a band change only the speed and the memory, and were chosen by measurement.

/// The steps in one part of a band. Cheap equations need many, so that several vectors keep the processor busy. Few
/// steps need less memory, waste less on the band's slanted ends, and let two streams of light settle sooner.
constexpr int shallowPart = 8;
constexpr int middlePart = 16;
constexpr int deepPart = 32;

/// With more wavelength groups than this, the equations are no longer cheap.
constexpr std::size_t fewGroups = 4;

/// Beyond these sizes, a deeper part would no longer fit into the processor's cache.
constexpr std::size_t mostCellsTimesGroupsInMiddlePart = 100'000;
constexpr int mostCellsInDeepPart = 30'000;

/// A band may hold this many numbers, which is 64 MB.
constexpr double mostValuesInBand = 8e6;

/// Each part trails the one before it across the gas, and needs this many cells to make up for the wait.
constexpr int cellsPerDeepPart = 512;
constexpr int cellsPerOtherPart = 64;

/// A run should have at least this many bands, since a band with a step that is too long is solved again as a whole.
constexpr int fewestBands = 32;

/// A grid needs this many cells to keep four threads busy, and this many for eight.
constexpr int cellsForFourParts = 1000;
constexpr int cellsForEightParts = 4000;

int partDepthOf(const Scenario& scenario, std::size_t groups) {
    if (scenario.hasHelium() || scenario.physics.heating || groups > fewGroups ||
        scenario.domain.cells * groups > mostCellsTimesGroupsInMiddlePart) {
        return shallowPart;
    }
    return hasTwoStreams(scenario) || scenario.domain.cells > mostCellsInDeepPart ? middlePart : deepPart;
}

/// Returns the number of parts in a band, which is the number of threads that can share it. It follows from the
/// scenario alone, so that results do not depend on the machine's cores.
int partCountOf(const Scenario& scenario, std::size_t groups, int partDepth) {
    const int cells = scenario.domain.cells;
    // Two streams keep the light of every group. One stream keeps only that of the watched groups.
    const double groupArrays = static_cast<double>(groups - 1) / (hasTwoStreams(scenario) ? 1 : 4);
    const double arrays = 3 + (scenario.physics.heating ? 1 : 0) + (scenario.hasHelium() ? 3 : 0) + groupArrays;
    const int byMemory = static_cast<int>(mostValuesInBand / (arrays * cells * partDepth));
    const int byCells = cells / (partDepth == deepPart ? cellsPerDeepPart : cellsPerOtherPart);
    // The exponential scheme adds about one short step for each cell that a front crosses.
    const int shortSteps = scenario.solver.scheme == Scheme::Exponential ? cells : 0;
    const int bySteps = (scenario.domain.steps + shortSteps) / (fewestBands * partDepth);
    const int most = hasTwoStreams(scenario) || cells < cellsForFourParts      ? 2
                     : partDepth == shallowPart && cells >= cellsForEightParts ? 8
                                                                               : 4;
    return static_cast<int>(
        std::bit_floor(static_cast<unsigned>(std::clamp(std::min({byMemory, byCells, bySteps}), 1, most))));
}

} // namespace

Coefficients bandCoefficientsOf(const Scenario& scenario, const WavelengthGroups& groups, LightTravel travel) {
    Coefficients result = coefficientsOf(scenario, groups);
    result.cells = scenario.domain.cells;
    result.partDepth = partDepthOf(scenario, groups.wavelengths.size());
    result.depth = result.partDepth * partCountOf(scenario, groups.wavelengths.size(), result.partDepth);
    result.crossingTime = travel == LightTravel::FirstOrder ? result.dx / lightSpeedOf(scenario) : 0;
    return result;
}

GasState initialGas(const Scenario& scenario, const Coefficients& coefficients) {
    const Grid grid = Grid::of(scenario);
    const int margin = coefficients.depth - 1;
    const auto filled = [&](double value) { return CellValues(grid.cells + 2 * margin, value); };
    const auto atStart = [&](Recorded what) {
        CellValues values = filled(initialValue(scenario, what, grid.spanOf(0)));
        for (int cell = 1; what == Recorded::Temperature && cell < grid.cells; ++cell) {
            values[margin + cell] = initialValue(scenario, what, grid.spanOf(cell));
        }
        return values;
    };
    GasState gas{.density = filled(0),
                 .volume = filled(0),
                 .inverseArea = filled(0),
                 .neutral = atStart(Recorded::NeutralFraction)};
    if (scenario.hasHelium()) {
        gas.heliumI = atStart(Recorded::HeliumI);
        gas.heliumII = atStart(Recorded::HeliumII);
        gas.heliumIII = atStart(Recorded::HeliumIII);
    }
    if (scenario.physics.heating) {
        gas.temperature = atStart(Recorded::Temperature);
    }
    std::fill_n(gas.meanOffset.begin(), (scenario.hasHelium() ? 3 : 1) + (scenario.physics.heating ? 1 : 0), filled(0));
    gas.nextMeanOffset = gas.meanOffset;
    for (int cell = 0; cell < grid.cells; ++cell) {
        const double area = geometryOf(scenario).meanArea(grid.spanOf(cell));
        gas.density[margin + cell] = densityByVolume(scenario, grid.spanOf(cell));
        gas.volume[margin + cell] = area * grid.dx();
        gas.inverseArea[margin + cell] = 1 / area;
    }
    if (coefficients.crossingTime > 0) {
        gas.ownLight.assign(coefficients.groups.size(), filled(0));
        gas.facingLight = gas.ownLight;
    }
    return gas;
}

void mirror(GasState& gas) {
    gas.mirrored = !gas.mirrored;
    for (CellValues* values : {&gas.density, &gas.volume, &gas.inverseArea, &gas.neutral, &gas.heliumI, &gas.heliumII,
                               &gas.heliumIII, &gas.temperature}) {
        std::ranges::reverse(*values);
    }
    std::swap(gas.ownLight, gas.facingLight);
    std::ranges::for_each(gas.meanOffset, std::ranges::reverse);
    std::ranges::for_each(gas.nextMeanOffset, std::ranges::reverse);
    std::ranges::for_each(gas.ownLight, std::ranges::reverse);
    std::ranges::for_each(gas.facingLight, std::ranges::reverse);
}

std::vector<Injection> injectionsOf(const Scenario& scenario, const WavelengthGroups& groups, Stream stream,
                                    std::span<const double> times, int depth) {
    const Grid grid = Grid::of(scenario);
    const Expansion expansion = scenario.expansion();
    const bool rightward = stream == Stream::Rightward;
    std::vector<Injection> injections;
    for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
        const Source& source = scenario.sources[i];
        const double share = shareTowards(scenario, source, rightward ? Edge::Right : Edge::Left);
        const auto face = static_cast<int>(std::lround(positionOf(scenario, source) / grid.dx()));
        Injection injection{rightward ? face : grid.cells - face, groups.shares[i], LaneValues(depth)};
        for (int step = 0; share > 0 && step + 1 < std::ssize(times); ++step) {
            const Interval span{times[step], times[step + 1]};
            injection.brightness[depth - 1 - step] = share * meanBrightness(scenario, source, span) /
                                                     expansion.meanPower(span, -geometryOf(scenario).brightnessSpreads);
        }
        if (std::ranges::max(injection.brightness) > 0) {
            injections.push_back(std::move(injection));
        }
    }
    return injections;
}

} // namespace ionfront
