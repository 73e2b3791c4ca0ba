#pragma once

#include "core/simulations/catalogue_columns.h"
#include "core/simulations/cube_import.h"

namespace ionfront {

/// What the user has brought to the import of a simulation.
struct SimulationParts {
    std::optional<ImportedCube> gas;
    std::shared_ptr<const SourceList> sources;
    FileReference sourcesFile;
    std::optional<Quantity> size;
    std::optional<double> redshift;
    std::optional<Scenario> base; ///< The parts go into this scenario. Without one, they make a new one.
    std::size_t source = 0;       ///< In that scenario, this source gets the catalogue.
    std::string title;

    /// Returns what the files say, with the gas's before the sources'.
    [[nodiscard]] SimulationFacts facts() const;
};

enum class Lacking : std::uint8_t { Nothing, Size, Redshift };

struct ImportedSimulation {
    /// While the size or the redshift is lacking, the scenario has a stand-in for it, and serves only for a picture.
    Scenario scenario;
    Lacking lacking = Lacking::Nothing;
    std::vector<Question> sourceQuestions;
    std::vector<std::string> sentences; ///< These say what was read, and what was chosen for the user.
    std::vector<std::string> warnings;  ///< These say why the sources may not fit the gas.
};

/// Makes a scenario of the parts, which is not yet validated. Every answer that was in doubt is written into its
/// references to the files, so that it opens again as it is. Throws InputError.
ImportedSimulation importedSimulation(SimulationParts parts);

} // namespace ionfront
