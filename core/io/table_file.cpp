#include "core/io/table_file.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/io/text_file.h"
#include "core/tables/matrix_formats.h"
#include "core/tables/npy_format.h"

#include <QFileInfo>

namespace ionfront {

RawTable readRawTable(const QString& path) {
    try {
        if (const QFileInfo file(path); file.exists() && !file.isFile()) {
            throw InputError("is not a plain file");
        }
        return parseRawTable(readTextFile(path, LegacyText::Windows1252),
                             path.endsWith(".sed", Qt::CaseInsensitive) ? SedName::Yes : SedName::No);
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

ImportedTable importTable(const QString& path, TableKind kind, std::vector<std::string>& notices,
                          const TableChoices& choices) {
    const RawTable table = readRawTable(path);
    try {
        const TableReading reading = guessReading(table, kind, choices);
        if (reading.doubt) {
            throw InputError(
                *reading.doubt +
                ". Say what is meant with { file = \"…\", x = …, y = …, x_unit = …, y_unit = …, block = … }");
        }
        ImportedTable imported = importedTable(table, kind, reading);
        notices.push_back(QFileInfo(path).fileName().toStdString() + ": " + imported.account);
        return imported;
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

Matrix importMatrix(const QString& path, std::vector<std::string>& notices) {
    try {
        const QByteArray bytes = readFile(path);
        const std::string_view raw(bytes.data(), bytes.size());
        const Matrix matrix = isNpy(raw) ? matrixInNpy(raw) : matrixInText(readTextFile(path, LegacyText::Windows1252));
        notices.push_back(QFileInfo(path).fileName().toStdString() + ": " + std::to_string(matrix.rows()) +
                          " rows of " + std::to_string(matrix.columns()) +
                          " densities in the plane's unit, with a mean of " + prettyNumber(matrix.mean()) +
                          ". The first row lies at y = 0.");
        return matrix;
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

} // namespace ionfront
