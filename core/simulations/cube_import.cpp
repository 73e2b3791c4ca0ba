#include "core/simulations/cube_import.h"

#include "core/arrays/packed_files.h"
#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/simulations/cube_reducer.h"
#include "core/simulations/particles.h"
#include "core/tables/array_tables.h"

namespace ionfront {
namespace {

/// Returns whether an array is a cube, or a series of cubes along its first axis.
bool isCube(const ArrayInfo& array) {
    return (array.shape.size() == 3 || (array.shape.size() == 4 && !array.transposed)) && valueCount(array.shape) > 0;
}

/// Returns the likeliest meaning of a whole box's values, when nothing has declared it.
DensityMeaning meaningOfBox(const ValueSummary& values, bool unitIsGiven) {
    const double mean = values.mean();
    if (values.least < 0) {
        return meaningOfNegatives(values);
    }
    if (unitIsGiven || mean == 0 || Interval{1e-9, 0.05}.contains(mean)) {
        return {};
    }
    const Quantity cosmicMean{1, Unit::MeanDensity};
    if (std::abs(mean - 1) < 0.01 && values.least < 0.999 * mean) {
        return {Holds::Multiples, cosmicMean};
    }
    return {Holds::Relative, cosmicMean,
            "the values have no unit, and with a mean of " + prettyNumber(mean) +
                " they are neither the usual cm^-3 of the intergalactic gas nor multiples of their mean"};
}

/// Reads one array of a file as a cube.
class CubeReading {
public:
    CubeReading(ArrayFile& file, const ArrayInfo& array, Inquiry& inquiry, const JobControl& control)
        : file_(file), array_(array), inquiry_(inquiry), control_(control), region_(ArrayBlock::wholeOf(array)) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const std::size_t side = array.shape[array.shape.size() - 3 + axis];
            if (side > limits::fileSide) {
                throw InputError("the array has " + shapeText(array.shownShape()) +
                                 " values, but a side may have at most " + std::to_string(limits::fileSide));
            }
            sides_.at(axis) = {side, side};
        }
        chooseOfSeries();
    }

    /// Decides which of the array's indices runs along which axis of space.
    void chooseAxes(const std::string& usual) {
        Question question{Entry::Axes, "Order of the indices", {}, usual};
        std::string order = "xyz";
        do {
            question.answers.push_back({order, indicesText(order)});
        } while (std::ranges::next_permutation(order).found);
        axes_ = question.answers.at(inquiry_.choose(question)).written;
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const std::size_t shown = axes_.find("xyz"[axis]);
            stored_.at(axis) = array_.transposed ? 2 - shown : shown;
        }
    }

    /// Decides which cells are kept, and how finely.
    void chooseGrid(CubePart part) {
        if (part != CubePart::Whole) {
            chooseCut(part == CubePart::Plane ? 2 : 1);
        }
        const bool fits = sides_[0].to * sides_[1].to * sides_[2].to <= limits::cubeValues;
        const std::size_t finest = part == CubePart::Whole   ? limits::volumeSide
                                   : part == CubePart::Plane ? static_cast<std::size_t>(std::sqrt(limits::matrixValues))
                                                             : limits::fileSide;
        const std::size_t most = inquiry_.givenCount(Entry::Cells, 1, finest)
                                     .value_or(part != CubePart::Whole ? finest
                                               : fits                  ? limits::fileSide
                                                                       : limits::reducedSide);
        for (CubeReducer::Side& side : sides_) {
            reduced_ = reduced_ || side.to > most;
            side.to = std::min(side.to, most);
        }
    }

    /// Reads all values as having this meaning. Returns their summary once any logarithm or contrast is undone.
    ValueSummary read(Holds holds) {
        reducer_.emplace(sides_);
        ValueSummary summary;
        clipped_ = 0;
        readInPieces(file_, array_, region_, control_, [&](const ArrayBlock& block, std::span<double> values) {
            double least = summary.least;
            double sum = 0;
            const bool linear = isLinear(holds);
            for (double& value : values) {
                const double plain = linear ? value : linearValue(value, holds);
                if (!std::isfinite(value) || std::abs(plain) > 1e100) {
                    throw InputError(cellText(block, &value - values.data()) + exactNumber(value) + " is no density");
                }
                // Linear theory can leave a contrast a little below -1.
                const bool clips = holds == Holds::Contrast && plain < 0;
                clipped_ += clips ? 1 : 0;
                value = clips ? 0 : plain;
                least = std::min(least, value);
                sum += value;
            }
            if (least < summary.least) {
                lowestCell_ = cellText(block, std::ranges::find(values, least) - values.begin());
            }
            summary = {least, summary.sum + sum, summary.count + static_cast<double>(values.size())};
            reducer_->add(block, values);
        });
        return summary;
    }

    /// Returns the cube that the last read() has left.
    Cube finish(const DensityMeaning& meaning, const ValueSummary& summary) {
        if (summary.least < 0) {
            throw InputError(lowestCell_ + exactNumber(summary.least) +
                             " is no density. If the values are a contrast δ or logarithms, say so with holds");
        }
        if (10 * clipped_ > summary.count) {
            throw InputError(prettyNumber(100 * clipped_ / summary.count, 2) +
                             " % of the values lie below -1, so they are no contrast δ");
        }
        const double divisor = meaning.holds == Holds::Relative && summary.sum > 0 ? summary.mean() : 1;
        std::array<std::size_t, 3> order = stored_;
        std::ranges::stable_partition(order, [this](std::size_t axis) { return !sides_.at(axis).only; });
        const std::array strides{sides_[1].to * sides_[2].to, sides_[2].to, std::size_t{1}};
        const std::array counts{sides_.at(order[0]).to, sides_.at(order[1]).to, sides_.at(order[2]).to};
        std::vector<float> values;
        values.reserve(reducer_->means().size());
        for (std::size_t row = 0; row < counts[1] * counts[2]; ++row) {
            const std::size_t start = row / counts[1] * strides.at(order[2]) + row % counts[1] * strides.at(order[1]);
            for (std::size_t x = 0; x < counts[0]; ++x) {
                const double value = reducer_->means()[start + x * strides.at(order[0])] / divisor;
                values.push_back(
                    value < 1e38 ? static_cast<float>(value)
                                 : throw InputError(exactNumber(value) +
                                                    " is too large for a density; the values may be in another unit"));
            }
        }
        Cube cube({static_cast<int>(counts[0]), static_cast<int>(counts[1]), static_cast<int>(counts[2])},
                  std::move(values));
        cube.unit = meaning.unit.value_or(cube.unit);
        describe(cube, meaning);
        return cube;
    }

private:
    static std::string indicesText(const std::string& order) {
        return std::string("[") + order[0] + ", " + order[1] + ", " + order[2] + "]";
    }

    void chooseOfSeries() {
        if (array_.shape.size() == 3) {
            return;
        }
        const std::size_t count = array_.shape.front();
        region_.first.front() = inquiry_.givenCount(Entry::Index, 0, count - 1).value_or(0);
        region_.count.front() = 1;
        if (count > 1) {
            const std::string last = std::to_string(count - 1);
            inquiry_.ask({Entry::Index,
                          "Cube, from 0 to " + last,
                          {{"0", "0"}, {last, last}},
                          "0",
                          "it holds " + std::to_string(count) + " cubes, numbered from 0 to " + last});
            inquiry_.remark("Cube " + std::to_string(region_.first.front()) + " of those from 0 to " + last +
                            " is read.");
        }
    }

    /// Reads the entry `cut`, which indexes [x, y, z] as NumPy does. It must leave `kept` axes whole.
    void chooseCut(std::size_t kept) {
        Question question{Entry::Cut,
                          "Cut at [x, y, z]",
                          {},
                          "",
                          kept == 2 ? "it is a cube, of which a slice takes one plane"
                                    : "it is a cube, of which a profile takes one line"};
        for (std::size_t odd = 0; odd < 3; ++odd) {
            std::vector<std::string> indices;
            for (std::size_t axis = 0; axis < 3; ++axis) {
                const bool whole = kept == 2 ? axis != 2 - odd : axis == odd;
                indices.push_back(whole ? ":" : std::to_string(sides_.at(stored_.at(axis)).from / 2));
            }
            question.answers.push_back({joined(indices, ", "), joined(indices, ", ")});
        }
        question.taken = question.answers.front().written;
        cut_ = replaced(replaced(inquiry_.ask(question), "[", ""), "]", "");
        const std::vector<std::string_view> indices = split(cut_, ',');
        if (indices.size() != 3 || std::ranges::count(indices, ":", trimmed) != static_cast<std::ptrdiff_t>(kept)) {
            throw InputError("cut must be like " + inQuotes(question.taken) +
                             ", with a colon for each axis that is kept, not " + inQuotes(cut_));
        }
        for (std::size_t axis = 0; axis < 3; ++axis) {
            if (CubeReducer::Side& side = sides_.at(stored_.at(axis)); trimmed(indices[axis]) != ":") {
                side = {side.from, 1,
                        wholeNumberIn(indices[axis], std::string("the cut's ") + "xyz"[axis], 0, side.from - 1)};
            }
        }
    }

    [[nodiscard]] std::string cellText(const ArrayBlock& block, std::size_t index) const {
        std::vector<std::string> indices;
        for (std::size_t axis = block.count.size(); axis-- > 0; index /= block.count[axis]) {
            indices.insert(array_.transposed ? indices.end() : indices.begin(),
                           std::to_string(block.first[axis] + index % block.count[axis]));
        }
        return "cell [" + joined(indices, ", ") + "]: ";
    }

    void describe(const Cube& cube, const DensityMeaning& meaning) {
        const ArrayShape whole{sides_.at(stored_[0]).from, sides_.at(stored_[1]).from, sides_.at(stored_[2]).from};
        inquiry_.remark(shapeText(whole) + " values, indexed " + indicesText(axes_) + ", are read as " +
                        meaning.phrase() + (meaning.unit ? "" : " in the cube's unit") + ".");
        const std::string mean =
            meaning.unit ? prettyText({cube.mean() * cube.unit.number, cube.unit.unit}) : prettyNumber(cube.mean());
        ArrayShape kept(cube.sides().size());
        std::ranges::copy(cube.sides(), kept.begin());
        std::erase(kept, 1);
        if (reduced_) {
            inquiry_.remark("They are averaged onto " + shapeText(kept) + " cells.");
        }
        if (!cut_.empty() || cube.unit != Quantity{1, Unit::MeanDensity} || std::abs(cube.mean() - 1) > 0.01) {
            inquiry_.remark((cut_.empty() ? "They" : "Those at [" + cut_ + "]") + " average " + mean + ".");
        }
        if (clipped_ > 0) {
            inquiry_.remark(std::to_string(std::llround(clipped_)) + " values below -1 were taken for empty cells.");
        }
        if (whole[0] != whole[1] || whole[0] != whole[2]) {
            inquiry_.remark("The sides differ, so the cells are stretched to fill the domain.");
        }
    }

    ArrayFile& file_;
    const ArrayInfo& array_;
    Inquiry& inquiry_;
    const JobControl& control_;
    ArrayBlock region_;
    std::array<CubeReducer::Side, 3> sides_; ///< The sides are in the order of storage.
    std::array<std::size_t, 3> stored_{};    ///< This gives the place of x, y and z in the order of storage.
    std::string axes_;
    std::string cut_;
    bool reduced_ = false;
    std::optional<CubeReducer> reducer_;
    std::string lowestCell_;
    double clipped_ = 0;
};

/// The array that holds the densities, with what its file declares about it.
struct DensityArray {
    const ArrayInfo* array = nullptr;
    std::optional<DensityMeaning> meaning;
    SimulationFacts facts;
    std::string axes = "xyz";
};

DensityArray densityOfParticles(const ParticleGrid& grid, const SnapshotUnits& units) {
    const Quantity gramsPerCell = densityUnitIn("g/cm^3").value();
    return {
        &grid.arrays().front(),
        units.density
            ? DensityMeaning{Holds::Density, Quantity{*units.density * gramsPerCell.number, gramsPerCell.unit}}
            : DensityMeaning{Holds::Relative, Quantity{1, Unit::MeanDensity},
                             units.cosmological ? "" : "the snapshot is not cosmological, and its masses have no unit"},
        units.facts};
}

DensityArray densityOfGrid(const DataFile& file, Inquiry& inquiry) {
    const UsualCube usual = usualCubeIn(file.arrays());
    const ArrayInfo& array = chooseArray(file.arrays(), isCube, "three dimensions", inquiry, usual.array);
    DensityArray density{&array, DensityMeaning::declaredIn(array.unit), factsOfGrid(file.arrays(), array, inquiry)};
    const Quantity cosmicMean{1, Unit::MeanDensity};
    if (&array == usual.array) {
        density.meaning = {usual.holds, cosmicMean};
    } else if (array.name == c2rayCubeName && !file.hasSuffix(".cbin")) {
        density.meaning = {Holds::Relative, cosmicMean};
    } else if (!density.meaning && !array.unit.empty() && array.unit != "1" && array.unit != "dimensionless") {
        density.meaning = {Holds::Relative, cosmicMean,
                           "its unit " + inQuotes(array.unit) + " is not known as one of density"};
    }
    if (file.format() == FileFormat::Fits || (file.format() == FileFormat::Raw && !file.hasSuffix(".cbin"))) {
        density.axes = "zyx";
    }
    if (!array.name.empty()) {
        inquiry.remark(file.format() == FileFormat::Raw ? "It is taken for " + array.name + "."
                                                        : "The gas is " + inQuotes(array.name) +
                                                              (usual.code.empty() ? "" : " of " + usual.code) + ".");
    }
    return density;
}

} // namespace

bool holdsCube(const DataFile& file) {
    return !file.isText() &&
           (holdsParticles(file.arrays()) || std::ranges::any_of(file.arrays().arrays(), [](const ArrayInfo& array) {
                return isCube(array) && longSidesOf(array) >= 3;
            }));
}

ImportedCube cubeIn(const DataFile& file, const FileChoices& choices, CubeRequest request, const JobControl& control) {
    if (file.isText()) {
        throw InputError("is text, but a cube must be .npy, .npz, HDF5, FITS or a binary of float32");
    }
    std::vector<Entry> allowed{Entry::Dataset,    Entry::Index, Entry::Particles, Entry::Holds, Entry::Unit,
                               Entry::LengthUnit, Entry::Axes,  Entry::Cells,     Entry::Cut};
    allowed.resize(allowed.size() - (request.part == CubePart::Whole ? 1 : 0));
    Inquiry inquiry(choices, allowed);
    std::optional<ParticleGrid> particles;
    DensityArray density;
    if (holdsParticles(file.arrays()) && !inquiry.given(Entry::Dataset)) {
        const SnapshotUnits units = unitsOfSnapshot(file.arrays(), inquiry);
        density = densityOfParticles(particles.emplace(file, inquiry, control), units);
    } else {
        density = densityOfGrid(file, inquiry);
    }
    const JobControl quiet{control.stop};
    CubeReading reading(particles ? *particles : file.arrays(), *density.array, inquiry, particles ? quiet : control);
    reading.chooseAxes(density.axes);
    reading.chooseGrid(request.part);
    const std::optional<DensityMeaning> given = givenMeaning(inquiry, density.meaning);
    DensityMeaning meaning = given.value_or(density.meaning.value_or(DensityMeaning()));
    ValueSummary summary = reading.read(meaning.holds);
    // The word "overdensity" is used for the contrast too, so negative values overrule it.
    if (!given && (!density.meaning || (meaning.holds == Holds::Multiples && summary.least < 0))) {
        meaning = meaningOfBox(summary, request.unitIsGiven);
        summary = isLinear(meaning.holds) ? summary : reading.read(meaning.holds);
    }
    noteMeaning(inquiry, meaning);
    Cube cube = reading.finish(meaning, summary);
    cube.file = {file.path().toStdString(), choices};
    if (!given && !density.meaning && meaning.holds != Holds::Density) {
        cube.file.choices[keyOf(Entry::Holds)] = wordOf(meaning.holds); // A saved scenario must not depend on a guess.
    }
    return {cube, request.part, meaning, density.facts, inquiry.questions(), inquiry.account()};
}

} // namespace ionfront
