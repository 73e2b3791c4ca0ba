#include "core/io/volume_files.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/io/table_file.h"
#include "core/tables/catalogue_columns.h"
#include "core/tables/npy_format.h"

#include <QFile>
#include <QFileInfo>

namespace ionfront {

namespace {

std::string fileNameOf(const FileReference& file) {
    return QFileInfo(QString::fromStdString(file.path)).fileName().toStdString();
}

/// Returns the unit that the user has given a file, such as "cm^-3" or "2 mean". It is the only choice that there is.
std::optional<Quantity> chosenUnit(const FileReference& file, Unit bare) {
    for (const auto& [key, text] : file.choices) {
        if (key != "unit") {
            throw InputError("cannot use " + inQuotes(key) + "; give only file and unit");
        }
    }
    if (file.choices.empty()) {
        return std::nullopt;
    }
    const std::string& text = file.choices.at("unit");
    const std::optional<Unit> alone = findUnit(text, info(bare).dimension, UnitSet::WithComoving);
    return alone ? Quantity{1, *alone} : parseQuantity(text, bare, UnitSet::WithComoving);
}

/// Reads the array one plane at a time, since a file of doubles is twice as large as the cube.
Cube cubeInNpy(QFile& file) {
    const QByteArray first = file.peek(NpyArray::longestHeader);
    if (!isNpy({first.data(), static_cast<std::size_t>(first.size())})) {
        throw InputError("is not a .npy file");
    }
    const NpyArray array = NpyArray::of({first.data(), static_cast<std::size_t>(first.size())}, file.size());
    if (array.shape.size() != 3 || std::ranges::count(array.shape, 0) > 0) {
        throw InputError("the array must have three dimensions, none of them empty");
    }
    const std::size_t count = array.shape[0] * array.shape[1] * array.shape[2];
    if (count > limits::cubeValues) {
        throw InputError("a cube may have at most " + std::to_string(limits::cubeValues) +
                         " values, but this one has " + std::to_string(count));
    }
    const std::array sides{static_cast<int>(array.shape[0]), static_cast<int>(array.shape[1]),
                           static_cast<int>(array.shape[2])};
    const std::size_t slow = array.firstAxisFastest ? 2 : 0;
    const std::size_t fast = 2 - slow;
    std::vector<float> values(count);
    file.seek(static_cast<qint64>(array.start));
    std::array<int, 3> at{};
    for (at[slow] = 0; at[slow] < sides[slow]; ++at[slow]) {
        const auto wanted = static_cast<qint64>(count / sides[slow] * array.valueBytes);
        const QByteArray plane = file.read(wanted);
        if (plane.size() != wanted) {
            throw InputError("cannot be read: " + file.errorString().toStdString());
        }
        std::size_t index = 0;
        for (at[1] = 0; at[1] < sides[1]; ++at[1]) {
            for (at[fast] = 0; at[fast] < sides[fast]; ++at[fast]) {
                const double value = array.valueAt({plane.data(), static_cast<std::size_t>(wanted)}, index++);
                if (!Interval{0, 1e38}.contains(value)) {
                    throw InputError("cell [" + std::to_string(at[0]) + ", " + std::to_string(at[1]) + ", " +
                                     std::to_string(at[2]) + "]: " + exactNumber(value) + " is no density" +
                                     (value < 0 ? ". For a contrast δ, give 1 + δ" : ""));
                }
                values[(static_cast<std::size_t>(at[2]) * sides[1] + at[1]) * sides[0] + at[0]] =
                    static_cast<float>(value);
            }
        }
    }
    return {sides, std::move(values)};
}

} // namespace

Cube importCube(const FileReference& file, std::vector<std::string>& notices) {
    try {
        const std::optional<Quantity> unit = chosenUnit(file, Unit::PerCubicCentimetre);
        QFile stream(QString::fromStdString(file.path));
        if (const QFileInfo about(stream); about.exists() && !about.isFile()) {
            throw InputError("is not a plain file");
        }
        if (!stream.open(QIODevice::ReadOnly)) {
            throw InputError("cannot be read: " + stream.errorString().toStdString());
        }
        Cube cube = cubeInNpy(stream);
        cube.file = file;
        cube.unit = unit.value_or(cube.unit);
        notices.push_back(fileNameOf(file) + ": " + sidesText(cube.sides()) +
                          " densities in the cube's unit, with a mean of " + prettyNumber(cube.mean()) +
                          ". They are indexed [x, y, z], and added to the ambient gas.");
        return cube;
    } catch (const InputError& error) {
        throw InputError(file.path + ": " + error.what());
    }
}

SourceCatalogue importCatalogue(const FileReference& file, std::vector<std::string>& notices) {
    const RawTable table = readRawTable(QString::fromStdString(file.path));
    try {
        auto [catalogue, account] = catalogueIn(table, chosenUnit(file, Unit::Kiloparsec));
        catalogue.file = file;
        notices.push_back(fileNameOf(file) + ": " + account);
        return catalogue;
    } catch (const InputError& error) {
        throw InputError(file.path + ": " + error.what());
    }
}

} // namespace ionfront
