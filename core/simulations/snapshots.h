#pragma once

#include "core/arrays/data_file.h"
#include "core/simulations/simulation_facts.h"

/// These functions read what the HDF5 files of Gadget, AREPO, GIZMO and SWIFT have in common. They throw InputError.
namespace ionfront {

/// Returns whether a file has the header of a snapshot or of its groups.
bool hasSnapshotHeader(ArrayFile& file);

/// Returns a number from the header, or from the parameters, where newer codes keep it.
std::optional<double> headerNumber(ArrayFile& file, const std::string& name, std::size_t index = 0);

/// Returns the sides of the box in the file's own unit.
std::array<double, 3> boxSidesOf(ArrayFile& file);

struct SnapshotUnits {
    SimulationFacts facts;
    bool cosmological = false;
    /// The g/cm³ that a unit of mass in a unit of volume stands for, if the run is not cosmological and names its
    /// units.
    std::optional<double> density;
};

SnapshotUnits unitsOfSnapshot(ArrayFile& file, Inquiry& inquiry);

/// Returns the name that all pieces of a snapshot share, such as "snap_012.hdf5" for "snap_012.3.hdf5".
QString withoutPieceNumber(const QString& path);

/// Calls `read` with each piece of the snapshot that the file is a piece of, and with a control for that piece's share
/// of the progress. Returns the number of pieces.
int readPieces(const DataFile& file, const JobControl& control,
               const std::function<void(ArrayFile&, const JobControl&)>& read);

} // namespace ionfront
