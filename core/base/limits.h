#pragma once

#include <cstddef>

/// Sizes past which input is refused. They keep memory and waiting bounded, and lie far above real use.
namespace ionfront::limits {

inline constexpr int cells = 100'000;
inline constexpr int steps = 10'000'000;
inline constexpr double redshift = 100;        ///< since radiation is left out
inline constexpr double latestRedshift = -0.5; ///< at which a run may end
inline constexpr std::size_t clumps = 100;
inline constexpr std::size_t sources = 64;
inline constexpr std::size_t pulses = 100'000; ///< of one repeating source
inline constexpr std::size_t groups = 256;     ///< wavelengths of all sources together
inline constexpr int groupsOfOneSpectrum = 192;
inline constexpr std::size_t cellsTimesGroups = 1'000'000;
inline constexpr double lightInFlightMegabytes = 200; ///< past which the speed of light is treated to first order
inline constexpr int sliceSide = 2048;
inline constexpr int sliceCells = 512 * 512;
inline constexpr int sliceSteps = 100'000;
inline constexpr double sliceLight = 3e7; ///< cells × (groups + 1) × (sources + 4), since each source's light is kept
inline constexpr std::size_t matrixValues = 1024UL * 1024;
inline constexpr std::size_t tableRows = 1'000'000;
inline constexpr std::size_t tableColumns = 256;
inline constexpr std::size_t tableFields = 20'000'000;
inline constexpr std::size_t tableLineBytes = 20'000;
inline constexpr std::size_t textBytes = 20'000; ///< of a title or notes
inline constexpr std::size_t fileMebibytes = 200;
inline constexpr int threads = 1024;
inline constexpr int nesting = 8; ///< of brackets or dotted keys in a scenario file

} // namespace ionfront::limits
