// This header is included once for each instruction set that Highway compiles for.
#if defined(IONFRONT_CHEMISTRY_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef IONFRONT_CHEMISTRY_INL_H
#undef IONFRONT_CHEMISTRY_INL_H
#else
#define IONFRONT_CHEMISTRY_INL_H
#endif

#include "core/physics/constants.h"
#include "core/solver/chemistry/absorption-inl.h"
#include "core/solver/chemistry/helium-inl.h"
#include "core/solver/chemistry/helium_photons-inl.h"
#include "core/solver/stepping/photon_budget.h"

HWY_BEFORE_NAMESPACE();
namespace ionfront::HWY_NAMESPACE {

enum class Elements : std::uint8_t { Hydrogen, WithHelium };
enum class Thermal : std::uint8_t { Fixed, Heated };

/// Evolves the gas of one SIMD vector of cells over one step, in any geometry, by (27) and (28) of docs/methods.md for
/// hydrogen, (30) for helium and (31) for the temperature. The unknowns are the step's means of the H I, He I and He II
/// fractions and of T. From them and the light follow the rates, and from the rates follow new means, `image`. The step
/// is solved when `image` equals the unknowns.
template <class Method, Lighting Kind, Elements Mix, Thermal Heat>
class Chemistry {
public:
    using Scheme = Method;
    using InGeneral = Chemistry<Method, Lighting::General, Mix, Heat>;
    static constexpr Lighting lighting = Kind;
    static constexpr bool plain = Kind != Lighting::General;
    static constexpr bool helium = Mix == Elements::WithHelium;
    static constexpr bool heated = Heat == Thermal::Heated;
    static constexpr int absorberCount = helium ? 3 : 1;
    static constexpr int unknowns = absorberCount + (heated ? 1 : 0);
    using Number = Dual<unknowns>;
    using Unknowns = std::array<Vec, unknowns>;
    using Columns = std::array<Vec, absorberCount>;

    struct State {
        Unknowns values;
        Vec heliumIII;
    };

    std::array<Number, unknowns> image;

    /// Begins a step from the gas in `start`. `density` is that of t = 0, and `perArea` turns the light that is
    /// absorbed into a flux.
    HWY_INLINE void begin(const Coefficients& coefficients, std::ptrdiff_t lane, Vec density, const State& start,
                          Vec perArea) {
        coefficients_ = &coefficients;
        lane_ = lane;
        density_ = density;
        column_ = density * all(coefficients.dx) * inLane(coefficients.expansion.spreading);
        start_ = start.values;
        if constexpr (helium) {
            startHeliumIII_ = start.heliumIII;
        }
        exposureToLight_ = perArea * dt();
    }

    [[nodiscard]] HWY_INLINE const Unknowns& start() const { return start_; }

    /// Returns each absorber's column across a cell, for these fractions.
    [[nodiscard]] HWY_INLINE Columns columnsOf(const Unknowns& fractions) const {
        Columns columns;
        for (int s = 0; s < absorberCount; ++s) {
            columns[s] = fractions[s] * wholeColumn(s);
        }
        return columns;
    }

    /// Sums the light that the gas absorbs, as Absorption::sumUp() does. This is the first stage of evaluating the gas
    /// for some means, and react() is the second.
    template <class LightOf>
    HWY_INLINE void absorb(LightOf lightOf) {
        absorbed_.sumUp(*coefficients_, lightOf);
    }

    [[nodiscard]] HWY_INLINE const Dual<1>& actingLight(std::size_t group) const { return absorbed_.acting(group); }

    HWY_INLINE void react(const Unknowns& means) {
        std::array<Number, unknowns> u;
        for (int i = 0; i < unknowns; ++i) {
            u[i] = Number::constant(means[i]);
            u[i].slope[i] = all(1);
        }
        // This holds the fraction of the ion above each absorber.
        std::array<Number, absorberCount> ions{all(1) - u[0]};
        Number electrons = ions[0];
        if constexpr (helium) {
            ions[1] = u[2];
            ions[2] = clamped(all(1) - u[1] - u[2], 0, 1);
            electrons = electrons + (ions[1] + ions[2] * all(2)) * abundance(1);
        }
        const Vec exposure = density_ * dt() * inLane(coefficients_->expansion.dilution);
        const Number encounters = electrons * exposure;
        // A trace of electrons is added. Without it, hot neutral gas has two solutions: to ionise, or to stay as it is.
        const Number impacts = encounters + exposure * all(1e-9);

        const RateLookup lookup = lookUpRates(u.back().value);
        Rates rates;
        auto& [up, down, heating] = rates;
        ByAbsorber collisions;
        for (int s = 0; s < absorberCount; ++s) {
            up[s] = perStep(absorbed_.sums.photons[s]);
            collisions[s] = Number::constant(all(0));
            if (!plain && coefficients_->collisions) {
                collisions[s] = times(impacts, lookup, s, &AbsorberRates::collisions);
                up[s] = up[s] + collisions[s];
            }
            down[s] = times(encounters, lookup, s, &AbsorberRates::recombination);
            if constexpr (heated) {
                heating[s] = perStep(absorbed_.sums.heat[s]);
            }
        }
        if constexpr (!plain) {
            if (coefficients_->hasFurtherIonisations()) {
                rates = withFurtherIonisations(rates, u, ions, encounters);
            }
        }
        const Weights<unknowns> weights = Scheme::weights(up[0] + down[0]);
        image[0] = weights.mean * start_[0] + weights.rest * down[0];
        end_[0] = weights.end * start_[0] + weights.mean * down[0];
        recombinations_ = down[0] * ions[0];
        if (helium && coefficients_->heliumPhotons) {
            recombinations_ = recombinations_ + undoneRecombinations_;
        }
        collisional_ = collisions[0] * u[0];
        if constexpr (helium) {
            const HeliumStep<unknowns> step =
                stepHelium<Scheme>({start_[1], start_[2], startHeliumIII_}, up[1], down[1], up[2], down[2]);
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
                cooling = cooling + (times(u[s], lookup, s, &AbsorberRates::absorberCooling) +
                                     times(ions[s], lookup, s, &AbsorberRates::ionCooling)) *
                                        abundance(s);
            }
            stepTemperature(u.back(), heat, cooling * encounters, electrons);
        }
    }

    /// Returns the gas at the end of the step, for means that differ by `change` from those last evaluated.
    [[nodiscard]] HWY_INLINE State end(const Unknowns& change) const {
        State state;
        for (int s = 0; s < absorberCount; ++s) {
            state.values[s] = fraction(end_[s].movedBy(change));
        }
        state.heliumIII = helium ? fraction(heliumIII_.movedBy(change)) : all(0);
        if constexpr (heated) {
            state.values[absorberCount] = max(end_[absorberCount].movedBy(change), all(constants::coldestGas));
        }
        return state;
    }

    /// Returns the largest change of any fraction over the step.
    [[nodiscard]] HWY_INLINE Vec moved(const State& end) const {
        const Vec hydrogen = abs(start_[0] - end.values[0]);
        if constexpr (helium) {
            return max(hydrogen, max(abs(start_[1] - end.values[1]), abs(end.heliumIII - startHeliumIII_)));
        } else {
            return hydrogen;
        }
    }

    /// Calls `count` with each GasTerm that is on, and its amount for each hydrogen atom.
    template <class Count>
    HWY_INLINE void countTerms(const State& end, const Unknowns& change, Count count) const {
        Vec ionised = start_[0] - end.values[0];
        if constexpr (helium) {
            ionised = ionised + ((start_[1] - end.values[1]) + (end.heliumIII - startHeliumIII_)) * abundance(1);
        }
        count(static_cast<std::size_t>(GasTerm::NetIonisations), ionised);
        count(static_cast<std::size_t>(GasTerm::Recombinations), recombinations_.movedBy(change));
        if constexpr (!plain) {
            count(static_cast<std::size_t>(GasTerm::Collisional), collisional_.movedBy(change));
        }
        for (std::size_t i = 0; !plain && coefficients_->hasFurtherIonisations() && i < further_.size(); ++i) {
            count(static_cast<std::size_t>(GasTerm::HeliumPhotons) + i, further_[i].movedBy(change));
        }
    }

private:
    using Absorbed = Absorption<Kind, absorberCount, heated>;
    using ByAbsorber = std::array<Number, absorberCount>;

    /// Holds, for each absorber over the step, its ionisations, the recombinations of the ion above it, and its heat in
    /// erg.
    struct Rates {
        ByAbsorber up, down, heat;
    };

    /// Adds the ionisations by fast electrons, by the UV background and by helium's recombination photons. Each enters
    /// as a rate per atom, so that the fractions stay within 0 and 1. The arguments are copies, so that the caller's
    /// can stay in registers.
    HWY_NOINLINE HWY_FLATTEN Rates withFurtherIonisations(Rates rates, const std::array<Number, unknowns> u,
                                                          const ByAbsorber ions, const Number encounters) {
        const Coefficients& coefficients = *coefficients_;
        further_.fill(Number::constant(all(0)));
        const auto ionise = [&](GasTerm term, int absorber, const Number& rate) HWY_ATTR {
            Number& sum = further_[static_cast<int>(term) - static_cast<int>(GasTerm::HeliumPhotons)];
            rates.up[absorber] = rates.up[absorber] + rate;
            sum = sum + rate * u[absorber] * abundance(absorber);
        };
        if (coefficients.secondaries) {
            const ElectronShares shares(u[0].value);
            // This sums the energy that goes into ionising H I and He I, per hydrogen atom.
            std::array<Number, 2> energy{further_[0], further_[0]};
            for (int s = 0; s < absorberCount; ++s) {
                const typename Absorbed::SharedEnergy shared = absorbed_.shareOut(coefficients, shares, s);
                rates.heat[s] = perStep(shared[0]);
                for (int target = 0; target < 2; ++target) {
                    energy[target] = energy[target] + perStep(shared[1 + target]) * u[s] * abundance(s);
                }
            }
            const Number perErg = inverse(u[0] + all(1e-12)) * all(1 / constants::electronVolt);
            ionise(GasTerm::Secondary, 0, energy[0] * perErg * all(1 / thresholdEv(Absorber::HI)));
            if constexpr (helium) {
                ionise(GasTerm::Secondary, 1,
                       energy[1] * perErg * all(1 / (thresholdEv(Absorber::HeI) * coefficients.helium)));
            }
        }
        for (int s = 0; s < absorberCount && coefficients.hasBackground(); ++s) {
            const Vec isAtom = all(absorbers[s] == Absorber::HeII ? 0 : 1);
            ionise(GasTerm::Background, s,
                   Number::constant(dt() * all(coefficients.background[s].ionisations) +
                                    isAtom * inLane(coefficients.expansion.xRayIonisations)));
            if constexpr (heated) {
                rates.heat[s] = rates.heat[s] + (dt() * all(coefficients.background[s].heat) +
                                                 isAtom * inLane(coefficients.expansion.xRayHeat));
            }
        }
        if constexpr (helium) {
            if (coefficients.heliumPhotons) {
                const HeliumPhotons<unknowns> photons =
                    heliumPhotonsOf<unknowns>(*coefficients.heliumPhotons, coefficients.helium, u);
                rates.down[1] = rates.down[1] + encounters * photons.moreHeII;
                rates.down[2] = rates.down[2] + encounters * photons.moreHeIII;

                // The mean of He III is found from its own rates, since the rounding of 1 - He I - He II would swamp a
                // trace of it.
                const Weights<unknowns> kept = Scheme::weights(rates.down[2]);
                const Number meanHeliumIII =
                    clamped(kept.mean * startHeliumIII_ + kept.rest * rates.up[2] * u[2], 0, 1);
                ionise(GasTerm::HeliumPhotons, 1, encounters * meanHeliumIII * photons.heliumPerHeIII);

                // Hydrogen gains G ions whatever its state: G for each atom, and G fewer recombinations for each ion.
                // What exceeds the recombinations goes to the atoms, while there are any.
                const Number gain = encounters *
                                    (photons.hydrogenPerHeII * ions[1] + photons.hydrogenPerHeIII * meanHeliumIII) *
                                    abundance(1);
                const Number fewer = choose(gain.value < rates.down[0].value, gain, rates.down[0]);
                ionise(GasTerm::HeliumPhotons, 0, gain + (gain - fewer) * ions[0] * inverse(u[0] + all(0.01)));
                rates.down[0] = rates.down[0] - fewer;
                undoneRecombinations_ = fewer * ions[0];
                further_[0] = further_[0] + undoneRecombinations_;
            }
        }
        return rates;
    }

    /// Solves the energy balance (3/2) k (p₁T₁ - p₀T₀) = heat - cooling(T̄), with p particles per hydrogen atom and
    /// T̄ = T₀ + θ (T₁ - T₀). θ is 1/2 for slow change, and tends to 1 where ionisation or cooling is over early in
    /// the step, which keeps T₁ positive.
    HWY_INLINE void stepTemperature(const Number& mean, const Number& heat, const Number& cooling,
                                    const Number& electrons) {
        constexpr double coolingSteepness = 12; // This is d ln Λ / d ln T of hydrogen's lines near 10⁴ K.
        const Vec start = start_[absorberCount];
        Vec before = all(2) - start_[0];
        Number after = all(2) - end_[0];
        if constexpr (helium) {
            before = before + (all(1) + start_[2] + startHeliumIII_ * all(2)) * abundance(1);
            after = after + (end_[2] + heliumIII_ * all(2) + all(1)) * abundance(1);
        }
        const Vec kelvinPerErg = all(1 / (1.5 * constants::boltzmann));
        Number loss = cooling * kelvinPerErg * inverse(mean);
        Number stiffness = loss * all(coolingSteepness);
        Number gain = heat * kelvinPerErg;
        if (coefficients_->expands) {
            // Compton cooling and adiabatic cooling are both linear in T.
            const ExpansionCoefficients& cosmic = coefficients_->expansion;
            const Number compton = electrons * inLane(cosmic.compton);
            const Number particles = electrons + all(helium ? 1 + coefficients_->helium : 1);
            const Number linear = compton + particles * inLane(cosmic.adiabatic);
            loss = loss + linear;
            stiffness = stiffness + linear;
            gain = gain + compton * inLane(cosmic.backgroundTemperature);
        }
        const Number ionisationStiffness = clamped(start_[0] - end_[0], 0, 1) * inverse(image[0] + all(1e-30));
        const Weights<unknowns> weights = Scheme::weights(stiffness * (all(1) / before) + ionisationStiffness);
        const Number theta = weights.rest * inverse(weights.mean);
        const Number energy = (all(1) - theta) * after * start + theta * (gain + before * start);
        image[absorberCount] =
            clamped(energy * inverse(after + theta * loss), constants::coldestGas, constants::hottestGas);
        end_[absorberCount] = (mean - start) * inverse(theta) + start;
    }

    using RateLookup = std::conditional_t<heated, RatesAtTemperature<RateRow>, const RateRow*>;

    [[nodiscard]] HWY_INLINE RateLookup lookUpRates([[maybe_unused]] const Vec& temperature) const {
        if constexpr (heated) {
            return {coefficients_->rateTable->data(), temperature};
        } else {
            return &coefficients_->fixedRates;
        }
    }

    /// Returns `factor` times one of an absorber's rate coefficients.
    static HWY_INLINE Number times(const Number& factor, const RateLookup& lookup, int absorber,
                                   double AbsorberRates::* rate) {
        if constexpr (heated) {
            return timesRate(factor, lookup.of([=](const RateRow& row) { return row[absorber].*rate; }));
        } else {
            return factor * all((*lookup)[absorber].*rate);
        }
    }

    /// Turns a sum over the light into an amount per absorber and step, with derivatives by the unknowns.
    template <int Slopes>
    [[nodiscard]] HWY_INLINE Number perStep(const Dual<Slopes>& sum) const {
        Number result = Number::constant(sum.value);
        for (int s = 0; s < absorberCount; ++s) {
            result.slope[s] = sum.slope[s] * wholeColumn(s);
        }
        if constexpr (Slopes > absorberCount) {
            // The extra derivative is by the neutral fraction itself, and not through a column.
            result.slope[0] = result.slope[0] + sum.slope[absorberCount];
        }
        return result * exposureToLight_;
    }

    [[nodiscard]] HWY_INLINE Vec abundance(int absorber) const {
        return all(absorber == 0 ? 1 : coefficients_->helium);
    }
    [[nodiscard]] HWY_INLINE Vec wholeColumn(int absorber) const { return column_ * abundance(absorber); }
    [[nodiscard]] HWY_INLINE Vec inLane(const LaneValues& values) const { return load(&values[lane_]); }
    [[nodiscard]] HWY_INLINE Vec dt() const { return inLane(coefficients_->dt); }

    const Coefficients* coefficients_;
    std::ptrdiff_t lane_;
    Vec density_; ///< The density of hydrogen at t = 0.
    Vec column_;  ///< The column of all hydrogen across the cell during this step.
    Vec exposureToLight_;
    Unknowns start_;
    Vec startHeliumIII_;
    std::array<Number, unknowns> end_;
    Number heliumIII_, recombinations_, collisional_;
    std::array<Number, 3> further_; ///< The budget's terms from GasTerm::HeliumPhotons on.
    Number undoneRecombinations_;   ///< The recombinations that helium's photons undo at once.
    Absorbed absorbed_;
};

/// Calls `solve` with the type of the Chemistry that has the elements and the heating of these coefficients.
template <class Scheme, class Solve>
void withChemistryOf(const Coefficients& coefficients, Solve solve) {
    using enum Elements;
    using enum Thermal;
    constexpr Lighting general = Lighting::General;
    if (coefficients.helium > 0) {
        coefficients.rateTable ? solve(std::type_identity<Chemistry<Scheme, general, WithHelium, Heated>>())
                               : solve(std::type_identity<Chemistry<Scheme, general, WithHelium, Fixed>>());
    } else {
        coefficients.rateTable ? solve(std::type_identity<Chemistry<Scheme, general, Hydrogen, Heated>>())
                               : solve(std::type_identity<Chemistry<Scheme, general, Hydrogen, Fixed>>());
    }
}

/// Does the same as withChemistryOf(), but also chooses the scheme, and the plain equations where they will do. It is
/// for a march whose light reaches a cell as one sum.
template <class Solve>
void withAnyChemistryOf(const Coefficients& coefficients, Solve solve) {
    const auto withScheme = [&]<class Method>(std::type_identity<Method>) {
        coefficients.isPlain()
            ? solve(std::type_identity<Chemistry<Method, Lighting::Plain, Elements::Hydrogen, Thermal::Fixed>>())
            : withChemistryOf<Method>(coefficients, solve);
    };
    coefficients.scheme == Scheme::Backward ? withScheme(std::type_identity<BackwardScheme>())
                                            : withScheme(std::type_identity<ExponentialScheme>());
}

} // namespace ionfront::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
