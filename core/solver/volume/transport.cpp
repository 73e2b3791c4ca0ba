#include "core/solver/volume/transport.h"

#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/volume_needs.h"
#include "core/solver/volume/strip.h"

#include <numeric>

namespace ionfront {

namespace {

/// A strip has this many rows, so that its light stays in the processor's cache from one layer to the next.
constexpr int rowsOfAStrip = 8;

/// The light that crosses periodic faces is held to this many times the emission. With more, the rounding of floats
/// would swamp what a cell absorbs.
constexpr double mostCrossings = 300;

/// What one step leaves in flight enters in the next, but adds no more than this share to that step's light.
constexpr double mostSentOn = 0.01;

/// Light below this comes from the faintest emission alone, and counts as none.
constexpr float darkness = 1e4F * faintestEmission;

/// Adds a plane wave's light to a row of cells, and returns what is left of it. Its chord is a whole side.
double addWave(double photons, GroupLight& light, CellLine cells) {
    for (int i = 0; i < cells.size && photons > darkness; ++i) {
        const int cell = cells[i];
        const double before = light.entering[cell];
        light.entering[cell] = static_cast<float>(before + photons);
        light.path[cell] = static_cast<float>((before * light.path[cell] + photons) / (before + photons));
        photons *= light.passed[cell];
    }
    return photons;
}

} // namespace

Transport::Transport(const Scenario& scenario, const MeshState& start, const WavelengthGroups& groups)
    : scenario_(scenario),
      mesh_(start.mesh),
      shares_(groups.shares),
      packs_(directionPacks(directionCount(scenario))),
      emission_(scenario, mesh_, start.density),
      sources_(groups.wavelengths.size()),
      faces_(mesh_.periodic ? sources_.size() : 1) {
    for (Faces& faces : faces_) {
        faces.light.resize(3UL * 2 * octantPairs * packs_.size() * DirectionPack::size * mesh_.columns * mesh_.columns);
    }
    entering_.fill(AlignedFloats(mesh_.size()));
    travelled_ = entering_;
}

void Transport::shineDuring(Interval step, std::vector<GroupLight>& light) {
    emission_.setStep(step);
    std::vector<double> photons;
    for (const Source& source : scenario_.sources) {
        const double area = isPlaneWave(scenario_, source)
                                ? std::pow(scenario_.length(), 2) / scenario_.expansion().meanPower(step, -2)
                                : 1;
        photons.push_back(meanBrightness(scenario_, source, step) * area);
    }
    for (std::size_t g = 0; g < sources_.size(); ++g) {
        double total = 0;
        for (std::size_t i = 0; i < photons.size(); ++i) {
            total += photons[i] * shares_[i][g];
        }
        light[g].photonsPerUnit = total / emittedUnits;
        GroupSources& sources = sources_[g] = {std::vector<float>(photons.size())};
        for (std::size_t i = 0; total > 0 && i < photons.size(); ++i) {
            const double units = emittedUnits * (photons[i] * shares_[i][g] / total);
            if (const Source& source = scenario_.sources[i]; isPlaneWave(scenario_, source)) {
                sources.waves.at(static_cast<std::size_t>(std::get<Edge>(source.position))) += units;
            } else {
                sources.units[i] = static_cast<float>(units);
                sources.points += units * emission_.shareInside(i);
                sources.shiningOut += units * emission_.shareShiningOut(i);
            }
        }
        if (mesh_.periodic && total > 0) {
            sources.sentOn =
                emittedUnits * std::clamp(faces_[g].inFlight / (total * step.size()), -mostSentOn, mostSentOn);
        }
    }
}

void Transport::accept(double seconds) {
    for (Faces& faces : faces_) {
        faces.inFlight += faces.surplus * seconds;
    }
}

SweepTotals Transport::sweep(std::vector<GroupLight>& light, ThreadPool& threadPool, const std::stop_token& stop) {
    SweepTotals totals;
    for (std::size_t g = 0; g < sources_.size() && !stop.stop_requested(); ++g) {
        const GroupSources& sources = sources_[g];
        const double perUnit = light[g].photonsPerUnit;
        Faces& faces = faces_[mesh_.periodic ? g : 0];
        const double outflow = sources.points > 0 ? sweepPoints(sources, light[g], faces, threadPool) : 0;
        totals.emitted += perUnit * (sources.points + sources.waves[0] + sources.waves[1]);
        totals.escaped += perUnit * (gather(sources, light[g], threadPool) + sources.shiningOut);
        if (!mesh_.periodic) {
            totals.escaped += perUnit * outflow;
        } else {
            faces.surplus = sources.points > 0 ? perUnit * (outflow - faces.inflow) : 0;
            totals.inFlight += faces.surplus;
            totals.unsettled += sources.points > 0 ? perUnit * rebalance(faces, sources, outflow) : 0;
        }
    }
    return totals;
}

/// Returns the light that leaves the faces. The strips of an octant follow each other as a pipeline.
double Transport::sweepPoints(const GroupSources& sources, const GroupLight& light, Faces& faces,
                              ThreadPool& threadPool) {
    struct alignas(128) Progress {
        std::atomic<int> layers = 0;
        double leaving = 0;
    };
    const int side = mesh_.columns;
    const int strips = (side + rowsOfAStrip - 1) / rowsOfAStrip;
    const float* const emitted = emission_.cornersWith(sources.units).data();
    const std::size_t faceSize = faces.light.size() / 3 / octantPairs;
    std::vector<Progress> progress(static_cast<std::size_t>(strips) * octantPairs);
    threadPool.run(strips * octantPairs, [&](int task) {
        const int pair = task % octantPairs;
        const int strip = task / octantPairs;
        float* const face = &faces.light[3 * faceSize * pair];
        progress[task].leaving =
            sweepStrip({.side = side,
                        .firstRow = strip * rowsOfAStrip,
                        .endRow = std::min((strip + 1) * rowsOfAStrip, side),
                        .downY = pair % 2 == 1,
                        .downZ = pair >= 2,
                        .packs = packs_,
                        .emitted = emitted,
                        .passed = light.passed.data(),
                        .entering = entering_.at(pair).data(),
                        .travelled = travelled_.at(pair).data(),
                        .faces = {face, face + faceSize, face + 2 * faceSize},
                        .faceFactor = static_cast<float>(faces.factor),
                        .layersDone = &progress[task].layers,
                        .layersDoneBefore = strip > 0 ? &progress[task - octantPairs].layers : nullptr});
    });
    return std::accumulate(progress.begin(), progress.end(), 0.0,
                           [](double sum, const Progress& each) { return sum + each.leaving; });
}

/// Adds up the light of all octants and of the plane waves in each cell. Returns what of the waves gets through.
double Transport::gather(const GroupSources& sources, GroupLight& light, ThreadPool& threadPool) const {
    const int side = mesh_.columns;
    const int layerSize = side * side;
    std::vector<double> through(side);
    threadPool.run(side, [&](int layer) {
        const int first = layer * layerSize;
        if (sources.points > 0) {
            std::array<PairSums, octantPairs> pairs{};
            for (std::size_t pair = 0; pair < pairs.size(); ++pair) {
                pairs.at(pair) = {&entering_.at(pair)[first], &travelled_.at(pair)[first]};
            }
            addOctants(pairs, darkness, std::span(light.entering).subspan(first, layerSize), &light.path[first]);
        } else {
            std::fill_n(&light.entering[first], layerSize, 0);
        }
        for (int row = first; row < first + layerSize && sources.waves[0] + sources.waves[1] > 0; row += side) {
            through[layer] += addWave(sources.waves[0] / layerSize, light, {row, 1, side}) +
                              addWave(sources.waves[1] / layerSize, light, {row + side - 1, -1, side});
        }
    });
    return std::accumulate(through.begin(), through.end(), 0.0);
}

/// Sets the inflow of periodic faces for the next sweep, and returns by how much it was off in this one. Light that
/// crosses the volume many times would take as many sweeps to build up. So the inflow is scaled to that at which the
/// volume would absorb what is emitted, as in the rebalancing of neutron transport.
double Transport::rebalance(Faces& faces, const GroupSources& sources, double outflow) {
    const double emitted = sources.points;
    // Light can be sent on only where some crosses the faces.
    const double surplus = outflow + std::clamp(sources.sentOn, -outflow / 2, outflow / 2) - faces.inflow;
    const double absorbed = std::max(emitted - surplus, 1e-3 * emitted);
    const double most = mostCrossings * emitted;
    const bool isHeld = faces.inflow > 0.99 * most && surplus > 0;
    faces.inflow = std::clamp(faces.inflow + surplus * std::max(1.0, faces.inflow / absorbed), 0.0, most);
    faces.factor = outflow > 0 ? faces.inflow / outflow : 0;
    return isHeld ? 0 : std::abs(surplus);
}

} // namespace ionfront
