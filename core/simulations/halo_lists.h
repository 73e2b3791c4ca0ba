#pragma once

#include "core/simulations/snapshots.h"
#include "core/tables/raw_table.h"

namespace ionfront {

/// A file's sources as a table, before its columns are given a meaning.
struct SourceList {
    RawTable table;
    SimulationFacts facts;
    std::vector<Question> questions;
};

/// Returns whether a file has the groups of Gadget or AREPO, or the haloes of 21cmFAST.
bool holdsHaloes(ArrayFile& file);

/// Reads such a file, with all its pieces. Throws InputError.
SourceList haloesIn(const DataFile& file, const JobControl& control);

} // namespace ionfront
