#include "core/editing/differences.h"

#include "core/base/text.h"
#include "core/parameters/values.h"

namespace ionfront {
namespace {

bool sameValue(const Value& one, const Value& other) {
    const auto* const first = std::get_if<Quantity>(&one);
    const auto* const second = std::get_if<Quantity>(&other);
    return first != nullptr && second != nullptr ? first->cgs() == second->cgs() : one == other;
}

} // namespace

std::vector<std::string> differences(const Scenario& before, const Scenario& after) {
    std::vector<std::string> phrases;
    for (const auto& [section, name] : {std::pair{Section::Clump, "Clumps "}, {Section::Source, "Sources "}}) {
        if (itemCount(before, section) != itemCount(after, section)) {
            phrases.push_back(name + std::to_string(itemCount(before, section)) + " → " +
                              std::to_string(itemCount(after, section)));
        }
    }
    for (const Address& address : addressesIn(after)) {
        if (address.section() == Section::Top || !address.existsIn(before) ||
            address.relevance(after).use != Use::Applies || address.relevance(before).use == Use::Foreign ||
            sameValue(address.get(before), address.get(after))) {
            continue;
        }
        const std::string was = prettyValue(*address.parameter, address.get(before));
        const std::string is = prettyValue(*address.parameter, address.get(after));
        phrases.push_back(joined(was == is ? std::vector<std::string>{address.label(), "changed"}
                                           : std::vector<std::string>{address.label(), was, "→", is},
                                 " "));
    }
    return phrases;
}

bool samePhysics(Scenario one, const Scenario& other) {
    one.title = other.title;
    one.notes = other.notes;
    return one == other;
}

} // namespace ionfront
