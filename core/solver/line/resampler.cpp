#include "core/solver/line/resampler.h"

#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"

#include <bit>

namespace ionfront {
namespace {

constexpr double never = std::numeric_limits<double>::infinity();

CellSteps stepsOf(const DiagonalArray& array, const Band& band, int cell) {
    return array.cell(band.mirrored ? band.grid.cells - 1 - cell : cell);
}

double gasAt(StepCuts::Position at, CellSteps values, double atStart) {
    return (1 - at.share) * (at.step == 0 ? atStart : values[at.step - 1]) + at.share * values[at.step];
}

} // namespace

Resampler::Resampler(const Scenario& scenario, const Band& like, LightTravel travel)
    : retarded_(travel == LightTravel::Retarded),
      paths_(scenario),
      band_(like),
      stepsDone_(like.grid.cells),
      queueStart_{0},
      runningAmounts_(retarded_ ? like.grid.cells : 0),
      runningEscape_(2 * like.groupLight.size()) {
    const Grid& grid = band_.grid;
    band_.mirrored = false;
    band_.firstStep = band_.steps = 0;
    band_.arrivals.emplace();
    band_.neutralBefore.assign(grid.cells, initialValue(scenario, Recorded::NeutralFraction, grid.spanOf(0)));
    const auto lagOf = [&](double distance) {
        // In expanding space the lag is longest at the end.
        const double lag = grid.duration - paths_.departure(grid.duration, distance);
        return static_cast<std::size_t>(retarded_ ? std::min<double>(lag / grid.dt() + 2, grid.steps) : 0);
    };
    for (int done = 0; retarded_ && !paths_.isSteady() && done <= grid.steps; ++done) {
        conformalTimes_.push_back(paths_.conformalTime(grid.time(done)));
    }
    const bool fromRight = litSide(scenario) == Edge::Right;
    for (int cell = 0; cell < grid.cells; ++cell) {
        const double distance = grid.centre(fromRight ? grid.cells - 1 - cell : cell);
        volume_.push_back(geometryOf(scenario).meanArea(grid.spanOf(cell)) * grid.dx());
        distance_.push_back(retarded_ ? distance : 0);
        queueStart_.push_back(queueStart_.back() + lagOf(distance));
    }
    const DiagonalArray& array = like.array(Recorded::NeutralFraction);
    slots_ = std::bit_ceil(lagOf(grid.length) + array.depth() + 1);
    for (int i = 0; i < array.parts(); ++i) {
        stretches_.push_back({.firstCell = grid.cells * i / array.parts(),
                              .endCell = grid.cells * (i + 1) / array.parts(),
                              .sums = std::vector<Sums>(slots_)});
    }
    escaping_.resize(slots_ * runningEscape_.size());
    const auto keep = [&](KeptQuantity kept) {
        for (int cell = 0; cell < grid.cells; ++cell) {
            kept.running.push_back(kept.ofGas ? initialValue(scenario, *kept.what, grid.spanOf(cell)) : 0);
        }
        kept.queues.resize(queueStart_.back());
        kept_.push_back(std::move(kept));
    };
    for (std::size_t i = 0; i < recordedCount; ++i) {
        if (const auto what = static_cast<Recorded>(i); like.has(what)) {
            keep({.what = what, .ofGas = !isLight(what)});
        }
    }
    for (std::size_t group = 0; group < like.groupLight.size(); ++group) {
        if (!like.groupLight[group].empty()) {
            keep({.group = group});
        }
    }
}

void Resampler::resample(Stretch& stretch, KeptQuantity& kept, const Band& solved, int cell) {
    const StepCuts& cuts = stretch.cuts;
    const CellSteps values =
        stepsOf(kept.what ? solved.array(*kept.what) : solved.groupLight[kept.group], solved, cell);
    DiagonalArray& out =
        kept.what ? band_.arrays.at(static_cast<std::size_t>(*kept.what)) : band_.groupLight[kept.group];
    const std::span<double> queue =
        std::span(kept.queues).subspan(queueStart_[cell], queueStart_[cell + 1] - queueStart_[cell]);
    const auto slotIn = [queue](int step) { return queue.empty() ? 0 : static_cast<std::size_t>(step) % queue.size(); };
    const auto takeSlot = [queue](std::size_t& slot) {
        return std::exchange(slot, slot + 1 == queue.size() ? 0 : slot + 1);
    };
    const int first = band_.firstStep;
    const int due = first + band_.steps;
    int step = stepsDone_[cell];
    std::size_t slot = slotIn(first);
    for (int queued = first; queued < std::min(step, due); ++queued) {
        out.at(queued - first, cell) = queue[takeSlot(slot)];
    }

    slot = slotIn(std::max(step, due));
    const bool isNeutral = kept.what == Recorded::NeutralFraction;
    const double weight = isNeutral                          ? band_.density[cell] * band_.grid.dx()
                          : kept.what == Recorded::Intensity ? volume_[cell]
                                                             : 0;
    double Sums::* const sum = isNeutral ? &Sums::neutralColumn : &Sums::light;
    const auto finish = [&](double value) {
        (step < due ? out.at(step - first, cell) : queue[takeSlot(slot)]) = value;
        if (weight != 0) {
            stretch.sums[slotOf(step)].*sum += weight * value;
        }
        ++step;
    };
    double& running = kept.running[cell];
    if (kept.ofGas) {
        for (int i = 0; i < cuts.endCount(); ++i) {
            finish(gasAt(cuts.end(i), values, running));
        }
        running = gasAt(cuts.last(), values, running);
    } else {
        cuts.sumUp(values, StepCuts::Weight::Rate, running, finish);
    }
}

void Resampler::noteArrival(Stretch& stretch, const Band& solved, int cell, std::span<const double> times,
                            double distance) const {
    const StepCuts& cuts = stretch.cuts;
    const CellSteps neutral = stepsOf(solved.array(Recorded::NeutralFraction), solved, cell);
    double before = solved.neutralBefore[cell];
    for (int step = 0; step <= cuts.last().step; before = neutral[step++]) {
        if (before >= 0.5 && neutral[step] < 0.5) {
            const double share = (before - 0.5) / (before - neutral[step]);
            const double ownTime = std::lerp(times[step], times[step + 1], share);
            const double time = distance > 0 ? paths_.arrival(ownTime, distance) : ownTime;
            if ((step < cuts.last().step || share <= cuts.last().share) && time <= band_.grid.duration) {
                stretch.arrivals.push_back({cell, time});
            }
            return;
        }
    }
}

void Resampler::resampleCells(const Band& solved, const CellAmounts& amounts, std::span<const double> times,
                              Stage stage) {
    band_.threadPool->run(static_cast<int>(stretches_.size()),
                          [&](int i) { resampleStretch(stretches_[i], solved, amounts, times, stage); });
    for (Stretch& stretch : stretches_) {
        std::ranges::copy(std::exchange(stretch.arrivals, {}), std::back_inserter(band_.arrivals.value()));
    }
}

void Resampler::resampleStretch(Stretch& stretch, const Band& solved, const CellAmounts& amounts,
                                std::span<const double> times, Stage stage) {
    StepCuts& cuts = stretch.cuts;
    for (int cell = stretch.firstCell; cell < stretch.endCell; ++cell) {
        const double distance = stage == Stage::Dark ? 0 : distance_[cell];
        if (retarded_ && stage == Stage::LitInGridSteps && paths_.isSteady()) {
            cuts.cutEvenly(times, band_.grid, distance / paths_.speed(), stepsDone_[cell]);
        } else if (retarded_ || cell == stretch.firstCell) {
            cuts.cut(times, stage == Stage::Dark ? paths_.arrival(0, distance_[cell]) : never, reportedAt(distance),
                     stepsDone_[cell]);
        }
        std::ranges::for_each(kept_, [&](KeptQuantity& kept) { resample(stretch, kept, solved, cell); });
        noteArrival(stretch, solved, cell, times, distance);
        for (std::size_t i = 0; retarded_ && i <= gasTerms.size(); ++i) {
            const auto addUp = [this, &stretch, i, step = stepsDone_[cell]](double value) mutable {
                stretch.sums[slotOf(step++)].amounts[i] += value;
            };
            if (const DiagonalArray& array = i == 0 ? amounts.absorbed : amounts.terms.at(i - 1); !array.empty()) {
                cuts.sumUp(stepsOf(array, solved, cell), StepCuts::Weight::Amount, runningAmounts_[cell].at(i), addUp);
            }
        }
        stepsDone_[cell] += cuts.endCount();
    }
}

/// Averages the escaping light over the grid's steps. In retarded time, light escapes once it has crossed the gas.
void Resampler::resampleEscape(const Band& solved, std::span<const double> times) {
    const Grid& grid = band_.grid;
    StepCuts cuts;
    cuts.cut(times, never, reportedAt(retarded_ ? grid.length : 0), edgeStepsDone_);
    std::vector<double> flux(solved.steps);
    for (std::size_t i = 0; i < runningEscape_.size(); ++i) {
        std::ranges::transform(solved.totals, flux.begin(), [i](const StepTotals& totals) {
            return (i % 2 == 0 ? totals.escapingRight : totals.escapingLeft)[i / 2];
        });
        cuts.sumUp({flux.data()}, StepCuts::Weight::Rate, runningEscape_[i],
                   [&, step = edgeStepsDone_](double mean) mutable {
                       escaping_[slotOf(step++) * runningEscape_.size() + i] = mean;
                   });
    }
    edgeStepsDone_ += cuts.endCount();
}

Resampler::Sums Resampler::takeSums(std::size_t slot) {
    Sums all;
    for (Stretch& stretch : stretches_) {
        const Sums sums = std::exchange(stretch.sums[slot], {});
        all.neutralColumn += sums.neutralColumn;
        all.light += sums.light;
        std::ranges::transform(all.amounts, sums.amounts, all.amounts.begin(), std::plus());
    }
    return all;
}

void Resampler::closeTotals(const Band& solved, std::span<const double> times) {
    band_.totals.clear();
    for (int step = 0; step < band_.steps; ++step) {
        const std::size_t slot = slotOf(band_.firstStep + step);
        const Sums sums = takeSums(slot);
        const auto ending = std::ranges::lower_bound(times, band_.timeAfter(step)) - times.begin() - 1;
        StepTotals& totals = band_.totals.emplace_back(sums.neutralColumn, sums.light, solved.totals.at(ending).budget);
        for (std::size_t i = 0; i < runningEscape_.size(); ++i) {
            const double flux = escaping_[slot * runningEscape_.size() + i];
            (i % 2 == 0 ? totals.escapingRight : totals.escapingLeft).push_back(flux);
            budget_.escaped += flux * band_.grid.dt();
        }
        if (retarded_) {
            absorbed_ += sums.amounts.front();
            budget_.emitted = totals.budget.emitted;
            for (std::size_t term = 0; term < gasTerms.size(); ++term) {
                budget_.*gasTerms.at(term) += sums.amounts.at(1 + term);
            }
            // The photons in flight follow from the light alone, so that the budget still tests the gas.
            budget_.inFlight = std::max(budget_.emitted - absorbed_ - budget_.escaped, 0.0);
            totals.budget = budget_;
        }
    }
}

void Resampler::addDark(const Band& solved, const CellAmounts& amounts, std::span<const double> times) {
    resampleCells(solved, amounts, times, Stage::Dark);
}

void Resampler::forGasAfterDark(const std::function<void(Recorded, int, double)>& set) const {
    for (const KeptQuantity& kept : kept_) {
        for (int cell = 0; kept.ofGas && cell < band_.grid.cells; ++cell) {
            set(kept.what.value(), cell, kept.running[cell]);
        }
    }
}

const Band* Resampler::add(const Band& solved, const CellAmounts& amounts, std::span<const double> times,
                           int gridStepsDone) {
    if (band_.steps > 0) {
        // The caller has read the previous band, whose end is this band's start.
        const StridedValues last = band_.neutralFraction(band_.steps - 1);
        std::ranges::generate(band_.neutralBefore, [last, cell = 0]() mutable { return last[cell++]; });
        band_.arrivals->clear();
    }
    if (band_.firstStep + band_.steps != gridStepsDone) {
        // Bands of the grid's own steps have bypassed the resampler, so it catches up with them.
        band_.neutralBefore = solved.neutralBefore;
        std::ranges::fill(stepsDone_, gridStepsDone);
        edgeStepsDone_ = gridStepsDone;
    }
    band_.firstStep = gridStepsDone;
    for (band_.steps = 0;
         gridStepsDone + band_.steps < band_.grid.steps && band_.timeAfter(band_.steps) <= times.back();) {
        ++band_.steps;
    }
    const bool gridSteps = times.front() == band_.grid.time(gridStepsDone) && band_.steps == solved.steps &&
                           times.back() == band_.timeAfter(band_.steps - 1);
    resampleCells(solved, amounts, times, gridSteps ? Stage::LitInGridSteps : Stage::Lit);
    resampleEscape(solved, times);
    closeTotals(solved, times);
    return band_.steps > 0 ? &band_ : nullptr;
}

} // namespace ionfront
