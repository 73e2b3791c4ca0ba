#include "ui/common/slider_range.h"

#include "core/base/numbers.h"
#include "core/base/scale.h"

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
    } else {
        const double number = value ? value->number : 0;
        if (parameter_ != nullptr) {
            range_ = converted(range_, unit_);
        } else if (slider.scale != SliderScale::AroundValue) {
            range_ = converted(slider.range, parameter.unit);
        } else {
            const double middle = number > 0 ? number : Quantity{parameter.typical, parameter.unit}.in(unit);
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
