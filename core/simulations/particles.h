#pragma once

#include "core/simulations/snapshots.h"

namespace ionfront {

/// Returns whether a file is a snapshot of particles, or a piece of one.
bool holdsParticles(ArrayFile& file);

/// The particles of a snapshot, put on a periodic grid by cloud-in-cell, which keeps their mass. Its one array has the
/// mass in each unit of volume, indexed [x, y, z].
class ParticleGrid : public ArrayFile {
public:
    /// Reads all pieces of the snapshot. Throws InputError.
    ParticleGrid(const DataFile& file, Inquiry& inquiry, const JobControl& control);

    void read(const ArrayInfo& array, const ArrayBlock& block, std::span<double> values) override;

private:
    void addPiece(ArrayFile& piece, std::size_t type, const JobControl& control);
    void deposit(std::span<const double> places, std::span<const double> masses);

    std::array<double, 3> box_;
    std::size_t side_ = 0;
    std::vector<double> masses_;
    double count_ = 0;
    double outside_ = 0; ///< So many particles lay beyond the faces of the box.
};

} // namespace ionfront
