#include "ui/common/slider_range.h"

#include "core/base/numbers.h"

#include <cmath>

namespace ionfront {

void SliderRange::fit(const Parameter& parameter, const Scenario& scenario, std::optional<Quantity> value) {
    const Slider slider = parameter.slider;
    const Unit unit = value ? value->unit : parameter.unit;
    const auto converted = [unit](Interval range, Unit from) { return range.scaled(Quantity{1, from}.in(unit)); };
    logarithmic_ = slider.scale == SliderScale::Logarithmic || slider.scale == SliderScale::AroundValue ||
                   slider.scale == SliderScale::WithinLength;
    if (slider.scale == SliderScale::AlongLength || slider.scale == SliderScale::WithinLength) {
        unit_ = scenario.lengthUnit();
        range_ = slider.range.scaled(scenario.domain.length.in(unit_));
    } else if (slider.scale == SliderScale::AlongDuration) {
        unit_ = scenario.timeUnit();
        range_ = slider.range.scaled(scenario.domain.duration.in(unit_));
    } else if (slider.scale != SliderScale::AroundValue) {
        range_ = converted(slider.range, parameter.unit);
        unit_ = unit;
    } else {
        const double number = value ? value->number : 0;
        const bool inside = number <= 0 || (number > range_.from * 1.01 && number < range_.to * 0.99);
        if (parameter_ == nullptr || unit != unit_ || !inside) {
            range_ = number > 0 ? slider.range.scaled(number)
                                : converted(slider.range.scaled(parameter.typical), parameter.unit);
        }
        unit_ = unit;
    }
    parameter_ = &parameter;
}

double SliderRange::shareOf(Quantity value) const {
    const double number = range_.clamp(value.in(unit_));
    return logarithmic_ ? std::log(number / range_.from) / std::log(range_.to / range_.from)
                        : (number - range_.from) / range_.size();
}

Quantity SliderRange::valueAt(double share) const {
    const double exact = logarithmic_ ? range_.from * std::pow(range_.to / range_.from, share) : range_.at(share);
    const double number = roundedToDigits(parameter_->form == Form::Count ? std::round(exact) : exact, 3);
    const double allowed = parameter_->limits.clamp(Quantity{number, unit_}.in(parameter_->unit));
    return allowed == Quantity{number, unit_}.in(parameter_->unit) ? Quantity{number, unit_}
                                                                   : Quantity{allowed, parameter_->unit};
}

} // namespace ionfront
