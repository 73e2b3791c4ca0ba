#include "ui/classroom/readings.h"

#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/scenario/estimates.h"
#include "ui/common/wording.h"

#include <numbers>

namespace ionfront {
namespace {

using Number = std::optional<double>;

template <auto Member>
Number estimate(const Scene& scene) {
    return Estimates::of(scene.scenario()).*Member;
}

template <auto Member>
Number finding(const Scene& scene) {
    return scene.run.findings.value().*Member;
}

template <auto Member>
Number now(const Scene& scene) {
    return scene.run.rows.at(scene.cursorRow())->moment.*Member;
}

template <Field Which>
Number here(const Scene& scene) {
    if (!scene.run.has({Which})) {
        return std::nullopt;
    }
    return ChannelReader(scene.run, {Which}).at(scene.cursorRow(), scene.run.thinning().columnAt(scene.place()));
}

/// The largest difference in N0/Ntot from the exact solution, over the plane.
Number errorOf(const Picture& picture) {
    const std::optional<ExactSolution>& exact = picture.basis->exact;
    if (!exact || !exact->neutralFraction(0, 0)) {
        return std::nullopt;
    }
    const ChannelReader fraction(picture, {Field::NeutralFraction});
    double error = 0;
    for (int row = picture.lastRow(); row > 0; row -= 1 + picture.lastRow() / 100) {
        for (int column = 0; column < picture.thinning().columns(); column += 1 + picture.thinning().columns() / 100) {
            error = std::max(error, std::abs(fraction.at(row, column) - *exact->neutralFraction(column, row)));
        }
    }
    return error;
}

Number clumpColumn(const Scene& scene) {
    const std::vector<Clump>& clumps = scene.scenario().gas.clumps;
    return clumps.empty() ? Number() : clumps[0].peak.cgs() * clumps[0].width.cgs() / std::numbers::inv_sqrtpi;
}

Number delay(const Scene& scene) {
    const std::vector<ClumpPassage>& clumps = scene.run.findings.value().clumps;
    return clumps.empty() || !clumps[0].delay ? Number() : clumps[0].delay->seconds;
}

Number steadyFraction(const Scene& scene) {
    const std::optional<SteadyState>& state = scene.run.basis->steadyState;
    return state ? state->neutralFraction[scene.run.thinning().columnAt(scene.place())] : Number();
}

Number growthRadius(const Scene& scene) {
    const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(scene.scenario());
    return sphere ? sphere->radiusAt(scene.time()) : Number();
}

constexpr auto all = std::to_array<Reading>({
    {"density", Unit::PerCubicCentimetre, estimate<&Estimates::density>},
    {"flux", Unit::PerSquareCentimetreSecond, estimate<&Estimates::flux>},
    {"optical_depth", Unit::None, estimate<&Estimates::opticalDepth>},
    {"photoionisation_time", Unit::Megayear, estimate<&Estimates::photoionisationTime>},
    {"recombination_time", Unit::Megayear, estimate<&Estimates::recombinationTime>},
    {"crossing_time", Unit::Megayear, estimate<&Estimates::crossingTime>},
    {"expected_speed", Unit::CentimetrePerSecond, estimate<&Estimates::frontSpeed>},
    {"stromgren_length", Unit::Kiloparsec, estimate<&Estimates::stromgrenLength>},
    {"clump_column", Unit::None, clumpColumn},
    {"expected_delay", Unit::Megayear,
     [](const Scene& scene) {
         return clumpColumn(scene) ? *clumpColumn(scene) / Estimates::of(scene.scenario()).flux : Number();
     }},
    {"front_speed", Unit::CentimetrePerSecond, finding<&Findings::frontSpeed>},
    {"arrival", Unit::Megayear, finding<&Findings::arrival>},
    {"delay", Unit::Megayear, delay},
    {"time", Unit::Megayear, now<&Moment::time>},
    {"place", Unit::Kiloparsec, [](const Scene& scene) { return Number(scene.place()); }},
    {"front_now", Unit::Kiloparsec,
     [](const Scene& scene) { return scene.run.rows.at(scene.cursorRow())->moment.firstFront(); }},
    {"growth_radius_now", Unit::Kiloparsec, growthRadius},
    {"optical_depth_now", Unit::None, now<&Moment::opticalDepth>},
    {"photons_per_ion_now", Unit::None, now<&Moment::photonsPerIon>},
    {"fraction_here", Unit::None, here<Field::NeutralFraction>},
    {"light_here", Unit::PerSquareCentimetreSecond, here<Field::Intensity>},
    {"temperature_here", Unit::Kelvin, here<Field::Temperature>},
    {"steady_fraction_here", Unit::None, steadyFraction},
    {"error", Unit::None, [](const Scene& scene) { return errorOf(scene.run); }},
    {"pinned_error", Unit::None, [](const Scene& scene) { return scene.pinned ? errorOf(*scene.pinned) : Number(); }},
});

} // namespace

QString Reading::textFor(const Scene& scene) const {
    if (!scene.run.findings || scene.run.isPreview() || !scene.run.delaysMeasured) {
        return "…";
    }
    const Number value = of(scene);
    const bool onTheTimeAxis = unit == Unit::Megayear && value && *value <= scene.scenario().duration();
    return onTheTimeAxis ? qt(scene.scenario().timeText(*value)) : readingText(value, unit);
}

std::span<const Reading> readings() {
    return all;
}

const Reading& readingNamed(std::string_view key) {
    const auto* const reading = std::ranges::find(all, key, &Reading::key);
    if (reading == all.end()) {
        std::vector<std::string> keys;
        std::ranges::transform(all, std::back_inserter(keys),
                               [](const Reading& each) { return std::string(each.key); });
        throw InputError("there is no number " + inQuotes(key) + "; the nearest is " +
                         inQuotes(nearestWord(key, keys)));
    }
    return *reading;
}

QString readingText(std::optional<double> cgs, Unit unit) {
    if (!cgs || !std::isfinite(*cgs)) {
        return pretty(cgs.value_or(NAN));
    }
    const bool scales = unit == Unit::Megayear || unit == Unit::Kiloparsec;
    return qt(scales && *cgs > 0 ? prettyText(info(unit).dimension, *cgs) : prettyText(Quantity::fromCgs(*cgs, unit)));
}

} // namespace ionfront
