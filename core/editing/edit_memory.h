#pragma once

#include "core/parameters/address.h"

#include <map>

namespace ionfront {

/// Remembers what each edit has changed besides its own value, and restores that as soon as a later edit of the same
/// value allows it. For example, setting helium back to 0 restores the cross-section, and going back to a slab restores
/// the places of its sources.
class EditMemory {
public:
    /// Returns the scenario with one value edited. Throws InputError if the value lies outside the parameter's limits.
    Scenario edited(const Scenario& scenario, const Address& address, const Value& value);

private:
    struct Change {
        Value was, became;
        /// If the scenario would have been valid without the change, this holds the edited parameter's earlier value.
        /// Only a return to that value undoes the change.
        std::optional<Value> undoneBy;
    };

    struct Edit {
        Address address;
        Scenario before, after;
    };

    std::optional<Edit> last_;
    /// The side effects of past edits, by the edited key and the changed key.
    std::map<std::pair<std::string, std::string>, Change> changes_;
};

/// Describes for the user what an edit has changed besides its own value, as in "Cross-section 10⁻¹⁸ cm² → Verner
/// fits".
std::vector<std::string> sideEffects(const Scenario& before, const Scenario& after, const Address& edited);

} // namespace ionfront
