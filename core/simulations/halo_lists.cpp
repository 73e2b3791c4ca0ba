#include "core/simulations/halo_lists.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/physics/constants.h"

namespace ionfront {
namespace {

const ArrayInfo* arrayCalled(const ArrayFile& file, std::string_view name) {
    const auto found = std::ranges::find(file.arrays(), name, &ArrayInfo::lastName);
    return found != file.arrays().end() ? &*found : nullptr;
}

bool holdsGroups(ArrayFile& file) {
    return hasSnapshotHeader(file) &&
           (file.find("Group/GroupPos") != nullptr || file.number("Header", "Ngroups_Total") > 0);
}

RawTable emptyHaloTable(const std::string& placeUnit, const std::string& massUnit) {
    return {.columns = {{headingOf("x", placeUnit)},
                        {headingOf("y", placeUnit)},
                        {headingOf("z", placeUnit)},
                        {headingOf("mass", massUnit)}},
            .headerLine = 1,
            .storage = TableStorage::Binary};
}

/// Says how a file's coordinates become those of the table.
struct HaloPlaces {
    double offset = 0;
    double unit = 1;
};

/// Adds haloes to the table. Those without mass only fill up 21cmFAST's arrays, and are left out.
void addHaloes(RawTable& table, ArrayFile& file, const ArrayInfo* places, const ArrayInfo* masses, HaloPlaces scale,
               const JobControl& control) {
    if (places == nullptr || masses == nullptr || masses->shape.size() != 1 ||
        places->shape != ArrayShape{masses->shape[0], 3}) {
        throw InputError("each halo needs three coordinates and a mass");
    }
    if (table.lines.size() + masses->shape[0] > limits::binaryTableRows) {
        throw InputError("a catalogue may have at most " + std::to_string(limits::binaryTableRows) +
                         " haloes; keep the heaviest");
    }
    const std::vector<double> coordinates = readWhole(file, *places, 3 * limits::binaryTableRows, control);
    const std::vector<double> weights = readWhole(file, *masses, limits::binaryTableRows, control);
    for (std::size_t i = 0; i < weights.size(); ++i) {
        if (weights[i] != 0) {
            table.lines.push_back(static_cast<int>(table.lines.size() + 1));
            for (std::size_t axis = 0; axis < 3; ++axis) {
                table.columns[axis].values.push_back((coordinates[3 * i + axis] + scale.offset) / scale.unit);
            }
            table.columns[3].values.push_back(weights[i]);
        }
    }
    if (const auto empty = std::ranges::count(weights, 0); empty > 0) {
        table.remarks.push_back(std::to_string(empty) + " rows without mass were passed over.");
    }
}

SourceList groupsIn(const DataFile& file, const JobControl& control) {
    // The places become shares of the box, so a doubt about the unit of length only means that the size is not known.
    Inquiry inquiry({}, {});
    const double grams = headerNumber(file.arrays(), "UnitMass_in_g").value_or(1e10 * constants::solarMass);
    SourceList list{emptyHaloTable("box", exactNumber(roundedToDigits(grams / constants::solarMass, 3)) + " Msun/h"),
                    unitsOfSnapshot(file.arrays(), inquiry).facts};
    list.facts.size = inquiry.questions().empty() ? list.facts.size : std::nullopt;
    double count = 0;
    readPieces(file, control, [&](ArrayFile& piece, const JobControl& part) {
        if (const ArrayInfo* const places = piece.find("Group/GroupPos")) {
            addHaloes(list.table, piece, places, piece.find("Group/GroupMass"), {0, boxSidesOf(piece)[0]}, part);
            count += static_cast<double>(places->shape[0]);
        }
    });
    if (const double total = file.arrays().number("Header", "Ngroups_Total").value_or(count); total != count) {
        throw InputError("its header promises " + exactNumber(total) + " groups, but there are " + exactNumber(count));
    }
    return list;
}

/// Version 3 counts cells: those of the fine grid until the haloes have been moved, and then those of the coarse one.
SourceList haloesOf21cmFast(ArrayFile& file, const std::string& grid, const JobControl& control) {
    const ArrayInfo* const places = arrayCalled(file, "halo_coords");
    Inquiry inquiry({}, {});
    const bool inCells = grid.ends_with("user_params");
    const double coarse = file.number(grid, "HII_DIM").value_or(0);
    const double cells = places->group() == "HaloField" ? file.number(grid, "DIM").value_or(3 * coarse) : coarse;
    if (inCells && cells < 1) {
        throw InputError("its haloes are in cells, but it does not say how many there are");
    }
    SourceList list{emptyHaloTable(inCells ? "box" : "cMpc", "Msun"), factsOfGrid(file, *places, inquiry)};
    addHaloes(list.table, file, places, arrayCalled(file, "halo_masses"),
              inCells ? HaloPlaces{0.5, cells} : HaloPlaces(), control);
    return list;
}

} // namespace

bool holdsHaloes(ArrayFile& file) {
    return holdsGroups(file) || (gridGroupOf21cmFast(file) && arrayCalled(file, "halo_coords") != nullptr);
}

SourceList haloesIn(const DataFile& file, const JobControl& control) {
    SourceList list = holdsGroups(file.arrays())
                          ? groupsIn(file, control)
                          : haloesOf21cmFast(file.arrays(), gridGroupOf21cmFast(file.arrays()).value(), control);
    if (list.table.lines.empty()) {
        throw InputError("it has no haloes");
    }
    return list;
}

} // namespace ionfront
