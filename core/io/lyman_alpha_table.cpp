#include "core/io/lyman_alpha_table.h"

#include "core/base/input_error.h"
#include "core/io/csv.h"
#include "core/physics/constants.h"

#include <cmath>
#include <set>

namespace ionfront {

std::string lymanAlphaRows(const LymanAlphaSpectrum& spectrum, double time) {
    CsvText text;
    for (const auto [velocity, depth] : spectrum.depths()) {
        // A tiny transmission is written as 0, because some programs cannot read subnormal numbers.
        const double transmission = depth < 600 ? std::exp(-depth) : 0;
        for (const double value : {time / constants::megayear, velocity / 1e5,
                                   spectrum.wavelengthOf(velocity) / constants::angstrom, depth, transmission}) {
            text.add(value);
        }
        text.endRow();
    }
    return text.take();
}

std::vector<double> timesOfSpectra(const Scenario& scenario, const std::vector<double>& times) {
    if (!scenario.expands()) {
        throw InputError(
            "a Lyman α spectrum needs cosmology.redshift, since the Hubble flow spreads the gas over wavelengths");
    }
    const Grid grid = Grid::of(scenario);
    const double latest = SightLine::latestTime(scenario);
    std::set<double> chosen;
    for (const double time :
         times.empty() ? std::vector{std::max(std::floor(latest / grid.dt() + 1e-6), 0.0) * grid.dt()} : times) {
        if (time > latest + grid.dt() / 2) {
            throw InputError("light that leaves at " + scenario.timeText(time) +
                             " is still in the gas when the run ends; its spectrum needs a run of at least " +
                             scenario.timeText(time + scenario.duration() - latest));
        }
        chosen.insert(grid.time(static_cast<int>(std::lround(time / grid.dt()))));
    }
    return {chosen.begin(), chosen.end()};
}

} // namespace ionfront
