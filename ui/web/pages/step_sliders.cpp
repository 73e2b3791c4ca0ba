#include "ui/web/pages/step_sliders.h"

#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"
#include "ui/common/slider_range.h"
#include "ui/web/pages/view_sliders.h"

namespace ionfront {
namespace {

constexpr std::size_t mostStepSliders = 2;

/// Says how many stops a slider of numbers gets, and over what share of the window's slider they reach beyond the
/// lesson's own values at least.
struct StopSpread {
    int count = 0;
    double margin = 0;
};

bool canHaveStops(const Address& address, const Scenario& scenario) {
    const Form form = address.parameter->form;
    return form != Form::Text && form != Form::Table && form != Form::Matrix &&
           address.relevance(scenario).use == Use::Applies;
}

std::vector<Address> addressesToTry(const Lesson::Step& step, const Setup& start) {
    std::vector<Address> addresses = step.tried;
    std::erase_if(addresses, [&start](const Address& address) { return !canHaveStops(address, start.scenario); });
    std::ranges::stable_partition(addresses, [&start](const Address& address) {
        return start.view.sliders ? start.view.sliders->contains(address.key()) : address == start.view.control;
    });
    addresses.resize(std::min(addresses.size(), mostStepSliders));
    return addresses;
}

Quantity roundValueAt(const SliderRange& range, double share, const Parameter& parameter) {
    Quantity value = range.valueAt(share);
    value.number = parameter.slider.scale == SliderScale::TowardsOne && value.number > 0.9
                       ? roundedToDigits(1 - roundedToDigits(1 - value.number, 1), 8)
                       : roundedToDigits(value.number, range.logarithmic() ? 1 : 2);
    return value;
}

/// Returns round numbers that are evenly spread over a part of the window's slider, but for those whose place one of
/// the lesson's own takes.
std::vector<Value> numbersAround(const std::vector<Quantity>& own, const Address& address, const Scenario& scenario,
                                 StopSpread spread) {
    SliderRange range;
    for (const Quantity& value : own) {
        range.fit(*address.parameter, scenario, value);
    }
    std::vector<double> taken;
    std::ranges::transform(own, std::back_inserter(taken), [&range](Quantity value) { return range.shareOf(value); });
    const auto [least, most] = std::ranges::minmax(taken);
    const double margin = std::max(spread.margin, (most - least) / 2);
    // The top of a fixed range, such as an escape fraction of 1, is worth a longer step.
    const bool nearTheTop = address.parameter->slider.scale == SliderScale::Logarithmic && most + 2 * margin > 1;
    const Interval reach{std::max(least - margin, 0.0), nearTheTop ? 1 : std::min(most + margin, 1.0)};
    std::vector<double> shares;
    shares.reserve(spread.count);
    for (int i = 0; i < spread.count; ++i) {
        shares.push_back(reach.at(i / (spread.count - 1.0)));
    }
    for (std::size_t i = 0; i < taken.size() && !shares.empty(); ++i) {
        shares.erase(std::ranges::min_element(shares, {}, [&](double share) { return std::abs(share - taken[i]); }));
    }
    std::vector<Value> numbers;
    std::ranges::transform(shares, std::back_inserter(numbers),
                           [&](double share) { return roundValueAt(range, share, *address.parameter); });
    return numbers;
}

/// Returns values that are worth trying besides the lesson's own, of which the first is the step's start.
std::vector<Value> furtherValues(const std::vector<Value>& own, const Address& address, const Scenario& scenario,
                                 StopSpread spread) {
    const Parameter& parameter = *address.parameter;
    std::vector<Value> values;
    std::vector<Quantity> numbers;
    for (const Value& value : own) {
        if (const auto* const number = std::get_if<Quantity>(&value)) {
            numbers.push_back(*number);
        }
    }
    if (parameter.form == Form::Switch) {
        values = {false, true};
    } else if (parameter.form == Form::Word) {
        for (int word = 0; word < std::ssize(parameter.words); ++word) {
            values.emplace_back(Choice{word});
        }
    } else if (const auto* const list = std::get_if<std::vector<Quantity>>(&own.front())) {
        for (const double factor : list->size() == 1 ? std::vector{0.65, 0.45, 0.25} : std::vector<double>()) {
            Quantity less = list->front();
            less.number = roundedToDigits(factor * less.number, 1);
            values.emplace_back(std::vector{less});
        }
    } else if (numbers.size() == own.size()) {
        values = numbersAround(numbers, address, scenario, spread);
    } else if (numbers.empty()) {
        values = {Quantity{parameter.typical, parameter.unit}};
    }
    return values;
}

/// Returns a key by which words come before numbers. Lists come by their length, and then from the longest wavelength
/// down.
std::pair<std::size_t, double> placeAmongStops(const Value& value, const Parameter& parameter) {
    if (const auto* const number = std::get_if<Quantity>(&value)) {
        return {1, number->in(parameter.unit)};
    }
    if (const auto* const list = std::get_if<std::vector<Quantity>>(&value)) {
        return {list->size(), list->empty() ? 0 : -list->front().cgs()};
    }
    const auto* const word = std::get_if<Choice>(&value);
    return {0, word != nullptr ? word->index : static_cast<int>(value == Value(true))};
}

std::vector<Value> stopsOf(const Address& address, const std::vector<Setup>& visited, StopSpread spread) {
    const Scenario& start = visited.front().scenario;
    std::vector<Value> values;
    const auto add = [&values](const Value& value) {
        if (std::ranges::find(values, value) == values.end()) {
            values.push_back(value);
        }
    };
    for (const Setup& setup : visited) {
        if (address.existsIn(setup.scenario) && isValidWith(start, address, address.get(setup.scenario))) {
            add(address.get(setup.scenario));
        }
    }
    for (const Value& value : furtherValues(values, address, start, spread)) {
        if (isValidWith(start, address, value)) {
            add(value);
        }
    }
    std::ranges::stable_sort(values, {},
                             [&](const Value& value) { return placeAmongStops(value, *address.parameter); });
    return values;
}

} // namespace

std::vector<PageSlider> slidersOfStep(const Lesson::Step& step, const std::vector<Setup>& visited,
                                      const std::vector<PlotChoice>& plots) {
    const Setup& start = visited.front();
    const std::vector<Address> addresses = addressesToTry(step, start);
    const bool quick = geometryOf(start.scenario).isLine();
    const StopSpread spread =
        addresses.size() > 1 ? StopSpread{quick ? 4 : 3, 0.07} : StopSpread{quick ? 7 : 5, quick ? 0.18 : 0.12};
    std::vector<PageSlider> sliders;
    for (const Address& address : addresses) {
        if (const std::vector<Value> values = stopsOf(address, visited, spread); values.size() > 1) {
            sliders.push_back(PageSlider::of(address, values, start.scenario));
        }
    }
    const std::optional<PageSlider> moved = sliderForMovedCursor(visited);
    const std::optional<PageSlider> ofView = moved || !sliders.empty() ? moved : sliderToLookAround(start, plots);
    if (ofView && sliders.size() < mostStepSliders) {
        sliders.push_back(*ofView);
    }
    return sliders;
}

} // namespace ionfront
