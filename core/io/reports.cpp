#include "core/io/reports.h"

#include "core/analysis/exact.h"
#include "core/physics/constants.h"
#include "core/scenario/geometry.h"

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

/// Of the processes that are on.
std::vector<ResultColumn> furtherIncome(const Physics& physics, const PhotonBudget& budget) {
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

/// Why each headline number that is empty is so.
QJsonObject reasonsFor(const RunReport& report) {
    const FrontMeasurements& measured = report.measurements;
    QJsonObject reasons;
    const auto explain = [&reasons](bool known, const QString& name, std::string_view reason) {
        if (!known) {
            reasons.insert(name, QString::fromUtf8(reason));
        }
    };
    explain(measured.arrival.has_value(), "front_arrival_Myr",
            "Some of the gas starts half ionised or more, or never gets so far.");
    explain(measured.midpointArrival.has_value(), "midpoint_arrival_Myr",
            "The middle starts half ionised or more, or never gets so far.");
    explain(measured.frontSpeed.has_value(), "front_speed_cm_s", reasonFor(measured.whyNoSpeed));
    explain(report.end.firstFront().has_value(), "final_front_kpc",
            "At the end the neutral fraction nowhere passes one half.");
    explain(report.end.photonsPerIon.has_value(), "final_photons_per_ion", "There are no ions.");
    if (const std::optional<ReionisationState>& state = report.end.reionisation) {
        explain(state->halfIonised.has_value(), "half_ionised_redshift",
                "The neutral fraction by volume does not fall through 0.5.");
        explain(state->reionised.has_value(), "reionised_redshift",
                "The neutral fraction by volume does not fall through 0.01.");
    }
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
    std::ranges::copy(furtherIncome(scenario.physics, summary.budget), std::back_inserter(row));
    if (const ReionisationState state = summary.reionisation.value_or(ReionisationState{}); scenario.expands()) {
        row.insert(row.end(), {{"neutral_fraction_by_volume", state.neutralByVolume},
                               {"neutral_fraction_by_mass", state.neutralByMass},
                               {"thomson_depth_so_far", state.thomsonDepth},
                               {"z", state.redshift}});
    }
    return row;
}

std::vector<ResultColumn> reionisationNumbers(const Scenario& scenario, const StepSummary& end) {
    if (!scenario.expands()) {
        return {};
    }
    const ReionisationState state = end.reionisation.value_or(ReionisationState{});
    return {{"thomson_depth", state.totalThomsonDepth()},
            {"half_ionised_redshift", state.halfIonised},
            {"reionised_redshift", state.reionised},
            {"final_neutral_fraction_by_volume", state.neutralByVolume},
            {"final_redshift", state.redshift}};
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
    std::vector<ResultColumn> budget = budgetNumbers(report.end.budget);
    std::ranges::copy(reionisationNumbers(scenario, report.end), std::back_inserter(numbers));
    std::ranges::copy(furtherIncome(scenario.physics, report.end.budget), std::back_inserter(budget));
    QJsonObject summary = objectOf(numbers);
    summary.insert("solve_seconds", report.solveSeconds);
    summary.insert("photon_budget", objectOf(budget));
    QJsonArray clumps;
    for (const ClumpPassage& passage : report.measurements.clumps) {
        clumps.append(objectOf(clumpNumbers(passage)));
    }
    summary.insert("clumps", clumps);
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
    summary.insert("why_empty", reasonsFor(report));
    if (const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scenario)) {
        summary.insert("stromgren_radius_kpc", *inKpc(sphere->radius));
    }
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
