#pragma once

#include "core/solver/chemistry/coefficients.h"

/// A line of a slice's cells that do not depend on each other: equations (18) and (19) of docs/model.md.
namespace ionfront {

/// Where the numbers of one cell lie among the others, in a slice's plane and in a Ring.
struct CellLayout {
    int unknowns = 0;
    int quantities = 0; ///< the unknowns at the start of a step, and with helium He III after them
    int groups = 0;

    static constexpr int density = 0;
    [[nodiscard]] static int gas(int quantity) { return 1 + quantity; }
    [[nodiscard]] int meanOffset(int unknown) const { return 1 + quantities + unknown; }

    /// A = Σ F and B = Σ F/p, over the light that enters the cell.
    [[nodiscard]] int flux(int group) const { return meanOffset(unknowns) + 2 * group; }
    [[nodiscard]] int fluxOverPath(int group) const { return flux(group) + 1; }
    [[nodiscard]] int size() const { return flux(groups); }
};

/// Lines of numbers with room for whole vectors on both sides.
class RingLines {
public:
    static constexpr int margin = 8;

    RingLines(int lines, int length)
        : pitch_((length / margin + 4) * margin), values_(static_cast<std::size_t>(lines) * pitch_) {}

    [[nodiscard]] double* operator[](int line) { return &values_[static_cast<std::size_t>(line) * pitch_ + margin]; }
    [[nodiscard]] const double* operator[](int line) const {
        return &values_[static_cast<std::size_t>(line) * pitch_ + margin];
    }
    [[nodiscard]] int pitch() const { return pitch_; }
    void clear() { std::ranges::fill(values_, 0); }

private:
    int pitch_;
    AlignedValues values_;
};

enum class Beam : std::uint8_t {
    Point,
    PlaneWave,
    None, ///< the cells have all their light, and are taken to the end of the step
};

struct Ring {
    Ring(const CellLayout& of, int length)
        : layout(of),
          cells(of.size(), length),
          before(of.groups + 1, length),
          after(before),
          results(of.unknowns + std::max(of.groups + 1, 3 + of.quantities), length) {}

    CellLayout layout;
    Beam beam = Beam::None;
    std::vector<double> brightness; ///< by group: a plane wave's flux, or Q/Δx²
    int number = 0;                 ///< k
    int axis = 0;                   ///< the source's place along the ring
    int first = 0;                  ///< and that of the first cell
    int count = 0;

    RingLines cells; ///< by CellLayout, from the first cell on

    /// By place along the last ring and along this one: each group's share that gets through, and then the cells that
    /// fronts have crossed on the way.
    RingLines before, after;

    /// From the first cell on: each unknown's drift, and then the lines of a beam or those of a finished step.
    RingLines results;
    [[nodiscard]] int perPathLine() const { return layout.unknowns; }
    [[nodiscard]] int beamLine(int group) const { return layout.unknowns + 1 + group; }
    [[nodiscard]] int lightLine() const { return layout.unknowns; }
    [[nodiscard]] int photoRateLine() const { return layout.unknowns + 1; }
    [[nodiscard]] int movedLine() const { return layout.unknowns + 2; }
    [[nodiscard]] int endLine(int quantity) const { return layout.unknowns + 3 + quantity; }

    /// Over all rings since they were last reset.
    double mostCrossed = 0;
    bool unsolved = false;
};

/// Solves a ring's cells, with the equations that the scenario needs and the widest vectors that the processor has. The
/// spare cells of the last vector must hold gas too.
void solveRing(const Coefficients& coefficients, Ring& ring);

} // namespace ionfront
