#pragma once

#include "core/parameters/address.h"

#include <map>

namespace ionfront {

/// Remembers what each edit has changed besides its own value, and puts that back as soon as a later edit of the same
/// value allows it: helium back at 0 restores the cross-section, and a slab the places of its sources.
class EditMemory {
public:
    /// Throws InputError if the value lies outside the parameter's limits.
    Scenario edited(const Scenario& scenario, const Address& address, const Value& value);

private:
    struct Change {
        Value was, became;
        std::optional<Value> undoneBy; ///< for a change that was only a courtesy: the edited value from before it
    };

    struct Edit {
        Address address;
        Scenario before, after;
    };

    std::optional<Edit> last_;
    std::map<std::pair<std::string, std::string>, Change> changes_; ///< by the edited key and the changed one
};

/// What else than the edited value differs, for the user: "Cross-section 10⁻¹⁸ cm² → Verner fits".
std::vector<std::string> sideEffects(const Scenario& before, const Scenario& after, const Address& edited);

} // namespace ionfront
