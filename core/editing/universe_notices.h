#pragma once

#include "core/editing/notices.h"

namespace ionfront {

/// Returns a notice if the cells are so small that their gas has collapsed, which Zel'dovich's approximation cannot
/// follow.
std::optional<Notice> collapsedStructure(const Scenario& scenario);

/// Returns a notice if a cell weighs less than the lightest halo.
std::optional<Notice> haloesHeavierThanCells(const Scenario& scenario);

/// Returns a notice if the domain would hold only a few of the haloes that it stands for.
std::optional<Notice> tooFewHaloes(const Scenario& scenario);

/// Returns a notice if the stars are those of the universe, but the gas is far from its mean density.
std::optional<Notice> gasUnlikeTheUniverse(const Scenario& scenario);

/// Returns a notice if all the stars of a slab or a sphere lie in one place, and the mean free path keeps their light
/// from the rest of it.
std::optional<Notice> starsOutOfReach(const Scenario& scenario);

/// Returns a notice if gas with heating starts at another temperature than the gas of cosmic dawn has then.
std::optional<Notice> startsUnlikeTheDawn(const Scenario& scenario);

/// Returns a notice if X-rays ionise so much of the gas between the bubbles that the history should count it.
std::optional<Notice> xRaysIoniseMuch(const Scenario& scenario, double time);

} // namespace ionfront
