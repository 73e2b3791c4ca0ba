#pragma once

#include "core/parameters/parameter.h"
#include "core/scenario/geometry.h"

/// These functions return the rows of the parameter table, with a file for each part of a scenario. The conditions that
/// several parts share follow them.
namespace ionfront {

std::vector<Parameter> domainParameters();
std::vector<Parameter> gasParameters();
std::vector<Parameter> sourceParameters();
std::vector<Parameter> physicsParameters();
std::vector<Parameter> cosmologyParameters();

inline Relevance unless(bool applies, Use otherwise, std::string_view reason = "") {
    return applies ? Relevance{} : Relevance{otherwise, reason};
}

template <Use Otherwise>
Relevance withARedshift(const Scenario& scenario, std::size_t /*item*/) {
    return unless(scenario.expands(), Otherwise, "this needs cosmology.redshift");
}

inline Relevance inASlice(const Scenario& scenario, std::size_t /*item*/) {
    return unless(geometryOf(scenario).dimensions == 2, Use::Foreign, "this needs domain.geometry = \"slice\"");
}

inline Relevance inAVolume(const Scenario& scenario, std::size_t /*item*/) {
    return unless(geometryOf(scenario).hasDepth(), Use::Foreign, "this needs domain.geometry = \"volume\"");
}

inline Relevance beyondOneDimension(const Scenario& scenario, std::size_t /*item*/) {
    return unless(!geometryOf(scenario).isLine(), Use::Foreign, "this needs domain.geometry = \"slice\" or \"volume\"");
}

} // namespace ionfront
