#include "core/io/table_file.h"

#include "core/io/text_file.h"
#include "core/tables/array_tables.h"

#include <QFileInfo>

namespace ionfront {

void requirePlainFile(const QString& path) {
    if (const QFileInfo file(path); file.exists() && !file.isFile()) {
        throw InputError("is not a plain file");
    }
}

RawTable rawTableIn(const DataFile& file, Inquiry& inquiry, const JobControl& control) {
    return file.isText() ? parseRawTable(readTextFile(file.plainPath(), LegacyText::Windows1252),
                                         file.hasSuffix(".sed") ? SedName::Yes : SedName::No)
                         : tableInArrays(file.arrays(), inquiry, control);
}

ImportedPlane planeIn(const DataFile& file, Inquiry& inquiry, const JobControl& control) {
    return file.isText() ? planeInText(readTextFile(file.plainPath(), LegacyText::Windows1252), inquiry)
                         : planeInArrays(file.arrays(), inquiry, control);
}

const std::vector<Entry>& tableEntries() {
    static const std::vector entries{Entry::X, Entry::Y, Entry::XUnit, Entry::YUnit, Entry::Block, Entry::Dataset};
    return entries;
}

const std::vector<Entry>& planeEntries() {
    static const std::vector entries{Entry::Dataset, Entry::Holds, Entry::Unit, Entry::Labels, Entry::Block};
    return entries;
}

ImportedTable importTable(const QString& path, TableKind kind, std::vector<std::string>& notices,
                          const TableChoices& choices, const JobControl& control) {
    return namingFile(path, [&] {
        requirePlainFile(path);
        Inquiry inquiry(choices.dataset.empty() ? FileChoices() : FileChoices{{keyOf(Entry::Dataset), choices.dataset}},
                        tableEntries());
        const RawTable table = rawTableIn(DataFile(path, control), inquiry, control);
        refuseDoubts(inquiry.questions());
        const TableReading reading = guessReading(table, kind, choices);
        if (reading.doubt) {
            throw InputError(
                *reading.doubt +
                ". Say what is meant with { file = \"…\", x = …, y = …, x_unit = …, y_unit = …, block = … }");
        }
        ImportedTable imported = importedTable(table, kind, reading);
        notices.push_back(noticeOfFile(path, imported.account));
        return imported;
    });
}

std::string noticeOfFile(const QString& path, const std::string& account) {
    return QFileInfo(path).fileName().toStdString() + ": " + account;
}

} // namespace ionfront
