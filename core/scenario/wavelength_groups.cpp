#include "core/scenario/wavelength_groups.h"

#include "core/physics/constants.h"

#include <map>
#include <set>

namespace ionfront {
namespace {

constexpr double evAngstroms = constants::electronVoltCentimetres / constants::angstrom;

Continuum tabulated(const Table& table) {
    Continuum continuum;
    // The table counts photons per wavelength, and dN/dE = dN/dλ · λ² / hc.
    continuum.photonsPerEv = [table](double energy) {
        return table.at(evAngstroms / energy) / table.largest() / (energy * energy);
    };
    for (const Point& point : table.points()) {
        continuum.kinksEv.push_back(evAngstroms / std::max(point.x, evAngstroms / constants::hardestPhotonEv));
    }
    std::ranges::reverse(continuum.kinksEv);
    continuum.hardestEv = continuum.kinksEv.back();
    return continuum;
}

std::vector<SpectralLine> linesOf(const Spectrum& spectrum, int groups) {
    if (const std::optional<Continuum> continuum = continuumOf(spectrum)) {
        return groupedLines(*continuum, groups);
    }
    std::vector<SpectralLine> lines;
    double total = 0;
    for (std::size_t i = 0; i < spectrum.wavelengths.size(); ++i) {
        lines.push_back({snappedToThreshold(spectrum.wavelengths[i].cgs()),
                         spectrum.weights.empty() ? 1 : spectrum.weights[i].number});
        total += lines.back().share;
    }
    for (SpectralLine& line : lines) {
        line.share /= total;
    }
    return lines;
}

} // namespace

std::optional<Continuum> continuumOf(const Spectrum& spectrum) {
    switch (spectrum.kind) {
    case SpectrumKind::BlackBody:
        return blackBody(spectrum.temperature.cgs());
    case SpectrumKind::PowerLaw:
        return powerLaw(spectrum.index, spectrum.lowCutoff ? spectrum.lowCutoff->in(Unit::ElectronVolt) : 0,
                        spectrum.cutoff ? spectrum.cutoff->in(Unit::ElectronVolt) : constants::hardestPhotonEv);
    case SpectrumKind::Table:
        return tabulated(spectrum.table);
    case SpectrumKind::Lines:
        break;
    }
    return std::nullopt;
}

bool hasIonisingPhotons(const Table& spectrum) {
    const Interval ionising{evAngstroms / constants::hardestPhotonEv, evAngstroms / thresholdEv(Absorber::HI)};
    return spectrum.integral(ionising) > 1e-100 * spectrum.largest();
}

double ionisingShare(const Spectrum& spectrum) {
    if (spectrum.kind != SpectrumKind::Lines) {
        return 1;
    }
    double share = 0;
    for (const SpectralLine& line : linesOf(spectrum, 0)) {
        share += line.wavelength <= constants::thresholdWavelength ? line.share : 0;
    }
    return share;
}

WavelengthGroups wavelengthGroups(const Scenario& scenario) {
    const std::size_t sources = scenario.sources.size();
    std::map<double, std::vector<double>, std::greater<>> sharesByWavelength;
    if (sources == 0 || scenario.physics.sourceFunction.number > 0) {
        sharesByWavelength[constants::thresholdWavelength].resize(sources);
    }
    for (std::size_t source = 0; source < sources; ++source) {
        for (const SpectralLine& line : linesOf(scenario.sources[source].spectrum, scenario.solver.groups)) {
            sharesByWavelength.try_emplace(line.wavelength, sources).first->second[source] += line.share;
        }
    }
    WavelengthGroups groups{.shares = std::vector<std::vector<double>>(sources)};
    for (const auto& [wavelength, shares] : sharesByWavelength) {
        groups.wavelengths.push_back(wavelength);
        for (std::size_t source = 0; source < sources; ++source) {
            groups.shares[source].push_back(shares[source]);
        }
    }
    return groups;
}

std::size_t mostGroups(const Scenario& scenario) {
    std::set<double> lines{constants::thresholdWavelength};
    std::vector<Spectrum> continua;
    for (const Source& source : scenario.sources) {
        if (source.spectrum.kind == SpectrumKind::Lines) {
            for (const Quantity wavelength : source.spectrum.wavelengths) {
                lines.insert(snappedToThreshold(wavelength.cgs()));
            }
        } else if (std::ranges::find(continua, source.spectrum) == continua.end()) {
            continua.push_back(source.spectrum);
        }
    }
    return lines.size() + continua.size() * scenario.solver.groups;
}

} // namespace ionfront
