#pragma once

#include "core/base/source_catalogue.h"
#include "core/tables/raw_table.h"

namespace ionfront {

struct ImportedCatalogue {
    SourceCatalogue catalogue;
    std::string account; ///< Sentences that tell the user what was read, and how.
};

/// Reads point sources from the columns x, y, z and rate, or from the first four of a table without a header. `unit` is
/// the user's for the places. Throws an InputError that names the line.
ImportedCatalogue catalogueIn(const RawTable& table, std::optional<Quantity> unit);

} // namespace ionfront
