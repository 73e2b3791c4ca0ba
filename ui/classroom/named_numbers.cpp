#include "ui/classroom/named_numbers.h"

#include "core/analysis/sampling/mesh_cuts.h"
#include "core/base/input_error.h"
#include "core/base/text.h"
#include "core/scenario/density.h"
#include "core/scenario/estimates.h"
#include "ui/charts/plots/statistics_charts.h"
#include "ui/charts/plots/telescope_charts.h"
#include "ui/common/wording.h"

namespace ionfront {
namespace {

using Number = std::optional<double>;

template <auto Member>
Number estimate(const PlotInputs& inputs) {
    return Estimates::of(inputs.scenario()).*Member;
}

template <auto Member>
Number measurement(const PlotInputs& inputs) {
    return inputs.run.measurements.value().*Member;
}

template <auto Member>
Number now(const PlotInputs& inputs) {
    return inputs.run.rows.at(inputs.cursorRow())->summary.*Member;
}

template <Field Which>
Number here(const PlotInputs& inputs) {
    if (!inputs.run.has({Which})) {
        return std::nullopt;
    }
    return FieldReader(inputs.run, {Which}).at(inputs.cursorRow(), inputs.run.thinning().columnAt(inputs.place()));
}

/// Returns the largest difference in N0/Ntot from the exact solution, over the x–t plane.
Number errorOf(const SampledRun& run) {
    const std::optional<ExactSolution>& exact = run.runInfo->exact;
    if (!exact || !exact->neutralFraction(0, 0)) {
        return std::nullopt;
    }
    const FieldReader fraction(run, {Field::NeutralFraction});
    double error = 0;
    for (int row = run.lastRow(); row > 0; row -= 1 + run.lastRow() / 100) {
        for (int column = 0; column < run.thinning().columns(); column += 1 + run.thinning().columns() / 100) {
            error = std::max(error, std::abs(fraction.at(row, column) - *exact->neutralFraction(column, row)));
        }
    }
    return error;
}

Number clumpColumn(const PlotInputs& inputs) {
    const std::vector<Clump>& clumps = inputs.scenario().gas.clumps;
    return clumps.empty() ? Number() : columnOf(clumps[0]);
}

Number delay(const PlotInputs& inputs) {
    const std::vector<ClumpPassage>& clumps = inputs.run.measurements.value().clumps;
    return clumps.empty() || !clumps[0].delay ? Number() : clumps[0].delay->seconds;
}

Number steadyFraction(const PlotInputs& inputs) {
    const std::optional<SteadyState>& state = inputs.run.runInfo->steadyState;
    return state ? state->neutralFraction[inputs.run.thinning().columnAt(inputs.place())] : Number();
}

Number growthRadius(const PlotInputs& inputs) {
    const std::optional<StromgrenSphere> sphere = StromgrenSphere::of(inputs.scenario());
    return sphere ? sphere->radiusAt(inputs.time()) : Number();
}

template <auto Member>
Number ofHistory(const SampledRun& run, int row) {
    const std::optional<ReionisationState>& state = run.rows.at(row)->summary.reionisation;
    return state ? Number(std::invoke(Member, *state)) : Number();
}

template <auto Member>
Number historyNow(const PlotInputs& inputs) {
    return ofHistory<Member>(inputs.run, inputs.cursorRow());
}

template <auto Member>
Number historyAtEnd(const PlotInputs& inputs) {
    return ofHistory<Member>(inputs.run, inputs.run.lastRow());
}

template <auto Member>
Number planeNow(const PlotInputs& inputs) {
    const std::optional<MeshTotals>& totals = inputs.run.rows.at(inputs.cursorRow())->summary.meshTotals;
    return totals ? Number(*totals.*Member) : Number();
}

Number ionisedArea(const PlotInputs& inputs) {
    return needsDepth.metBy(inputs.scenario())
               ? ionisedShareOf(*inputs.run.sampledMesh, inputs.cursorRow(), inputs.sight().plane)
               : planeNow<&MeshTotals::ionisedShare>(inputs);
}

Number ionisedVolume(const PlotInputs& inputs) {
    return needsDepth.metBy(inputs.scenario()) ? planeNow<&MeshTotals::ionisedShare>(inputs) : Number();
}

/// Returns a value of the cursor's row, or nothing in a geometry that has no fronts.
template <auto Member>
Number alongOneDimension(const PlotInputs& inputs) {
    return geometryOf(inputs.scenario()).hasFronts ? now<Member>(inputs) : Number();
}

Number properFront(const PlotInputs& inputs) {
    const Number front = inputs.run.rows.at(inputs.cursorRow())->summary.firstFront();
    return front ? *front * inputs.scenario().expansion().scaleAt(inputs.time()) : Number();
}

Number proximityZone(const PlotInputs& inputs) {
    const auto found = spectrumOf(inputs.run, inputs.time());
    const auto* const spectrum = std::get_if<LymanAlphaSpectrum>(&found);
    return spectrum != nullptr ? spectrum->proximityZone() : Number();
}

Number lymanAlphaDepth(const PlotInputs& inputs) {
    const auto found = spectrumOf(inputs.run, inputs.time());
    const auto* const spectrum = std::get_if<LymanAlphaSpectrum>(&found);
    return spectrum != nullptr ? Table(spectrum->depths()).at(spectrum->velocityOf(inputs.place())) : Number();
}

template <auto Member>
Number skyNow(const PlotInputs& inputs) {
    const std::optional<MeanSky>& sky = inputs.run.rows.at(inputs.cursorRow())->summary.sky;
    return sky ? Number(*sky.*Member) : Number();
}

enum class WhichRun : std::uint8_t { Shown, Pinned };

/// Returns a number from the statistics of one of the runs, at the cursor's redshift.
template <WhichRun Which, Number (*Read)(const VolumeStatistics&)>
Number statisticNow(const PlotInputs& inputs) {
    const SampledRun* const run = Which == WhichRun::Shown ? &inputs.run : inputs.pinned ? &*inputs.pinned : nullptr;
    const VolumeStatistics* const statistics =
        run != nullptr && inputs.scenario().expands()
            ? statisticsAt(*run, inputs.scenario().expansion().redshiftAt(inputs.time()))
            : nullptr;
    return statistics != nullptr ? Read(*statistics) : Number();
}

Number largeScalePower(const VolumeStatistics& statistics) {
    const Number power = powerAt(statistics, 0.15);
    return power ? 1e6 * *power : Number();
}

Number medianBubble(const VolumeStatistics& statistics) {
    return statistics.bubbles.median;
}

Number medianPhotoRate(const VolumeStatistics& statistics) {
    return statistics.medianPhotoRate;
}

constexpr auto namedNumberTable = std::to_array<NamedNumber>({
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
     [](const PlotInputs& inputs) {
         return clumpColumn(inputs) ? *clumpColumn(inputs) / Estimates::of(inputs.scenario()).flux : Number();
     }},
    {"front_speed", Unit::CentimetrePerSecond, measurement<&FrontMeasurements::frontSpeed>},
    {"arrival", Unit::Megayear, measurement<&FrontMeasurements::arrival>},
    {"delay", Unit::Megayear, delay},
    {"time", Unit::Megayear, now<&StepSummary::time>},
    {"place", Unit::Kiloparsec, [](const PlotInputs& inputs) { return Number(inputs.place()); }},
    {"front_now", Unit::Kiloparsec,
     [](const PlotInputs& inputs) { return inputs.run.rows.at(inputs.cursorRow())->summary.firstFront(); }},
    {"growth_radius_now", Unit::Kiloparsec, growthRadius},
    {"optical_depth_now", Unit::None, alongOneDimension<&StepSummary::opticalDepth>},
    {"photons_per_ion_now", Unit::None, now<&StepSummary::photonsPerIon>},
    {"fraction_here", Unit::None, here<Field::NeutralFraction>},
    {"light_here", Unit::PerSquareCentimetreSecond, here<Field::Intensity>},
    {"temperature_here", Unit::Kelvin, here<Field::Temperature>},
    {"steady_fraction_here", Unit::None, steadyFraction},
    {"redshift_now", Unit::None,
     [](const PlotInputs& inputs) {
         return inputs.scenario().expands() ? inputs.scenario().expansion().redshiftAt(inputs.time()) : Number();
     }},
    {"neutral_by_volume_now", Unit::None, historyNow<&ReionisationState::neutralByVolume>},
    {"proper_front_now", Unit::Kiloparsec, properFront},
    {"thomson_depth", Unit::None, historyAtEnd<&ReionisationState::totalThomsonDepth>},
    {"half_ionised_redshift", Unit::None, historyAtEnd<&ReionisationState::halfIonised>},
    {"reionised_redshift", Unit::None, historyAtEnd<&ReionisationState::reionised>},
    {"proximity_zone", Unit::Kiloparsec, proximityZone},
    {"lyman_alpha_depth_here", Unit::None, lymanAlphaDepth},
    {"brightness_21cm_here", Unit::Millikelvin, here<Field::Brightness21cm>},
    {"ionised_area_now", Unit::None, ionisedArea},
    {"ionised_volume_now", Unit::None, ionisedVolume},
    {"median_light_now", Unit::PerSquareCentimetreSecond, planeNow<&MeshTotals::medianLight>},
    {"mean_21cm_now", Unit::Millikelvin, skyNow<&MeanSky::brightness>},
    {"neutral_gas_temperature_now", Unit::Kelvin, skyNow<&MeanSky::temperature>},
    {"deepest_21cm", Unit::Millikelvin,
     [](const PlotInputs& inputs) {
         const std::optional<Trough>& trough = inputs.run.rows.back()->summary.trough;
         return trough ? trough->brightness : Number();
     }},
    {"deepest_21cm_redshift", Unit::None,
     [](const PlotInputs& inputs) {
         const std::optional<Trough>& trough = inputs.run.rows.back()->summary.trough;
         return trough ? redshiftOfRadioLine(trough->megahertz) : Number();
     }},
    {"power_now", Unit::None, statisticNow<WhichRun::Shown, largeScalePower>},
    {"pinned_power_now", Unit::None, statisticNow<WhichRun::Pinned, largeScalePower>},
    {"bubble_size_now", Unit::None, statisticNow<WhichRun::Shown, medianBubble>},
    {"pinned_bubble_size_now", Unit::None, statisticNow<WhichRun::Pinned, medianBubble>},
    {"photoionisation_rate_now", Unit::PerSecond, statisticNow<WhichRun::Shown, medianPhotoRate>},
    {"pinned_photoionisation_rate_now", Unit::PerSecond, statisticNow<WhichRun::Pinned, medianPhotoRate>},
    {"error", Unit::None, [](const PlotInputs& inputs) { return errorOf(inputs.run); }},
    {"pinned_error", Unit::None,
     [](const PlotInputs& inputs) { return inputs.pinned ? errorOf(*inputs.pinned) : Number(); }},
});

} // namespace

QString NamedNumber::textFor(const PlotInputs& inputs) const {
    if (!inputs.run.measurements || inputs.run.isPreview() || !inputs.run.hasDelaysAndNotices || inputs.outOfDate) {
        return "…";
    }
    const Number value = of(inputs);
    const bool onTheTimeAxis = unit == Unit::Megayear && value && *value <= inputs.scenario().duration();
    if (unit == Unit::Kiloparsec && value && (key == "place" || key == "front_now") && inputs.scenario().expands()) {
        return qt(inputs.scenario().lengthText(*value));
    }
    return onTheTimeAxis ? qt(inputs.scenario().timeText(*value)) : numberText(value, unit);
}

std::span<const NamedNumber> namedNumbers() {
    return namedNumberTable;
}

const NamedNumber& numberNamed(std::string_view key) {
    const auto named = std::ranges::find(namedNumberTable, key, &NamedNumber::key);
    if (named == namedNumberTable.end()) {
        std::vector<std::string> keys;
        std::ranges::transform(namedNumberTable, std::back_inserter(keys),
                               [](const NamedNumber& each) { return std::string(each.key); });
        throw InputError("there is no number " + inQuotes(key) + "; the nearest is " +
                         inQuotes(nearestWord(key, keys)));
    }
    return *named;
}

QString numberText(std::optional<double> cgs, Unit unit) {
    if (!cgs || !std::isfinite(*cgs)) {
        return pretty(cgs.value_or(NAN));
    }
    const bool scales = unit == Unit::Megayear || unit == Unit::Kiloparsec;
    return qt(scales && *cgs > 0 ? prettyText(info(unit).dimension, *cgs) : prettyText(Quantity::fromCgs(*cgs, unit)));
}

} // namespace ionfront
