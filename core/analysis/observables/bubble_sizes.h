#pragma once

#include "core/solver/stepping/snapshot.h"

namespace ionfront {

/// The sizes of a volume's bubbles, as Mesinger & Furlanetto (2007, ApJ 669, 663) measure them: the lengths of rays
/// that go from ionised places, in all directions, to the first cell that is at least half neutral.
struct BubbleSizes {
    /// Each bin is a third of an octave wide.
    struct Bin {
        double size = 0;
        double sharePerLogarithm = 0; ///< The share of all rays, per unit of ln size.
        int rays = 0;
    };

    std::vector<Bin> bins; ///< There are none while no cell is ionised.
    double unended = 0;    ///< This share of the rays has left an open volume, or has gone further than its side.
    std::optional<double> median; ///< This is known if more than half of the rays end.
};

/// Measures the bubbles of a volume with these neutral fractions. The sizes are in the unit in which its side has the
/// given length.
BubbleSizes bubbleSizesOf(const Mesh& mesh, StridedValues neutral, double length);

} // namespace ionfront
