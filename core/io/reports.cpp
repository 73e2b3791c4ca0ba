#include "core/io/reports.h"

#include "core/analysis/solutions/exact.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace ionfront {
namespace {

std::optional<double> inKpc(std::optional<double> length) {
    return length ? std::optional(*length / constants::kiloparsec) : std::nullopt;
}

std::optional<double> inMyr(std::optional<double> time) {
    return time ? std::optional(*time / constants::megayear) : std::nullopt;
}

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
std::vector<ResultColumn> optionalBudgetTerms(const Physics& physics, const PhotonBudget& budget) {
    std::vector<ResultColumn> terms;
    for (const auto& [on, term] :
         {std::pair{physics.heliumPhotons, ResultColumn{"helium_photon_ionisations", budget.heliumPhotons}},
          {physics.secondaryIonisation, {"secondary_ionisations", budget.secondary}},
          {physics.background.number > 0, {"background_ionisations", budget.background}}}) {
        if (on) {
            terms.push_back(term);
        }
    }
    return terms;
}

std::vector<ResultColumn> headlineNumbers(const RunReport& report) {
    if (const std::optional<MeshTotals>& plane = report.end.meshTotals) {
        return {{"final_ionised_area", plane->ionisedShare},
                {"final_ionised_mass", plane->ionisedMass},
                {"final_median_I_cm2_s", plane->medianLight},
                {"half_ionised_Myr", inMyr(plane->halfIonised)},
                {"clear_Myr", inMyr(plane->clear)}};
    }
    return {{"front_arrival_Myr", inMyr(report.measurements.arrival)},
            {"midpoint_arrival_Myr", inMyr(report.measurements.midpointArrival)},
            {"front_speed_cm_s", report.measurements.frontSpeed},
            {"final_front_kpc", inKpc(report.end.firstFront())},
            {"final_neutral_column_cm2", report.end.neutralColumn},
            {"final_optical_depth", report.end.opticalDepth},
            {"final_photons_per_ion", report.end.photonsPerIon},
            {"photon_budget_error", report.end.budget.error()}};
}

std::vector<ResultColumn> clumpNumbers(const ClumpPassage& passage) {
    const std::optional<Delay>& delay = passage.delay;
    return {{"speed_before_cm_s", passage.before},
            {"speed_inside_cm_s", passage.inside},
            {"speed_after_cm_s", passage.after},
            {"delay_Myr", delay ? inMyr(delay->seconds) : std::nullopt},
            {"delay_measured_at_kpc", delay ? inKpc(delay->measuredAt) : std::nullopt}};
}

/// Returns the reason for each headline number that is empty.
QJsonObject reasonsFor(const RunReport& report) {
    const FrontMeasurements& measured = report.measurements;
    QJsonObject reasons;
    const auto explain = [&reasons](bool known, const QString& name, std::string_view reason) {
        if (!known) {
            reasons.insert(name, QString::fromUtf8(reason));
        }
    };
    if (const std::optional<ReionisationState>& state = report.end.reionisation) {
        explain(state->halfIonised.has_value(), "half_ionised_redshift",
                "The neutral fraction by volume does not fall through 0.5.");
        explain(state->reionised.has_value(), "reionised_redshift",
                "The neutral fraction by volume does not fall through 0.01.");
    }
    if (const std::optional<MeshTotals>& plane = report.end.meshTotals) {
        explain(plane->halfIonised.has_value(), "half_ionised_Myr", "The ionised area does not rise through 0.5.");
        explain(plane->clear.has_value(), "clear_Myr", "The ionised area does not rise through 0.99.");
        return reasons;
    }
    explain(measured.arrival.has_value(), "front_arrival_Myr",
            "Some of the gas starts half ionised or more, or never gets so far.");
    explain(measured.midpointArrival.has_value(), "midpoint_arrival_Myr",
            "The middle starts half ionised or more, or never gets so far.");
    explain(measured.frontSpeed.has_value(), "front_speed_cm_s", reasonFor(measured.whyNoSpeed));
    explain(report.end.firstFront().has_value(), "final_front_kpc",
            "At the end the neutral fraction nowhere passes one half.");
    explain(report.end.photonsPerIon.has_value(), "final_photons_per_ion", "There are no ions.");
    for (std::size_t i = 0; i < measured.clumps.size(); ++i) {
        for (const auto& [name, value] : clumpNumbers(measured.clumps[i])) {
            explain(value.has_value(), QString("clump_%1_%2").arg(i + 1).arg(QString::fromUtf8(name)),
                    name.starts_with("delay")
                        ? "No single front passes the clump and gets clear of it."
                        : "No single front crosses that span, or the span lies outside the gas or has too few cells.");
        }
    }
    return reasons;
}

QJsonObject objectOf(const std::vector<ResultColumn>& numbers) {
    QJsonObject object;
    for (const auto& [name, value] : numbers) {
        object.insert(QString::fromUtf8(name), value ? QJsonValue(*value) : QJsonValue());
    }
    return object;
}

} // namespace

std::vector<ResultColumn> historyRow(const Scenario& scenario, const StepSummary& summary) {
    if (const MeshTotals plane = summary.meshTotals.value_or(MeshTotals{}); !geometryOf(scenario).hasFronts) {
        const std::vector<ResultColumn> row{{"t_Myr", inMyr(summary.time)},
                                            {"ionised_area", plane.ionisedShare},
                                            {"ionised_mass", plane.ionisedMass},
                                            {"median_I_cm2_s", plane.medianLight},
                                            {"z", scenario.expansion().redshiftAt(summary.time)}};
        return {row.begin(), row.end() - (scenario.expands() ? 0 : 1)};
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
    std::ranges::copy(optionalBudgetTerms(scenario.physics, summary.budget), std::back_inserter(row));
    if (const ReionisationState state = summary.reionisation.value_or(ReionisationState{}); scenario.expands()) {
        row.insert(row.end(), {{"neutral_fraction_by_volume", state.neutralByVolume},
                               {"neutral_fraction_by_mass", state.neutralByMass},
                               {"thomson_depth_so_far", state.thomsonDepth},
                               {"z", state.redshift}});
    }
    return row;
}

std::vector<ResultColumn> furtherResults(const Scenario& scenario, const StepSummary& end) {
    std::vector<ResultColumn> results;
    const auto addIf = [&results](bool applies, std::initializer_list<ResultColumn> more) {
        results.insert(results.end(), more.begin(), applies ? more.end() : more.begin());
    };
    const bool hasFronts = geometryOf(scenario).hasFronts;
    const ReionisationState state = end.reionisation.value_or(ReionisationState{});
    const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scenario);
    const std::initializer_list<ResultColumn> history{{"thomson_depth", state.totalThomsonDepth()},
                                                      {"half_ionised_redshift", state.halfIonised},
                                                      {"reionised_redshift", state.reionised},
                                                      {"final_neutral_fraction_by_volume", state.neutralByVolume}};
    addIf(hasFronts && scenario.expands(), history);
    addIf(scenario.expands(), {{"final_redshift", scenario.expansion().redshiftAt(scenario.duration())}});
    addIf(scenario.physics.heating, {{"final_ion_temperature_K", end.ionTemperature}});
    addIf(hasFronts && scenario.hasHelium(), {{"final_HeI_front_kpc", inKpc(end.firstFront(Species::HeliumI))},
                                              {"final_HeIII_front_kpc", inKpc(end.firstFront(Species::HeliumIII))}});
    addIf(sphere.has_value(), {{"stromgren_radius_kpc", sphere ? inKpc(sphere->radius) : std::nullopt}});
    // A slice's history comes last, because scripts rely on the order of a sweep's columns.
    addIf(!hasFronts && scenario.expands(), history);
    return results;
}

std::vector<ResultColumn> budgetResults(const Scenario& scenario, const StepSummary& end) {
    std::vector<ResultColumn> budget = budgetNumbers(end.budget);
    std::ranges::copy(optionalBudgetTerms(scenario.physics, end.budget), std::back_inserter(budget));
    return geometryOf(scenario).hasBudget ? budget : std::vector<ResultColumn>();
}

std::vector<std::pair<std::string, std::optional<double>>> resultColumns(const RunReport& report) {
    std::vector<std::pair<std::string, std::optional<double>>> columns;
    for (const auto& [name, value] : headlineNumbers(report)) {
        columns.emplace_back(name, value);
    }
    for (std::size_t i = 0; i < report.measurements.clumps.size(); ++i) {
        for (const auto& [name, value] : clumpNumbers(report.measurements.clumps[i])) {
            columns.emplace_back("clump_" + std::to_string(i + 1) + "_" + std::string(name), value);
        }
    }
    return columns;
}

std::string summaryText(const Scenario& scenario, const RunReport& report) {
    std::vector<ResultColumn> numbers = headlineNumbers(report);
    std::ranges::copy(furtherResults(scenario, report.end), std::back_inserter(numbers));
    QJsonObject summary = objectOf(numbers);
    summary.insert("solve_seconds", report.solveSeconds);
    QJsonArray clumps;
    for (const ClumpPassage& passage : report.measurements.clumps) {
        clumps.append(objectOf(clumpNumbers(passage)));
    }
    if (geometryOf(scenario).hasBudget) {
        summary.insert("photon_budget", objectOf(budgetResults(scenario, report.end)));
    }
    if (geometryOf(scenario).hasFronts) {
        summary.insert("clumps", clumps);
    }
    QJsonArray zones;
    for (const auto& [time, size] : report.proximityZones) {
        zones.append(
            objectOf({{"t_Myr", inMyr(time)}, {"size_Mpc", size ? std::optional(*inKpc(size) / 1e3) : std::nullopt}}));
    }
    if (!zones.empty()) {
        summary.insert("proximity_zones", zones);
    }
    QJsonArray notices;
    std::ranges::transform(report.notices, std::back_inserter(notices), &QString::fromStdString);
    summary.insert("notices", notices);
    if (report.end.reionisation) {
        const QString assumed =
            "The universe is neutral before the run, like this gas during it, and wholly ionised after it. ";
        summary.insert("thomson_depth_assumes", (assumed + QString::fromUtf8(planeCaveat(scenario))).trimmed());
    }
    QJsonObject reasons = reasonsFor(report);
    for (const auto& [name, value] : numbers) {
        if (const QString key = QString::fromUtf8(name); !value && !reasons.contains(key)) {
            reasons.insert(key, "There is none at the end.");
        }
    }
    summary.insert("why_empty", reasons);
    // Qt may write 2.4e19 with no exponent, which pandas and others refuse as too large an integer.
    const QString json = QJsonDocument(summary).toJson();
    QString text = json;
    for (const QRegularExpressionMatch& digits : QRegularExpression(R"( (\d{16,})([,\n]))").globalMatch(json)) {
        text.replace(digits.captured(),
                     ' ' + QString::number(digits.captured(1).toDouble(), 'e', 16) + digits.captured(2));
    }
    return text.toStdString();
}

} // namespace ionfront
