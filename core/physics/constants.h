#pragma once

/// Physical constants, in cgs unless the name gives another unit.
namespace ionfront::constants {

inline constexpr double kiloparsec = 3.0856775814913673e21;
inline constexpr double megaparsec = 1e3 * kiloparsec;
inline constexpr double megayear = 3.15576e13;
inline constexpr double year = 1e-6 * megayear;
inline constexpr double angstrom = 1e-8;
inline constexpr double lightSpeed = 2.99792458e10;
inline constexpr double boltzmann = 1.380649e-16;
inline constexpr double electronVolt = 1.602176634e-12;
inline constexpr double hydrogenMass = 1.6735e-24;
inline constexpr double solarMass = 1.98841e33;

/// The product hc, which is a photon's energy in eV times its wavelength in cm.
inline constexpr double electronVoltCentimetres = 1.2398419843320026e-4;

/// The Lyman limit, the longest wavelength that ionises hydrogen.
inline constexpr double thresholdWavelength = 911.75 * angstrom;

inline constexpr double lymanAlphaWavelength = 1215.67 * angstrom;
inline constexpr double thomsonCrossSection = 6.6524587e-25;

/// The primordial abundance of helium, as a share of the baryons' mass and as atoms per hydrogen atom.
inline constexpr double heliumByMass = 0.2454;
inline constexpr double heliumByNumber = 0.0819;

/// The energy at which the cross-section fits end, and with them every spectrum.
inline constexpr double hardestPhotonEv = 5e4;

/// The range of temperatures, in K, over which the rate fits are used.
inline constexpr double coldestGas = 1;
inline constexpr double hottestGas = 1e9;

} // namespace ionfront::constants
