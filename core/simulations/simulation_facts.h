#pragma once

#include "core/arrays/array_file.h"
#include "core/scenario/scenario.h"
#include "core/tables/density_meaning.h"

#include <set>

namespace ionfront {

/// What a simulation's file says about its box and its universe. A member is empty if the file is silent.
struct SimulationFacts {
    std::optional<Quantity> size;
    std::optional<double> redshift;
    std::optional<double> littleH;
    std::optional<double> matter;
    std::optional<double> baryons;

    /// Takes from `other` whatever is not known here.
    void fillFrom(const SimulationFacts& other);
};

/// The cube of densities that a known code writes, with the meaning of its values.
struct UsualCube {
    std::string code;
    const ArrayInfo* array = nullptr;
    Holds holds = Holds::Multiples;
};

/// Returns the densities of 21cmFAST or Nyx. The array is null in any other file.
UsualCube usualCubeIn(ArrayFile& file);

/// Returns the group of a 21cmFAST file that holds the size of its grid, or nothing in any other file.
std::optional<std::string> gridGroupOf21cmFast(const ArrayFile& file);

/// Returns the facts of a file from 21cmFAST or Nyx, or those in the attributes or keywords of an array.
SimulationFacts factsOfGrid(ArrayFile& file, const ArrayInfo& array, Inquiry& inquiry);

/// Returns a box's size in the unit that the entry `length_unit` gives, or else in `likely`.
Quantity sizeInAskedUnit(double number, Unit likely, const std::string& doubt, Inquiry& inquiry);

/// Gives a scenario the facts, except for the keys that it has `given` itself. Returns sentences that say what was
/// taken and what differs.
std::vector<std::string> adoptFacts(Scenario& scenario, const SimulationFacts& facts,
                                    const std::set<std::string>& given = {});

/// Returns a warning if a cube has the proper densities of another redshift than the scenario's. It is empty otherwise.
std::string unscaledDensityCaveat(const Scenario& scenario, const SimulationFacts& facts);

} // namespace ionfront
