#include "core/analysis/runs/sweep.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/validation.h"
#include "core/scenario/cosmology.h"

#include <cmath>

namespace ionfront {

namespace {

/// Returns as many numbers as `countText` says, from one end to the other. Both ends must be in the same unit.
std::vector<double> numbersBetween(Interval ends, std::string_view countText, Spacing spacing) {
    const double count = parseQuantity(countText, Unit::None).number;
    if (count < 1 || count > Sweep::mostRuns || count != std::floor(count)) {
        throw InputError("the number of values must be whole, from 1 to " + std::to_string(Sweep::mostRuns));
    }
    if (spacing == Spacing::Logarithmic && (ends.from <= 0 || ends.to <= 0)) {
        throw InputError("a logarithmic range must lie above zero");
    }
    std::vector<double> numbers;
    for (int i = 0; i < count; ++i) {
        const double share = i / std::max(count - 1, 1.0);
        numbers.push_back(spacing == Spacing::Even ? std::lerp(ends.from, ends.to, share)
                                                   : ends.from * std::pow(ends.to / ends.from, share));
    }
    return numbers;
}

} // namespace

Variation Variation::parse(std::string_view text, const Scenario& scenario, BareUnit bare) {
    const auto [key, given] = keyAndValue(text);
    Variation variation{addressOf(key, scenario)};
    const Parameter& parameter = *variation.address.parameter;
    if (!canBeSwept(variation.address, scenario)) {
        throw InputError(variation.address.key(), "is not a number that has an effect in this scenario");
    }
    const bool isRange = given.find(':') != std::string_view::npos;
    const std::vector<std::string_view> parts = split(given, isRange                                     ? ':'
                                                             : given.find(';') != std::string_view::npos ? ';'
                                                                                                         : ',');
    if (isRange &&
        (parts.size() < 3 || parts.size() > 4 || (parts.size() == 4 && lowerCase(trimmed(parts[3])) != "log"))) {
        throw InputError(inQuotes(given) + " is not of the form FROM:TO:N or FROM:TO:N:log, nor a list such as 1,2,5");
    }
    const Value now = variation.address.get(scenario);
    const auto* const shown = bare == BareUnit::AsShown ? std::get_if<Quantity>(&now) : nullptr;
    const auto quantityIn = [&](std::string_view part) {
        return resolved(scenario,
                        parseQuantity(part, shown != nullptr ? shown->unit : parameter.unit, UnitSet::WithComoving));
    };
    const Quantity first = quantityIn(parts.front());
    const auto numberIn = [&](std::string_view part) {
        const Quantity quantity = quantityIn(part);
        return quantity.unit == first.unit ? quantity.number : first.withCgs(quantity.cgs()).number;
    };
    std::vector<double> numbers;
    if (isRange) {
        variation.spacing = parts.size() == 4 ? Spacing::Logarithmic : Spacing::Even;
        numbers = numbersBetween({first.number, numberIn(parts[1])}, parts[2], variation.spacing);
    } else {
        std::ranges::transform(parts, std::back_inserter(numbers), numberIn);
        const auto [least, most] = std::ranges::minmax(numbers);
        variation.spacing = least > 0 && most > 30 * least ? Spacing::Logarithmic : Spacing::Even;
    }
    for (const double number : numbers) {
        variation.values.push_back(
            {parameter.form == Form::Count && isRange ? std::round(number) : roundedToDigits(number, 12), first.unit,
             first.factor});
    }
    return variation;
}

Sweep Sweep::parse(const std::vector<std::string>& texts, const Scenario& scenario, BareUnit bare) {
    Sweep sweep;
    for (const std::string& text : texts) {
        sweep.variations.push_back(Variation::parse(text, scenario, bare));
    }
    if (texts.size() == 2 && sweep.variations.front().address == sweep.variations.back().address) {
        throw InputError("the two parameters must differ");
    }
    if (sweep.variations.size() > 2 || sweep.size() > mostRuns) {
        throw InputError("a sweep may vary two parameters, in at most " + std::to_string(mostRuns) + " runs");
    }
    for (std::size_t run = 0; run < sweep.size(); ++run) {
        validate(sweep.scenarioAt(scenario, run));
    }
    return sweep;
}

std::size_t Sweep::size() const {
    std::size_t runs = 1;
    for (const Variation& each : variations) {
        runs *= each.values.size();
    }
    return runs;
}

Quantity Sweep::valueOf(std::size_t variation, std::size_t run) const {
    const std::size_t count = variations.front().values.size();
    return variations.at(variation).values.at(variation == 0 ? run % count : run / count);
}

Scenario Sweep::scenarioAt(Scenario scenario, std::size_t run) const {
    for (std::size_t i = 0; i < variations.size(); ++i) {
        variations[i].address.set(scenario, valueOf(i, run));
    }
    return scenario;
}

std::string Sweep::nameOf(std::size_t run) const {
    std::vector<std::string> parts;
    parts.reserve(variations.size());
    for (std::size_t i = 0; i < variations.size(); ++i) {
        parts.push_back(variations[i].address.label() + " = " + prettyText(valueOf(i, run)));
    }
    return joined(parts, ", ");
}

bool canBeSwept(const Address& address, const Scenario& scenario) {
    const Form form = address.parameter->form;
    return (form == Form::Number || form == Form::Count) && address.relevance(scenario).use == Use::Applies;
}

} // namespace ionfront
