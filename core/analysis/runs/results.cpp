#include "core/analysis/runs/results.h"

#include "core/analysis/solutions/exact.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/stars.h"

namespace ionfront {

namespace {

constexpr ResultColumn::Change isShare = ResultColumn::Change::Absolute;

std::vector<ResultColumn> budgetNumbers(const PhotonBudget& budget) {
    return {{"emitted", budget.emitted},
            {"source_function", budget.diffuse},
            {"collisional_ionisations", budget.collisional},
            {"net_ionisations", budget.netIonisations},
            {"recombinations", budget.recombinations},
            {"escaped", budget.escaped},
            {"in_flight", budget.inFlight}};
}

/// Returns the ionisations by helium's photons, secondary electrons and the background, for those that are on.
std::vector<ResultColumn> optionalBudgetTerms(const Scenario& scenario, const PhotonBudget& budget) {
    const Physics& physics = scenario.physics;
    std::vector<ResultColumn> terms;
    for (const auto& [on, term] :
         {std::pair{physics.heliumPhotons, ResultColumn{"helium_photon_ionisations", budget.heliumPhotons}},
          {physics.secondaryIonisation, {"secondary_ionisations", budget.secondary}},
          {hasEvenLight(scenario), {"background_ionisations", budget.background}}}) {
        if (on) {
            terms.push_back(term);
        }
    }
    return terms;
}

/// Returns the term of the unresolved absorbers, which a volume always has, and a slab or a sphere only with a mean
/// free path.
std::vector<ResultColumn> unresolvedTerm(const Scenario& scenario, const PhotonBudget& budget) {
    return scenario.physics.meanFreePath || geometryOf(scenario).hasDepth()
               ? std::vector<ResultColumn>{{"unresolved_absorptions", budget.unresolved}}
               : std::vector<ResultColumn>();
}

/// Returns the columns that a redshift adds to a history. Gas without a volume is no sample of the universe, and gains
/// only z.
std::vector<ResultColumn> reionisationColumns(const Scenario& scenario, const StepSummary& summary) {
    const ReionisationState state = summary.reionisation.value_or(ReionisationState{});
    const std::vector<ResultColumn> columns{{"neutral_fraction_by_volume", state.neutralByVolume},
                                            {"neutral_fraction_by_mass", state.neutralByMass},
                                            {"thomson_depth_so_far", state.thomsonDepth},
                                            {"z", state.redshift}};
    return {!scenario.expands()              ? columns.end()
            : geometryOf(scenario).hasVolume ? columns.begin()
                                             : columns.end() - 1,
            columns.end()};
}

/// Returns the columns that the stars of the universe add to a history.
std::vector<ResultColumn> dawnColumns(const Scenario& scenario, const StepSummary& summary) {
    if (!formsStars(scenario)) {
        return {};
    }
    const MeanSky sky = summary.sky.value_or(MeanSky{});
    return {{"star_formation_Msun_yr_cMpc3", sky.starFormation},
            {"neutral_gas_xHII", sky.ionised},
            {"neutral_gas_T_K", sky.temperature},
            {"lyman_alpha_coupling", sky.lymanAlphaCoupling},
            {"spin_T_K", sky.spinTemperature},
            {"mean_Tb21_mK", 1e3 * sky.brightness}};
}

std::vector<ResultColumn> meshHistoryRow(const Scenario& scenario, const StepSummary& summary) {
    const MeshTotals totals = summary.meshTotals.value_or(MeshTotals{});
    std::vector<ResultColumn> row{
        {"t_Myr", inMyr(summary.time)},
        {geometryOf(scenario).hasVolume ? "ionised_volume" : "ionised_area", totals.ionisedShare},
        {"ionised_mass", totals.ionisedMass},
        {"median_I_cm2_s", totals.medianLight}};
    std::ranges::copy(budgetResults(scenario, summary.budget), std::back_inserter(row));
    std::ranges::copy(reionisationColumns(scenario, summary), std::back_inserter(row));
    std::ranges::copy(dawnColumns(scenario, summary), std::back_inserter(row));
    return row;
}

} // namespace

std::vector<ResultColumn> historyRow(const Scenario& scenario, const StepSummary& summary) {
    if (!geometryOf(scenario).hasFronts) {
        return meshHistoryRow(scenario, summary);
    }
    const std::vector<Front>& fronts = summary.frontsOf(Species::Hydrogen);
    const bool none = fronts.empty();
    std::vector<ResultColumn> row{
        {"t_Myr", inMyr(summary.time)},
        {"front_kpc", inKpc(summary.firstFront())},
        {"neutral_column_cm2", summary.neutralColumn},
        {"front_count", fronts.size()},
        {"last_front_kpc", none ? std::nullopt : inKpc(fronts.back().x)},
        {"front_speed_cm_s", none ? std::nullopt : fronts.front().speed},
        {"expected_speed_cm_s", none ? std::nullopt : std::optional(summary.expectedSpeeds.front())},
        {"fastest_change_kpc", inKpc(summary.fastestChange)},
        {"fastest_change_speed_cm_s", summary.fastestChangeSpeed},
        {"optical_depth", summary.opticalDepth},
        {"theta", summary.theta},
        {"photons_per_ion", summary.photonsPerIon}};
    for (const GeometryInfo::Exit& exit : geometryOf(scenario).exits) {
        row.push_back({exit.column, summary.emergentAt(exit.edge)});
    }
    std::ranges::copy(budgetNumbers(summary.budget), std::back_inserter(row));
    if (scenario.hasHelium()) {
        row.insert(row.end(), {{"HeI_front_kpc", inKpc(summary.firstFront(Species::HeliumI))},
                               {"HeIII_front_kpc", inKpc(summary.firstFront(Species::HeliumIII))}});
    }
    std::ranges::copy(optionalBudgetTerms(scenario, summary.budget), std::back_inserter(row));
    std::ranges::copy(reionisationColumns(scenario, summary), std::back_inserter(row));
    std::ranges::copy(unresolvedTerm(scenario, summary.budget), std::back_inserter(row));
    std::ranges::copy(dawnColumns(scenario, summary), std::back_inserter(row));
    return row;
}

std::vector<ResultColumn> headlineNumbers(const Scenario& scenario, const RunReport& report) {
    const ResultColumn budgetError{"photon_budget_error", report.end.budget.error()};
    if (const GeometryInfo& geometry = geometryOf(scenario); !geometry.hasFronts) {
        const MeshTotals end = report.end.meshTotals.value_or(MeshTotals{});
        std::vector<ResultColumn> numbers{
            geometry.hasVolume
                ? ResultColumn{"final_ionised_volume", end.ionisedShare, "Final ionised share of the volume", isShare}
                : ResultColumn{"final_ionised_area", end.ionisedShare, "Final ionised share of the plane", isShare},
            {"final_ionised_mass", end.ionisedMass, "Final ionised share of its gas", isShare},
            {"final_median_I_cm2_s", end.finalMedianLight, "Final median light"},
            {"half_ionised_Myr", inMyr(end.halfIonised), "Time at which half is ionised"},
            {"clear_Myr", inMyr(end.clear), "Time at which 99 % is ionised"}};
        if (geometry.hasBudget) {
            numbers.push_back(budgetError);
        }
        return numbers;
    }
    return {{"front_arrival_Myr", inMyr(report.measurements.arrival), "Arrival through all the gas"},
            {"midpoint_arrival_Myr", inMyr(report.measurements.midpointArrival), "Arrival at the middle"},
            {"front_speed_cm_s", report.measurements.frontSpeed, "Speed of the front"},
            {"final_front_kpc", inKpc(report.end.firstFront()), "Final position of the front"},
            {"final_neutral_column_cm2", report.end.neutralColumn, "Final neutral column"},
            {"final_optical_depth", report.end.opticalDepth, "Final optical depth"},
            {"final_photons_per_ion", report.end.photonsPerIon, "Final photons per ion"},
            budgetError};
}

std::vector<ResultColumn> clumpNumbers(const ClumpPassage& passage) {
    const std::optional<Delay>& delay = passage.delay;
    return {{"speed_before_cm_s", passage.before, "Speed before"},
            {"speed_inside_cm_s", passage.inside, "Speed inside"},
            {"speed_after_cm_s", passage.after, "Speed after"},
            {"delay_Myr", delay ? inMyr(delay->seconds) : std::nullopt, "Delay by"},
            {"delay_measured_at_kpc", delay ? inKpc(delay->measuredAt) : std::nullopt, "Place of the delay by"}};
}

std::vector<std::pair<std::string, std::optional<double>>> resultColumns(const Scenario& scenario,
                                                                         const RunReport& report) {
    std::vector<std::pair<std::string, std::optional<double>>> columns;
    for (const auto& [name, value, title, change] : headlineNumbers(scenario, report)) {
        columns.emplace_back(name, value);
    }
    for (std::size_t i = 0; i < report.measurements.clumps.size(); ++i) {
        for (const auto& [name, value, title, change] : clumpNumbers(report.measurements.clumps[i])) {
            columns.emplace_back("clump_" + std::to_string(i + 1) + "_" + std::string(name), value);
        }
    }
    return columns;
}

std::vector<ResultColumn> furtherResults(const Scenario& scenario, const RunReport& report) {
    const StepSummary& end = report.end;
    std::vector<ResultColumn> results;
    const auto addIf = [&results](bool applies, std::initializer_list<ResultColumn> more) {
        results.insert(results.end(), more.begin(), applies ? more.end() : more.begin());
    };
    const bool hasFronts = geometryOf(scenario).hasFronts;
    const ReionisationState state = end.reionisation.value_or(ReionisationState{});
    const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scenario);
    const std::initializer_list<ResultColumn> history{
        {"thomson_depth", state.totalThomsonDepth(), "Thomson depth"},
        {"half_ionised_redshift", state.halfIonised, "Redshift at which half is ionised"},
        {"reionised_redshift", state.reionised, "Redshift at which 99 % is ionised"},
        {"final_neutral_fraction_by_volume", state.neutralByVolume, "Final neutral fraction by volume", isShare}};
    addIf(hasFronts && scenario.expands(), history);
    addIf(scenario.expands(), {{"final_redshift", scenario.expansion().redshiftAt(scenario.duration())}});
    addIf(scenario.physics.heating, {{"final_ion_temperature_K", end.ionTemperature, "Final temperature of the ions"}});
    addIf(hasFronts && scenario.hasHelium(),
          {{"final_HeI_front_kpc", inKpc(end.firstFront(Species::HeliumI)), "Final position of the He I front"},
           {"final_HeIII_front_kpc", inKpc(end.firstFront(Species::HeliumIII)), "Final position of the He III front"}});
    addIf(sphere.has_value(), {{"stromgren_radius_kpc", sphere ? inKpc(sphere->radius) : std::nullopt}});
    // A slice's history comes last, because scripts rely on the order of a sweep's columns.
    addIf(!hasFronts && scenario.expands(), history);
    addIf(hasDawn(scenario),
          {{"deepest_Tb21_mK", end.trough ? std::optional(1e3 * end.trough->brightness) : std::nullopt,
            "Depth of the 21 cm trough"},
           {"deepest_Tb21_MHz", end.trough ? std::optional(end.trough->megahertz) : std::nullopt,
            "Frequency of the 21 cm trough"}});
    return results;
}

std::vector<ResultColumn> budgetResults(const Scenario& scenario, const PhotonBudget& budget) {
    std::vector<ResultColumn> terms = budgetNumbers(budget);
    std::ranges::copy(optionalBudgetTerms(scenario, budget), std::back_inserter(terms));
    std::ranges::copy(unresolvedTerm(scenario, budget), std::back_inserter(terms));
    return geometryOf(scenario).hasBudget ? terms : std::vector<ResultColumn>();
}

std::vector<ResultColumn> cosmicResults(const Scenario& scenario, const RunReport& report) {
    if (!scenario.expands()) {
        return {};
    }
    const auto times = [](std::optional<double> length, double factor) {
        return length ? inKpc(*length * factor) : std::nullopt;
    };
    const double comoving = (1 + scenario.cosmology.redshift->number) / 1e3;
    const double proper = scenario.expansion().scaleAt(scenario.duration());
    std::vector<ResultColumn> results;
    const auto addFront = [&](Species species, std::string_view comovingName, std::string_view properName) {
        results.push_back({comovingName, times(report.end.firstFront(species), comoving)});
        results.push_back({properName, times(report.end.firstFront(species), proper)});
    };
    if (geometryOf(scenario).hasFronts) {
        addFront(Species::Hydrogen, "final_front_cMpc", "final_front_proper_kpc");
    }
    if (geometryOf(scenario).hasFronts && scenario.hasHelium()) {
        addFront(Species::HeliumI, "final_HeI_front_cMpc", "final_HeI_front_proper_kpc");
        addFront(Species::HeliumIII, "final_HeIII_front_cMpc", "final_HeIII_front_proper_kpc");
    }
    results.push_back({"final_proximity_zone_Mpc", times(report.finalProximityZone, 1e-3), "Final proximity zone"});
    return results;
}

} // namespace ionfront
