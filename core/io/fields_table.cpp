#include "core/io/fields_table.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/geometry.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

FieldsTable::FieldsTable(const Scenario& scenario, FieldColumns columns)
    : scenario_(scenario),
      columns_(columns),
      recombination_(scenario),
      epochs_(scenario),
      background_(scenario.physics.background.cgs()),
      cellColumns_{{"Ntot_cm3", "cm-3"}, {"N0_cm3", "cm-3"}, {"dN0dt_cm3_s", "cm-3 s-1"}, {"I_cm2_s", "cm-2 s-1"}} {
    for (std::size_t i = 0; i < recordedCount; ++i) {
        unrecorded_.at(i) = initialValue(scenario, static_cast<Recorded>(i), {});
    }
    const std::vector<double> wavelengths = wavelengthGroups(scenario).wavelengths;
    if (wavelengths.size() == 1) {
        onlyCrossSection_ = crossSectionOf(scenario, Absorber::HI, wavelengths.front());
    }
    if (scenario.physics.heating) {
        cellColumns_.push_back({"T_K", "K"});
    }
    if (scenario.hasHelium()) {
        cellColumns_.insert(cellColumns_.end(), {{"xHeI", "1"}, {"xHeII", "1"}, {"xHeIII", "1"}});
    }
    if (columns == FieldColumns::WithDiagnostics) {
        cellColumns_.insert(cellColumns_.end(),
                            {{"xHI", "1"}, {"t_rec_Myr", "Myr"}, {"t_phot_Myr", "Myr"}, {"t_total_Myr", "Myr"}});
        for (int group = 0;
             geometryOf(scenario).hasGroupLight && wavelengths.size() > 1 && group < std::ssize(wavelengths); ++group) {
            watchedGroups_.push_back(group);
            cellColumns_.push_back(
                {"I_" + exactNumber(roundedToDigits(wavelengths[group] / constants::angstrom, 7)) + "A_cm2_s",
                 "cm-2 s-1"});
        }
    }
    if (scenario.expands() && columns == FieldColumns::WithDiagnostics) {
        cellColumns_.push_back({"Tb21_mK", "mK"});
    }
}

std::size_t FieldsTable::columnCount(const Scenario& scenario, FieldColumns columns) {
    const std::size_t diagnostics =
        4 + (mostGroups(scenario) > 1 && geometryOf(scenario).hasGroupLight ? mostGroups(scenario) : 0);
    return (scenario.expands() ? 8 : 6) + (geometryOf(scenario).isLine() ? 0 : 1) + (scenario.physics.heating ? 1 : 0) +
           (scenario.hasHelium() ? 3 : 0) + (columns == FieldColumns::WithDiagnostics ? diagnostics : 0);
}

std::string FieldsTable::header() const {
    std::vector<std::string> names{"t_Myr", geometryOf(scenario_).isLine() ? "x_kpc" : "x_kpc,y_kpc"};
    std::ranges::transform(cellColumns_, std::back_inserter(names), &Column::name);
    return joined(names, ",") + (scenario_.expands() ? ",z\n" : "\n");
}

FieldsTable::Moment FieldsTable::momentOf(const Snapshot& snapshot) const {
    return {snapshot, epochs_.at(snapshot.time()), scenario_.expansion().meanPower(snapshot.step(), -3)};
}

void FieldsTable::readCell(const Moment& moment, int cell, std::vector<double>& values) const {
    using enum Recorded;
    const Snapshot& snapshot = moment.snapshot;
    const Epoch& epoch = moment.epoch;
    const auto at = [&](Recorded what) {
        return snapshot.has(what) ? snapshot.of(what)[cell] : unrecorded_[static_cast<std::size_t>(what)];
    };
    const LocalState state{.recombination = recombination_,
                           .density = snapshot.density[cell] * epoch.dilution,
                           .neutral = snapshot.density[cell] * epoch.dilution * at(NeutralFraction),
                           .rateOfChange = snapshot.rateOfChange(cell) * moment.meanDilution,
                           .photoRate =
                               background_ + (onlyCrossSection_ ? *onlyCrossSection_ * at(Intensity) : at(PhotoRate)),
                           .temperature = at(Temperature),
                           .heliumElectrons = scenario_.gas.helium * (at(HeliumII) + 2 * at(HeliumIII)),
                           .epoch = &epoch};
    values = {state.density, state.neutral, state.rateOfChange, at(Intensity)};
    if (scenario_.physics.heating) {
        values.push_back(state.temperature);
    }
    if (scenario_.hasHelium()) {
        values.insert(values.end(), {at(HeliumI), at(HeliumII), at(HeliumIII)});
    }
    if (columns_ == FieldColumns::WithDiagnostics) {
        values.insert(values.end(),
                      {at(NeutralFraction), state.recombinationTime() / constants::megayear,
                       state.photoionisationTime() / constants::megayear, state.totalTime() / constants::megayear});
        std::ranges::for_each(watchedGroups_, [&](int group) { values.push_back(snapshot.groupLight[group][cell]); });
        if (scenario_.expands()) {
            values.push_back(1e3 * state.brightness21cm());
        }
    }
}

std::string FieldsTable::lines(const Snapshot& snapshot, int row) const {
    const Moment moment = momentOf(snapshot);
    const Mesh& mesh = snapshot.mesh;
    const bool hasHeight = !geometryOf(scenario_).isLine();
    const int first = (mesh.layers / 2 * mesh.rows + row) * mesh.columns;
    CsvText text;
    std::vector<double> values;
    for (int cell = first; cell < first + mesh.columns; ++cell) {
        text.add(snapshot.time() / constants::megayear);
        text.add(mesh.centreOf(cell).x / constants::kiloparsec);
        if (hasHeight) {
            text.add(mesh.centreOf(cell).y / constants::kiloparsec);
        }
        readCell(moment, cell, values);
        std::ranges::for_each(values, [&text](double value) { text.add(value); });
        if (scenario_.expands()) {
            text.add(moment.epoch.redshift);
        }
        text.endRow();
    }
    return text.take();
}

} // namespace ionfront
