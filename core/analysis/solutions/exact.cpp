#include "core/analysis/solutions/exact.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/density.h"
#include "core/scenario/estimates.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "core/scenario/wavelength_groups.h"

#include <cmath>

namespace ionfront {
namespace {

/// Returns 1 / (1 + (e^a - 1) e^-b), without overflow.
double logisticShare(double a, double b) {
    return 1 / (1 - std::exp(std::min(a - b, 700.0)) * std::expm1(-a));
}

bool lightIsUniform(const Scenario& scenario, const WavelengthGroups& groups) {
    if (scenario.sources.size() != 1 || groups.wavelengths.size() != 1 || scenario.physics.lightSpeed) {
        return false;
    }
    const Source& source = scenario.sources.front();
    return source.flux.cgs() == scenario.physics.sourceFunction.cgs() && source.on.number == 0 &&
           shareTowards(scenario, source, Edge::Right) == 1 && steadyUntil(source) >= scenario.duration();
}

} // namespace

ExactSolution::ExactSolution(Kind kind, const Scenario& scenario, const Thinning& thinning)
    : kind_(kind),
      thinning_(thinning),
      neutralAtStart_(1 - scenario.gas.ionisedFraction),
      recombination_(recombinationCoefficient(scenario, scenario.gas.temperature.cgs())),
      sourceFunction_(scenario.physics.sourceFunction.cgs()) {
    for (int column = 0; column < thinning.columns(); ++column) {
        density_.push_back(densityByVolume(scenario, thinning.spanOf(column)));
    }
}

std::optional<ExactSolution> ExactSolution::of(const Scenario& scenario, const WavelengthGroups& groups,
                                               const Thinning& thinning) {
    const Physics& physics = scenario.physics;
    if (!geometryOf(scenario).isLine() || scenario.expands() || !hasOnlyDirectIonisation(scenario) ||
        scenario.physics.meanFreePath) {
        return std::nullopt;
    }
    if (physics.sourceFunction.number > 0) {
        return lightIsUniform(scenario, groups) ? std::optional(ExactSolution(Kind::UniformLight, scenario, thinning))
                                                : std::nullopt;
    }
    if (scenario.hasHelium() || physics.heating || physics.collisionalIonisation) {
        return std::nullopt;
    }
    if (staysDark(scenario)) {
        return ExactSolution(Kind::Dark, scenario, thinning);
    }
    const std::optional<Edge> side = litSide(scenario);
    if (!side || geometryOf(scenario).closedForm != ClosedForm::SlabFront || groups.wavelengths.size() != 1 ||
        recombinationCoefficient(scenario, scenario.gas.temperature.cgs()) > 0) {
        return std::nullopt;
    }
    ExactSolution solution(Kind::NoRecombination, scenario, thinning);
    solution.prepareFront(scenario, *side, crossSectionOf(scenario, Absorber::HI, groups.wavelengths.front()));
    return solution;
}

void ExactSolution::prepareFront(const Scenario& scenario, Edge side, double crossSection) {
    const int columns = thinning_.columns();
    depth_.resize(columns);
    travelTime_.resize(columns);
    double depth = 0;
    for (int i = 0; i < columns; ++i) {
        const int column = side == Edge::Left ? i : columns - 1 - i;
        const Interval span = thinning_.spanOf(column);
        const double own = crossSection * neutralAtStart_ * density_[column] * span.size();
        depth_[column] = {depth, depth + own};
        depth += own;
        travelTime_[column] =
            (side == Edge::Left ? span.middle() : scenario.length() - span.middle()) / lightSpeedOf(scenario);
    }
    shining_.resize(thinning_.rows() + 1);
    for (int row = 1; row <= thinning_.rows(); ++row) {
        const Interval span{thinning_.timeOf(row - 1), thinning_.timeOf(row)};
        for (const Source& source : scenario.sources) {
            shining_[row].flux += meanBrightness(scenario, source, span);
        }
        shining_[row].dose = shining_[row - 1].dose + crossSection * shining_[row].flux * span.size();
    }
}

ExactSolution::Shining ExactSolution::shiningOn(int column, int row) const {
    const double retarded = thinning_.timeOf(row) - travelTime_[column];
    if (retarded < 0) {
        return {};
    }
    const int then = thinning_.rowHolding(retarded);
    const Interval span{thinning_.timeOf(then - 1), thinning_.timeOf(then)};
    return {std::lerp(shining_[then - 1].dose, shining_[then].dose, (retarded - span.from) / span.size()),
            shining_[then].flux};
}

std::optional<double> ExactSolution::neutralFraction(int column, int row) const {
    if (kind_ == Kind::Dark) {
        const double ionised = 1 - neutralAtStart_;
        return 1 - ionised / (1 + recombination_ * ionised * density_[column] * thinning_.timeOf(row));
    }
    if (kind_ == Kind::UniformLight) {
        return std::nullopt;
    }
    // The mean over a span of τ is a difference of ln(e^τ + e^φ - 1).
    const double dose = shiningOn(column, row).dose;
    const Interval depth = depth_[column];
    if (depth.size() < 1e-6 || depth.size() > 500) {
        return neutralAtStart_ * logisticShare(dose, depth.middle());
    }
    return neutralAtStart_ * std::log1p(logisticShare(dose, depth.from) * std::expm1(depth.size())) / depth.size();
}

std::optional<double> ExactSolution::light(int column, int row) const {
    if (kind_ != Kind::NoRecombination) {
        return kind_ == Kind::Dark ? std::nullopt : std::optional(sourceFunction_);
    }
    const Shining shining = shiningOn(column, row);
    return shining.flux * logisticShare(depth_[column].middle(), shining.dose);
}

std::optional<double> ExactSolution::front(int row) const {
    if (kind_ != Kind::NoRecombination) {
        return std::nullopt;
    }
    const auto fraction = [&](int column) { return *neutralFraction(column, row); };
    int left = 0;
    int right = thinning_.columns() - 1;
    const bool leftIonised = fraction(left) < 0.5;
    if (leftIonised == (fraction(right) < 0.5)) {
        return std::nullopt;
    }
    while (right - left > 1) {
        const int middle = (left + right) / 2;
        ((fraction(middle) < 0.5) == leftIonised ? left : right) = middle;
    }
    return std::lerp(thinning_.spanOf(left).middle(), thinning_.spanOf(right).middle(),
                     (0.5 - fraction(left)) / (fraction(right) - fraction(left)));
}

std::optional<StromgrenSphere> StromgrenSphere::of(const Scenario& scenario) {
    const Gas& gas = scenario.gas;
    if (geometryOf(scenario).closedForm != ClosedForm::StromgrenSphere || staysDark(scenario) || !gas.clumps.empty() ||
        !gas.table.empty() || scenario.expands() || scenario.physics.background.number > 0) {
        return std::nullopt;
    }
    const Estimates estimates = Estimates::of(scenario);
    Interval shining{scenario.sources.front().on.cgs(), scenario.duration()};
    for (const Source& source : scenario.sources) {
        shining.to = std::min(shining.to, source.on.cgs() == shining.from ? steadyUntil(source) : 0);
    }
    if (!std::isfinite(estimates.stromgrenLength) || shining.size() <= 0) {
        return std::nullopt;
    }
    return {{estimates.stromgrenLength, estimates.recombinationTime, lightSpeedOf(scenario), shining}};
}

std::optional<double> StromgrenSphere::radiusAt(double time) const {
    if (!shining.contains(time)) {
        return std::nullopt;
    }
    const auto grownBy = [this](double age) {
        return radius * std::cbrt(-std::expm1(-std::max(age, 0.0) / recombinationTime));
    };
    Interval within{0, grownBy(time - shining.from)};
    for (int halving = 0; halving < 40 && std::isfinite(lightSpeed); ++halving) {
        const double r = within.middle();
        (grownBy(time - shining.from - r / lightSpeed) > r ? within.from : within.to) = r;
    }
    return within.to;
}

} // namespace ionfront
