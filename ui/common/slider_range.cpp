#include "ui/common/slider_range.h"

#include "core/base/numbers.h"
#include "core/base/scale.h"
#include "core/parameters/validation.h"

#include <cmath>

namespace ionfront {
namespace {

/// A slider towards 1 has reached 0.9 at this share of its travel. In the rest, what is left to 1 falls by these
/// decades.
constexpr double linearTravel = 0.4;
constexpr double decadesTowardsOne = 6;

double shareTowardsOne(double number) {
    const double decades = std::min(-1 - std::log10(1 - number), decadesTowardsOne);
    return number < 0.9 ? linearTravel * number / 0.9 : std::lerp(linearTravel, 1.0, decades / decadesTowardsOne);
}

double numberTowardsOne(double share) {
    if (share < linearTravel) {
        return roundedToDigits(0.9 * share / linearTravel, 2);
    }
    const double left = std::pow(10, -1 - decadesTowardsOne * (share - linearTravel) / (1 - linearTravel));
    return share < 1 ? roundedToDigits(1 - roundedToDigits(left, 2), 8) : 1;
}

} // namespace

void SliderRange::fit(const Parameter& parameter, const Scenario& scenario, std::optional<Quantity> value) {
    const Slider slider = parameter.slider;
    const bool ownUnit = value && info(value->unit).dimension != Dimension::Wavelength;
    const Quantity unit = ownUnit ? Quantity{1, value->unit, value->factor} : Quantity{1, parameter.unit};
    const auto converted = [unit](Interval range, Quantity from) {
        return from.unit == unit.unit ? range : range.scaled(from.cgs() / unit.cgs());
    };
    // A redshift changes all sizes, so the range starts afresh.
    if (std::exchange(expands_, scenario.expands()) != scenario.expands()) {
        parameter_ = nullptr;
    }
    logarithmic_ = slider.scale == SliderScale::Logarithmic || slider.scale == SliderScale::AroundValue ||
                   slider.scale == SliderScale::WithinLength || slider.scale == SliderScale::UpToMostCells;
    if (slider.scale == SliderScale::AlongLength || slider.scale == SliderScale::AlongHeight ||
        slider.scale == SliderScale::WithinLength) {
        unit_ = scenario.placeUnit();
        range_ = slider.range.scaled(
            numberOf(slider.scale == SliderScale::AlongHeight ? scenario.heightAsGiven() : scenario.domain.length));
    } else if (slider.scale == SliderScale::AlongDuration) {
        unit_ = {1, scenario.timeUnit()};
        range_ = slider.range.scaled(numberOf(scenario.domain.duration));
    } else if (slider.scale == SliderScale::UpToMostCells) {
        unit_ = unit;
        const double cells = scenario.domain.cells;
        const double wanted = std::max({slider.range.to, cells, parameter_ != nullptr ? range_.to : 0});
        range_ = {std::min(slider.range.from, cells),
                  std::min<double>(wanted, std::max<double>(mostCells(scenario), cells))};
    } else {
        const double number = !value ? 0 : ownUnit ? value->number : value->in(unit.unit);
        if (parameter_ != nullptr) {
            range_ = converted(range_, unit_);
        } else if (slider.scale != SliderScale::AroundValue) {
            range_ = converted(slider.range, {1, parameter.unit});
        } else {
            const double middle =
                number > 0 ? number : unit.withCgs(Quantity{parameter.typical, parameter.unit}.cgs()).number;
            range_ = slider.range.scaled(slider.range.to > 10 ? std::pow(10, std::round(std::log10(middle)))
                                                              : roundedToDigits(middle, 1));
        }
        if (number > 0 && !range_.scaled(1 - 1e-9).joinedWith(range_.scaled(1 + 1e-9)).contains(number)) {
            range_ = range_.joinedWith(logarithmic_ ? decadesAround({number / 3, number * 3})
                                                    : Interval{range_.from, roundAbove(number)});
        }
        unit_ = unit;
    }
    parameter_ = &parameter;
}

double SliderRange::shareOf(Quantity value) const {
    const double number = range_.clamp(numberOf(value));
    if (parameter_ != nullptr && parameter_->slider.scale == SliderScale::TowardsOne) {
        return shareTowardsOne(number);
    }
    return logarithmic_ ? std::log(number / range_.from) / std::log(range_.to / range_.from)
                        : (number - range_.from) / range_.size();
}

Quantity SliderRange::valueAt(double share) const {
    if (parameter_->slider.scale == SliderScale::TowardsOne) {
        return {numberTowardsOne(share), parameter_->unit};
    }
    const double exact = logarithmic_ ? range_.from * std::pow(range_.to / range_.from, share) : range_.at(share);
    const double number = roundedToDigits(parameter_->form == Form::Count ? std::round(exact) : exact, 3);
    const Quantity value{number, unit_.unit, unit_.factor};
    const double allowed = parameter_->limits.clamp(value.in(parameter_->unit));
    return allowed == value.in(parameter_->unit) ? value : Quantity{allowed, parameter_->unit};
}

double SliderRange::numberOf(Quantity value) const {
    return value.unit == unit_.unit ? value.number : unit_.withCgs(value.cgs()).number;
}

} // namespace ionfront
