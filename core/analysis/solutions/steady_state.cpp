#include "core/analysis/solutions/steady_state.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/density.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <boost/numeric/odeint/integrate/integrate_adaptive.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/generation/generation_runge_kutta_dopri5.hpp>

namespace ionfront {
namespace {

class Balance {
public:
    Balance(const Scenario& scenario, const WavelengthGroups& groups)
        : geometry_(geometryOf(scenario)),
          recombination_(recombinationCoefficient(scenario, scenario.gas.temperature.cgs())),
          collisions_(scenario.physics.collisionalIonisation
                          ? collisionalIonisation(Absorber::HI, scenario.gas.temperature.cgs())
                          : 0) {
        for (std::size_t g = 0; g < groups.wavelengths.size(); ++g) {
            Line& line = lines_.emplace_back(0, crossSectionOf(scenario, Absorber::HI, groups.wavelengths[g]));
            for (std::size_t i = 0; i < scenario.sources.size(); ++i) {
                line.brightness += groups.shares[i][g] * brightnessOf(scenario, scenario.sources[i]).cgs();
            }
        }
    }

    struct Light {
        double flux = 0;
        double photoRate = 0;
    };

    /// Returns the light at a distance from the source, behind a neutral column.
    [[nodiscard]] Light lightAt(double distance, double column) const {
        const double area = std::max(geometry_.areaAt(distance), 1.0);
        Light light;
        for (const Line& line : lines_) {
            const double flux = line.brightness / area * std::exp(-line.crossSection * std::max(column, 0.0));
            light.flux += flux;
            light.photoRate += flux * line.crossSection;
        }
        return light;
    }

    /// Returns the neutral fraction y that solves (Γ + C N (1 - y)) y = α N (1 - y)².
    [[nodiscard]] double neutralFraction(double density, double photoRate) const {
        const double down = recombination_ * density;
        const double up = photoRate + collisions_ * density;
        return down > 0 ? 2 * down / (2 * down + up + std::sqrt(up * up + 4 * down * photoRate)) : 0;
    }

private:
    struct Line {
        double brightness;
        double crossSection;
    };

    const GeometryInfo& geometry_;
    double recombination_;
    double collisions_;
    std::vector<Line> lines_;
};

} // namespace

std::optional<SteadyState> steadyStateOf(const Scenario& scenario, const WavelengthGroups& groups,
                                         const Thinning& thinning) {
    namespace odeint = boost::numeric::odeint;
    const std::optional<Edge> side = litSide(scenario);
    const auto staysOn = [&](const Source& source) { return steadyUntil(source) >= scenario.duration(); };
    if (!side || !std::ranges::all_of(scenario.sources, staysOn) || scenario.hasHelium() || scenario.physics.heating ||
        scenario.expands() || !hasOnlyDirectIonisation(scenario) || scenario.physics.meanFreePath ||
        recombinationCoefficient(scenario, scenario.gas.temperature.cgs()) == 0) {
        return std::nullopt;
    }
    const Balance balance(scenario, groups);
    const int columns = thinning.columns();
    SteadyState state{std::vector<double>(columns), std::vector<double>(columns)};
    double distance = 0;
    double behind = 0;
    for (int i = 0; i < columns; ++i) {
        const int column = side == Edge::Left ? i : columns - 1 - i;
        const double width = thinning.spanOf(column).size();
        const double density = densityByVolume(scenario, thinning.spanOf(column));
        // The integral is ∫y ds, where s runs from 0 to 1 across the column.
        using Integral = std::array<double, 1>;
        const auto lightAt = [&](const Integral& sum, double share) {
            return balance.lightAt(distance + share * width, behind + sum[0] * density * width);
        };
        const auto slope = [&](const Integral& sum, Integral& rate, double share) {
            rate[0] = balance.neutralFraction(density, lightAt(sum, share).photoRate);
        };
        Integral sum{};
        const auto stepper = odeint::make_controlled<odeint::runge_kutta_dopri5<Integral>>(1e-20, 1e-9);
        odeint::integrate_adaptive(stepper, slope, sum, 0.0, 0.5, 0.5);
        state.light[column] = lightAt(sum, 0.5).flux;
        odeint::integrate_adaptive(stepper, slope, sum, 0.5, 1.0, 0.5);
        state.neutralFraction[column] = sum[0];
        distance += width;
        behind += sum[0] * density * width;
    }
    return state;
}

} // namespace ionfront
