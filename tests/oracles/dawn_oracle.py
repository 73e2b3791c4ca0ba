#!/usr/bin/python3
"""Independent solution of cosmic dawn in the mean universe.

    dawn_oracle.py scenario.toml > reference.csv

Each background is an integral along the photons' paths, with no march in frequency. Needs python3-scipy.
"""
import sys
import tomllib
from types import SimpleNamespace

import numpy as np
from scipy.integrate import cumulative_trapezoid, quad

from thermal_oracle import EDGES, EV, K, VERNER, coefficients, cross_section, electron_shares

H, MATTER, BARYONS, SIGMA_8, TILT = 0.6766, 0.3111, 0.04897, 0.8102, 0.9665
C, MPC, YEAR, SUN, PROTON = 2.99792458e10, 3.0856775814913673e24, 3.15576e7, 1.98841e33, 1.67262e-24
H0, CRITICAL, HYDROGEN, HELIUM = H * 1e7 / MPC, 2.77536627e11 * H**2, 1.899e-7, 0.0819
RECYCLED = [1, 0, .2609, .3078, .3259, .3353, .3410, .3448, .3476, .3496, .3512, .3524, .3535, .3543, .3550, .3556,
            .3561, .3565, .3569, .3572, .3575, .3578]
SPIN_T = [1, 2, 4, 6, 10, 15, 20, 30, 50, 100, 200, 500, 1000, 3000, 1e4]
SPIN_H = [.138, .143, .271, .660, 2.88, 9.10, 17.8, 36.7, 68.6, 119, 175, 256, 331, 497, 787]


def hubble(z):
    return H0 * np.sqrt(MATTER * (1 + z) ** 3 + 1 - MATTER)


def power(k):
    """Eisenstein & Hu (1998) without wiggles, unnormalised; k per Mpc."""
    matter, share = MATTER * H**2, BARYONS / MATTER
    horizon = 44.5 * np.log(9.83 / matter) / np.sqrt(1 + 10 * (BARYONS * H**2) ** 0.75)
    alpha = 1 - 0.328 * np.log(431 * matter) * share + 0.38 * np.log(22.3 * matter) * share**2
    q = k * (2.7255 / 2.7) ** 2 / (matter * (alpha + (1 - alpha) / (1 + (0.43 * k * horizon) ** 4)))
    log = np.log(2 * np.e + 1.8 * q)
    return k**TILT * (log / (log + (14.2 + 731 / (1 + 62.5 * q)) * q**2)) ** 2


def sigma(mass):
    k = np.logspace(-4, 5, 20001)

    def variance(radius):
        x = k * radius
        return np.trapz(k**3 * power(k) * np.where(x < 1e-3, 1, 3 * (np.sin(x) - x * np.cos(x)) / x**3) ** 2, np.log(k))

    return SIGMA_8 * np.sqrt(variance((3 * mass / (4 * np.pi * CRITICAL * MATTER)) ** (1 / 3)) / variance(8 / H))


def growth(z):
    def unscaled(at):
        return hubble(at) / H0 * quad(lambda x: (1 + x) * (H0 / hubble(x)) ** 3, at, np.inf, epsabs=0)[0]

    return unscaled(z) / unscaled(0)


def collapsed(peak):
    """Sheth & Tormen (1999): the share of all mass in haloes above this peak height."""
    return quad(lambda v: 0.3222 * np.sqrt(1.414 / np.pi) * (1 + (0.707 * v * v) ** -0.3) * np.exp(-0.3535 * v * v),
                peak, peak + 12, epsabs=0)[0]


def solve(given, steps=2400):
    z = np.geomspace(1 + given.redshift, 6, steps + 1) - 1
    t = -cumulative_trapezoid(1 / (hubble(z) * (1 + z)), z, initial=0)
    spread = sigma(given.minimum_mass)
    share = np.array([collapsed(1.686 / (spread * growth(at))) for at in z])
    stars = given.star_fraction * CRITICAL * BARYONS * np.gradient(share, t) * YEAR  # solar masses a year and cMpc³

    # A photon is followed by E/(1 + z), which it keeps. The band is from 0.5 to 10 keV where it is emitted.
    kept = np.geomspace(500 / (1 + z[0]), 1e4 / (1 + z[-1]), 1500)
    width = np.log(kept[1] / kept[0])
    photons = np.zeros(kept.size)  # per comoving cm³ in each bin
    ionised, bubbles = 2e-4, 0.0
    temperature = 2.7255 * (1 + z[0]) / (1 + 119 / (1 + z[0]) / (1 + ((1 + z[0]) / 115) ** 1.5))
    for i, dt in enumerate(np.diff(t)):
        mid, rate = (z[i] + z[i + 1]) / 2, (stars[i] + stars[i + 1]) / 2 / MPC**3
        energy, density = kept * (1 + mid), HYDROGEN * (1 + mid) ** 3
        made = rate * given.x_rays / (np.log(4) * energy * EV) * width * ((energy > 500) & (energy < 1e4))
        areas = [cross_section(energy, *VERNER[s]) * (energy > EDGES[s]) * n * (1 - ionised)
                 for s, n in enumerate((1, HELIUM))]
        depth = np.maximum(C * density * sum(areas) * dt, 1e-12)
        after = photons * np.exp(-depth) - made * dt * np.expm1(-depth) / depth
        absorbed, photons = (photons + made * dt - after) / HYDROGEN, after
        heat = ions = 0
        for area, edge in zip(areas, EDGES):
            taken = absorbed * area / np.maximum(sum(areas), 1e-300)
            warm, to_h, to_he = (f[0] * (energy - edge) for f in electron_shares(energy - edge, np.array([ionised])))
            heat += taken @ warm * EV
            ions += taken @ (1 + to_h / EDGES[0] + to_he / EDGES[1])
        particles = (1 + HELIUM) * (1 + ionised)
        electrons = (1 + HELIUM) * ionised
        ionised += ions / (1 + HELIUM) - coefficients(temperature)[0][0] * density * electrons * ionised * dt
        compton = 5.65e-36 * electrons * (1 + mid) ** 4 * (2.7255 * (1 + mid) - temperature) * dt
        temperature = (temperature * particles * ((1 + z[i + 1]) / (1 + z[i])) ** 2 + (heat + compton) / (1.5 * K)) / (
            (1 + HELIUM) * (1 + ionised))
        bubbles = min(1, bubbles + dt * (given.escape_fraction * 10**53.14 * rate / HYDROGEN
                                         - bubbles * given.clumping * 2.59e-13 * density))

        now, flux = z[i + 1], 0
        for n, recycled in enumerate(RECYCLED, 2):
            then = (1 + now) * np.linspace(1, (1 - (n + 1) ** -2) / (1 - n**-2), 60) - 1
            flux += recycled * np.trapz(np.interp(then, z[::-1], stars[::-1], right=0) / hubble(then), then)
        flux *= (1 + now) ** 2 / (4 * np.pi) * C * SUN / PROTON / YEAR / MPC**3 * given.lyman_alpha / 8.2203e14
        dip = np.exp(-0.37 * np.sqrt(1 + now) * temperature ** (-2 / 3)) / (1 + 0.4 / temperature)
        coupling = 1.81e11 / (1 + now) * flux * dip
        cmb, atoms = 2.7255 * (1 + now), HYDROGEN * (1 + now) ** 3 * (1 - ionised)
        kappa = 1e-12 * np.exp(np.interp(np.log(temperature), np.log(SPIN_T), np.log(SPIN_H)))
        collisions = 0.0682 * atoms * kappa / (2.85e-15 * cmb)
        spin = (1 + coupling + collisions) / (1 / cmb + (coupling + collisions) / temperature)
        line = 3 * C**3 * 6.62607e-27 * 2.85e-15 * atoms / (32 * np.pi * K * 1420.4058e6**2 * spin * hubble(now))
        yield now, stars[i + 1], 1 - bubbles, ionised, temperature, coupling, spin, (
            -1e3 * (1 - bubbles) * (spin - cmb) * np.expm1(-line) / (1 + now))


def main():
    with open(sys.argv[1], "rb") as file:
        scenario = tomllib.load(file)
    given = SimpleNamespace(redshift=scenario["cosmology"]["redshift"], clumping=scenario["gas"]["clumping"],
                            **scenario["source"][0])
    rows = np.array(list(solve(given)))[::-1]
    print("z,star_formation_Msun_yr_cMpc3,neutral_fraction_by_volume,neutral_gas_xHII,neutral_gas_T_K,"
          "lyman_alpha_coupling,spin_T_K,mean_Tb21_mK")
    wanted = np.arange(30, 5.4, -0.5)
    np.savetxt(sys.stdout, np.transpose([np.interp(wanted, rows[:, 0], column) for column in rows.T]), "%.5g", ",")


if __name__ == "__main__":
    main()
