#include "core/analysis/sampling/sampled_run.h"

#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"

#include <limits>

namespace ionfront {

bool SampledRun::has(FieldChoice channel) const {
    const std::vector<int>& watched = runInfo->watchedGroups;
    return info(channel.field).needs.metBy(scenario()) &&
           (!channel.group || std::ranges::find(watched, *channel.group) != watched.end());
}

bool SampledRun::keeps(const std::vector<int>& groups) const {
    const auto count = std::ssize(runInfo->groups.wavelengths);
    return std::ranges::all_of(groups, [&](int group) {
        return !geometryOf(scenario()).hasGroupLight || count == 1 || (count > 0 && group >= count) ||
               has({Field::Intensity, group});
    });
}

FieldReader::FieldReader(const SampledRun& run, FieldChoice channel)
    : run_(run),
      channel_(channel),
      field_(info(channel.field)),
      recombination_(run.scenario()),
      background_(run.scenario().physics.background.cgs()),
      fixedTemperature_(run.scenario().gas.temperature.cgs()) {
    if (const std::vector<double>& wavelengths = run.runInfo->groups.wavelengths; wavelengths.size() == 1) {
        onlyCrossSection_ = crossSectionOf(run.scenario(), Absorber::HI, wavelengths.front());
    }
}

const Samples* FieldReader::stored(const Row& row) const {
    if (channel_.group) {
        return &row.groupLight[*channel_.group];
    }
    return field_.stored != nullptr ? &(row.*field_.stored) : nullptr;
}

float FieldReader::at(int row, int column) const {
    const Row& kept = *run_.rows[row];
    if (const Samples* const samples = stored(kept)) {
        return (*samples)[column];
    }
    const double charge = kept.heliumII.empty() ? 0 : kept.heliumII[column] + 2 * kept.heliumIII[column];
    const LocalState state{.recombination = recombination_,
                           .density = std::max<double>(run_.density(row, column), kept.neutral[column]),
                           .neutral = kept.neutral[column],
                           .rateOfChange = kept.rateOfChange[column],
                           .photoRate = background_ + (kept.photoRate.empty() ? onlyCrossSection_ * kept.light[column]
                                                                              : kept.photoRate[column]),
                           .temperature = kept.temperature.empty() ? fixedTemperature_ : kept.temperature[column],
                           .heliumElectrons = run_.scenario().gas.helium * charge,
                           .epoch = &kept.epoch};
    const double value = (state.*field_.derived)();
    return value < 1e38 ? static_cast<float>(value) : std::numeric_limits<float>::infinity();
}

const Samples& FieldReader::row(int row) {
    if (const Samples* const samples = stored(*run_.rows[row])) {
        return *samples;
    }
    const Samples& neutral = run_.rows[row]->neutral;
    derived_.resize(neutral.size());
    if (field_.field == Field::NeutralFraction) { // Many maps show this, and it needs little of a LocalState.
        const Samples& density = run_.runInfo->density;
        const double dilution = run_.rows[row]->epoch.dilution;
        for (std::size_t column = 0; column < neutral.size(); ++column) {
            const double all = std::max<double>(density[column] * dilution, neutral[column]);
            derived_[column] = static_cast<float>(all > 0 ? neutral[column] / all : 0);
        }
        return derived_;
    }
    std::ranges::generate(derived_, [&, column = 0]() mutable { return at(row, column++); });
    return derived_;
}

float FieldReader::between(Point place) const {
    const Thinning& thinning = run_.thinning();
    const int later = thinning.rowHolding(place.y);
    if (!run_.hasRow(later) || place.x > thinning.grid().length || place.y > thinning.grid().duration * (1 + 1e-9)) {
        return std::numeric_limits<float>::quiet_NaN();
    }
    const double along = std::clamp(place.x / thinning.spanOf(0).size() - 0.5, 0.0, thinning.columns() - 1.0);
    const auto left = static_cast<int>(along);
    const auto inRow = [&](int row) {
        return std::lerp(at(row, left), at(row, std::min(left + 1, thinning.columns() - 1)), along - left);
    };
    const Interval span{thinning.timeOf(later - 1), thinning.timeOf(later)};
    return static_cast<float>(std::lerp(inRow(later - 1), inRow(later), (place.y - span.from) / span.size()));
}

} // namespace ionfront
