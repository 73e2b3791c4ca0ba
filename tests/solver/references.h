#pragma once

#include "core/io/scenario_reader.h"

#include <QFile>

namespace ionfront {

inline QString referencePath(const QString& file) {
    return IONFRONT_SOURCE_DIR "/tests/data/reference/" + file;
}

inline Scenario referenceScenario(const QString& name) {
    return readScenario(referencePath(name + ".toml")).scenario;
}

inline std::vector<std::vector<double>> referenceRows(const QString& name) {
    QFile file(referencePath(name + ".csv"));
    file.open(QIODevice::ReadOnly);
    file.readLine();
    std::vector<std::vector<double>> rows;
    while (!file.atEnd()) {
        rows.emplace_back();
        for (const QByteArray& field : file.readLine().trimmed().split(',')) {
            rows.back().push_back(field.toDouble());
        }
    }
    return rows;
}

} // namespace ionfront
