#include "core/analysis/sampling/radio_sky.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/geometry.h"
#include "core/scenario/stars.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

namespace {

/// Reads the 21 cm brightness of a snapshot's cells.
class CellBrightness {
public:
    CellBrightness(const Scenario& scenario, const Snapshot& snapshot, const Epoch& epoch)
        : epoch_(epoch),
          helium_(scenario.gas.helium),
          density_(snapshot.density),
          neutral_(snapshot.of(Recorded::NeutralFraction)),
          temperature_(snapshot.of(Recorded::Temperature)),
          heliumII_(snapshot.of(Recorded::HeliumII)),
          heliumIII_(snapshot.of(Recorded::HeliumIII)) {}

    double operator[](int cell) const {
        const double density = density_[cell] * epoch_.dilution;
        const double fromHelium = heliumII_.empty() ? 0 : helium_ * (heliumII_[cell] + 2 * heliumIII_[cell]);
        return epoch_.brightness21cm(density * neutral_[cell], density * (1 - neutral_[cell] + fromHelium),
                                     temperature_.empty() ? 0 : temperature_[cell]);
    }

private:
    Epoch epoch_;
    double helium_;
    std::span<const double> density_;
    StridedValues neutral_, temperature_, heliumII_, heliumIII_;
};

/// Returns the harmonic mean of the temperature over the neutral gas, since absorption goes as 1/T.
double neutralGasTemperature(const Snapshot& snapshot, const RelativeVolumes& volumes) {
    double weights = 0;
    double inverses = 0;
    for (int cell = 0; cell < snapshot.mesh.size(); ++cell) {
        const double weight = volumes[cell] * std::max(snapshot.of(Recorded::NeutralFraction)[cell], 1e-30);
        weights += weight;
        inverses += weight / snapshot.of(Recorded::Temperature)[cell];
    }
    return weights / inverses;
}

void addPhotoRates(VolumeStatistics& statistics, const Scenario& scenario, const Snapshot& snapshot) {
    const bool recorded = snapshot.has(Recorded::PhotoRate);
    const StridedValues light = snapshot.of(recorded ? Recorded::PhotoRate : Recorded::Intensity);
    const double factor =
        recorded ? 1 : crossSectionOf(scenario, Absorber::HI, wavelengthGroups(scenario).wavelengths.front());
    const double background = scenario.physics.background.cgs();
    statistics.medianPhotoRate = background + factor * medianOf(light, snapshot.mesh.size());
    double sum = 0;
    int cells = 0;
    for (int cell = 0; cell < snapshot.mesh.size(); ++cell) {
        const bool ionised = snapshot.of(Recorded::NeutralFraction)[cell] < 0.01;
        sum += ionised ? light[cell] : 0;
        cells += ionised ? 1 : 0;
    }
    statistics.photoRateInBubbles = cells > 0 ? std::optional(background + factor * sum / cells) : std::nullopt;
}

} // namespace

bool hasMeanSky(const Scenario& scenario) {
    return hasStatistics(scenario) || formsStars(scenario);
}

MeanSky meanSkyOf(const Scenario& scenario, const Snapshot& snapshot, const Epoch& epoch,
                  const RelativeVolumes& volumes) {
    const CellBrightness cells(scenario, snapshot, epoch);
    double volume = 0;
    double brightness = 0;
    double atoms = 0;
    for (int cell = 0; cell < snapshot.mesh.size(); ++cell) {
        volume += volumes[cell];
        brightness += volumes[cell] * cells[cell];
        atoms += volumes[cell] * snapshot.density[cell];
    }
    const RadioLine line =
        epoch.commonLine ? *epoch.commonLine : epoch.lineAt(neutralGasTemperature(snapshot, volumes));
    return {.ionised = epoch.dawn ? epoch.dawn->ionised : 0,
            .temperature = line.conditions().temperature,
            .lymanAlphaCoupling = line.conditions().lymanAlphaCoupling,
            .spinTemperature = line.spinTemperature(atoms / volume * epoch.dilution, 0),
            .brightness = brightness / volume};
}

bool hasStatistics(const Scenario& scenario) {
    return scenario.expands() && geometryOf(scenario).hasDepth();
}

VolumeStatistics statisticsOf(const Scenario& scenario, const Snapshot& snapshot, const Epoch& epoch,
                              ThreadPool& threadPool) {
    const int side = snapshot.mesh.columns;
    const double length = comovingMegaparsecs(scenario, scenario.length());
    VolumeStatistics statistics;
    const auto measurePower = [&] {
        FourierCube cube(side);
        const CellBrightness cells(scenario, snapshot, epoch);
        const double first = cells[0]; // Taking one value off leaves a uniform sky with no power at all.
        for (int row = 0; row < side * side; ++row) {
            std::ranges::generate(cube.valuesOf(row), [&, cell = row * side]() mutable {
                return static_cast<float>(cells[cell++] - first);
            });
        }
        statistics.power = powerSpectrumOf(std::move(cube), length);
    };
    threadPool.run(3, [&](int task) {
        if (task == 0) {
            statistics.bubbles = bubbleSizesOf(snapshot.mesh, snapshot.of(Recorded::NeutralFraction), length);
        } else if (task == 1) {
            measurePower();
        } else {
            addPhotoRates(statistics, scenario, snapshot);
        }
    });
    return statistics;
}

} // namespace ionfront
