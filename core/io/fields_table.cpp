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
    : scenario_(scenario), columns_(columns), recombination_(scenario), names_{"t_Myr",  "x_kpc",       "Ntot_cm3",
                                                                               "N0_cm3", "dN0dt_cm3_s", "I_cm2_s"} {
    const std::vector<double> wavelengths = wavelengthGroups(scenario).wavelengths;
    if (wavelengths.size() == 1) {
        onlyCrossSection_ = crossSectionOf(scenario, Absorber::HI, wavelengths.front());
    }
    if (!geometryOf(scenario).isLine()) {
        names_.insert(names_.begin() + 2, "y_kpc");
    }
    if (scenario.physics.heating) {
        names_.emplace_back("T_K");
    }
    if (scenario.hasHelium()) {
        names_.insert(names_.end(), {"xHeI", "xHeII", "xHeIII"});
    }
    if (columns == FieldColumns::WithDiagnostics) {
        names_.insert(names_.end(), {"xHI", "t_rec_Myr", "t_phot_Myr", "t_total_Myr"});
        for (int group = 0;
             geometryOf(scenario).hasGroupLight && wavelengths.size() > 1 && group < std::ssize(wavelengths); ++group) {
            watchedGroups_.push_back(group);
            names_.push_back("I_" + exactNumber(roundedToDigits(wavelengths[group] / constants::angstrom, 7)) +
                             "A_cm2_s");
        }
    }
    if (scenario.expands() && columns == FieldColumns::WithDiagnostics) {
        names_.emplace_back("Tb21_mK");
    }
    if (scenario.expands()) {
        names_.emplace_back("z");
    }
}

std::size_t FieldsTable::columnCount(const Scenario& scenario, FieldColumns columns) {
    const std::size_t diagnostics =
        4 + (mostGroups(scenario) > 1 && geometryOf(scenario).hasGroupLight ? mostGroups(scenario) : 0);
    return (scenario.expands() ? 8 : 6) + (geometryOf(scenario).dimensions - 1) + (scenario.physics.heating ? 1 : 0) +
           (scenario.hasHelium() ? 3 : 0) + (columns == FieldColumns::WithDiagnostics ? diagnostics : 0);
}

std::string FieldsTable::header() const {
    return joined(names_, ",") + '\n';
}

/// Returns a quantity in one cell. A quantity that the march does not record keeps its value of t = 0.
double FieldsTable::valueAt(const Snapshot& snapshot, Recorded what, int cell) const {
    return snapshot.has(what) ? snapshot.of(what)[cell] : initialValue(scenario_, what, {});
}

std::string FieldsTable::lines(const Snapshot& snapshot, int row) const {
    using enum Recorded;
    const Epoch epoch = Epoch::at(scenario_.expansion(), snapshot.time());
    const double meanDilution = scenario_.expansion().meanPower(snapshot.step(), -3);
    const bool hasHeight = !geometryOf(scenario_).isLine();
    CsvText text;
    const auto add = [&text](std::initializer_list<double> values) {
        std::ranges::for_each(values, [&text](double value) { text.add(value); });
    };
    for (int cell = row * snapshot.mesh.columns; cell < (row + 1) * snapshot.mesh.columns; ++cell) {
        const auto at = [&](Recorded what) { return valueAt(snapshot, what, cell); };
        const LocalState state{.recombination = recombination_,
                               .density = snapshot.density[cell] * epoch.dilution,
                               .neutral = snapshot.density[cell] * epoch.dilution * at(NeutralFraction),
                               .rateOfChange = snapshot.rateOfChange(cell) * meanDilution,
                               .photoRate = scenario_.physics.background.cgs() +
                                            (onlyCrossSection_ ? *onlyCrossSection_ * at(Intensity) : at(PhotoRate)),
                               .temperature = at(Temperature),
                               .heliumElectrons = scenario_.gas.helium * (at(HeliumII) + 2 * at(HeliumIII)),
                               .epoch = epoch,
                               .lymanAlphaCoupling = scenario_.cosmology.lymanAlphaCoupling};
        const Point place = snapshot.mesh.centreOf(cell);
        add({snapshot.time() / constants::megayear, place.x / constants::kiloparsec});
        if (hasHeight) {
            add({place.y / constants::kiloparsec});
        }
        add({state.density, state.neutral, state.rateOfChange, at(Intensity)});
        if (scenario_.physics.heating) {
            add({state.temperature});
        }
        if (scenario_.hasHelium()) {
            add({at(HeliumI), at(HeliumII), at(HeliumIII)});
        }
        if (columns_ == FieldColumns::WithDiagnostics) {
            add({at(NeutralFraction), state.recombinationTime() / constants::megayear,
                 state.photoionisationTime() / constants::megayear, state.totalTime() / constants::megayear});
            std::ranges::for_each(watchedGroups_, [&](int group) { text.add(snapshot.groupLight[group][cell]); });
            if (scenario_.expands()) {
                add({1e3 * state.brightness21cm()});
            }
        }
        if (scenario_.expands()) {
            add({epoch.redshift});
        }
        text.endRow();
    }
    return text.take();
}

} // namespace ionfront
