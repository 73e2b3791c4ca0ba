#include "core/arrays/array_file.h"

#include "core/base/input_error.h"
#include "core/base/text.h"

#include <numeric>

namespace ionfront {
namespace {

/// Returns the shape of a piece that is made of whole chunks, so that none is unpacked twice.
ArrayShape pieceShape(ArrayShape chunk, const ArrayShape& region) {
    constexpr double wanted = 1 << 19;
    std::ranges::transform(chunk, region, chunk.begin(), std::ranges::min);
    for (std::size_t axis = chunk.size(); axis-- > 0;) {
        const auto chunks = static_cast<std::size_t>(std::max(wanted / valueCount(chunk), 1.0));
        chunk[axis] = std::min(region[axis], chunks * chunk[axis]);
        if (chunk[axis] < region[axis]) {
            break;
        }
    }
    return chunk;
}

} // namespace

double valueCount(const ArrayShape& shape) {
    return std::accumulate(shape.begin(), shape.end(), 1.0, std::multiplies<double>());
}

std::string shapeText(const ArrayShape& shape) {
    std::vector<std::string> sides(shape.size());
    std::ranges::transform(shape, sides.begin(), [](std::size_t side) { return std::to_string(side); });
    return joined(sides, " × ");
}

std::string ArrayInfo::group() const {
    return name.find('/') == std::string::npos ? "" : name.substr(0, name.rfind('/'));
}

std::string ArrayInfo::lastName() const {
    return name.substr(name.rfind('/') + 1);
}

ArrayShape ArrayInfo::shownShape() const {
    return transposed ? ArrayShape(shape.rbegin(), shape.rend()) : shape;
}

std::size_t ArrayBlock::offsetIn(const ArrayInfo& array) const {
    std::size_t offset = 0;
    for (std::size_t axis = 0; axis < first.size(); ++axis) {
        offset = offset * array.shape[axis] + first[axis];
    }
    return offset;
}

const ArrayInfo* ArrayFile::find(std::string_view name) const {
    name.remove_prefix(name.starts_with('/') ? 1 : 0);
    const auto found = std::ranges::find(arrays_, name, &ArrayInfo::name);
    return found != arrays_.end() ? &*found : nullptr;
}

std::optional<double> ArrayFile::number(const std::string& /*owner*/, const std::string& /*name*/,
                                        std::size_t /*index*/) {
    return std::nullopt;
}

std::optional<std::string> ArrayFile::text(const std::string& /*owner*/, const std::string& /*name*/) {
    return std::nullopt;
}

ArrayShape ArrayFile::prepare(const ArrayInfo& array) {
    ArrayShape single(array.shape.size(), 1);
    return single;
}

void reportReading(const JobControl& control, double share) {
    if (control.stop.stop_requested()) {
        throw std::runtime_error("the reading was cancelled");
    }
    control.progress(share);
}

void readInPieces(ArrayFile& file, const ArrayInfo& array, const ArrayBlock& region, const JobControl& control,
                  const std::function<void(const ArrayBlock&, std::span<double>)>& take) {
    const double total = valueCount(region.count);
    if (total == 0) {
        return;
    }
    const ArrayShape piece = pieceShape(file.prepare(array), region.count);
    std::vector<double> values;
    ArrayBlock block = region;
    for (double done = 0; done < total; done += valueCount(block.count)) {
        reportReading(control, done / total);
        const auto endOf = [&region](std::size_t axis) { return region.first[axis] + region.count[axis]; };
        for (std::size_t axis = 0; axis < piece.size(); ++axis) {
            block.count[axis] = std::min(piece[axis], endOf(axis) - block.first[axis]);
        }
        values.resize(static_cast<std::size_t>(valueCount(block.count)));
        file.read(array, block, values);
        take(block, values);
        for (std::size_t axis = piece.size(); axis-- > 0;) {
            block.first[axis] += piece[axis];
            if (block.first[axis] < endOf(axis)) {
                break;
            }
            block.first[axis] = region.first[axis];
        }
    }
}

std::vector<double> readWhole(ArrayFile& file, const ArrayInfo& array, std::size_t most, const JobControl& control) {
    if (valueCount(array.shape) > static_cast<double>(most)) {
        throw InputError("the array has " + shapeText(array.shownShape()) + " values, but may have at most " +
                         std::to_string(most) + " here");
    }
    reportReading(control, 0);
    std::vector<double> values(static_cast<std::size_t>(valueCount(array.shape)));
    if (!values.empty()) {
        file.prepare(array);
        file.read(array, ArrayBlock::wholeOf(array), values);
    }
    return values;
}

} // namespace ionfront
