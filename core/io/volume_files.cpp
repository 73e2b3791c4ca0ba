#include "core/io/volume_files.h"

#include "core/io/table_file.h"
#include "core/tables/array_tables.h"

namespace ionfront {
namespace {

/// An array that is wider than this along both sides is taken for a picture, and not for columns.
constexpr std::size_t mostUnnamedColumns = 12;

FileContent contentOfTable(const RawTable& table) {
    const bool unnamed = table.headerLine == 0 && table.columns.size() >= 4;
    // C²-Ray's lists begin with the number of their rows.
    return namesSources(table) || (unnamed && table.beginsWithCount) ? FileContent::Sources
           : unnamed                                                 ? FileContent::Columns
                                                                     : FileContent::Table;
}

} // namespace

ImportedCube readCube(const FileReference& file, CubeRequest request, const JobControl& control) {
    const QString path = QString::fromStdString(file.path);
    return namingFile(path, [&] {
        requirePlainFile(path);
        return cubeIn(DataFile(path, control), file.choices, request, control);
    });
}

SourceList readSourceList(const FileReference& file, const JobControl& control) {
    const QString path = QString::fromStdString(file.path);
    return namingFile(path, [&] {
        requirePlainFile(path);
        Inquiry inquiry(file.choices, catalogueEntries());
        const DataFile data(path, control);
        if (!data.isText() && holdsHaloes(data.arrays())) {
            return haloesIn(data, control);
        }
        RawTable table = rawTableIn(data, inquiry, control);
        return SourceList{std::move(table), {}, inquiry.questions()};
    });
}

FileContent contentOf(const QString& path, const JobControl& control) {
    return namingFile(path, [&] {
        requirePlainFile(path);
        const DataFile file(path, control);
        if (holdsCube(file)) {
            return FileContent::Cube;
        }
        if (!file.isText() && holdsHaloes(file.arrays())) {
            return FileContent::Sources;
        }
        const auto isPicture = [](const ArrayInfo& array) {
            const std::size_t narrowest = std::ranges::min(array.shape);
            return array.shape.size() > 2 || narrowest > mostUnnamedColumns ||
                   (narrowest > 3 && std::ranges::max(array.shape) < 4 * narrowest);
        };
        if (!file.isText() && std::ranges::any_of(file.arrays().arrays(), [&](const ArrayInfo& array) {
                return isPlane(array) && isPicture(array);
            })) {
            return FileContent::Plane;
        }
        Inquiry inquiry({}, {});
        return contentOfTable(rawTableIn(file, inquiry, control));
    });
}

} // namespace ionfront
