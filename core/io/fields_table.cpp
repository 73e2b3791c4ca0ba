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
    if (wavelengths.size() == 1) {
        onlyCrossSection_ = crossSectionOf(scenario, Absorber::HI, wavelengths.front());
    }
    if (scenario.isSlice()) {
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
        for (int group = 0; !scenario.isSlice() && wavelengths.size() > 1 && group < std::ssize(wavelengths); ++group) {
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
    const std::size_t diagnostics = 4 + (mostGroups(scenario) > 1 && !scenario.isSlice() ? mostGroups(scenario) : 0);
    return (scenario.expands() ? 8 : 6) + (scenario.isSlice() ? 1 : 0) + (scenario.physics.heating ? 1 : 0) +
           (scenario.hasHelium() ? 3 : 0) + (columns == FieldColumns::WithDiagnostics ? diagnostics : 0);
}

std::string FieldsTable::header() const {
    return joined(names_, ",") + '\n';
}

FieldsTable::Moment FieldsTable::momentAt(double time, Interval step) const {
    return {time, Epoch::at(scenario_.expansion(), time), scenario_.expansion().meanPower(step, -3)};
}

std::string FieldsTable::rows(const Band& band, int step) const {
    const int acting = std::max(step, 0);
    const Moment moment = momentAt(band.timeAfter(step), {band.timeAfter(acting - 1), band.timeAfter(acting)});
    CsvText text;
    Cell cell{.groupLight = std::vector<double>(watchedGroups_.size())};
    for (int index = 0; index < band.grid.cells; ++index) {
        cell.x = band.grid.centre(index);
        cell.density = band.density[index];
        cell.rateOfChange = band.rateOfChange(acting, index);
        for (std::size_t i = 0; i < recordedCount; ++i) {
            const auto what = static_cast<Recorded>(i);
            const bool marched =
                band.has(what) && (step >= 0 || what == Recorded::Intensity || what == Recorded::PhotoRate);
            cell.values.at(i) =
                marched ? band.of(what, acting)[index] : initialValue(scenario_, what, band.grid.spanOf(index));
        }
        std::ranges::transform(watchedGroups_, cell.groupLight.begin(),
                               [&](int group) { return band.groupLight[group].step(acting, band.mirrored)[index]; });
        addRow(text, moment, cell);
    }
    return text.take();
}

std::string FieldsTable::rows(const Plane& plane, int row) const {
    const Moment moment = momentAt(plane.time(), plane.step());
    CsvText text;
    for (int index = row * plane.cells.columns; index < (row + 1) * plane.cells.columns; ++index) {
        const Point place = plane.cells.centreOf(index);
        Cell cell{place.x, place.y, plane.density[index], plane.rateOfChange[index]};
        for (std::size_t i = 0; i < recordedCount; ++i) {
            cell.values.at(i) = !plane.arrays.at(i).empty() ? plane.arrays.at(i)[index]
                                                            : initialValue(scenario_, static_cast<Recorded>(i), {});
        }
        addRow(text, moment, cell);
    }
    return text.take();
}

void FieldsTable::addRow(CsvText& text, const Moment& moment, const Cell& cell) const {
    using enum Recorded;
    const LocalState sample{.recombination = recombination_,
                            .density = cell.density * moment.epoch.dilution,
                            .neutral = cell.density * moment.epoch.dilution * cell[NeutralFraction],
                            .rateOfChange = cell.rateOfChange * moment.meanDilution,
                            .photoRate = scenario_.physics.background.cgs() +
                                         (onlyCrossSection_ ? *onlyCrossSection_ * cell[Intensity] : cell[PhotoRate]),
                            .temperature = cell[Temperature],
                            .heliumElectrons = scenario_.gas.helium * (cell[HeliumII] + 2 * cell[HeliumIII]),
                            .epoch = moment.epoch,
                            .lymanAlphaCoupling = scenario_.cosmology.lymanAlphaCoupling};
    const auto add = [&text](std::initializer_list<double> values) {
        std::ranges::for_each(values, [&text](double value) { text.add(value); });
    };
    add({moment.time / constants::megayear, cell.x / constants::kiloparsec});
    if (cell.y) {
        add({*cell.y / constants::kiloparsec});
    }
    add({sample.density, sample.neutral, sample.rateOfChange, cell[Intensity]});
    if (scenario_.physics.heating) {
        add({cell[Temperature]});
    }
    if (scenario_.hasHelium()) {
        add({cell[HeliumI], cell[HeliumII], cell[HeliumIII]});
    }
    if (columns_ == FieldColumns::WithDiagnostics) {
        add({cell[NeutralFraction], sample.recombinationTime() / constants::megayear,
             sample.photoionisationTime() / constants::megayear, sample.totalTime() / constants::megayear});
        std::ranges::for_each(cell.groupLight, [&text](double light) { text.add(light); });
        if (scenario_.expands()) {
            add({1e3 * sample.brightness21cm()});
        }
    }
    if (scenario_.expands()) {
        add({moment.epoch.redshift});
    }
    text.endRow();
}

} // namespace ionfront
