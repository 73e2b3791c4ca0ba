#include "core/simulations/simulation_facts.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/address.h"
#include "core/parameters/values.h"
#include "core/scenario/cosmology.h"

namespace ionfront {
namespace {

std::optional<std::string> groupCalled(const ArrayFile& file, const std::string& name) {
    const auto found = std::ranges::find_if(
        file.groups(), [&name](const std::string& group) { return ("/" + group).ends_with("/" + name); });
    return found != file.groups().end() ? std::optional(*found) : std::nullopt;
}

bool isNyx(ArrayFile& file) {
    return file.text("", "format") == "nyx-lyaf";
}

std::optional<Quantity> sizeIn(std::optional<double> number, Unit unit) {
    return number ? std::optional(Quantity{*number, unit}) : std::nullopt;
}

SimulationFacts factsOf21cmFast(ArrayFile& file, const std::string& grid) {
    const std::string cosmology = groupCalled(file, "cosmo_params").value_or("");
    std::optional<double> size = file.number(grid, "BOX_LEN");
    if (const std::optional<double> cells = file.number(grid, "HII_DIM"); !size && cells) {
        size = *cells * file.number(grid, "LOWRES_CELL_SIZE_MPC").value_or(1.5);
    }
    return {sizeIn(size, Unit::ComovingMegaparsec), std::nullopt, file.number(cosmology, "hlittle"),
            file.number(cosmology, "OMm"), file.number(cosmology, "OMb")};
}

/// Returns the size that a FITS image's first axis spans, if its unit is a length.
std::optional<Quantity> sizeOfImage(ArrayFile& file, const ArrayInfo& array, bool cosmological, Inquiry& inquiry) {
    const std::optional<double> step = file.number(array.name, "CDELT1");
    const std::string written = file.text(array.name, "CUNIT1").value_or("");
    const std::optional<Unit> unit = findUnit(written, Dimension::Length, UnitSet::WithComoving);
    if (!step || !unit) {
        return std::nullopt;
    }
    const double size = std::abs(*step) * static_cast<double>(array.shape.back());
    if (unit == Unit::Megaparsec || (unit == Unit::Kiloparsec && cosmological)) {
        return sizeInAskedUnit(size, unit == Unit::Megaparsec ? Unit::ComovingMegaparsec : Unit::ComovingKiloparsec,
                               "its cells are in " + written + ", which may be comoving or proper", inquiry);
    }
    return Quantity{size, *unit};
}

} // namespace

void SimulationFacts::fillFrom(const SimulationFacts& other) {
    size = size ? size : other.size;
    for (const auto member :
         {&SimulationFacts::redshift, &SimulationFacts::littleH, &SimulationFacts::matter, &SimulationFacts::baryons}) {
        this->*member = this->*member ? this->*member : other.*member;
    }
}

std::optional<std::string> gridGroupOf21cmFast(const ArrayFile& file) {
    const std::optional<std::string> newer = groupCalled(file, "simulation_options");
    return !groupCalled(file, "cosmo_params") ? std::nullopt : newer ? newer : groupCalled(file, "user_params");
}

UsualCube usualCubeIn(ArrayFile& file) {
    if (isNyx(file)) {
        return {"Nyx", file.find("native_fields/baryon_density"), Holds::Multiples};
    }
    const auto density = std::ranges::find(file.arrays(), "density", &ArrayInfo::lastName);
    return gridGroupOf21cmFast(file) && density != file.arrays().end()
               ? UsualCube{"21cmFAST", &*density, Holds::Contrast}
               : UsualCube();
}

SimulationFacts factsOfGrid(ArrayFile& file, const ArrayInfo& array, Inquiry& inquiry) {
    if (isNyx(file)) {
        return {sizeIn(file.number("domain", "size"), Unit::ComovingMegaparsecPerH),
                file.number("universe", "redshift"), file.number("universe", "hubble"),
                file.number("universe", "omega_m"), file.number("universe", "omega_b")};
    }
    const std::optional<std::string> grid = gridGroupOf21cmFast(file);
    SimulationFacts facts = grid ? factsOf21cmFast(file, *grid) : SimulationFacts();
    for (ArrayInfo owner = array; !facts.redshift; owner.name = owner.group()) {
        facts.redshift = file.number(owner.name, "redshift");
        facts.fillFrom({.redshift = file.number(owner.name, "Redshift")});
        if (owner.name.empty()) {
            break;
        }
    }
    facts.fillFrom({.size = sizeOfImage(file, array, facts.redshift.has_value(), inquiry)});
    return facts;
}

Quantity sizeInAskedUnit(double number, Unit likely, const std::string& doubt, Inquiry& inquiry) {
    Question question{Entry::LengthUnit, "Its lengths are in", {}, std::string(info(likely).written), doubt};
    for (const Unit unit : {Unit::ComovingMegaparsecPerH, Unit::ComovingMegaparsec, Unit::ComovingKiloparsecPerH,
                            Unit::ComovingKiloparsec, Unit::Megaparsec, Unit::Kiloparsec}) {
        question.answers.push_back({std::string(info(unit).written), unitLabel(unit)});
    }
    const std::string answer = inquiry.ask(question);
    const std::optional<Unit> unit = findUnit(answer, Dimension::Length, UnitSet::WithComoving);
    return {number,
            unit ? *unit : throw InputError(wrongUnitMessage(answer, Dimension::Length, UnitSet::WithComoving))};
}

std::string unscaledDensityCaveat(const Scenario& scenario, const SimulationFacts& facts) {
    const std::optional<Quantity> start = scenario.cosmology.redshift;
    if (!facts.redshift || !start || std::abs(*facts.redshift - start->number) <= 0.01 || scenario.gas.cube.empty() ||
        followsRedshift(scenario.gas.cubeUnit.unit)) {
        return {};
    }
    return "Its densities are those of z = " + prettyNumber(*facts.redshift) +
           ", and are not rescaled. For the same mass at z = " + prettyText(*start) + ", multiply the cube's unit by " +
           prettyNumber(std::pow((1 + start->number) / (1 + *facts.redshift), 3)) + ".";
}

std::vector<std::string> adoptFacts(Scenario& scenario, const SimulationFacts& facts,
                                    const std::set<std::string>& given) {
    // A scenario that gives itself a proper length and no redshift is meant to be static.
    const bool staysStatic = given.contains("domain.length") && !followsRedshift(scenario.domain.length.unit) &&
                             !given.contains("cosmology.redshift") && !scenario.expands();
    std::vector<std::string> taken;
    std::vector<std::string> sentences;
    const auto adopt = [&](const std::string& key, std::optional<Quantity> fact) {
        const Address address = addressOf(key);
        if (!fact || (staysStatic && address.section() == Section::Cosmology)) {
            return;
        }
        fact->number = roundedToDigits(fact->number, 6); // A file's float32 would otherwise show as 0.30000001.
        const Value own = address.get(scenario);
        const auto* const number = std::get_if<Quantity>(&own);
        if (given.contains(key)) {
            if (number == nullptr || relativeChange(number->cgs(), resolved(scenario, *fact).cgs()) > 1e-3) {
                sentences.push_back("It has " + key + " = " + exactText(*fact) + ", but the scenario's own is used.");
            }
            return;
        }
        try {
            address.set(scenario, *fact);
            taken.push_back(key + " = " + exactText(*fact));
        } catch (const InputError& error) {
            sentences.push_back("Its " + key + " is not used, since that " + error.cause() + ".");
        }
    };
    const auto plain = [](std::optional<double> number) { return sizeIn(number, Unit::None); };
    adopt("cosmology.redshift", plain(facts.redshift && std::abs(*facts.redshift) < 1e-6 ? 0 : facts.redshift));
    if (facts.littleH) {
        adopt("cosmology.hubble",
              Quantity{*facts.littleH * (*facts.littleH < 10 ? 100 : 1), Unit::KilometrePerSecondMegaparsec});
    }
    adopt("cosmology.matter", plain(facts.matter));
    adopt("cosmology.baryons", plain(facts.baryons > 0 ? facts.baryons : std::nullopt));
    adopt("domain.length", facts.size);
    if (!taken.empty()) {
        sentences.insert(sentences.begin(), "It gives " + joined(taken, ", ") + ".");
    }
    return sentences;
}

} // namespace ionfront
