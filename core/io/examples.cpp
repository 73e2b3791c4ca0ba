#include "core/io/examples.h"

#include "core/io/scenario_reader.h"
#include "core/scenario/input_error.h"
#include "core/scenario/text.h"

#include <QDir>

namespace ionfront {

std::vector<std::string> exampleNames() {
    std::vector<std::string> names;
    for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.toml"}, QDir::Files, QDir::Name)) {
        names.push_back(file.completeBaseName().toStdString());
    }
    std::ranges::stable_sort(names, {}, [](const std::string& name) { return name.size(); }); // the paper's order
    return names;
}

Scenario loadExample(std::string_view name) {
    const std::vector<std::string> names = exampleNames();
    if (std::ranges::find(names, name) == names.end()) {
        throw InputError("there is no example " + inQuotes(name) + "; choose from " + joined(names, ", "));
    }
    return readScenario(":/examples/" + QString::fromUtf8(name) + ".toml");
}

} // namespace ionfront
