#include "core/analysis/sweep.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/validation.h"
#include "core/scenario/cosmology.h"

#include <cmath>

namespace ionfront {

Sweep Sweep::parse(std::string_view text, const Scenario& scenario) {
    const auto [key, range] = keyAndValue(text);
    const std::vector<std::string_view> parts = split(range, ':');
    Sweep sweep{.address = addressOf(key, scenario),
                .spacing = parts.size() == 4 ? Spacing::Logarithmic : Spacing::Even};
    const Parameter& parameter = *sweep.address.parameter;
    if (!canBeSwept(sweep.address, scenario)) {
        throw InputError(sweep.address.key(), "is not a number that has an effect in this scenario");
    }
    if (parts.size() < 3 || parts.size() > 4 || (parts.size() == 4 && lowerCase(trimmed(parts[3])) != "log")) {
        throw InputError(inQuotes(range) + " is not of the form FROM:TO:N or FROM:TO:N:log");
    }
    const auto end = [&](std::string_view part) {
        return resolved(scenario, parseQuantity(part, parameter.unit, UnitSet::WithComoving));
    };
    const Quantity from = end(parts[0]);
    const double to = end(parts[1]).unit == from.unit ? end(parts[1]).number : from.withCgs(end(parts[1]).cgs()).number;
    const double count = parseQuantity(parts[2], Unit::None).number;
    if (count < 1 || count > mostValues || count != std::floor(count)) {
        throw InputError("the number of values must be whole, from 1 to " + std::to_string(mostValues));
    }
    if (sweep.spacing == Spacing::Logarithmic && (from.number <= 0 || to <= 0)) {
        throw InputError("a logarithmic range must lie above zero");
    }
    for (int i = 0; i < count; ++i) {
        const double share = i / std::max(count - 1, 1.0);
        const double number = sweep.spacing == Spacing::Even ? std::lerp(from.number, to, share)
                                                             : from.number * std::pow(to / from.number, share);
        sweep.values.push_back(
            {parameter.form == Form::Count ? std::round(number) : roundedToDigits(number, 12), from.unit, from.factor});
        validate(sweep.scenarioAt(scenario, i));
    }
    return sweep;
}

Scenario Sweep::scenarioAt(Scenario scenario, std::size_t index) const {
    address.set(scenario, values.at(index));
    return scenario;
}

bool canBeSwept(const Address& address, const Scenario& scenario) {
    const Form form = address.parameter->form;
    return (form == Form::Number || form == Form::Count) && address.relevance(scenario).use == Use::Applies;
}

} // namespace ionfront
