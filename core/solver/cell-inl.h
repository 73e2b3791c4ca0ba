// Included once for each of Highway's targets.
#if defined(IONFRONT_CELL_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_CELL_INL_H
#undef IONFRONT_CELL_INL_H
#else
#define IONFRONT_CELL_INL_H
#endif

#include "core/solver/helium-inl.h"
#include "core/solver/helium_photons-inl.h"
#include "core/solver/light-inl.h"
#include "core/solver/root-inl.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

enum class Elements : std::uint8_t { Hydrogen, WithHelium };
enum class Thermal : std::uint8_t { Fixed, Heated };

/// The cell equation: (5) and (6) of docs/model.md for hydrogen, and (9) for the temperature.
/// Its unknowns are the step's means of the H I, He I and He II fractions and of T. Given them,
/// the light and the rates follow, and from those the means again: `image`.
template <class Scheme, Lighting Kind, Elements Mix, Thermal Heat>
class Cell {
public:
    static constexpr bool helium = Mix == Elements::WithHelium;
    static constexpr bool heated = Heat == Thermal::Heated;
    static constexpr int absorberCount = helium ? 3 : 1;
    static constexpr int unknowns = absorberCount + (heated ? 1 : 0);
    using Number = Dual<unknowns>;
    using Unknowns = std::array<Vec, unknowns>;

    std::array<Number, unknowns> image;

    /// How many vectors of cells take their turns side by side. A small equation is one long chain of dependent
    /// operations, and the processor idles unless it has several chains to work on.
    static constexpr int abreast = unknowns == 1 ? 4 : 1;

    /// Loads the cells as their step starts, and returns a first guess.
    HWY_INLINE Unknowns begin(const Pass& pass, CellVector place) {
        pass_ = &pass;
        place_ = place;
        density_ = column_ = at(pass.gas.density);
        if constexpr (!plain) {
            column_ = column_ * inLane(pass.coefficients.expansion.spreading);
        }
        start_[0] = at(pass.gas.neutral);
        if constexpr (helium) {
            start_[1] = at(pass.gas.heliumI);
            start_[2] = at(pass.gas.heliumII);
        }
        if constexpr (heated) {
            start_[absorberCount] = at(pass.gas.temperature);
        }
        Unknowns guess;
        for (int i = 0; i < unknowns; ++i) {
            guess[i] = hn::Max(start_[i] + at(pass.gas.nextDrift[i]), start_[i] * all(0.5));
            guess[i] = hn::Min(hn::Max(guess[i], Root<Cell>::lowest(i)), Root<Cell>::highest(i));
        }
        return guess;
    }

    /// Takes the cells to the end of their step, and records the result.
    HWY_INLINE void finish(const Root<Cell>& root) {
        GasState& gas = pass_->gas;
        for (int i = 0; i < unknowns; ++i) {
            const Vec drift = root.unknowns[i] + root.change[i] - start_[i];
            store(drift + drift - at(gas.drift[i]), &gas.nextDrift[i][place_.cell()]);
            store(drift, &gas.drift[i][place_.cell()]);
        }
        const Vec light = light_.transmit(*pass_, place_, columnsOf(root.unknowns), columnsOf(root.change));
        record(arrayOf(*pass_, Recorded::Intensity), place_, light);
        addTo(&pass_->sums.light[place_.lane], light * at(gas.volume));
        if (!hn::AllTrue(Tag(), root.found)) {
            addTo(&pass_->sums.unsolved[place_.lane], hn::IfThenZeroElse(root.found, at(gas.volume)));
        }
        keepGas(root.change);
    }

    /// The cell is evaluated in two stages: the light for these means, and then the gas.
    HWY_INLINE void illuminate(const Unknowns& means) { absorbed_ = light_.absorb(*pass_, place_, columnsOf(means)); }

    HWY_INLINE void react(const Unknowns& means) {
        if constexpr (unknowns == 1) {
            reactInline(means);
        } else {
            reactOnce(means);
        }
    }

private:
    using Light = CellLight<Scheme, Kind, absorberCount>;
    using ByAbsorber = std::array<Number, absorberCount>;
    static constexpr bool plain = Kind == Lighting::Plain;

    /// For each absorber, over the step: its ionisations, the recombinations of the ion above it, and its heat in erg.
    struct Rates {
        ByAbsorber up, down, heat;
    };

    /// One copy of the large equations is enough.
    HWY_NOINLINE void reactOnce(const Unknowns& means) { reactInline(means); }

    HWY_INLINE void reactInline(const Unknowns& means) {
        std::array<Number, unknowns> u;
        for (int i = 0; i < unknowns; ++i) {
            u[i] = Number::constant(means[i]);
            u[i].slope[i] = all(1);
        }
        std::array<Number, absorberCount> ions{all(1) - u[0]}; // the stage above each absorber
        Number electrons = ions[0];
        if constexpr (helium) {
            ions[1] = u[2];
            ions[2] = clamped(all(1) - u[1] - u[2], 0, 1);
            electrons = electrons + (ions[1] + ions[2] * all(2)) * abundance(1);
        }
        const Vec exposure = plain ? density_ * dt() : density_ * dt() * inLane(pass_->coefficients.expansion.dilution);
        const Number encounters = electrons * exposure;
        // Without a trace of electrons to start from, hot neutral gas has two solutions: to ionise, or to stay as it
        // is.
        const Number impacts = (encounters + exposure * all(1e-9)) * all(pass_->coefficients.collisions);

        Rates rates;
        auto& [up, down, heating] = rates;
        ByAbsorber collisions;
        for (int s = 0; s < absorberCount; ++s) {
            collisions[s] = timesRate(impacts, s, &AbsorberRates::collisions, u.back());
            up[s] = perStep(absorbed_.photons[s]) + collisions[s];
            down[s] = timesRate(encounters, s, &AbsorberRates::recombination, u.back());
            if constexpr (heated) {
                heating[s] = perStep(absorbed_.heat[s]);
            }
        }
        if constexpr (!plain) {
            if (pass_->coefficients.hasFurtherIonisations()) {
                addFurtherIonisations(rates, u, ions, encounters);
            }
        }
        const Weights<unknowns> weights = Scheme::weights(up[0] + down[0]);
        image[0] = weights.mean * start_[0] + weights.rest * down[0];
        end_[0] = weights.end * start_[0] + weights.mean * down[0];
        recombinations_ = down[0] * ions[0];
        if (helium && pass_->coefficients.heliumPhotons) {
            recombinations_ = recombinations_ + spared_;
        }
        collisional_ = collisions[0] * u[0];
        if constexpr (helium) {
            const HeliumStep<unknowns> step =
                stepHelium<Scheme>({start_[1], start_[2], at(pass_->gas.heliumIII)}, up[1], down[1], up[2], down[2]);
            for (int s = 1; s < 3; ++s) {
                image[s] = step.mean[s - 1];
                end_[s] = step.end[s - 1];
                recombinations_ = recombinations_ + down[s] * step.mean[s] * abundance(s);
                collisional_ = collisional_ + collisions[s] * u[s] * abundance(s);
            }
            heliumIII_ = step.end[2];
        }
        if constexpr (heated) {
            Number heat = Number::constant(all(0));
            Number cooling = heat;
            for (int s = 0; s < absorberCount; ++s) {
                heat = heat + heating[s] * image[s] * abundance(s);
                cooling = cooling + (timesRate(u[s], s, &AbsorberRates::absorberCooling, u.back()) +
                                     timesRate(ions[s], s, &AbsorberRates::ionCooling, u.back())) *
                                        abundance(s);
            }
            stepTemperature(u.back(), heat, cooling * encounters, electrons);
        }
    }

    /// Each enters as a rate for each atom, so that the fractions stay within 0 and 1.
    HWY_NOINLINE void addFurtherIonisations(Rates& rates, const std::array<Number, unknowns>& u, const ByAbsorber& ions,
                                            const Number& encounters) {
        const Coefficients& given = pass_->coefficients;
        further_.fill(Number::constant(all(0)));
        const auto ionise = [&](GasTerm term, int absorber, const Number& rate) HWY_ATTR {
            Number& sum = further_[static_cast<int>(term) - static_cast<int>(GasTerm::HeliumPhotons)];
            rates.up[absorber] = rates.up[absorber] + rate;
            sum = sum + rate * u[absorber] * abundance(absorber);
        };
        if (given.secondaries) {
            const ElectronShares shares(u[0].value);
            std::array<Number, 2> energy{further_[0], further_[0]}; // for H I and He I, by hydrogen atom
            for (int s = 0; s < absorberCount; ++s) {
                const typename Light::SharedEnergy shared = light_.shareOut(*pass_, shares, s);
                rates.heat[s] = perStep(shared[0]);
                for (int target = 0; target < 2; ++target) {
                    energy[target] = energy[target] + perStep(shared[1 + target]) * u[s] * abundance(s);
                }
            }
            const Number perErg = inverse(u[0] + all(1e-12)) * all(1 / constants::electronVolt);
            ionise(GasTerm::Secondary, 0, energy[0] * perErg * all(1 / thresholdEv(Absorber::HI)));
            if constexpr (helium) {
                ionise(GasTerm::Secondary, 1,
                       energy[1] * perErg * all(1 / (thresholdEv(Absorber::HeI) * given.helium)));
            }
        }
        for (int s = 0; s < absorberCount && given.hasBackground(); ++s) {
            ionise(GasTerm::Background, s, Number::constant(dt() * all(given.background[s].ionisations)));
            if constexpr (heated) {
                rates.heat[s] = rates.heat[s] + dt() * all(given.background[s].heat);
            }
        }
        if constexpr (helium) {
            if (given.heliumPhotons) {
                const HeliumPhotons<unknowns> photons =
                    heliumPhotonsOf<unknowns>(*given.heliumPhotons, given.helium, u);
                rates.down[1] = rates.down[1] + encounters * photons.moreHeII;
                rates.down[2] = rates.down[2] + encounters * photons.moreHeIII;

                // He III from its own rates, since the rounding of 1 - He I - He II would swamp a trace of it.
                const Weights<unknowns> kept = Scheme::weights(rates.down[2]);
                const Number third =
                    clamped(kept.mean * at(pass_->gas.heliumIII) + kept.rest * rates.up[2] * u[2], 0, 1);
                ionise(GasTerm::HeliumPhotons, 1, encounters * third * photons.heliumPerHeIII);

                // Hydrogen gains G ions whatever its state: G for each atom, and G fewer recombinations for each ion.
                // What exceeds the recombinations goes to the atoms, while there are any.
                const Number gain =
                    encounters * (photons.hydrogenPerHeII * ions[1] + photons.hydrogenPerHeIII * third) * abundance(1);
                const Number fewer = choose(gain.value < rates.down[0].value, gain, rates.down[0]);
                ionise(GasTerm::HeliumPhotons, 0, gain + (gain - fewer) * ions[0] * inverse(u[0] + all(0.01)));
                rates.down[0] = rates.down[0] - fewer;
                spared_ = fewer * ions[0];
                further_[0] = further_[0] + spared_;
            }
        }
    }

    /// The energy balance (3/2) k (p₁T₁ - p₀T₀) = heat - cooling(T̄), with p particles per hydrogen atom and
    /// T̄ = T₀ + θ (T₁ - T₀). θ is 1/2 for slow change, and tends to 1 where ionisation or cooling is over early in
    /// the step, which keeps T₁ positive.
    HWY_INLINE void stepTemperature(const Number& mean, const Number& heat, const Number& cooling,
                                    const Number& electrons) {
        constexpr double coolingSteepness = 12; // d ln Λ / d ln T of hydrogen's lines near 10⁴ K
        const Vec start = start_[absorberCount];
        Vec before = all(2) - start_[0];
        Number after = all(2) - end_[0];
        if constexpr (helium) {
            before = before + (all(1) + start_[2] + at(pass_->gas.heliumIII) * all(2)) * abundance(1);
            after = after + (end_[2] + heliumIII_ * all(2) + all(1)) * abundance(1);
        }
        const Vec kelvinPerErg = all(1 / (1.5 * constants::boltzmann));
        Number loss = cooling * kelvinPerErg * inverse(mean);
        Number stiffness = loss * all(coolingSteepness);
        Number gain = heat * kelvinPerErg;
        if (pass_->coefficients.expands) { // both losses are linear in T
            const ExpansionCoefficients& cosmic = pass_->coefficients.expansion;
            const Number compton = electrons * inLane(cosmic.compton);
            const Number particles = electrons + all(helium ? 1 + pass_->coefficients.helium : 1);
            const Number linear = compton + particles * inLane(cosmic.adiabatic);
            loss = loss + linear;
            stiffness = stiffness + linear;
            gain = gain + compton * inLane(cosmic.backgroundTemperature);
        }
        const Number flash = clamped(start_[0] - end_[0], 0, 1) * inverse(image[0] + all(1e-30));
        const Weights<unknowns> weights = Scheme::weights(stiffness * (all(1) / before) + flash);
        const Number theta = weights.rest * inverse(weights.mean);
        const Number energy = (all(1) - theta) * after * start + theta * (gain + before * start);
        image[absorberCount] =
            clamped(energy * inverse(after + theta * loss), constants::coldestGas, constants::hottestGas);
        end_[absorberCount] = (mean + hn::Neg(start)) * inverse(theta) + start;
    }

    HWY_INLINE void keepGas(const Unknowns& change) {
        GasState& gas = pass_->gas;
        const Vec neutral = keep(Recorded::NeutralFraction, gas.neutral, fraction(end_[0].movedBy(change)));
        Vec ionised = start_[0] - neutral;
        Vec moved = hn::Abs(ionised);
        if constexpr (helium) {
            const Vec before = at(gas.heliumIII);
            const Vec first = keep(Recorded::HeliumI, gas.heliumI, fraction(end_[1].movedBy(change)));
            keep(Recorded::HeliumII, gas.heliumII, fraction(end_[2].movedBy(change)));
            const Vec third = keep(Recorded::HeliumIII, gas.heliumIII, fraction(heliumIII_.movedBy(change)));
            ionised = ionised + ((start_[1] - first) + (third - before)) * abundance(1);
            moved = hn::Max(moved, hn::Max(hn::Abs(start_[1] - first), hn::Abs(third - before)));
        }
        if constexpr (heated) {
            keep(Recorded::Temperature, gas.temperature,
                 hn::Max(end_.back().movedBy(change), all(constants::coldestGas)));
        }
        const Vec atoms = density_ * at(gas.volume);
        StepSums& sums = pass_->sums;
        addTo(&sums.neutralColumn[place_.lane], density_ * neutral * all(pass_->coefficients.dx));
        addTo(&sums.totalChange[place_.lane], moved);
        store(hn::Max(moved, load(&sums.largestChange[place_.lane])), &sums.largestChange[place_.lane]);
        const auto count = [&](std::size_t term, Vec perAtom) HWY_ATTR {
            addTo(&sums.terms[term][place_.lane], atoms * perAtom);
            if constexpr (!plain) {
                record(pass_->amounts.terms[term], place_, atoms * perAtom);
            }
        };
        count(static_cast<std::size_t>(GasTerm::NetIonisations), ionised);
        count(static_cast<std::size_t>(GasTerm::Recombinations), recombinations_.movedBy(change));
        count(static_cast<std::size_t>(GasTerm::Collisional), collisional_.movedBy(change));
        for (std::size_t i = 0; !plain && pass_->coefficients.hasFurtherIonisations() && i < further_.size(); ++i) {
            count(static_cast<std::size_t>(GasTerm::HeliumPhotons) + i, further_[i].movedBy(change));
        }
    }

    /// `factor` times a coefficient at the gas's temperature.
    HWY_INLINE Number timesRate(const Number& factor, int absorber, double AbsorberRates::* rate,
                                const Number& temperature) const {
        if constexpr (heated) {
            return factor *
                   tabulatedRate<RateRow>(&(pass_->coefficients.rateTable->front()[absorber].*rate), temperature);
        } else {
            return factor * all(pass_->coefficients.fixedRates[absorber].*rate);
        }
    }

    /// A sum over the light as an amount per absorber and step, with slopes by the unknowns.
    template <int Slopes>
    [[nodiscard]] HWY_INLINE Number perStep(const Dual<Slopes>& sum) const {
        Number result = Number::constant(sum.value);
        for (int s = 0; s < absorberCount; ++s) {
            result.slope[s] = sum.slope[s] * wholeColumn(s);
        }
        if constexpr (Slopes > absorberCount) { // by the neutral fraction itself
            result.slope[0] = result.slope[0] + sum.slope[absorberCount];
        }
        return result * (Light::inverseArea(*pass_, place_) * dt());
    }

    [[nodiscard]] HWY_INLINE typename Light::Columns columnsOf(const Unknowns& fractions) const {
        typename Light::Columns columns;
        for (int s = 0; s < absorberCount; ++s) {
            columns[s] = fractions[s] * wholeColumn(s);
        }
        return columns;
    }

    [[nodiscard]] HWY_INLINE Vec abundance(int absorber) const {
        return all(absorber == 0 ? 1 : pass_->coefficients.helium);
    }
    [[nodiscard]] HWY_INLINE Vec wholeColumn(int absorber) const {
        return column_ * all(pass_->coefficients.dx) * abundance(absorber);
    }
    [[nodiscard]] HWY_INLINE Vec at(const CellValues& values) const { return load(&values[place_.cell()]); }

    [[nodiscard]] HWY_INLINE Vec inLane(const LaneValues& values) const { return load(&values[place_.lane]); }
    [[nodiscard]] HWY_INLINE Vec dt() const { return inLane(pass_->coefficients.dt); }

    HWY_INLINE Vec keep(Recorded what, CellValues& state, Vec value) {
        store(value, &state[place_.cell()]);
        record(arrayOf(*pass_, what), place_, value);
        return value;
    }

    const Pass* pass_;
    CellVector place_;
    Vec density_; ///< at t = 0
    Vec column_;  ///< of hydrogen now, over Δx
    Unknowns start_;
    Light light_;
    typename Light::Absorption absorbed_;
    std::array<Number, unknowns> end_;
    Number heliumIII_, recombinations_, collisional_;
    std::array<Number, 3> further_; ///< the budget's terms from GasTerm::HeliumPhotons on
    Number spared_;                 ///< recombinations that helium's photons undo at once
};

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
