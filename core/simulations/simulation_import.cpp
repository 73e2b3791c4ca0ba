#include "core/simulations/simulation_import.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/editing/edits.h"
#include "core/editing/import_notices.h"
#include "core/editing/volume_notices.h"
#include "core/simulations/simulation_scenario.h"

namespace ionfront {
namespace {

/// Returns the box with its gas, and in a new scenario without sources.
Scenario boxOf(const SimulationParts& parts, Quantity size, std::optional<double> redshift,
               std::vector<std::string>& sentences) {
    Scenario scenario = parts.base.value_or(emptyScenarioFor(parts.gas ? parts.gas->part : CubePart::Whole));
    for (const auto& [key, value] :
         {std::pair{"cosmology.redshift", redshift ? Value(Quantity{*redshift}) : Value(Choice{})},
          {"domain.length", size}}) {
        if (parts.base) {
            scenario = withValue(scenario, addressOf(key), value);
        } else {
            addressOf(key).set(scenario, value);
        }
    }
    if (SimulationFacts universe = parts.facts(); redshift) {
        universe.size.reset();
        universe.redshift.reset();
        std::ranges::copy(adoptFacts(scenario, universe), std::back_inserter(sentences));
    }
    if (parts.gas) {
        setGasFrom(scenario, *parts.gas);
    }
    if (!parts.base) {
        scenario.title = parts.title;
        prepareToReionise(scenario);
    } else if (parts.gas && scenario.gas.ambient.number > 0) {
        sentences.push_back("The ambient gas of " + prettyText(scenario.gas.ambient) + " is added.");
    }
    return scenario;
}

} // namespace

SimulationFacts SimulationParts::facts() const {
    SimulationFacts all = gas ? gas->facts : SimulationFacts();
    all.fillFrom(sources ? sources->facts : SimulationFacts());
    return all;
}

ImportedSimulation importedSimulation(SimulationParts parts) {
    constexpr double standInRedshift = 8;
    ImportedSimulation result;
    if (parts.gas) {
        settleDoubts(parts.gas->cube.file.choices, parts.gas->questions);
    }
    Quantity size = parts.size.value_or(Quantity{100, Unit::ComovingMegaparsec});
    std::optional<ImportedCatalogue> sources;
    if (parts.sources && (!parts.gas || parts.gas->part == CubePart::Whole)) {
        const bool comoving = followsRedshift(size.unit);
        const Scenario box =
            boxOf(parts, size, comoving ? parts.redshift.value_or(standInRedshift) : parts.redshift, result.sentences);
        sources = catalogueIn(*parts.sources, parts.sourcesFile, {box});
        result.sourceQuestions = sources->questions;
        settleDoubts(sources->catalogue.file.choices, sources->questions);
        if (const SourceCatalogue& points = sources->catalogue; !parts.size && points.unit && points.extent().to > 0) {
            size = {roundedToDigits(points.unit->number * points.extent().to, 2), points.unit->unit};
        }
    }
    const bool wantsRedshift = followsRedshift(size.unit) ||
                               (parts.gas && followsRedshift(parts.gas->cube.unit.unit)) ||
                               (sources && sources->catalogue.unit && followsRedshift(sources->catalogue.unit->unit));
    result.lacking = !parts.size                        ? Lacking::Size
                     : wantsRedshift && !parts.redshift ? Lacking::Redshift
                                                        : Lacking::Nothing;
    result.sentences = parts.gas ? std::vector{parts.gas->account} : std::vector<std::string>();
    result.scenario =
        boxOf(parts, size, wantsRedshift ? parts.redshift.value_or(standInRedshift) : parts.redshift, result.sentences);
    if (const std::optional<double> own = parts.facts().redshift;
        own && parts.redshift && std::abs(*own - *parts.redshift) > 0.01) {
        result.sentences.push_back("The structure is that of z = " + prettyNumber(*own) + ".");
        result.sentences.push_back(unscaledDensityCaveat(result.scenario, parts.facts()));
    }
    if (sources) {
        result.sentences.push_back(sources->account);
        result.sentences.push_back(setCatalogue(result.scenario, parts.base ? parts.source : 0, sources->catalogue));
    } else if (!parts.base) {
        result.sentences.push_back(addStandInSource(result.scenario));
    }
    std::erase(result.sentences, "");
    for (const std::optional<Notice>& notice : {catalogueOutside(result.scenario), sourcesAvoidTheGas(result.scenario),
                                                densitiesLookComoving(result.scenario)}) {
        if (notice && result.lacking == Lacking::Nothing) {
            result.warnings.push_back(notice->text);
        }
    }
    return result;
}

} // namespace ionfront
