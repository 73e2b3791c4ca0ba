#pragma once

#include "core/solver/chemistry/coefficients.h"

/// A ring is a line of a slice's cells at one distance from a source, which therefore do not depend on each other.
/// Their light follows equations (34) and (35) of docs/methods.md.
namespace ionfront {

/// Gives the index of each number that a cell has, both in SliceCells and in a Ring.
struct CellLayout {
    int unknowns = 0;
    /// The number of gas values at the start of a step: one for each unknown, and with helium He III.
    int quantities = 0;
    int groups = 0;

    static constexpr int density = 0;
    [[nodiscard]] static int gas(int quantity) { return 1 + quantity; }
    [[nodiscard]] int meanOffset(int unknown) const { return 1 + quantities + unknown; }

    /// These return the indices of A = Σ F and B = Σ F/b, which sum the light that enters the cell in equation (35).
    [[nodiscard]] int flux(int group) const { return meanOffset(unknowns) + 2 * group; }
    [[nodiscard]] int fluxOverPath(int group) const { return flux(group) + 1; }
    [[nodiscard]] int size() const { return flux(groups); }
};

/// Holds several lines of numbers, each with a margin at both ends into which whole SIMD vectors may reach.
class RingLines {
public:
    static constexpr int margin = 8;

    RingLines(int lines, int length)
        : pitch_((length / margin + 4) * margin), values_(static_cast<std::size_t>(lines) * pitch_) {}

    [[nodiscard]] double* operator[](int line) { return &values_[static_cast<std::size_t>(line) * pitch_ + margin]; }
    [[nodiscard]] const double* operator[](int line) const {
        return &values_[static_cast<std::size_t>(line) * pitch_ + margin];
    }

private:
    int pitch_;
    AlignedValues values_;
};

enum class Beam : std::uint8_t {
    Point,
    PlaneWave,
    None, ///< The cells already have all their light, and are taken to the end of the step.
};

struct Ring {
    Ring(const CellLayout& of, int length)
        : layout(of),
          cells(of.size(), length),
          transmissions(of.groups, length),
          crossedBefore(1, length),
          crossed(1, length),
          results(of.unknowns + std::max(of.groups + 1, 3 + of.quantities), length) {}

    CellLayout layout;
    Beam beam = Beam::None;
    /// The brightness in each group: a plane wave's flux, or a point source's Q/Δx².
    std::vector<double> brightness;
    int number = 0; ///< The ring's distance k from the source, in cells.
    int axis = 0;   ///< The source's place along the ring.
    int first = 0;  ///< The place of the first cell along the ring.
    int count = 0;
    double tolerance = usualTolerance; ///< The share of the root within which Newton's method stops.

    RingLines cells; ///< The cells' numbers, in lines as CellLayout orders them. Index 0 is the first cell.

    /// For each group, the share of the source's light that reaches each cell. Solving the ring replaces it with the
    /// share that each cell lets through. Index 0 is the first cell.
    RingLines transmissions;

    /// The cells that fronts have crossed on the way from the source, by place along the previous ring and this one.
    RingLines crossedBefore, crossed;

    /// The results, in which index 0 is the first cell. Each unknown has a line with its mean over the step less its
    /// starting value. The lines of a beam or those of a finished step follow, at the indices below.
    RingLines results;
    [[nodiscard]] int perPathLine() const { return layout.unknowns; }
    [[nodiscard]] int beamLine(int group) const { return layout.unknowns + 1 + group; }
    [[nodiscard]] int lightLine() const { return layout.unknowns; }
    [[nodiscard]] int photoRateLine() const { return layout.unknowns + 1; }
    [[nodiscard]] int movedLine() const { return layout.unknowns + 2; }
    [[nodiscard]] int endLine(int quantity) const { return layout.unknowns + 3 + quantity; }

    /// The most cells that fronts have crossed along a ray, and whether any cell has failed to converge. Both
    /// accumulate over rings until the caller resets them.
    double mostCrossed = 0;
    bool unsolved = false;

    /// The photons that the rays have lost, and those that the gas has taken in a finished step. They accumulate by
    /// lane until the caller resets them. They agree once each source has met the gas as all the others leave it.
    std::array<double, RingLines::margin> lost{}, absorbed{};
};

/// Solves a ring's cells, with the equations that the scenario needs and the widest vectors that the processor has. The
/// spare cells of the last vector must hold gas too.
void solveRing(const Coefficients& coefficients, Ring& ring);

} // namespace ionfront
