#pragma once

#include "core/arrays/data_file.h"
#include "core/simulations/simulation_facts.h"

namespace ionfront {

/// The part of a cube that becomes the gas of a volume, a slice, or a slab.
enum class CubePart : std::uint8_t { Whole, Plane, Line };

struct CubeRequest {
    CubePart part = CubePart::Whole;
    bool unitIsGiven =
        false; ///< The scenario says what a 1 stands for, so values that could be densities are no doubt.
};

struct ImportedCube {
    /// A plane lies along the cube's x and y, and a line along its x, whichever axes they had in the file.
    Cube cube;
    CubePart part = CubePart::Whole;
    DensityMeaning meaning;
    SimulationFacts facts;
    std::vector<Question> questions;
    std::string account; ///< Sentences that tell the user what was read, and how.
};

/// Returns whether a file has a cube of values, or particles to make one from.
bool holdsCube(const DataFile& file);

/// Reads a cube or a snapshot in pieces, and reduces one that is too large to keep. Where it is in doubt it takes the
/// likeliest answer, and says so in `questions`. Throws InputError.
ImportedCube cubeIn(const DataFile& file, const FileChoices& choices, CubeRequest request, const JobControl& control);

} // namespace ionfront
