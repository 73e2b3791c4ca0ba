#include "core/io/fields_table.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/io/csv.h"
#include "core/physics/constants.h"
#include "core/scenario/atomic_data.h"
#include "core/scenario/wavelength_groups.h"

namespace ionfront {

FieldsTable::FieldsTable(const Scenario& scenario, FieldColumns columns)
    : scenario_(scenario), columns_(columns), recombination_(scenario), names_{"t_Myr",  "x_kpc",       "Ntot_cm3",
                                                                               "N0_cm3", "dN0dt_cm3_s", "I_cm2_s"} {
    const std::vector<double> wavelengths = wavelengthGroups(scenario).wavelengths;
    firstCrossSection_ = crossSectionOf(scenario, Absorber::HI, wavelengths.front());
    if (scenario.physics.heating) {
        names_.emplace_back("T_K");
    }
    if (scenario.hasHelium()) {
        names_.insert(names_.end(), {"xHeI", "xHeII", "xHeIII"});
    }
    if (columns == FieldColumns::WithDiagnostics) {
        names_.insert(names_.end(), {"xHI", "t_rec_Myr", "t_phot_Myr", "t_total_Myr"});
        for (int group = 0; wavelengths.size() > 1 && group < std::ssize(wavelengths); ++group) {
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
    const std::size_t diagnostics = 4 + (mostGroups(scenario) > 1 ? mostGroups(scenario) : 0);
    return (scenario.expands() ? 8 : 6) + (scenario.physics.heating ? 1 : 0) + (scenario.hasHelium() ? 3 : 0) +
           (columns == FieldColumns::WithDiagnostics ? diagnostics : 0);
}

std::string FieldsTable::header() const {
    return joined(names_, ",") + '\n';
}

std::string FieldsTable::rows(const Band& band, int step) const {
    const int acting = std::max(step, 0);
    const Expansion expansion = scenario_.expansion();
    const Epoch epoch = Epoch::at(expansion, band.timeAfter(step));
    const double meanDilution = expansion.meanPower({band.timeAfter(acting - 1), band.timeAfter(acting)}, -3);
    CsvText text;
    for (int cell = 0; cell < band.grid.cells; ++cell) {
        const double fraction = band.neutralFraction(step)[cell];
        const double light = band.of(Recorded::Intensity, acting)[cell];
        LocalState sample{.recombination = recombination_,
                          .density = band.density[cell] * epoch.dilution,
                          .neutral = band.density[cell] * epoch.dilution * fraction,
                          .rateOfChange = band.rateOfChange(acting, cell) * meanDilution,
                          .photoRate = scenario_.physics.background.cgs() +
                                       (band.has(Recorded::PhotoRate) ? band.of(Recorded::PhotoRate, acting)[cell]
                                                                      : firstCrossSection_ * light),
                          .epoch = epoch,
                          .lymanAlphaCoupling = scenario_.cosmology.lymanAlphaCoupling};
        for (const double value :
             {band.timeAfter(step) / constants::megayear, band.grid.centre(cell) / constants::kiloparsec,
              sample.density, sample.neutral, sample.rateOfChange, light}) {
            text.add(value);
        }
        const auto addGas = [&](Recorded what) {
            const double value = step < 0 || !band.has(what) ? initialValue(scenario_, what, band.grid.spanOf(cell))
                                                             : band.of(what, step)[cell];
            if (band.has(what)) {
                text.add(value);
            }
            return value;
        };
        sample.temperature = addGas(Recorded::Temperature);
        addGas(Recorded::HeliumI);
        const double heliumII = addGas(Recorded::HeliumII);
        sample.heliumElectrons = scenario_.gas.helium * (heliumII + 2 * addGas(Recorded::HeliumIII));
        if (columns_ == FieldColumns::WithDiagnostics) {
            text.add(fraction);
            for (const double time : {sample.recombinationTime(), sample.photoionisationTime(), sample.totalTime()}) {
                text.add(time / constants::megayear);
            }
        }
        for (const int group : watchedGroups_) {
            text.add(band.groupLight[group].step(acting, band.mirrored)[cell]);
        }
        if (scenario_.expands() && columns_ == FieldColumns::WithDiagnostics) {
            text.add(1e3 * sample.brightness21cm());
        }
        if (scenario_.expands()) {
            text.add(epoch.redshift);
        }
        text.endRow();
    }
    return text.take();
}

} // namespace ionfront
