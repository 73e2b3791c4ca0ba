#include "core/io/table_file.h"

#include "core/base/input_error.h"
#include "core/io/text_file.h"

#include <QFileInfo>

namespace ionfront {

RawTable readRawTable(const QString& path) {
    try {
        if (const QFileInfo file(path); file.exists() && !file.isFile()) {
            throw InputError("is not a plain file");
        }
        return parseRawTable(readTextFile(path, LegacyText::Windows1252));
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

Table importTable(const QString& path, TableKind kind, std::vector<std::string>& notices) {
    const RawTable table = readRawTable(path);
    const TableReading reading = guessReading(table, kind);
    try {
        if (reading.doubt) {
            throw InputError(*reading.doubt);
        }
        for (const std::string& assumption : reading.assumptions) {
            notices.push_back(QFileInfo(path).fileName().toStdString() + ": " + assumption);
        }
        return tableOf(table, kind, reading);
    } catch (const InputError& error) {
        throw InputError(path.toStdString() + ": " + error.what());
    }
}

} // namespace ionfront
