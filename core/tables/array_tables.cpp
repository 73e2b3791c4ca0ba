#include "core/tables/array_tables.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <QRegularExpression>

#include <cmath>
#include <numeric>

namespace ionfront {
namespace {

[[noreturn]] void refuseContents(const ArrayFile& file, const std::string& complaint) {
    constexpr std::size_t mostListed = 8;
    std::vector<std::string> contents = file.leftOut();
    for (const ArrayInfo& array : file.arrays()) {
        contents.push_back((array.name.empty() ? "its array" : inQuotes(array.name)) + " has " +
                           (array.shape.empty() ? "one value" : shapeText(array.shownShape()) + " values"));
    }
    const bool more = contents.size() > mostListed;
    contents.resize(std::min(contents.size(), mostListed));
    throw InputError(complaint + (contents.empty() ? "" : ": ") + joined(contents, "; ") + (more ? "; …" : ""));
}

/// The arrays that make one table.
struct ArrayTable {
    std::string name;
    std::size_t rows = 0;
    std::vector<const ArrayInfo*> arrays;
};

/// Returns the rows of an array that can be columns of a table. One with three values in a row is a vector's.
std::size_t rowsAsColumns(const ArrayInfo& array) {
    const ArrayShape shape = array.shownShape();
    return shape.size() == 1 || (shape.size() == 2 && shape[1] == 3) ? shape[0]
           : shape.size() == 2 && shape[0] == 1                      ? shape[1]
                                                                     : 0;
}

std::vector<ArrayTable> tablesAmong(const ArrayFile& file) {
    std::map<std::pair<std::string, std::size_t>, std::vector<const ArrayInfo*>> groups;
    for (const ArrayInfo& array : file.arrays()) {
        groups[{array.group(), rowsAsColumns(array)}].push_back(&array);
    }
    std::vector<ArrayTable> tables;
    for (const auto& [key, arrays] : groups) {
        const auto& [group, rows] = key;
        if (rows > 1 && arrays.size() > 1) {
            const std::string name = group.empty() ? "/" : group;
            const bool taken = std::ranges::count(tables, name, &ArrayTable::name) > 0;
            tables.push_back({taken ? arrays.front()->name : name, rows, arrays});
            continue;
        }
        for (const ArrayInfo* const array : arrays) {
            if (array->shape.size() == 2 && std::ranges::min(array->shape) > 1) {
                tables.push_back({array->name, std::ranges::max(array->shape), {array}});
            }
        }
    }
    return tables;
}

/// Adds an array's columns, which run along the side that has as many values as the table has rows.
void addArrayColumns(RawTable& table, const ArrayInfo& array, const std::vector<double>& values, bool named) {
    const std::size_t rows = table.lines.size();
    const std::size_t width = values.size() / rows;
    const bool rowAfterRow = array.shape.size() == 2 && array.shape[0] == rows && (width != rows || !array.transposed);
    for (std::size_t i = 0; i < width; ++i) {
        const std::string name = array.lastName() + (width == 3 ? std::string("_") + "xyz"[i] : "");
        RawColumn& column = table.columns.emplace_back(RawColumn{named ? headingOf(name, array.unit) : ""});
        for (std::size_t row = 0; row < rows; ++row) {
            const double value = values[rowAfterRow ? row * width + i : i * rows + row];
            if (std::isinf(value)) {
                column.fault = table.placeOf(row) + table.nameOf(table.columns.size() - 1) + " is infinite";
                break;
            }
            column.values.push_back(value);
        }
    }
}

} // namespace

std::size_t longSidesOf(const ArrayInfo& array) {
    return std::ranges::count_if(array.shape, [](std::size_t side) { return side > 1; });
}

const ArrayInfo& chooseArray(const ArrayFile& file, const std::function<bool(const ArrayInfo&)>& suits,
                             const std::string& wanted, Inquiry& inquiry, const ArrayInfo* usual) {
    static const QRegularExpression density("dens|rho|delta|^n_?h|^ntot", QRegularExpression::CaseInsensitiveOption);
    Question question{.entry = Entry::Dataset, .title = "Dataset"};
    const ArrayInfo* likeliest = usual != nullptr && suits(*usual) ? usual : nullptr;
    const bool known = likeliest != nullptr;
    const auto isDensity = [](const ArrayInfo& array) {
        return QString::fromStdString(array.lastName()).contains(density);
    };
    for (const ArrayInfo& array : file.arrays()) {
        if (suits(array)) {
            question.answers.push_back({array.name, array.name + " (" + shapeText(array.shownShape()) + ")"});
            likeliest =
                likeliest == nullptr || (!known && isDensity(array) && !isDensity(*likeliest)) ? &array : likeliest;
        }
    }
    const std::optional<std::string> named = inquiry.given(Entry::Dataset);
    const ArrayInfo* const chosen = named ? file.find(*named) : likeliest;
    if (chosen == nullptr || !suits(*chosen)) {
        refuseContents(file, "there is no array " + (named ? inQuotes(*named) + " " : "") + "of " + wanted);
    }
    if (question.answers.size() > 1) {
        question.taken = chosen->name;
        question.doubt = known ? "" : "it holds several arrays";
        inquiry.ask(question);
    }
    return *chosen;
}

RawTable tableInArrays(ArrayFile& file, Inquiry& inquiry, const JobControl& control) {
    const std::vector<ArrayTable> tables = tablesAmong(file);
    if (tables.empty()) {
        refuseContents(file, "there is no table in it");
    }
    Question question{
        Entry::Dataset, "Table", {}, std::ranges::max(tables, {}, &ArrayTable::rows).name, "it holds several tables"};
    for (const ArrayTable& each : tables) {
        question.answers.push_back({each.name, each.name + " (" + std::to_string(each.rows) + " rows)"});
    }
    const ArrayTable& chosen =
        tables.at(tables.size() > 1 || inquiry.given(Entry::Dataset) ? inquiry.choose(question) : 0);
    double fields = 0;
    for (const ArrayInfo* const array : chosen.arrays) {
        fields += valueCount(array->shape);
    }
    if (chosen.rows > limits::binaryTableRows || fields > limits::tableFields ||
        fields > static_cast<double>(chosen.rows * limits::tableColumns)) {
        throw InputError("a table may have at most " + std::to_string(limits::binaryTableRows) + " rows, " +
                         std::to_string(limits::tableColumns) + " columns and " + std::to_string(limits::tableFields) +
                         " fields");
    }
    // NumPy calls the arrays that were saved without names arr_0, arr_1 and so on.
    const bool named = chosen.arrays.size() > 1 && !chosen.arrays.front()->name.starts_with("arr_");
    RawTable table{
        .lines = std::vector<int>(chosen.rows), .headerLine = named ? 1 : 0, .storage = TableStorage::Binary};
    std::iota(table.lines.begin(), table.lines.end(), 1);
    for (const ArrayInfo* const array : chosen.arrays) {
        addArrayColumns(table, *array, readWhole(file, *array, limits::tableFields, control), named);
    }
    return table;
}

} // namespace ionfront
