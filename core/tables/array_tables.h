#pragma once

#include "core/arrays/array_file.h"
#include "core/tables/inquiry.h"
#include "core/tables/raw_table.h"

/// These functions choose among the arrays of a binary file. They throw InputError.
namespace ionfront {

/// Returns the array that the entry `dataset` names, or else the likeliest of those that suit. `wanted` says what
/// suits, as in "three dimensions". If `usual` is not null, that one is taken without a doubt.
const ArrayInfo& chooseArray(const ArrayFile& file, const std::function<bool(const ArrayInfo&)>& suits,
                             const std::string& wanted, Inquiry& inquiry, const ArrayInfo* usual = nullptr);

/// Returns the number of an array's sides that are longer than 1.
std::size_t longSidesOf(const ArrayInfo& array);

/// Reads a table from the arrays of equal length in one group, or from one array of two dimensions.
RawTable tableInArrays(ArrayFile& file, Inquiry& inquiry, const JobControl& control);

} // namespace ionfront
