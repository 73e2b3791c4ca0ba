#include "core/simulations/particles.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

namespace ionfront {
namespace {

std::string particleArray(std::size_t type, const char* name) {
    return "PartType" + std::to_string(type) + "/" + name;
}

/// Returns the number of particles of a type in all pieces. Older codes keep its upper 32 bits apart.
double totalParticles(ArrayFile& file, std::size_t type) {
    const ArrayInfo* const places = file.find(particleArray(type, "Coordinates"));
    const double low = file.number("Header", "NumPart_Total", type)
                           .value_or(places != nullptr ? static_cast<double>(places->shape.front()) : 0);
    return low + (low < 0x1p32 ? 0x1p32 * file.number("Header", "NumPart_Total_HighWord", type).value_or(0) : 0);
}

/// Returns the type of the particles to read: the gas, or the dark matter of a run that has none.
std::size_t chosenParticles(ArrayFile& file, Inquiry& inquiry) {
    const std::size_t type = inquiry.choose({Entry::Particles,
                                             "Particles",
                                             {{"gas", "The gas"}, {"dark-matter", "The dark matter"}},
                                             totalParticles(file, 0) > 0 ? "gas" : "dark-matter"});
    if (totalParticles(file, type) <= 0) {
        throw InputError(std::string("the snapshot has no ") + (type == 0 ? "gas" : "dark matter"));
    }
    return type;
}

} // namespace

bool holdsParticles(ArrayFile& file) {
    return hasSnapshotHeader(file) && (totalParticles(file, 0) > 0 || totalParticles(file, 1) > 0);
}

ParticleGrid::ParticleGrid(const DataFile& file, Inquiry& inquiry, const JobControl& control)
    : box_(boxSidesOf(file.arrays())) {
    const std::size_t type = chosenParticles(file.arrays(), inquiry);
    const double total = totalParticles(file.arrays(), type);
    // With fewer particles than cells, the grid would show the particles and not the gas.
    side_ =
        inquiry.givenCount(Entry::Cells, 1, limits::volumeSide)
            .value_or(static_cast<std::size_t>(std::clamp(std::cbrt(total) + 1e-6, 2.0, 1.0 * limits::reducedSide)));
    masses_.resize(side_ * side_ * side_);
    const int pieces =
        readPieces(file, control, [&](ArrayFile& piece, const JobControl& part) { addPiece(piece, type, part); });
    if (count_ != total) {
        throw InputError("its header promises " + exactNumber(total) + " particles, but there are " +
                         exactNumber(count_));
    }
    arrays_.push_back({.shape = {side_, side_, side_}});
    inquiry.remark(
        std::to_string(std::llround(count_)) + (type == 0 ? " particles of gas" : " particles of dark matter") +
        (pieces > 1 ? " in " + std::to_string(pieces) + " files" : "") + " were put on the grid by cloud-in-cell" +
        (type == 0 ? "." : ", and the gas is taken to follow them."));
    if (outside_ > 0) {
        inquiry.remark(std::to_string(std::llround(outside_)) +
                       " of them lay beyond the faces, and were wrapped into the box.");
    }
    if (box_[0] != box_[1] || box_[0] != box_[2]) {
        inquiry.remark("The box is not a cube, and is stretched to one.");
    }
}

void ParticleGrid::read(const ArrayInfo& array, const ArrayBlock& block, std::span<double> values) {
    const double cellVolume = box_[0] * box_[1] * box_[2] / static_cast<double>(masses_.size());
    std::ranges::transform(std::span(masses_).subspan(block.offsetIn(array), values.size()), values.begin(),
                           [cellVolume](double mass) { return mass / cellVolume; });
}

void ParticleGrid::addPiece(ArrayFile& piece, std::size_t type, const JobControl& control) {
    const ArrayInfo* const places = piece.find(particleArray(type, "Coordinates"));
    const ArrayInfo* masses = piece.find(particleArray(type, "Masses"));
    masses = masses != nullptr ? masses : piece.find(particleArray(type, "Mass"));
    if (places == nullptr) {
        if (piece.number("Header", "NumPart_ThisFile", type) > 0) {
            throw InputError(
                "there is no " + particleArray(type, "Coordinates") + " in it" +
                (piece.leftOut().empty() ? "" : ", and " + piece.leftOut().front() + "; open one of the pieces"));
        }
        return;
    }
    const std::size_t count = places->shape.front();
    const double sharedMass = piece.number("Header", "MassTable", type).value_or(0);
    if (places->shape != ArrayShape{count, 3} ||
        (masses != nullptr ? masses->shape != ArrayShape{count} : sharedMass <= 0)) {
        throw InputError("each particle needs three Coordinates, and a mass in Masses or in the header's MassTable");
    }
    constexpr std::size_t atOnce = 1U << 18U;
    for (const ArrayInfo* const array : {places, masses}) {
        if (array != nullptr && count > 0) {
            piece.prepare(*array);
        }
    }
    std::vector<double> placeValues;
    std::vector<double> massValues;
    for (std::size_t first = 0; first < count; first += atOnce) {
        reportReading(control, static_cast<double>(first) / static_cast<double>(count));
        massValues.assign(std::min(atOnce, count - first), sharedMass);
        placeValues.resize(3 * massValues.size());
        piece.read(*places, {{first, 0}, {massValues.size(), 3}}, placeValues);
        if (masses != nullptr) {
            piece.read(*masses, {{first}, {massValues.size()}}, massValues);
        }
        deposit(placeValues, massValues);
    }
}

void ParticleGrid::deposit(std::span<const double> places, std::span<const double> masses) {
    for (std::size_t i = 0; i < masses.size(); ++i, ++count_) {
        std::array<std::array<std::size_t, 2>, 3> cells{};
        std::array<std::array<double, 2>, 3> shares{};
        bool outside = false;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            double share = places[3 * i + axis] / box_[axis];
            if (!Interval{-1e6, 1e6}.contains(share) || !Interval{0, 1e100}.contains(masses[i])) {
                throw InputError("particle " + std::to_string(std::llround(count_) + 1) + " has the mass " +
                                 exactNumber(masses[i]) + " at " + exactNumber(places[3 * i + axis]) +
                                 ", which cannot be");
            }
            if (share < 0 || share > 1) {
                outside = true;
                share -= std::floor(share);
            }
            // A cell's centre lies half a cell in, so the place is counted from the centre of the cell before the
            // first.
            const double place = share * static_cast<double>(side_) + 0.5;
            const auto upper = static_cast<std::size_t>(place);
            cells[axis] = {(upper == 0 ? side_ : upper) - 1, upper == side_ ? 0 : upper};
            shares[axis] = {static_cast<double>(upper) + 1 - place, place - static_cast<double>(upper)};
        }
        outside_ += outside ? 1 : 0;
        for (std::size_t corner = 0; corner < 4; ++corner) {
            double* const line = &masses_[(cells[0][corner / 2] * side_ + cells[1][corner % 2]) * side_];
            const double mass = masses[i] * shares[0][corner / 2] * shares[1][corner % 2];
            line[cells[2][0]] += mass * shares[2][0];
            line[cells[2][1]] += mass * shares[2][1];
        }
    }
}

} // namespace ionfront
