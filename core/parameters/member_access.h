#pragma once

#include "core/parameters/parameter.h"

#include <type_traits>

/// Turns a pointer to a member of the scenario into an Access, so that the parameter table needs no macros.
namespace ionfront::member_access {

template <class Owner, class AnyScenario>
auto& ownerIn(AnyScenario& scenario, std::size_t item) {
    if constexpr (std::is_same_v<Owner, Domain>) {
        return scenario.domain;
    } else if constexpr (std::is_same_v<Owner, Gas>) {
        return scenario.gas;
    } else if constexpr (std::is_same_v<Owner, Clump>) {
        return scenario.gas.clumps.at(item);
    } else if constexpr (std::is_same_v<Owner, Source>) {
        return scenario.sources.at(item);
    } else if constexpr (std::is_same_v<Owner, Spectrum>) {
        return scenario.sources.at(item).spectrum;
    } else if constexpr (std::is_same_v<Owner, Physics>) {
        return scenario.physics;
    } else if constexpr (std::is_same_v<Owner, Solver>) {
        return scenario.solver;
    } else if constexpr (std::is_same_v<Owner, Cosmology>) {
        return scenario.cosmology;
    } else {
        return scenario;
    }
}

constexpr Section sectionOf(const Scenario* /*owner*/) {
    return Section::Top;
}
constexpr Section sectionOf(const Domain* /*owner*/) {
    return Section::Domain;
}
constexpr Section sectionOf(const Gas* /*owner*/) {
    return Section::Gas;
}
constexpr Section sectionOf(const Clump* /*owner*/) {
    return Section::Clump;
}
constexpr Section sectionOf(const Source* /*owner*/) {
    return Section::Source;
}
constexpr Section sectionOf(const Spectrum* /*owner*/) {
    return Section::Spectrum;
}
constexpr Section sectionOf(const Physics* /*owner*/) {
    return Section::Physics;
}
constexpr Section sectionOf(const Solver* /*owner*/) {
    return Section::Solver;
}
constexpr Section sectionOf(const Cosmology* /*owner*/) {
    return Section::Cosmology;
}

template <class T>
inline constexpr bool isNumber = std::is_same_v<T, int> || std::is_same_v<T, double>;

template <class T>
Value toValue(const T& member) {
    if constexpr (std::is_enum_v<T>) {
        return Choice{static_cast<int>(member)};
    } else if constexpr (isNumber<T>) {
        return Quantity{static_cast<double>(member), Unit::None};
    } else {
        return member;
    }
}

template <class Enum>
Value toValue(const std::variant<Enum, Quantity>& member) {
    return std::visit([](const auto& held) { return toValue(held); }, member);
}

inline Value toValue(const std::optional<Quantity>& member) {
    return member ? Value(*member) : Value(Choice{});
}

template <class T>
void assign(T& member, const Value& value) {
    if constexpr (std::is_enum_v<T>) {
        member = static_cast<T>(std::get<Choice>(value).index);
    } else if constexpr (isNumber<T>) {
        member = static_cast<T>(std::get<Quantity>(value).number);
    } else {
        member = std::get<T>(value);
    }
}

template <class Enum>
void assign(std::variant<Enum, Quantity>& member, const Value& value) {
    if (const auto* const choice = std::get_if<Choice>(&value)) {
        member = static_cast<Enum>(choice->index);
    } else {
        member = std::get<Quantity>(value);
    }
}

inline void assign(std::optional<Quantity>& member, const Value& value) {
    member = std::holds_alternative<Choice>(value) ? std::nullopt : std::optional(std::get<Quantity>(value));
}

template <class Owner, class T>
Access member(T Owner::* pointer) {
    return {sectionOf(static_cast<const Owner*>(nullptr)),
            [pointer](const Scenario& scenario, std::size_t item) {
                return toValue(ownerIn<Owner>(scenario, item).*pointer);
            },
            [pointer](Scenario& scenario, std::size_t item, const Value& value) {
                assign(ownerIn<Owner>(scenario, item).*pointer, value);
            }};
}

} // namespace ionfront::member_access
