#include "core/base/limits.h"
#include "core/parameters/member_access.h"
#include "core/parameters/parameter_sections.h"
#include "core/scenario/cosmology.h"
#include "core/scenario/stars.h"

namespace ionfront {

namespace {

Relevance whereStructureGrows(const Scenario& scenario, std::size_t /*item*/) {
    return unless(hasStructure(scenario) ||
                      std::ranges::count(scenario.sources, StarFormation::Haloes, &Source::starFormation) > 0,
                  Use::Idle);
}

} // namespace

std::vector<Parameter> cosmologyParameters() {
    using member_access::member;
    return {
        {.name = "redshift",
         .access = member(&Cosmology::redshift),
         .label = "Redshift",
         .symbol = "z",
         .help =
             "The redshift at t = 0. Space then expands: the gas thins out and cools, and telescopes can look at it.",
         .limits = {0, limits::redshift},
         .typical = 10,
         .slider = {SliderScale::Linear, {0, 30}},
         .words = {{"none", "None: static space"}},
         .numberLabel = "Expanding, from"},
        {.name = "end_redshift",
         .access = member(&Cosmology::endRedshift),
         .label = "End",
         .help = "The redshift at which the run ends, in place of a duration.",
         .limits = {0, limits::redshift},
         .slider = {SliderScale::Linear, {0, 30}},
         .words = {{"none", "After the duration"}},
         .numberLabel = "At a redshift",
         .relevance = withARedshift<Use::Barred>},
        {.name = "lyman_alpha_coupling",
         .access = member(&Cosmology::lymanAlphaCoupling),
         .label = "Lyman-α coupling",
         .help =
             "How firmly starlight ties the 21 cm line's spin temperature to the gas's. Without it only collisions do.",
         .limits = {0, 1e12},
         .typical = 1,
         .words = {{"infinite", "Complete"}},
         .numberLabel = "Partial",
         .relevance = [](const Scenario& scenario,
                         std::size_t /*item*/) { return unless(scenario.expands() && !hasDawn(scenario), Use::Idle); }},
        {.name = "reionised",
         .access = member(&Cosmology::reionised),
         .label = "Clear below",
         .symbol = "z",
         .help = "For spectra: the redshift below which the gas between the domain and the telescope is clear. A run "
                 "that stands for the universe decides that itself while it lasts.",
         .limits = {0, limits::redshift},
         .slider = {SliderScale::Linear, {4, 12}},
         .relevance = withARedshift<Use::Idle>},
        {.name = "hubble",
         .access = member(&Cosmology::hubble),
         .label = "Hubble constant",
         .help = "Today's rate of expansion. The usual values are Planck's of 2018.",
         .unit = Unit::KilometrePerSecondMegaparsec,
         .limits = {10, 200},
         .slider = {SliderScale::Linear, {50, 90}},
         .relevance = withARedshift<Use::Idle>},
        {.name = "matter",
         .access = member(&Cosmology::matter),
         .label = "Matter",
         .symbol = "Ω",
         .help = "Its share of the critical density today. Space is flat, so the rest is Λ.",
         .limits = {0.01, 1},
         .slider = {SliderScale::Linear, {0.1, 1}},
         .relevance = withARedshift<Use::Idle>},
        {.name = "baryons",
         .access = member(&Cosmology::baryons),
         .label = "Baryons",
         .symbol = "Ω",
         .help = "Ordinary matter's share of the critical density today. It sets the mean density.",
         .limits = {1e-4, 1},
         .slider = {SliderScale::Linear, {0.01, 0.1}},
         .relevance = withARedshift<Use::Idle>},
        {.name = "sigma_8",
         .access = member(&Cosmology::sigma8),
         .label = "Fluctuations",
         .symbol = "σ₈",
         .help =
             "How much the density of matter differs between spheres of 8 Mpc/h today. With more, haloes form sooner.",
         .limits = {0.01, 3},
         .slider = {SliderScale::Linear, {0.6, 1}},
         .relevance = whereStructureGrows},
        {.name = "tilt",
         .access = member(&Cosmology::tilt),
         .label = "Tilt",
         .symbol = "n",
         .help = "The first fluctuations have a power that rises as the wavenumber to this power. With more, there are "
                 "more small haloes.",
         .limits = {0.5, 1.5},
         .slider = {SliderScale::Linear, {0.85, 1.1}},
         .relevance = whereStructureGrows},
    };
}

} // namespace ionfront
