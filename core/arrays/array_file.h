#pragma once

#include "core/base/job_control.h"
#include "core/physics/interval.h"

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace ionfront {

using ArrayShape = std::vector<std::size_t>;

/// Returns the number of values in an array of this shape, as a double so that no header can make it overflow.
double valueCount(const ArrayShape& shape);

/// Returns a shape as text, such as "64 × 64 × 32".
std::string shapeText(const ArrayShape& shape);

/// Describes one array of numbers in a binary file. A column of a table is an array too.
struct ArrayInfo {
    std::string name;        ///< The name has the form of a path, such as "PartType0/Masses". It may be empty.
    ArrayShape shape;        ///< The sides are in the order of storage, with the slowest first.
    bool transposed = false; ///< NumPy shows the axes in the reverse order, as it does for Fortran's arrays.
    std::string unit;

    [[nodiscard]] std::string group() const;
    [[nodiscard]] std::string lastName() const;
    [[nodiscard]] ArrayShape shownShape() const;
};

/// A box of values within an array.
struct ArrayBlock {
    ArrayShape first, count;

    static ArrayBlock wholeOf(const ArrayInfo& array) { return {ArrayShape(array.shape.size()), array.shape}; }

    /// Returns the number of values that are stored before the block's first.
    [[nodiscard]] std::size_t offsetIn(const ArrayInfo& array) const;
};

/// A binary file, seen as named arrays with attributes. Its functions throw InputError.
class ArrayFile {
public:
    virtual ~ArrayFile() = default;

    [[nodiscard]] const std::vector<ArrayInfo>& arrays() const { return arrays_; }

    /// Returns the array of this name, or null.
    [[nodiscard]] const ArrayInfo* find(std::string_view name) const;

    /// Returns the names of the groups, which can have attributes. The root is not among them, and its name is empty.
    [[nodiscard]] const std::vector<std::string>& groups() const { return groups_; }

    /// Returns clauses that name what the file holds and is not read, such as a link to another file.
    [[nodiscard]] const std::vector<std::string>& leftOut() const { return leftOut_; }

    /// These return an attribute of a group or an array, or nothing if it has none of that name and kind.
    [[nodiscard]] virtual std::optional<double> number(const std::string& owner, const std::string& name,
                                                       std::size_t index = 0);
    [[nodiscard]] virtual std::optional<std::string> text(const std::string& owner, const std::string& name);

    /// Checks that the file holds all of an array's values, and returns the shape of the chunks in which they are
    /// stored. Call it before read().
    virtual ArrayShape prepare(const ArrayInfo& array);

    /// Reads a block, with the last axis fastest. A declared null becomes NaN. Unless the array is stored in chunks,
    /// the block's values must follow each other in the file.
    virtual void read(const ArrayInfo& array, const ArrayBlock& block, std::span<double> values) = 0;

protected:
    [[nodiscard]] std::size_t indexOf(const ArrayInfo& array) const { return &array - arrays_.data(); }

    std::vector<ArrayInfo> arrays_;
    std::vector<std::string> groups_;
    std::vector<std::string> leftOut_;
};

/// Reports the share of a reading that is done, and throws std::runtime_error if the job has been cancelled.
void reportReading(const JobControl& control, double share);

/// Reads a region of an array in pieces of a few megabytes, so that neither memory nor Cancel depends on its size.
void readInPieces(ArrayFile& file, const ArrayInfo& array, const ArrayBlock& region, const JobControl& control,
                  const std::function<void(const ArrayBlock&, std::span<double>)>& take);

/// Returns all values of an array in the order of storage. Throws InputError if there are more than `most`.
std::vector<double> readWhole(ArrayFile& file, const ArrayInfo& array, std::size_t most, const JobControl& control);

} // namespace ionfront
