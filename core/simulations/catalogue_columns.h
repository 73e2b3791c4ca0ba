#pragma once

#include "core/simulations/halo_lists.h"

namespace ionfront {

/// The entries that say how a catalogue is read.
const std::vector<Entry>& catalogueEntries();

struct CatalogueRequest {
    /// The scenario's size and cube suggest the answers to doubts. They change nothing that is not in doubt.
    Scenario box;
    bool unitIsGiven = false; ///< The scenario says what a 1 among the places stands for.
};

struct ImportedCatalogue {
    SourceCatalogue catalogue;
    std::vector<Question> questions;
    std::string account; ///< Sentences that tell the user what was read, and how.
};

/// Returns whether a table's headings name x, y and z, and a rate or a mass.
bool namesSources(const RawTable& table);

/// Reads point sources from the columns x, y, z and a rate or a mass, or from the first four of a table without a
/// header. Where it is in doubt it takes the likeliest answer, and says so. Throws an InputError that names the line.
ImportedCatalogue catalogueIn(const SourceList& list, const FileReference& file, const CatalogueRequest& request);

} // namespace ionfront
