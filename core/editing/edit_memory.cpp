#include "core/editing/edit_memory.h"

#include "core/editing/edits.h"
#include "core/parameters/validation.h"
#include "core/parameters/values.h"

#include <utility>

namespace ionfront {

Scenario EditMemory::edited(const Scenario& scenario, const Address& address, const Value& value) {
    if (last_ && last_->address == address && last_->after == scenario && address.get(last_->before) == value) {
        return std::exchange(last_, std::nullopt)->before;
    }
    Scenario next = withValue(scenario, address, value);
    if (next == scenario) {
        return next;
    }
    // Nothing is restored when the redshift is switched on or off. That rescales the scenario, so older values would
    // not suit those that were edited since.
    for (const Address& other : next.expands() == scenario.expands() ? addressesIn(scenario) : std::vector<Address>()) {
        const std::pair key{address.key(), other.key()};
        const Value now = other.get(scenario);
        const auto known = changes_.find(key);
        const bool stillChanged = known != changes_.end() && known->second.became == now;
        if (stillChanged && known->second.undoneBy.value_or(value) == value &&
            isValidWith(next, other, known->second.was)) {
            other.set(next, known->second.was);
            changes_.erase(known);
        } else if (stillChanged) {
            known->second.became = other.get(next);
        } else if (other != address && other.get(next) != now) {
            const bool wasOptional = isValidWith(next, other, now);
            changes_.insert_or_assign(
                key, Change{now, other.get(next), wasOptional ? std::optional(address.get(scenario)) : std::nullopt});
        }
    }
    last_ = {address, scenario, next};
    return next;
}

std::vector<std::string> sideEffects(const Scenario& before, const Scenario& after, const Address& edited) {
    std::vector<std::string> effects;
    for (const Address& address : addressesIn(after)) {
        const Use use = address.relevance(after).use;
        if (address == edited || !address.existsIn(before) || use == Use::Foreign ||
            (use != Use::Applies && address.relevance(before).use != Use::Applies) ||
            address.get(before) == address.get(after)) {
            continue;
        }
        const auto textIn = [&address](const Scenario& scenario) {
            const std::string text = prettyValue(*address.parameter, address.get(scenario));
            return text.empty() ? "none" : text;
        };
        effects.push_back(address.label() + (use != Use::Applies ? " (" + textIn(before) + ") is set aside"
                                             : address.relevance(before).use != Use::Applies
                                                 ? " is " + textIn(after)
                                                 : " " + textIn(before) + " → " + textIn(after)));
    }
    return effects;
}

} // namespace ionfront
