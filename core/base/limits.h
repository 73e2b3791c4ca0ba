#pragma once

#include <cstddef>
#include <cstdint>

/// These are the sizes past which input is refused. They bound memory and waiting, and lie far above real use.
namespace ionfront::limits {

inline constexpr int cells = 100'000;
inline constexpr int steps = 10'000'000;
inline constexpr double redshift = 100;        ///< The highest redshift, since the expansion leaves out radiation.
inline constexpr double latestRedshift = -0.5; ///< The lowest redshift at which a run may end.
inline constexpr std::size_t clumps = 100;
inline constexpr std::size_t sources = 64;
inline constexpr std::size_t pulses = 100'000; ///< The most pulses of one repeating source.
inline constexpr std::size_t groups = 256;     ///< The most wavelength groups of all sources together.
inline constexpr int groupsOfOneSpectrum = 192;
inline constexpr std::size_t cellsTimesGroups = 1'000'000;
/// With more light in flight than this, the speed of light is treated only to first order.
inline constexpr double lightInFlightMegabytes = 200;
inline constexpr int sliceSide = 2048;
inline constexpr int sliceCells = 512 * 512;
inline constexpr int meshSteps = 100'000; ///< The most steps of a slice or a volume.
/// The limit on cells × (groups + 1) × (sources + 4) in a slice, which keeps the light of each source.
inline constexpr double sliceLight = 3e7;
inline constexpr int volumeSide = 256;
/// The limit on the memory that a volume's march needs, by the estimate of volumeBytes().
inline constexpr double volumeGigabytes = 4;
inline constexpr std::size_t cubeValues = 256UL * 256 * 256;
inline constexpr std::size_t reducedSide = 128;    ///< A larger cube is averaged onto so many cells along a side.
inline constexpr std::size_t fileSide = 1U << 16U; ///< The longest side of a cube in a file.
inline constexpr std::size_t chunkValues = 2 * cubeValues; ///< The largest chunk of an HDF5 dataset.
inline constexpr std::size_t arraysInAFile = 100'000;
inline constexpr std::size_t unpackedMebibytes = 1024; ///< The most that gzip may unpack a binary file to.
inline constexpr std::uint64_t archiveGibibytes = 16;  ///< The largest array in a .npz archive.
inline constexpr std::size_t binaryTableRows = 5'000'000;
inline constexpr std::size_t matrixValues = 1024UL * 1024;
inline constexpr std::size_t tableRows = 1'000'000;
inline constexpr std::size_t tableColumns = 256;
inline constexpr std::size_t tableFields = 20'000'000;
inline constexpr std::size_t tableLineBytes = 20'000;
inline constexpr std::size_t textBytes = 20'000; ///< The longest title or notes.
inline constexpr std::size_t fileMebibytes = 200;
inline constexpr int threads = 1024;
inline constexpr int nesting = 8; ///< The deepest nesting of brackets or dotted keys in a scenario file.

} // namespace ionfront::limits
