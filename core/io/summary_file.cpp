#include "core/io/summary_file.h"

#include "core/analysis/observables/lyman_alpha.h"
#include "core/scenario/geometry.h"
#include "core/scenario/mesh_gas.h"
#include "core/scenario/stars.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace ionfront {
namespace {

/// Returns the reason for each headline number that is empty.
QJsonObject reasonsFor(const Scenario& scenario, const RunReport& report) {
    const FrontMeasurements& measured = report.measurements;
    QJsonObject reasons;
    const auto explain = [&reasons](bool known, const QString& name, std::string_view reason) {
        if (!known) {
            reasons.insert(name, QString::fromUtf8(reason));
        }
    };
    if (const std::optional<ReionisationState>& state = report.end.reionisation) {
        explain(report.finalProximityZone.has_value(), "final_proximity_zone_Mpc",
                "The zone does not end within the domain, or light is not kept within its cone.");
        explain(state->halfIonised.has_value(), "half_ionised_redshift",
                "The neutral fraction by volume does not fall through 0.5.");
        explain(state->reionised.has_value(), "reionised_redshift",
                "The neutral fraction by volume does not fall through 0.01.");
    }
    for (const char* const name : {"deepest_Tb21_mK", "deepest_Tb21_MHz"}) {
        explain(report.end.trough || !hasDawn(scenario), name,
                "The signal has no trough within the run, or there are too few steps to find it.");
    }
    if (const std::optional<MeshTotals>& plane = report.end.meshTotals) {
        const std::string never =
            "The ionised " + std::string(geometryOf(scenario).words.measure) + " does not rise through ";
        explain(plane->halfIonised.has_value(), "half_ionised_Myr", never + "0.5.");
        explain(plane->clear.has_value(), "clear_Myr", never + "0.99.");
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
        for (const auto& [name, value, title, change] : clumpNumbers(measured.clumps[i])) {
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
    for (const auto& [name, value, title, change] : numbers) {
        object.insert(QString::fromUtf8(name), value ? QJsonValue(*value) : QJsonValue());
    }
    return object;
}

} // namespace

std::string summaryText(const Scenario& scenario, const RunReport& report) {
    std::vector<ResultColumn> numbers = headlineNumbers(scenario, report);
    std::ranges::copy(cosmicResults(scenario, report), std::back_inserter(numbers));
    std::ranges::copy(furtherResults(scenario, report), std::back_inserter(numbers));
    QJsonObject summary = objectOf(numbers);
    summary.insert("solve_seconds", report.solveSeconds);
    QJsonArray clumps;
    for (const ClumpPassage& passage : report.measurements.clumps) {
        clumps.append(objectOf(clumpNumbers(passage)));
    }
    if (geometryOf(scenario).hasBudget) {
        summary.insert("photon_budget", objectOf(budgetResults(scenario, report.end.budget)));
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
        summary.insert("spectra_assume",
                       QString::fromStdString(gasAssumedBeyond(scenario, report.proximityZones.front().time)));
    }
    QJsonArray notices;
    std::ranges::transform(report.notices, std::back_inserter(notices), &QString::fromStdString);
    summary.insert("notices", notices);
    if (report.end.reionisation) {
        const QString assumed =
            "The universe is neutral before the run, like this gas during it, and wholly ionised after it. ";
        summary.insert("thomson_depth_assumes", (assumed + QString::fromUtf8(planeCaveat(scenario))).trimmed());
    }
    QJsonObject reasons = reasonsFor(scenario, report);
    for (const auto& [name, value, title, change] : numbers) {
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
