#pragma once

#include "ui/charts/scene/scene_image.h"
#include "ui/charts/view/view.h"

namespace ionfront {

/// Holds the density and the flux that count as 1 in a picture. They do not follow edits, or denser gas and more
/// light would look the same.
struct SceneScale {
    double density;
    double flux = 0; ///< This is the flux of the brightest source at `distance`.
    double distance;

    static SceneScale of(const PlotInputs& inputs);

    /// Returns the brightness of a source's brightest point in the step that ends with a row, or 0 if that is not
    /// computed.
    [[nodiscard]] double brightnessAt(const SampledRun& run, int row, const Source& source) const;

    bool operator==(const SceneScale&) const = default;
};

/// Reads the gas of one row for a picture. The picture grows with space, so that its fog thins only where the gas is
/// ionised.
class SceneReader {
public:
    SceneReader(const SampledRun& run, int row, const SceneScale& scale);

    [[nodiscard]] SceneGas gasAt(int column) const {
        const double neutral = row_.neutral[column] * perNeutral_;
        return {.neutral = neutral,
                .ionised = std::max(density_[column] * perDensity_ - neutral, 0.0),
                .light = row_.light[column] * perLight_,
                .heliumIII = row_.heliumIII.empty() ? 0 : row_.heliumIII[column]};
    }

private:
    const Row& row_;
    const Samples& density_;
    double perDensity_, perNeutral_, perLight_;
};

struct Galaxy {
    Place place;
    double brightness = 0; ///< A typical one has 1, and one that is off has 0.
};

/// Returns the point sources of a slice or a volume at the time of one row, with the brightest points of each catalogue
/// and the densest haloes that shine.
std::vector<Galaxy> galaxiesOf(const SampledRun& run, int row, const SceneScale& scale);

/// Returns whether something of this radius lies in a plane, or within about a cell of it. Everything in a slice does.
bool liesIn(const Scenario& scenario, const CutPlane& plane, Place place, double radius);

} // namespace ionfront
