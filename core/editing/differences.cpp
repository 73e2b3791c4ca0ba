#include "core/editing/differences.h"

#include "core/base/text.h"
#include "core/parameters/values.h"

namespace ionfront {
namespace {

bool sameValue(const Value& one, const Value& other) {
    const auto* const first = std::get_if<Quantity>(&one);
    const auto* const second = std::get_if<Quantity>(&other);
    return one == other || (first != nullptr && second != nullptr && first->cgs() == second->cgs());
}

std::string shortLabelOf(const Address& address, const Scenario& scenario) {
    const bool alone = itemCount(scenario, address.section()) == 1;
    return !alone ? withinASentence(address.label())
                  : (address.section() == Section::Clump ? "clump " : "") + withinASentence(address.parameter->label);
}

enum class Weight : std::uint8_t { Kind, Physical, Numerical };

Weight weightOf(const Address& address) {
    const std::string key = address.key();
    return key == "domain.geometry" || key == "cosmology.redshift"                                  ? Weight::Kind
           : key == "domain.cells" || key == "domain.steps" || address.section() == Section::Solver ? Weight::Numerical
                                                                                                    : Weight::Physical;
}

/// Describes how one value differs. It shows all digits if the usual few would look the same.
Difference differenceAt(const Address& address, const Scenario& before, const Scenario& after) {
    const Value was = address.get(before);
    const Value is = address.get(after);
    Difference found{address.label(), shortLabelOf(address, after), prettyValue(*address.parameter, was),
                     prettyValue(*address.parameter, is)};
    if (found.before == found.after && std::holds_alternative<Quantity>(is)) {
        found.before = prettyText(std::get<Quantity>(was), 15);
        found.after = prettyText(std::get<Quantity>(is), 15);
    }
    return found;
}

} // namespace

std::string Difference::text() const {
    return label + (before == after ? " changed" : " " + before + " → " + after);
}

std::vector<Difference> differences(const Scenario& before, const Scenario& after) {
    std::vector<Difference> found;
    for (const auto& [section, name] : {std::pair{Section::Clump, "Clumps"}, {Section::Source, "Sources"}}) {
        if (itemCount(before, section) != itemCount(after, section)) {
            found.push_back({name, lowerCase(name), std::to_string(itemCount(before, section)),
                             std::to_string(itemCount(after, section))});
        }
    }
    std::vector<Address> changed;
    for (const Address& address : addressesIn(after)) {
        if (address.section() != Section::Top && address.existsIn(before) &&
            address.relevance(after).use == Use::Applies && address.relevance(before).use != Use::Foreign &&
            !sameValue(address.get(before), address.get(after))) {
            changed.push_back(address);
        }
    }
    std::ranges::stable_sort(changed, {}, weightOf);
    for (const Address& address : changed) {
        found.push_back(differenceAt(address, before, after));
    }
    return found;
}

std::string otherStartCaveat(const Scenario& pinned, const Scenario& shown) {
    const std::optional<Quantity> start = pinned.cosmology.redshift;
    return start && shown.expands() && start != shown.cosmology.redshift
               ? "The pinned run's times and proper lengths count from z = " + prettyText(*start) +
                     ", so axes of z and cMpc do not hold for it."
               : "";
}

bool samePhysics(Scenario one, const Scenario& other) {
    one.title = other.title;
    one.notes = other.notes;
    return one == other;
}

} // namespace ionfront
